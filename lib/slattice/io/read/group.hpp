// Reads groups: by name, by permutations, from GAP's SmallGroups, or as a multiplication table.
#pragma once

#include <string_view>
#include <vector>

#include "slattice/io/read/text_input.hpp"
#include "slattice/values/given_group.hpp"

namespace slattice::io {

/// "Z4xZ4", "C2^4", "(1,2,3),(1,2)" or "SmallGroup(16,3)". The last runs GAP.
GivenGroup parse_group(std::string_view text);

/// Rows of numbers from 0 or from 1, bare or in brackets; or rows of any names under a header.
GivenGroup read_group_table(ByteSource source);

/// From GAP's library: all the groups of each of these orders, or the one with this number.
std::vector<std::vector<GivenGroup>> small_groups(const std::vector<int>& orders, int number = 0);

}  // namespace slattice::io
