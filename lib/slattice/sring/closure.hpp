// The S-ring of a connection set: the coarsest one in which the set is a union of basic sets. It
// has the same automorphisms as the circulant.
//
// Start from {0}, the set and the rest. Two elements are told apart when their negatives are, or
// when they are sums of the current sets in different numbers of ways. Those numbers are compared
// through a hash, which can only miss a split; the axioms are checked exactly before the end.
//
// Cost: n^2 for each round, and about log n rounds.
#pragma once

#include "slattice/sring/partition.hpp"

namespace slattice::sring {

Labels generated_ring(const Circulant& circulant);

}  // namespace slattice::sring
