// All S-rings over Z_n.
//
// Theorem (Leung and Man, 1996 and 1998). Every S-ring over a cyclic group is one of:
//   rank 2   {0} and the rest;
//   orbit    the orbits of a subgroup of the units;
//   tensor   the products of the basic sets of two rings of coprime orders;
//   wedge    for subgroups 1 < L <= U < Z_n, a ring A over U and a ring B over Z_n / L that agree
//            on U / L: the basic sets of A, and the preimages of those of B outside U / L.
// A ring is symmetric exactly when its parts are, so the same recursion lists the symmetric rings.
//
// Cost: a few operations on codes for each ring, whatever n is.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "slattice/base/limits.hpp"
#include "slattice/sources/cyclic/sring.hpp"

namespace slattice::cyclic {

using Scope = RingOptions;

/// In no particular order. Throws a LimitError as soon as it is clear that there are too many.
RingList enumerate_unordered(int n, const Scope& scope = {});

/// In listing order: by rank, then lexicographically.
RingList enumerate(int n, const Scope& scope = {});

/// By rank alone, which is all that a count needs, and is much quicker for large n.
RingList enumerate_by_rank(int n, const Scope& scope);

std::size_t count_rings(int n, const Scope& scope = {});

/// Throws a LimitError if a lower bound puts one of these orders out of reach. Builds only the
/// rings of their small divisors.
void check_within_reach(const std::vector<int>& orders, const Scope& scope);

}  // namespace slattice::cyclic
