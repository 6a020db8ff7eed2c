// How many rings of each orbit lie below one ring of each orbit. That is all that the recursion of
// structural/shares.hpp needs, and only one orbit at a time has to be spelled out for it.
//
// B lies below A when each element shares its basic set in B with the least element of its basic
// set in A. Sixty-four rings B are tested at once, one bit for each. The rings A form a tree by
// those least elements, so that a common beginning is tested once.
//
// A ring that no connection set generates adds nothing to any count. Such rings often have the
// longest orbits, so it pays to run the recursion for digraphs alongside and to leave them out.
#pragma once

#include "slattice/ring/list.hpp"
#include "slattice/sources/search/ring_search.hpp"

namespace slattice::fusion {

/// For each orbit, the proper subrings of its ring. The orbits come by increasing rank.
std::vector<std::vector<ring::Subrings>> subring_counts(const Symmetries& symmetries,
                                                        const std::vector<RingOrbit>& orbits,
                                                        ring::WhichSubrings which);

}  // namespace slattice::fusion
