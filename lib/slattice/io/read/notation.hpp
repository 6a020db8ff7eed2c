// Reads a circulant in any of the notations of docs/formats.md.
#pragma once

#include <optional>
#include <string_view>

#include "slattice/values/circulant.hpp"

namespace slattice::io {

/// What a bare list of elements means. The other notations say it themselves.
struct BareSets {
  std::optional<int> n;
  bool undirected = false;
};

enum class Notation {
  named,  ///< C16(1,2,7), Cay(8,{1,2,5}) and their other spellings
  bare,
  graph6,
  unknown,  ///< none of these, but it looks like data
  words,    ///< a title or a header
};

/// Whether a trimmed line is blank, a # comment, an empty row of a table or a graph6 header.
bool holds_no_circulant(std::string_view line);

/// The notation that a trimmed line sets out to use, whether or not it is well formed.
Notation notation_of(std::string_view line);

/// Reads a trimmed line of plain text. With `in_table`, columns after a named circulant are
/// ignored. Throws an InputError or a LimitError that names the cause.
void read_circulant(std::string_view line, const BareSets& bare, bool in_table, GivenGraph& result);

}  // namespace slattice::io
