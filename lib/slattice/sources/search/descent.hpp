// One step down from a basic set to those that fewer multipliers keep.
//
// A basic set equals each of its conjugates (multipliers.hpp) or is disjoint from it. If its
// stabiliser has prime index p in a group K, then the union of its K-images is a candidate too
// (over an abelian group, a basic set of another ring), and the set takes one of the p parts of
// each K-orbit in that union. So a union of k orbits has p^(k-1) sets below it to scan.
//
// The largest unions are the complements of subgroups H. There the p conjugates either share each
// coset of H equally, or are unions of double cosets. So if p does not divide |H|, whole double
// cosets are chosen. If the set and its inverse are the two conjugates, they give a doubly regular
// tournament on the cosets, so the index of H must be 3 modulo 4.
#pragma once

#include "slattice/sources/search/multipliers.hpp"
#include "slattice/sources/search/set_scan.hpp"

namespace slattice::fusion {

/// The possible basic sets one step below this one: at least one of each orbit of the symmetries.
std::vector<Set> sets_below(const Symmetries& symmetries, const SetProducts& products,
                            const Multipliers& multipliers, Set set);

}  // namespace slattice::fusion
