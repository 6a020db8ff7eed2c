// Reads what is to be fused: the name of a scheme, a permutation group, or a file of those.
#pragma once

#include <optional>

#include "slattice/base/values/given_scheme.hpp"
#include "slattice/io/read/text_input.hpp"

namespace slattice::io {

/// "J(8,4)" or "H(6,2)"; nothing for any other text.
std::optional<GivenScheme> classical_scheme(std::string_view text);

/// A permutation group by its generators, or by a constructor, which runs GAP.
GivenScheme parse_orbitals(std::string_view text);

/// Whether the text goes on with a permutation group or a classical scheme, and not with a matrix.
bool starts_with_group_line(TextInput& input);
/// Whether each line names a group in any spelling. "S4" may also be the title of a matrix, so that
/// must be tried first.
bool lists_groups(std::string_view bytes);
/// One of those a line.
std::vector<GivenScheme> read_group_lines(TextInput& input);

/// From GAP, the class algebra of a group that has more elements than a table may have. Nothing
/// for a smaller one.
std::optional<GivenScheme> large_class_algebra(const GivenGroup& group);

/// From GAP's library, for each degree the transitive groups that have no transitive subgroup.
std::vector<std::vector<GivenScheme>> minimal_transitive_groups(const std::vector<int>& degrees);

}  // namespace slattice::io
