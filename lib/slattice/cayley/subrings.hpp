// How many rings of each orbit lie below one ring of each orbit, which is all that the recursion of
// structural/shares.hpp needs. Only one orbit at a time is spelled out.
//
// B lies below A when each element is, in B, with the least element of its basic set in A.
// Sixty-four rings B are tested at once, a bit each, against a tree of the A in which a common
// start is tested once.
#pragma once

#include "slattice/cayley/ring_search.hpp"

namespace slattice::cayley {

struct Subrings {
  std::uint32_t orbit;
  std::uint32_t count;
};

/// For each orbit, the proper subrings of its ring.
std::vector<std::vector<Subrings>> subring_counts(const Group& group, const RingOrbits& orbits);

}  // namespace slattice::cayley
