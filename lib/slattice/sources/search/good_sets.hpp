// The *good* sets: those that may be a basic set of a ring, and have at most half of the basis
// elements outside the identity.
//
// A basic set equals its inverse or is disjoint from it. The first kind are among the candidates of
// symmetric_sets.hpp. The second kind take one element from each pair {x, x*} of such a candidate,
// and are scanned in the same way.
#pragma once

#include "slattice/ambient/symmetries.hpp"
#include "slattice/sources/search/set.hpp"

namespace slattice::fusion {

/// good[k][x] has the good sets of k elements whose least one is x.
using GoodSets = std::vector<std::vector<std::vector<Set>>>;

/// All good sets, from a list that has a symmetric candidate of each orbit. Throws a LimitError
/// past 50 million.
GoodSets good_sets(const Symmetries& symmetries, const std::vector<Set>& symmetric);

}  // namespace slattice::fusion
