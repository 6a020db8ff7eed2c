// The *multipliers*: the maps that permute the basic sets of every ring.
//
// The involution * always does. Over an abelian group so does each power map x -> x^u with u a unit
// (Schur, 1933). There, for a group K of such maps, the unions of the K-orbits of basic sets form a
// ring again. The search first finds the basic sets that all the maps keep, and then goes down the
// subgroups.
#pragma once

#include "slattice/ring/ambient/symmetries.hpp"
#include "slattice/sources/search/set.hpp"

namespace slattice::fusion {

/// An abelian group of such maps, with all its subgroups.
class Multipliers {
 public:
  /// Bit i says that map i is in it.
  using Subgroup = Set;

  /// With `takes_powers`, the power maps of an abelian group. Otherwise, and for any other algebra,
  /// the involution alone.
  Multipliers(const BasedAlgebra& algebra, bool takes_powers);

  [[nodiscard]] const std::vector<Permutation>& maps() const { return maps_; }
  [[nodiscard]] Subgroup stabiliser(Set set) const;
  [[nodiscard]] std::vector<Subgroup> maximal_subgroups(Subgroup group) const;
  [[nodiscard]] Set orbit(int x, Subgroup group) const;

 private:
  std::vector<Permutation> maps_;
  std::vector<Subgroup> subgroups_;
};

}  // namespace slattice::fusion
