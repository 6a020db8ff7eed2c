// The arc-transitive circulants.
//
// The connection set of one is an orbit of the stabiliser of 0, and so a basic set of the ring that
// it generates. That ring is the one of least rank which has this basic set. The units permute the
// basic sets of a stratum and fix every ring, so all of a stratum's sets are arc-transitive or none
// is.
#pragma once

#include <vector>

#include "slattice/sources/cyclic/sring.hpp"
#include "slattice/types.hpp"

namespace slattice::cyclic {

struct TransitiveStratum {
  std::size_t ring;  ///< the one that its sets generate
  Stratum stratum;
};

/// The list is sorted by rank, and holds all rings or all symmetric ones. A list of one ring gives
/// all its strata of orbits, whatever ring they generate.
std::vector<TransitiveStratum> transitive_strata(const RingList& rings);

}  // namespace slattice::cyclic
