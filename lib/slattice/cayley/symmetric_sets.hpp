// The costly half of the search for S-rings: the sets T u T^-1, for the basic sets T of all of
// them.
//
// Such a set U is a union of *atoms* {x, x^-1}. Every square in the ring is constant on it, as a
// square of a symmetric element takes the same value on T and on its inverse. So U passes the test
// of set_scan.hpp, and survives a refinement by squares. Searching these 2^atoms sets, and only
// then the ways to orient the few that pass, replaces a search of 3^pairs.
//
// Read as a binary number, the greatest set of an Aut(G)-orbit stays the greatest when its last
// atoms are dropped (Read, 1978). The search takes the first atoms one by one, drops each choice
// that some automorphism makes greater, and scans all choices of the last atoms at once. A sample
// of Aut(G) will do.
#pragma once

#include <functional>

#include "slattice/cayley/automorphisms.hpp"

namespace slattice::cayley {

struct SearchPart {
  int shard = 0;
  int shards = 1;

  /// Hears an estimate in seconds before a search that takes over a minute. It may be empty.
  std::function<void(std::int64_t seconds)> announce = {};
};

/// Sorted. All shards together have at least one of each orbit.
std::vector<Set> symmetric_candidates(const Automorphisms& automorphisms,
                                      const SearchPart& part = {});

}  // namespace slattice::cayley
