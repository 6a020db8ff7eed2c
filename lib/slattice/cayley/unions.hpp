// The connection sets that are unions of given parts of a group, which inversion permutes.
//
// Such a set generates a subgroup that is itself a union of parts. So the connected ones follow by
// Moebius inversion over those subgroups.
#pragma once

#include "slattice/cayley/group.hpp"
#include "slattice/family/block_product.hpp"

namespace slattice::cayley {

/// The subgroups that are unions of the parts, by increasing order.
std::vector<Set> subgroups_of(const Group& group, const std::vector<Set>& parts);

/// Terms that add up to the sets of the family, or to its connected ones. The first part is {1}.
std::vector<SignedUnions> selected_unions(const Group& group, const std::vector<Set>& parts,
                                          Family family, bool connected);

}  // namespace slattice::cayley
