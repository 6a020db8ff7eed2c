// g_i: the circulants whose S-ring is ring i, up to isomorphism (Klin, Liskovets and Poeschel,
// 1996).
//
// Isomorphic circulants have the same ring, and a class in ring i has index_i connection sets. So
//
//     h_i = f_i - (the sum of h_j over the rings j strictly below i),     g_i = h_i / index_i.
//
// Every division is checked. Cost: at most one addition for each comparable pair.
#pragma once

#include <cstdint>
#include <vector>

#include "slattice/base/parallel.hpp"
#include "slattice/family/family.hpp"
#include "slattice/lattice/inclusion.hpp"
#include "slattice/values/lattice.hpp"

namespace slattice::structural {

/// g_i(1) for each ring of a complete list that is sorted by rank.
std::vector<Integer> shares(const RingCatalogue& rings, const lattice::Inclusion& inclusion,
                            const std::vector<std::int64_t>& indices, Family family);

/// The same for any sets of which sets_of(i) are unions of basic sets of ring i.
std::vector<Integer> shares(const RingCatalogue& rings, const lattice::Inclusion& inclusion,
                            const std::vector<std::int64_t>& indices,
                            const std::function<Integer(std::size_t)>& sets_of);

/// The same with their sum. The polynomials g_i(t) are not for a self-complementary family.
FamilyShares family_shares(const std::shared_ptr<const RingCatalogue>& rings,
                           const lattice::Inclusion& inclusion,
                           const std::vector<std::int64_t>& indices, Family family,
                           bool with_polynomials);

/// Throws a LimitError if the polynomials of this many families would take over 4 GiB.
void check_polynomials_fit(const RingCatalogue& rings, std::size_t families);

}  // namespace slattice::structural
