// Whether a matrix of relations is a coherent configuration.
//
// It is one if no relation has both loops and other pairs, the reverse of each relation is a
// relation, and the number of points w with (x,w) in i and (w,y) in j depends only on the relation
// of (x,y). To count those for all pairs takes n^3 steps, which is done to 256 points. For more,
// the product of two random sums of relations is compared on a random vector (Freivalds, 1977), and
// the counting is done in the rows where it differs. A fault escapes that with a chance below
// 2^-40.
#pragma once

#include "slattice/sources/scheme/ambient.hpp"

namespace slattice::scheme {

/// Throws an InputError with a witness, and with the rank of the coherent closure, unless the
/// matrix is coherent. Its numbers are the user's.
Configuration checked_configuration(const ColourGraph& matrix);

}  // namespace slattice::scheme
