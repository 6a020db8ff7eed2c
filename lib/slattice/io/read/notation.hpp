// Reads one circulant from a line or a cell, in any of the notations of docs/reading.md.
#pragma once

#include <string_view>

#include "slattice/base/values/circulant.hpp"
#include "slattice/io/read/bare.hpp"

namespace slattice::io {

enum class Notation {
  named,  ///< C16(1,2,7), Cay(8,{1,2,5}) and their other spellings
  graph6,
  bare,     ///< numbers alone: a connection set, or a first row
  unknown,  ///< none of these, but it looks like data
  words,    ///< a title or a header
};

/// The notation that trimmed text sets out to use, whether or not it is well formed.
Notation notation_of(std::string_view text);

/// Whether the text is a whole line of graph6, perhaps in quotes.
bool is_graph6_cell(std::string_view text);

/// Whether a line is one graph or colouring in its own notation, or the start of one, and so no
/// title.
bool is_graph_line(std::string_view line);

/// Whether a word of the text starts a named circulant.
bool holds_named(std::string_view text);

/// Reads trimmed text. With `columns_may_follow`, what is parted from a named circulant or from
/// graph6 is ignored. Throws an InputError or a LimitError that names the cause.
void read_circulant(std::string_view text, const ReadRules& options, bool columns_may_follow,
                    GivenGraph& result);

}  // namespace slattice::io
