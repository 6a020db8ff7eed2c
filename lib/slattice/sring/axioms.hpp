// The definition of an S-ring, checked as it is written. Nothing here uses the constructions.
//
// A partition of Z_n is an S-ring when {0} is one of its sets, the negative of each set is one, and
// for any two sets the number of ways to write z as a sum from them is constant on each set.
//
// Cost: n^2 / 2 additions.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "slattice/types.hpp"

namespace slattice::sring {

/// Why the sets are no partition of 0..n-1, if they are none. The group is Z_n unless it is named.
std::optional<std::string> partition_fault(int n, const BasicSets& sets,
                                           const std::string& group = "");

/// Why the sets are no S-ring over Z_n, with a witness, if they are none.
std::optional<std::string> axiom_fault(int n, const BasicSets& sets);

}  // namespace slattice::sring
