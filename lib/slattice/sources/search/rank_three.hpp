// The rings of rank 3 over a group, from the equation of their basic sets. No other ring is met.
//
// Unless the order is 3 modulo 4, such a ring has a symmetric basic set S with
//
//   S^2 = (k - mu) + (lambda - mu) S + mu G.
//
// If mu = 0, it is a subgroup without the identity. Otherwise, in a quotient G/N, the image of S
// has a number for each coset, and satisfies the same equation with mu |N| in place of the last mu.
// So the search goes down a chief series. It starts from the number k, divides the number of each
// coset among the smaller cosets, and keeps the solutions. Two images that an automorphism of G
// exchanges lead to equivalent sets, so one of each orbit is enough. Peifer (2019) finds difference
// sets in this way.
#pragma once

#include <optional>
#include <vector>

#include "slattice/sources/search/ring_search.hpp"

namespace slattice::fusion {

/// One of each orbit, after the ring of rank 2. Nothing if the algebra is no group ring, if its
/// order is 3 modulo 4, or if a chief factor is too large a step: its order must be a prime, or 4.
std::optional<std::vector<RingOrbit>> rings_to_rank_three(const Symmetries& symmetries);

}  // namespace slattice::fusion
