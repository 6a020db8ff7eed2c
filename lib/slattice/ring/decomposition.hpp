// The ways in which an S-ring over a group G is built from smaller ones.
//
// A subgroup *of the ring* is a union of basic sets, and is *proper* unless it is 1 or G. The ring
// is
//
//   a wreath product   if HS = S = SH for a proper H of the ring and each basic set S outside H;
//   a wedge            if LS = S for proper L <= U of the ring, L normal in G, and each S
//                      outside U;
//   a tensor product   if G = H x K for proper H and K of the ring, and its basic sets are the
//                      products of theirs;
//   cyclotomic         if its basic sets are the orbits of a group of automorphisms of G;
//   exceptional        if it is none of these, and its rank is over 2;
//   a p-ring           if |G| and the sizes of all basic sets are powers of one prime.
//
// A ring may have billions of subgroups, so they are not listed. The lower subgroup of a wedge
// holds an element of prime order, and the least subgroup that can serve with that element does as
// well. Only the search for a tensor product goes through subgroups, those of order up to sqrt |G|.
#pragma once

#include <optional>

#include "slattice/base/values/properties.hpp"
#include "slattice/classification.hpp"
#include "slattice/group/permutation_group.hpp"
#include "slattice/group/subgroup.hpp"
#include "slattice/ring/ambient/ambient.hpp"

namespace slattice::ring {

/// The ring over U/L, by the numbers of the cosets, for two subgroups of the ring in which x has
/// the basic set set_of(x). The images of two basic sets are equal or disjoint, so a coset is known
/// by the first set that it meets.
template <class SetOf>
Labels induced_ring(const Section& section, const SetOf& set_of) {
  const int n = static_cast<int>(section.coset_of.size());
  std::vector<int> first_set(section.least.size(), n);
  for (int x = 0; x < n; ++x) {
    if (const int coset = section.coset_of[x]; coset >= 0)
      first_set[coset] = std::min<int>(first_set[coset], set_of(x));
  }
  return partition_by(static_cast<int>(first_set.size()), n,
                      [&](int coset) { return first_set[coset]; });
}

class Decomposition {
 public:
  using Pair = std::pair<Subgroup, Subgroup>;

  Decomposition(std::shared_ptr<const GroupTable> group, Labels ring);

  /// The largest H. They form a chain, so the upper factor is then no wreath product.
  [[nodiscard]] std::optional<Subgroup> wreath() const;
  /// L and U. No larger L serves with this U.
  [[nodiscard]] std::optional<Pair> wedge() const;
  /// H and K, with H as small as can be. Throws a LimitError if there are too many subgroups to
  /// try, which cannot happen up to order 128.
  [[nodiscard]] std::optional<Pair> tensor() const;
  /// Generators of all automorphisms that fix each basic set, if those sets are their orbits.
  [[nodiscard]] std::optional<std::vector<Permutation>> cyclotomic() const;
  [[nodiscard]] bool is_p_ring() const;

  /// The wanted ones among the six kinds.
  [[nodiscard]] PropertySet kinds(PropertySet wanted) const;
  /// One for each kind that applies.
  [[nodiscard]] std::vector<RingConstruction> constructions() const;

 private:
  class TensorSearch;

  [[nodiscard]] int rank() const { return static_cast<int>(starts_.size()) - 1; }
  [[nodiscard]] std::span<const int> set(int label) const {
    return {by_set_.data() + starts_[label], by_set_.data() + starts_[label + 1]};
  }
  /// Makes it the least subgroup of the ring that holds it and x, or the least normal one.
  void join(Subgroup& subgroup, int x, bool is_normal) const;
  /// The same as a new subgroup.
  [[nodiscard]] Subgroup joined(Subgroup subgroup, int x, bool is_normal) const;
  /// Whether gx lies in the basic set of x for each g of the subgroup.
  [[nodiscard]] bool absorbs(int x, const Subgroup& subgroup) const;
  /// Adds each basic set that is no union of cosets of `lower`.
  [[nodiscard]] Subgroup with_unabsorbing_sets(Subgroup upper, const Subgroup& lower) const;
  [[nodiscard]] std::optional<Pair> tensor_of_coprime_parts() const;
  [[nodiscard]] BasicSets factor(const Subgroup& upper, const Subgroup& lower) const;

  std::shared_ptr<const GroupTable> table_;
  const GroupTable& group_ = *table_;
  Labels ring_;
  Scratch<int> by_set_;   // the elements, one basic set after another
  Scratch<int> starts_;   // of each basic set there, and then the end
  Subgroup conjugators_;  // their generators suffice to test whether a subgroup is normal
};

}  // namespace slattice::ring
