// Every set that is a basic set of some ring and has at most half of the other elements. No
// symmetry and no subgroup is used.
//
// A basic set S equals its inverse or avoids it. Either way U = S + S^-1 is symmetric and lies in
// the ring, so its square has one coefficient on S and the same on S^-1. That coefficient at z is
// the size of U ∩ zU. All symmetric sets are put to this test. Those that pass, and all their
// halves S, are kept if they stay whole in the ring that they generate.
//
// Cost: 2^k tests, where k is the number of sets {x, x^-1}.
#pragma once

#include "slattice/base/arith/integer.hpp"
#include "slattice/count/plain/closure.hpp"

namespace slattice::plain {

std::vector<Subset> possible_sets(const GroupTable& group);

/// About how long that takes on one core.
Integer seconds_to_scan(const GroupTable& group);

}  // namespace slattice::plain
