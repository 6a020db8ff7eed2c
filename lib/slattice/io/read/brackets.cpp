#include "slattice/io/read/brackets.hpp"

#include <nlohmann/json.hpp>

#include "slattice/io/text.hpp"

namespace slattice::io {
namespace {

/// How deep in brackets a text is, as its characters pass.
struct Nesting {
  int depth = 0;
  bool is_in_quotes = false;

  std::size_t literal = std::string_view::npos;  // the place of a character that cannot end a name

  void pass(std::string_view text, std::size_t i) {
    const char c = text[i];
    // A quote opens a name only at its start, so that a" is a name like a'.
    const char before = i > 0 ? text[i - 1] : ' ';
    if (is_in_quotes) {
      if (i == literal && (c == '"' || before == '\\')) return;
      if (c == '\\') literal = i + 1;
      is_in_quotes = c != '"';
    } else if (c == '"' && std::string_view(" \n\t,;([{").find(before) != std::string_view::npos) {
      is_in_quotes = true;
      literal = i + 1;
    } else {
      depth += depth_change(c);
    }
  }
};

}  // namespace

std::size_t closing_bracket(std::string_view text) {
  Nesting nesting;
  for (std::size_t i = 0; i < text.size(); ++i) {
    nesting.pass(text, i);
    if (nesting.depth == 0) return i;
  }
  return std::string_view::npos;
}

std::vector<std::string_view> split_outside_brackets(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  if (trimmed(text).empty()) return parts;
  Nesting nesting;
  std::size_t start = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    nesting.pass(text, i);
    if (text[i] != separator || nesting.depth != 0 || nesting.is_in_quotes) continue;
    parts.push_back(trimmed(text.substr(start, i - start)));
    start = i + 1;
  }
  parts.push_back(trimmed(text.substr(start)));
  return parts;
}

std::string unquoted(std::string_view word) {
  if (word.size() > 4 && word.starts_with("\"\"") && word.ends_with("\"\""))
    word = word.substr(1, word.size() - 2);
  if (!word.starts_with('"')) return std::string(word);
  const auto name = nlohmann::json::parse(word, nullptr, false);
  return name.is_string() ? name.get<std::string>() : std::string(word);
}

}  // namespace slattice::io
