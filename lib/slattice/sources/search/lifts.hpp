// One step of rank_three.hpp: from an image in G/N to all images in G/M that lie over it.
//
// The number of each coset of N is divided among the cosets of M in it. There may be 10^13 ways to
// do that at order 100. But if K is a normal subgroup that contains N, then each coset of K adds to
// the coefficients of S^2 on K a term of its own. So the ways to fill each coset of K are listed
// apart, and only those are put together whose terms have the right sum.
#pragma once

#include <span>
#include <vector>

#include "slattice/base/values/partition.hpp"
#include "slattice/group/subgroup.hpp"

namespace slattice::fusion {

/// The parameters of a strongly regular graph.
struct Equation {
  int k, lambda, mu;
};

/// How many elements of a set lie in each coset.
using Image = Labels;

class Lifts {
 public:
  /// The quotients by a normal series, from G/G to G/N and G/M. They must outlive this.
  Lifts(std::span<const Section> series, Equation equation);

  /// Those that are symmetric, and satisfy the equation.
  [[nodiscard]] std::vector<Image> of(const Image& image) const;

 private:
  class Fillings;

  /// A coset of M with its inverse.
  struct Atom {
    int coset, inverse;
    int above;       ///< the coset of N in which the first lies
    int share;       ///< how many of the two lie there
    int most;        ///< the greatest number that it can have
    int room_after;  ///< how many elements the later atoms can hold in that coset of N

    [[nodiscard]] int cosets() const { return coset == inverse ? 1 : 2; }
    /// 2 if the coset of N is not its own inverse, which is then divided alike.
    [[nodiscard]] int mirrors() const { return cosets() / share; }
  };

  /// The atoms in a coset of K and in its inverse, by coset of N.
  using Block = std::vector<Atom>;

  /// What one choice of K gives.
  struct Cut {
    std::vector<int> subgroup;  ///< the cosets of M in K
    std::vector<Block> blocks;
  };

  [[nodiscard]] Cut cut_by(const Section& cosets, const Section& lower) const;
  /// Null if it is best to fill all cosets at once.
  [[nodiscard]] const Cut* cut_for(const Image& image) const;
  [[nodiscard]] std::vector<Image> block_by_block(const Image& image, const Cut& cut) const;

  /// The coefficient of this coset on the right side of the equation.
  [[nodiscard]] int wanted(int coset, int number) const;
  [[nodiscard]] bool is_solution(const Image& lift) const;

  const GroupTable& quotient_;
  int kernel_;  // |M|
  int step_;    // |N/M|
  Equation equation_;
  Block atoms_;            // the identity is first
  std::vector<Cut> cuts_;  // from the largest K
};

}  // namespace slattice::fusion
