#include "slattice/io/write/names.hpp"

#include <fmt/ranges.h>

#include <fmt/format.h>

#include <array>
#include <map>

#include "slattice/base/errors.hpp"
#include "slattice/base/values/setting.hpp"
#include "slattice/io/greek.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::io {
namespace {

/// The command for a Greek letter or a sign, if pdflatex has one.
std::string math_command(char32_t c) {
  static const std::map<char32_t, std::string_view> others{
      {U'Γ', "Gamma"},  {U'Δ', "Delta"}, {U'Θ', "Theta"}, {U'Λ', "Lambda"}, {U'Ξ', "Xi"},
      {U'Π', "Pi"},     {U'Σ', "Sigma"}, {U'Φ', "Phi"},   {U'Ψ', "Psi"},    {U'Ω', "Omega"},
      {U'×', "times"},  {U'·', "cdot"},  {U'∘', "circ"},  {U'±', "pm"},     {U'⟨', "langle"},
      {U'⟩', "rangle"}, {U'∞', "infty"}, {U'µ', "mu"}};
  if (c == U'ο') return "\\mathit o";  // LaTeX has no omicron
  if (c >= U'α' && c <= U'ω') return fmt::format("\\{}", greek_letters.at(c - U'α'));
  if (others.contains(c)) return fmt::format("\\{}", others.at(c));
  constexpr std::string_view lowered_or_raised = "0123456789+-";
  if (const std::size_t i = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻").find(c); i != std::string::npos)
    return fmt::format("{{}}^{{{}}}", lowered_or_raised[i]);
  if (const std::size_t i = std::u32string_view(U"₀₁₂₃₄₅₆₇₈₉₊₋").find(c); i != std::string::npos)
    return fmt::format("{{}}_{{{}}}", lowered_or_raised[i]);
  return c == U'−' ? "-" : c == U'′' ? "'" : "";
}

/// Whether pdflatex reads it as it stands, and sets it in its default font.
bool is_accented_letter(char32_t c) {
  return c >= U'À' && c <= U'ž' &&
         std::u32string_view(U"Ð×Þð÷þĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų").find(c) == std::u32string_view::npos;
}

/// Empty if LaTeX has none for it.
std::string latex_character(char32_t c) {
  if (is_accented_letter(c)) return in_utf8(c);
  if (c < ' ' || c > '~')
    return math_command(c).empty() ? "" : "\\ensuremath{" + math_command(c) + '}';
  const char plain = static_cast<char>(c);
  if (c == '^' || c == '~') return fmt::format("\\{}{{}}", plain);
  if (c == '\\') return "\\textbackslash{}";
  if (c == '<' || c == '>' || c == '|') return fmt::format("\\ensuremath{{{}}}", plain);
  return (std::string_view("_#$%&{}").find(plain) == std::string_view::npos ? "" : "\\") +
         std::string(1, plain);
}

/// As in JSON, but with no quote or backslash before the closing quote, which CSV would confuse.
std::string in_quotes(const std::string& name) {
  std::string text = "\"";
  for (const unsigned char c : name)
    text += c < ' ' || c == '"' || c == '\\' ? fmt::format("\\u{:04x}", c)
                                             : std::string(1, static_cast<char>(c));
  return text + '"';
}

}  // namespace

std::string written_name(const std::string& name) {
  if (name.empty() || name.front() == ' ' || name.back() == ' ') return in_quotes(name);
  const auto is_in_name = [&](const char* sign) { return name.find(sign) != std::string::npos; };
  if (std::ranges::any_of(std::array{"#", "`", "//", "/*"}, is_in_name))
    return in_quotes(name);  // each would start a comment
  std::string open;          // the brackets that would close those so far
  for (const char c : name) {
    if (depth_change(c) > 0) {
      open += closing_of(c);
    } else if (depth_change(c) < 0) {
      if (!open.ends_with(c)) return in_quotes(name);
      open.pop_back();
    } else if (((c == ',' || c == ';') && open.empty()) || c == '"' ||
               static_cast<unsigned char>(c) < ' ') {
      return in_quotes(name);
    }
  }
  return open.empty() ? name : in_quotes(name);
}

std::string named_sequence(const BasicSets& sets, const std::vector<std::string>& names) {
  if (names.empty()) return set_sequence(sets);
  const bool must_quote = are_other_numbers(names);
  std::string text;
  for (const std::vector<int>& set : sets) {
    for (const int& x : set) {
      text.append(text.empty() ? "" : &x == set.data() ? "; " : ", ");
      text.append(must_quote ? in_quotes(names[x]) : written_name(names[x]));
    }
  }
  return text;
}

Value named_sets(const BasicSets& sets, const std::vector<std::string>& names) {
  return list_of(sets_by_name(sets, names), std::identity(), no_spaces);
}

std::string latex_text(std::string_view text) {
  std::string result;
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t c = take_character(rest);
    const std::string character = latex_character(c);
    if (character.empty()) {
      throw InputError(fmt::format("pdflatex cannot set the character {} in {}; change that name",
                                   quote(in_utf8(c)), quote(text, 200)));
    }
    result += character;
  }
  return result;
}

std::string shell_word(const std::string& text) {
  const auto is_plain = [](char c) {
    return is_letter(c) || is_digit(c) ||
           std::string_view("-_.,/").find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return text;
  return '\'' + replaced(text, "'", "'\\''") + '\'';
}

std::string dot_escaped(std::string_view text) {
  return replaced(replaced(replaced(std::string(text), "\\", "\\\\"), "\"", "\\\""), "&", "&amp;");
}

}  // namespace slattice::io
