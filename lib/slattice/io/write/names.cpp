#include "slattice/io/write/names.hpp"

#include <fmt/ranges.h>

#include <fmt/format.h>

#include <array>

#include "slattice/io/write/json_text.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::io {
namespace {

/// Takes one character of UTF-8 off the front.
char32_t take_character(std::string_view& text) {
  const auto first = static_cast<unsigned char>(text[0]);
  const std::size_t length = first < 0xC0 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
  char32_t character = length == 1 ? first : first & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) character = character << 6U | (byte & 0x3FU);
  text.remove_prefix(std::min(length, text.size()));
  return character;
}

std::string latex_character(char32_t c) {
  static constexpr std::array greek{
      "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
      "kappa", "lambda", "mu",      "nu",    "xi",      "circ", "pi",   "rho",   "varsigma",
      "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};
  if (c >= U'α' && c <= U'ω') return fmt::format("\\ensuremath{{\\{}}}", greek.at(c - U'α'));
  if (c > '~') return fmt::format("U+{:04X}", static_cast<unsigned>(c));
  const char plain = static_cast<char>(c);
  if (c == '^' || c == '~') return fmt::format("\\{}{{}}", plain);
  if (c == '\\') return "\\textbackslash{}";
  if (c == '<' || c == '>' || c == '|') return fmt::format("\\ensuremath{{{}}}", plain);
  return (std::string_view("_#$%&{}").find(plain) == std::string_view::npos ? "" : "\\") +
         std::string(1, plain);
}

}  // namespace

std::string named_sequence(const BasicSets& sets, const std::vector<std::string>& names) {
  if (names.empty()) return set_sequence(sets);
  std::vector<std::string> parts;
  for (const std::vector<std::string>& set : sets_by_name(sets, names))
    parts.push_back(fmt::format("{}", fmt::join(set, ", ")));
  return fmt::format("{}", fmt::join(parts, "; "));
}

std::string named_lists(const BasicSets& sets, const std::vector<std::string>& names) {
  std::vector<std::string> parts;
  for (const std::vector<std::string>& set : sets_by_name(sets, names))
    parts.push_back(json_strings(set));
  return fmt::format("[{}]", fmt::join(parts, ","));
}

std::string latex_text(std::string_view text) {
  std::string result;
  while (!text.empty()) result += latex_character(take_character(text));
  return result;
}

std::string dot_escaped(std::string_view text) {
  std::string result;
  for (const char c : text) {
    if (c == '"' || c == '\\') result += '\\';
    result += c == '&' ? std::string("&amp;") : std::string(1, c);
  }
  return result;
}

}  // namespace slattice::io
