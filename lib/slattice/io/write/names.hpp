// The names of elements in output. They may be any text of a user's, and must stay text.
#pragma once

#include <string>
#include <vector>

#include "slattice/types.hpp"

namespace slattice::io {

/// "1; r, r^3; s". Without names it is set_sequence().
std::string named_sequence(const BasicSets& sets, const std::vector<std::string>& names);
/// [["1"],["r", "r^3"]], which is both JSON and GAP.
std::string named_lists(const BasicSets& sets, const std::vector<std::string>& names);

/// For LaTeX's text mode, whatever characters it has.
std::string latex_text(std::string_view text);
/// For a string in quotes in DOT, without the quotes.
std::string dot_escaped(std::string_view text);

}  // namespace slattice::io
