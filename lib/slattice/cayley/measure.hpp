// The groups of an S-ring over any group, and its isomorphism class, by nauty.
//
// The graph has a vertex for each element, a second copy of each, and a vertex for each basic set.
// For some basic sets T, and each x, one more vertex joins x, T and the copies of xT. These T are
// chosen without regard to the labelling, and generate the ring, so that the graph's group is the
// stabiliser of 1 in Iso. With the vertices of the basic sets fixed it is that in Aut.
#pragma once

#include <string>

#include "slattice/cayley/partition.hpp"

namespace slattice::cayley {

/// Equal for two rings, over any groups of one order, exactly when they are isomorphic.
std::string canonical_form(const Group& group, const Partition& ring);

struct RingGroup {
  Integer order;
  std::vector<std::vector<int>> stabiliser;  ///< generators of that of 1
};

/// Iso, or else Aut.
RingGroup ring_group(const Group& group, const Partition& ring, bool is_iso);

/// The orbits of the stabiliser of 1 in Aut. They are an S-ring.
Partition orbit_ring(const Group& group, const RingGroup& aut);

Groups groups_of(const Group& group, const Partition& ring);

}  // namespace slattice::cayley
