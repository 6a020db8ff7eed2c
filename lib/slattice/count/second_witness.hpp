// The rings, their groups and the counts over a group, against the plain ways of count/plain/.
#pragma once

#include "slattice/results.hpp"
#include "slattice/ring/list.hpp"

namespace slattice::comparison {

/// Adds the method `thorough` to the families that it counts, and notes any difference. The list
/// has one ring of each Cayley class over a group, and the report is of all graphs up to
/// isomorphism.
void add_second_witness(const ring::List& rings, Verification& report);

}  // namespace slattice::comparison
