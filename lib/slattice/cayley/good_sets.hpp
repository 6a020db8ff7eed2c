// The *good* sets: those that may be a basic set of an S-ring and have less than half the group.
//
// Each equals its inverse or is disjoint from it. The first kind are the candidates of
// symmetric_sets.hpp. The second kind take one element of each pair {x, x^-1} of such a candidate,
// and are scanned in the same way.
#pragma once

#include "slattice/cayley/automorphisms.hpp"

namespace slattice::cayley {

/// By size and by least element.
using GoodSets = std::vector<std::array<std::vector<Set>, 64>>;

/// Whole orbits, from at least one symmetric candidate of each. Throws a LimitError past 50
/// million.
GoodSets good_sets(const Automorphisms& automorphisms, const std::vector<Set>& symmetric);

}  // namespace slattice::cayley
