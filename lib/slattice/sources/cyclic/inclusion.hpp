// The inclusion of rings over Z_n, from their codes.
//
// The slots are the divisors d of n. A lies below B when B has the subgroup of order d if A has,
// and B's stabiliser on the elements of order d lies in A's. The rings have their places in the
// lexicographic order of those values, from d = n down.
#pragma once

#include "slattice/lattice/inclusion.hpp"
#include "slattice/sources/cyclic/sring.hpp"

namespace slattice::cyclic {

lattice::Inclusion inclusion_of(const RingList& rings);

}  // namespace slattice::cyclic
