// The groups of S-rings as nauty measures them, with no formula for their orders.
//
// The group of ring_graph.hpp is Iso, and Aut is the kernel of its action on the vertices of the
// basic sets. Three facts about any coloured Cayley graph keep nauty's work small.
//
// Modules. If all basic sets outside a subgroup H are unions of its cosets, each coset is a module
// of the colour graph. Aut is then the wreath product of the groups on H and on Z_n / H, and the
// two indices multiply. If there is just one colour, all points are twins.
//
// Known isomorphisms. The units permute the sets of a stratum transitively. So one set X is fixed,
// and the index gains the number of sets in its stratum.
//
// Invariants. What fixes X fixes each basic set of the ring that X generates. In each other stratum
// only the sets within one of those are drawn; by Schur's theorem they generate the stratum.
#pragma once

#include "slattice/group/permutation_group.hpp"
#include "slattice/sources/cyclic/partition.hpp"

namespace slattice::cyclic {

/// Pieces that several rings share are measured once.
std::vector<Groups> measure_groups(const RingList& rings);

/// Iso, or else Aut, as permutations of Z_n, from the whole graph with none of those reductions.
GeneratedGroup generate_group(const SRing& ring, bool is_iso);

}  // namespace slattice::cyclic
