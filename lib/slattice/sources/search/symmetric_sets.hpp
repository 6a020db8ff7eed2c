// The costly half of the search for rings: it finds every set U that is the union of a basic set T
// of some ring with its inverse T*.
//
// Such a set is a union of *atoms* {x, x*}. The square of a symmetric element has the same
// coefficient on T as on T*, so it is constant on U. Hence U passes the test of set_scan.hpp, and
// is never split when the partition is refined by squares alone. There are 2^atoms unions to try.
// Trying the basic sets themselves would be 3^pairs; good_sets.hpp instead orients the few unions
// that pass.
//
// One union of each orbit of the symmetries is enough. Read as a binary number, the greatest set of
// an orbit stays the greatest when its last atoms are dropped (Read, 1978). So the search decides
// on the first atoms one by one, and gives up each choice that some symmetry makes greater. It then
// scans all choices of the last atoms at once. A sample of the symmetries will do: a smaller one
// only lets more sets of an orbit through.
//
// Over an abelian group the atoms are larger: each has all generators of one cyclic subgroup. That
// is the same search, in the algebra that has those as its basis.
#pragma once

#include <functional>

#include "slattice/sources/search/conjugations.hpp"

namespace slattice::fusion {

struct SearchPart {
  int shard = 0;
  int shards = 1;
  /// Hears an estimate in seconds before a search that takes over a minute. It may be empty.
  std::function<void(std::int64_t seconds)> announce = {};
};

/// The candidate sets in this shard, sorted. Over all shards, every orbit of the symmetries appears
/// at least once.
std::vector<Set> symmetric_candidates(const Symmetries& symmetries,
                                      const Conjugations& conjugations,
                                      const SearchPart& part = {});

}  // namespace slattice::fusion
