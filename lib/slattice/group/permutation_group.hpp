// A permutation group as a chain of stabilisers (Sims, 1970).
//
// Each level fixes the base points of the levels before it, and has one element for each image of
// its own. Every element of the group is in one way a product of one such element from each level.
#pragma once

#include <random>
#include <span>

#include "slattice/base/values/partition.hpp"

namespace slattice {

/// For each pair (x, y), at x n + y, the number of its orbit. The orbits of the pairs (x, x) come
/// first, and then the others by their least pairs. Nothing if there are more than `most`.
std::optional<std::vector<int>> orbitals_of(int n, const std::vector<Permutation>& generators,
                                            int most = INT_MAX);

/// One element of a group for each image of a point: the cosets of that point's stabiliser.
struct Cosets {
  /// For the trivial group.
  Cosets(int degree, int fixed_point);

  /// Adds the images that these generators reach.
  void extend(std::span<const Permutation> generators);
  [[nodiscard]] const Permutation& random_representative(std::mt19937_64& random) const {
    return transversal[random() % transversal.size()];
  }

  int point;
  std::vector<Permutation> transversal;  ///< the identity comes first
  std::vector<int> place;                ///< in the transversal, by the image of the point; or -1
};

class PermutationGroup {
 public:
  struct Level : Cosets {
    std::vector<Permutation> generators;  ///< of the stabiliser of the earlier points
  };

  /// Random elements are sifted until the chain has the given order, so the result is certain. The
  /// given points must be a base. Without any, each level's point is the least that its group
  /// moves.
  PermutationGroup(int degree, const GeneratedGroup& group, const std::vector<int>& base = {});

  [[nodiscard]] int degree() const { return degree_; }
  [[nodiscard]] const Integer& order() const { return order_; }
  [[nodiscard]] const std::vector<Level>& chain() const { return chain_; }

  /// Generators of the stabiliser of so many first points of the base.
  [[nodiscard]] std::vector<Permutation> fixing_first(std::size_t points) const {
    return points < chain_.size() ? chain_[points].generators : std::vector<Permutation>();
  }

  /// Uniform.
  [[nodiscard]] Permutation random_element(std::mt19937_64& random) const;
  /// All elements, or `most` random ones if there are more. The identity comes first.
  [[nodiscard]] std::vector<Permutation> elements(std::int64_t most) const;

 private:
  /// Puts a level for this point in front of those from `depth` on, whose groups fix it.
  void add_level(std::size_t depth, int point);
  /// Adds what the chain lacks of this element. Returns whether there was anything.
  bool sift(Permutation element);

  int degree_;
  bool has_given_base_;
  Integer order_ = 1;
  std::vector<Level> chain_;
};

}  // namespace slattice
