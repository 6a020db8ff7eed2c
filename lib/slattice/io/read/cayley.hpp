// Reads one Cayley graph: Cay(D8,{r,r^-1,s}), or the set alone if the group is given beside it.
#pragma once

#include "slattice/io/read/bare.hpp"

namespace slattice::io {

/// Whether trimmed text sets out to be one. Cay(8,{1,2}) and Cay(Z8,{1,2}) are circulants, unless a
/// group is given.
bool starts_cayley(std::string_view text, const ReadRules& options);

/// Whether the cell of a table has the form Cay(G,{...}), be the group known or not.
bool is_cayley_cell(std::string_view cell);

/// Throws an InputError that names an element which is not in the group, is a loop, or can be read
/// in two ways.
void read_cayley(std::string_view text, const ReadRules& options, bool columns_may_follow,
                 GivenGraph& result);

}  // namespace slattice::io
