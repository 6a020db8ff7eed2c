// The exhaustive method: list the connection sets and tell them apart by nauty's canonical form.
//
// It uses no theorem but that multipliers and translations are isomorphisms: of each orbit of the
// units one set is kept, and vertex 0 is fixed.
#pragma once

#include "slattice/base/parallel.hpp"
#include "slattice/family/family.hpp"

namespace slattice::exhaustive {

/// The number of connection sets that the method would list.
Integer candidate_count(int n, Family family);

/// Throws a LimitError if there are too many candidates.
void check_exhaustive_limit(int n, Family family);

/// With n coefficients. `where` may ask for the properties of judge.hpp.
Polynomial count_exhaustively(int n, const Selection& selection, const Where& where = {});

}  // namespace slattice::exhaustive
