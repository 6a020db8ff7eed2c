// Text in brackets and in quotes, for a reader that takes a list apart before it reads the items.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace slattice::io {

/// The position of the quote that ends a string of JSON or GAP, or else the end of the text.
inline std::size_t end_of_string(std::string_view text, std::size_t opening) {
  std::size_t i = opening + 1;
  while (i < text.size() && text[i] != '"') i += text[i] == '\\' ? 2 : 1;
  return std::min(i, text.size());
}

// A name that holds a comma or a lone bracket is written in JSON's quotes. These three know that,
// and take the doubled quotes of a cell of CSV for single ones.

/// The position of the bracket that closes the first character; npos if there is none.
std::size_t closing_bracket(std::string_view text);

/// The parts between the separators that stand outside all brackets.
std::vector<std::string_view> split_outside_brackets(std::string_view text, char separator = ',');

std::string unquoted(std::string_view word);

}  // namespace slattice::io
