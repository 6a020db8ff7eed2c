#include "slattice/io/read/spelling.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "slattice/io/read/decoder.hpp"
#include "slattice/io/read/graph6.hpp"

namespace slattice::io {
namespace {

/// Takes one LaTeX command off the front and returns what stands for it.
std::string take_command(std::string_view& text) {
  static const std::map<std::string_view, std::string_view> symbols{
      {"pm", "+-"},    {"langle", "<"}, {"rangle", ">"}, {"{", "{"},    {"}", "}"},
      {"lbrace", "{"}, {"rbrace", "}"}, {"left", ""},    {"right", ""}, {"(", ""},
      {")", ""},       {"[", ""},       {"]", ""},       {",", " "},    {";", " "},
      {":", " "},      {" ", " "},      {"!", ""},       {"quad", " "}, {"\\", " "},
      {"_", "_"},      {"Z", "Z"},      {"bigl", ""},    {"bigr", ""},  {"rm", ""}};
  static constexpr std::array fonts{"mathbb", "mathbf", "mathrm",       "mathcal",
                                    "mathit", "mathsf", "operatorname", "text",
                                    "textrm", "textbf", "texttt"};
  std::size_t end = 1;
  while (end < text.size() && is_letter(text[end])) ++end;
  const std::string_view name = text.substr(1, std::max<std::size_t>(end - 1, 1));
  text.remove_prefix(name.size() + 1);
  if (const auto symbol = symbols.find(name); symbol != symbols.end()) {
    if (is_letter(name.front())) text = trimmed(text);
    return std::string(symbol->second);
  }
  if (std::ranges::find(fonts, name) == fonts.end()) return '\\' + std::string(name);
  const std::size_t closing = text.find_first_of("{}\\", 1);
  if (!text.starts_with('{') || closing == std::string_view::npos || text[closing] != '}')
    return "";
  std::string argument(text.substr(1, closing - 1));
  text.remove_prefix(closing + 1);
  return argument;
}

}  // namespace

std::string without_markup(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    if (text.front() == '\\') {
      result += take_command(text);
    } else if (text.starts_with("**") && (result.empty() || text.size() == 2)) {
      text.remove_prefix(2);
    } else {
      if (text.front() != '$' && text.front() != '`') result += text.front();
      text.remove_prefix(1);
    }
  }
  return std::string(trimmed(result));
}

bool starts_with_failed_cell(std::string_view text) {
  static constexpr std::array errors{"#N/A",     "#REF!",   "#VALUE!", "#DIV/0!", "#NAME?",
                                     "#NUM!",    "#NULL!",  "#SPILL!", "#CALC!",  "#ERROR!",
                                     "#NV",      "#BEZUG!", "#WERT!",  "#ZAHL!",  "#N/D",
                                     "#VALEUR!", "#NOM?",   "#NOMBRE!"};
  if (!text.starts_with('#')) return false;
  const std::string_view cell = text.substr(0, text.find_first_of("#,;|\t\r\n", 1));
  const bool is_sentence =
      std::ranges::count(trimmed(cell), ' ') > 1 && std::ranges::none_of(cell, is_digit);
  return !is_sentence && std::ranges::count(errors, cell.substr(0, cell.find(' '))) > 0;
}

bool is_comment(std::string_view text) {
  return text.starts_with('#') && !starts_with_failed_cell(text);
}

bool may_hold_ring(std::string_view text) {
  return std::ranges::any_of(std::array{"[", "<", "⟨", "{{", "{ {"}, [&](const char* opening) {
    return text.find(opening) != std::string_view::npos;
  });
}

std::string_view without_comment(std::string_view line) {
  std::size_t hash = line.find('#');
  while (hash != std::string_view::npos && !is_comment(line.substr(hash)))
    hash = line.find('#', hash + 1);
  return trimmed(line.substr(0, hash));
}

bool is_blank(std::string_view line) {
  if (line.empty() || is_comment(line)) return true;
  if (is_digit(line.front()) || is_letter(line.front())) return false;
  std::string storage;
  line = trimmed(plain_view(line, storage));
  if (line.find_first_not_of(",;\" \t") == std::string_view::npos) return true;
  if (without_graph6_header(line).empty()) return true;
  if (is_whole_graph6(line)) return false;
  if (line.find_first_not_of("|-+=: \t") == std::string_view::npos) return line.size() > 2;
  static constexpr std::array frames{"```",     "~~~",       "\\begin{",  "\\end{",
                                     "\\hline", "\\toprule", "\\midrule", "\\bottomrule"};
  return line.size() < 60 && line.find('&') == std::string_view::npos &&
         std::ranges::any_of(frames, [&](const char* frame) { return line.starts_with(frame); });
}

std::string simple_name(std::string_view name) {
  std::string result;
  for (const char c : name) {
    if (is_letter(c) || is_digit(c)) result += static_cast<char>(c | 0x20);
  }
  return result;
}

}  // namespace slattice::io
