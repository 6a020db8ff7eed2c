// A coloured graph whose automorphisms are the isomorphisms of an S-ring that fix 0.
//
// The graph has a vertex for each element and each coset of each subgroup of the ring. That alone
// pins down every stratum that is a single basic set. Any other basic set T, with radical L, gets a
// vertex, and a vertex for each coset c of L, joined to T's vertex, to c, and to second copies of
// the cosets in c + T. Working modulo radicals keeps the graph small where the group is big.
#pragma once

#include "slattice/nauty/nauty.hpp"
#include "slattice/sources/cyclic/partition.hpp"

namespace slattice::cyclic {

/// Basic sets of one stratum, which the graph's automorphisms may permute.
struct DrawnSets {
  BasicSets sets;
  int period;  ///< the index of their radical
};

/// All basic sets of each stratum that has more than one.
std::vector<DrawnSets> split_strata(const SRing& ring);

/// The elements come first, then one vertex for each drawn set.
nauty::ColouredGraph ring_graph(const SRing& ring, const std::vector<DrawnSets>& drawn);

/// The number of vertices after the elements that stand for sets.
int set_count(const std::vector<DrawnSets>& drawn);

}  // namespace slattice::cyclic
