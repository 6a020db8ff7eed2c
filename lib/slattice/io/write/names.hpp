// The names of elements in output. They may be any text of a user's, and must stay text.
#pragma once

#include <string>
#include <vector>

#include "slattice/io/text.hpp"
#include "slattice/io/write/record.hpp"

namespace slattice::io {

/// As it stands among others in a set or a ring: in JSON's quotes, if it would not read back bare.
std::string written_name(const std::string& name);

/// "1; r, r^3; s". Without names it is set_sequence().
std::string named_sequence(const BasicSets& sets, const std::vector<std::string>& names);
inline std::string ring_text(const BasicSets& sets, const std::vector<std::string>& names) {
  return "⟨" + named_sequence(sets, names) + "⟩";
}
/// [["1"],["r", "r^3"]]
Value named_sets(const BasicSets& sets, const std::vector<std::string>& names);

/// For LaTeX's text mode. Throws an InputError for a character that pdflatex cannot set.
std::string latex_text(std::string_view text);
/// As one word for a POSIX shell.
std::string shell_word(const std::string& text);

/// For a string in quotes in DOT, without the quotes.
std::string dot_escaped(std::string_view text);

}  // namespace slattice::io
