// The dual of an S-ring over Z_n, from its code.
//
// Two characters lie in one basic set of the dual when their sums over each basic set agree. The
// dual has the subgroup of order m exactly when the ring has that of order n / m, and its elements
// of order m are then the faithful characters of the quotient ring over Z_m. Such a character sums
// to 0 over a basic set with a radical; over any other, the units that fix the sum are those that
// fix the set (Leung and Ma, 1990; Muzychuk, 1994). So the dual's stabiliser at m is the
// intersection of the stabilisers of those strata of the quotient that have no radical.
//
// Cost: a few operations on codes, whatever n is.
#pragma once

#include <optional>
#include <unordered_map>

#include "slattice/sources/cyclic/sring.hpp"
#include "slattice/types.hpp"

namespace slattice::cyclic {

/// It adds subgroups to a space of its own, so use one for each thread.
class Dualiser {
 public:
  explicit Dualiser(const RingSpace& space) : given_(space), own_(space.n()) {}

  [[nodiscard]] BasicSets basic_sets_of_dual(const SRing& ring);

  /// In the given space; nothing if that lacks a subgroup, so that none of its rings is the dual.
  [[nodiscard]] std::optional<Code> code_of_dual(const SRing& ring);

 private:
  Code dual_in_own_space(const SRing& ring);

  const RingSpace& given_;
  RingSpace own_;
  std::unordered_map<SubgroupId, SubgroupId> to_own_;
  std::unordered_map<SubgroupId, std::optional<SubgroupId>> to_given_;
};

}  // namespace slattice::cyclic
