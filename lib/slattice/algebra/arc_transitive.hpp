// The arc-transitive circulants.
//
// The connection set of one is an orbit of the stabiliser of 0, and so a basic set of the ring that
// it generates. That ring is the one of least rank which has this basic set. The units permute the
// basic sets of a stratum and fix every ring, so all of a stratum's sets are arc-transitive or none
// is.
#pragma once

#include <vector>

#include "slattice/sring/sring.hpp"
#include "slattice/types.hpp"

namespace slattice::algebra {

struct TransitiveStratum {
  std::size_t ring;  ///< the one that its sets generate
  sring::Stratum stratum;
};

/// The list is sorted by rank, and holds all rings or all symmetric ones.
std::vector<TransitiveStratum> transitive_strata(const sring::RingList& rings);

/// Whether its sets belong to the family, and are connected if that is asked for.
bool is_selected(const sring::Stratum& stratum, int n, const Selection& selection);

/// `ring` is the one that the circulant generates.
bool is_arc_transitive(const Circulant& circulant, const sring::SRing& ring);

}  // namespace slattice::algebra
