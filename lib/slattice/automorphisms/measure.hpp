// The groups of one S-ring as nauty measures them, with no formula for their orders.
//
// The graph has a vertex for each element and each coset of each subgroup of the ring. That alone
// pins down every stratum that is a single basic set. Any other basic set T, with radical L, gets a
// vertex, and a vertex for each coset c of L, joined to T's vertex, to c, and to second copies of
// the cosets in c + T. The graph's group is Iso, and Aut is the kernel of its action on the
// vertices of the basic sets. Working modulo radicals keeps the graph small where the group is big.
#pragma once

#include "slattice/sring/partition.hpp"

namespace slattice::automorphisms {

Groups measure_groups(const sring::SRing& ring);

struct GeneratedGroup {
  Integer order;
  std::vector<std::vector<int>> generators;
};

/// Iso, or else Aut, as permutations of Z_n.
GeneratedGroup generate_group(const sring::SRing& ring, bool is_iso);

}  // namespace slattice::automorphisms
