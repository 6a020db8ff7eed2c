// How many rings of each orbit lie below one ring of each orbit. That is all that the recursion of
// count/structural/shares.hpp needs. The members of each orbit (members.hpp) pass in batches
// through a tree that has one ring of each orbit, or of each isomorphism class (ring_tree.hpp). So
// no orbit is ever held in memory.
//
// A ring that no connection set generates adds nothing to any count. Such rings often have the
// longest orbits, so it pays to run the recursion for digraphs alongside and to leave them out.
#pragma once

#include "slattice/ring/list.hpp"
#include "slattice/sources/search/ring_search.hpp"

namespace slattice::fusion {

/// The orbits come by increasing rank, and no stand-in comes after an orbit that it stands for.
ring::SubringTable subring_counts(const Symmetries& symmetries,
                                  const std::vector<RingOrbit>& orbits,
                                  std::vector<std::size_t> stand_in, bool generated_only);

}  // namespace slattice::fusion
