// The axioms over Z_n, for partitions that a test writes out.
#pragma once

#include "slattice/ring/axioms.hpp"
#include "slattice/sources/cyclic/code_list.hpp"

namespace slattice::test {

inline std::optional<std::string> fault_over_cyclic(int n, const BasicSets& sets) {
  const std::optional<std::string> fault = ring::partition_fault(n, sets, "Z_" + std::to_string(n));
  return fault ? fault : ring::axiom_fault(cyclic::cyclic_ambient(n)->algebra(), labels_of(sets));
}

}  // namespace slattice::test
