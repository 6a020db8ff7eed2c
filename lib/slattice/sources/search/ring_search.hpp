// All fusions of a based algebra, one of each orbit of its symmetries. Over a group these are the
// S-rings. The idea is Ziv-Av's (2014): refine rings by good sets.
//
// Let B be a proper subring of A, and let S be a smallest basic set of A that B lacks. Then S is at
// most half of a basic set of B. The ring that B and S generate lies in A, so it has S as a basic
// set and no new one that is smaller. Hence every ring is reached from the ring of rank 2 by good
// sets of growing size, and a refinement can be given up as soon as it splits S or splits off a
// smaller set. Nor need it be tried unless B already has, in sets smaller than S, all that S alone
// would split off in such sets. It is enough to refine one B of each orbit, by one S of each orbit
// of B's stabiliser.
#pragma once

#include "slattice/base/row_set.hpp"
#include "slattice/sources/search/good_sets.hpp"
#include "slattice/sources/search/journal.hpp"

namespace slattice::fusion {

struct RingOrbit {
  Pattern ring;
  GeneratedGroup stabiliser;
};

/// By increasing rank, up to this one. The search goes on from where the journal ends.
std::vector<RingOrbit> search_rings(const CosetRepresentatives& cosets, const GoodSets& good,
                                    int most_rank = INT_MAX, std::optional<Journal> journal = {});

}  // namespace slattice::fusion
