// The groups of an S-ring from its affine sections. docs/proofs.md says what is proved.
//
// Let C be the group of consistent slopes and A its subgroup of allowed ones. Then
//
//     index = |C| / |A|
//     |Aut| = prod over free sections of (order!)^(number of cosets)
//           * prod over affine levels of p^(n / period)
//           * prod over the ring's subgroups V of |A_V|^w(V)
//
// where A_V holds the allowed slopes that are 1 on each level whose period does not divide |V|,
// and the w(V') for V' >= V add up to n / |V|.
//
// Cost: |C| < n steps for each stratum, and a few powers.
#pragma once

#include <cstdint>

#include "slattice/base/values/lattice.hpp"
#include "slattice/sources/cyclic/sring.hpp"

namespace slattice::cyclic {

Groups groups_by_formula(const SRing& ring);

std::int64_t index_by_formula(const SRing& ring);

/// Whether the basic sets of this stratum are orbits of the stabiliser of 0 in Aut.
bool are_orbits(const SRing& ring, const Stratum& stratum);

/// An order of one of the ring's groups, with the symmetric groups of its free sections apart.
FactoredOrder factored_order(const SRing& ring, Integer order);

}  // namespace slattice::cyclic
