// The counts of subrings.hpp, where the orbits are few and far too long to spell out.
//
// Count the pairs B < A in two ways. The members of B's orbit below one A, times the length of A's
// orbit, are as many as the members of A's orbit above one B, times the length of B's. So of any
// two orbits only the shorter is walked through, beside one ring of the other.
//
// A member is settled on more and more elements (members.hpp), and is given up as soon as it can be
// compared with none of those rings. Rings with long orbits have few symmetries and are seldom
// comparable, so little is left of the walks that would take longest.
#pragma once

#include "slattice/ring/list.hpp"
#include "slattice/sources/search/ring_search.hpp"

namespace slattice::fusion {

/// For each orbit, all proper subrings of its ring.
std::vector<std::vector<ring::Subrings>> subrings_by_shorter_orbits(
    const Symmetries& symmetries, const std::vector<RingOrbit>& orbits);

}  // namespace slattice::fusion
