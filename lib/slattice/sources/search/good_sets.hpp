// The *good* sets: those that may be a basic set of a ring, and have at most half of the basis
// elements outside the identity.
//
// A basic set equals each of its conjugates (conjugations.hpp) or is disjoint from it. Those that
// equal them all are among the candidates of symmetric_sets.hpp. If the stabiliser of a basic set
// has prime index p in a group K, then the union of its K-images is a basic set too, of another
// ring, and the set takes one of the p parts of each K-orbit in that union. So the good sets are
// found by going down from the candidates, and a union of k orbits has p^(k-1) sets below it to
// scan.
#pragma once

#include "slattice/sources/search/conjugations.hpp"
#include "slattice/sources/search/frames.hpp"

namespace slattice::fusion {

struct GoodSet {
  Set set;
  /// In the ring that the set generates, the elements of the basic sets that are smaller than it.
  Set in_smaller_sets;
};

/// good[k][x] has the good sets of k elements whose least one is x.
using GoodSets = std::vector<std::vector<std::vector<GoodSet>>>;

/// The union of the parts that have fewer elements than this, apart from the identity.
Set in_parts_smaller_than(int size, const std::vector<Set>& parts);

/// The good sets as frames.hpp lists them, from a symmetric candidate of each orbit. Throws a
/// LimitError past 50 million.
GoodSets good_sets(const Frames& frames, const Conjugations& conjugations,
                   const std::vector<Set>& symmetric);

}  // namespace slattice::fusion
