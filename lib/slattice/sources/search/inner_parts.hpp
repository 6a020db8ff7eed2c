// The part of a symmetric set that lies in a subgroup, from the part that lies outside.
//
// Write the set as X + Y, with Y inside a subgroup H and X outside. Then Y^2 lies in H, so at a
// point z of X the coefficient of (X + Y)^2 is
//
//     c(z) = (that of X^2) + (that of Xa + aX, summed over the atoms a of Y).
//
// The test of set_scan.hpp wants c to be constant on X, and for a given X those equations are
// linear in Y. One random combination of them is a knapsack modulo 2^64, which is solved by meeting
// in the middle (Horowitz and Sahni, 1974). The combination may let a wrong Y through, but loses
// none. The same holds for a closed subset of any based algebra.
//
// Cost: 2^(k/2) steps for k atoms in H, where a scan takes 2^k.
#pragma once

#include <optional>

#include "slattice/ring/ambient/symmetries.hpp"
#include "slattice/sources/search/set_scan.hpp"

namespace slattice::fusion {

/// Closed subsets, each inside the one before, that have at least so many atoms and promise the
/// shortest search. There may be none.
std::vector<Set> chain_to_solve_in(const Symmetries& symmetries, std::span<const SetChoice> atoms,
                                   std::size_t least_atoms);

/// The sets X + Y that may satisfy the equations. The atoms are all those of a closed subset, and
/// `points` has one element of each atom of X. Nothing if there are more than `most` such sets.
std::optional<std::vector<Set>> with_inner_parts(const SetProducts& products, Set outer, Set points,
                                                 std::span<const SetChoice> atoms,
                                                 std::size_t most);

}  // namespace slattice::fusion
