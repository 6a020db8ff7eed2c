#include "slattice/io/read/cells.hpp"

#include <algorithm>

#include "slattice/base/errors.hpp"
#include "slattice/io/read/decoder.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

constexpr std::size_t no_position = std::string_view::npos;
constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// The position of the quote that closes the one at `opening`. Two quotes stand for one.
std::size_t closing_quote(std::string_view text, std::size_t opening) {
  std::size_t i = text.find('"', opening + 1);
  while (i != no_position && text.substr(i).starts_with("\"\"")) i = text.find('"', i + 2);
  return i;
}

bool parts_cells(char c, char separator) {
  return c == separator || (separator == ' ' && c == '\t');
}

/// Where the bracket at `opening` closes, if numbers stand within it; else `opening` itself.
std::size_t end_of_brackets(std::string_view text, std::size_t opening) {
  const std::size_t first = text.find_first_not_of(" ([{Z_\\", opening);
  // graph6 has brackets too, but no digit or sign follows them.
  if (first == no_position || (text[first] >= '?' && text[opening] != '(') || text[first] == ',' ||
      text[first] == ';' || text[first] == '\t' ||
      (text[opening] != '(' && text.substr(opening + 1).starts_with(' ') &&
       text.find_first_of("]}", opening) == no_position)) {
    return opening;
  }
  int depth = 0;
  bool has_number = false;
  for (std::size_t i = opening; i < text.size(); ++i) {
    const char c = text[i];
    has_number = has_number || is_digit(c);
    if ((depth += depth_change_with_angles(c)) == 0) return has_number ? i : opening;
  }
  return opening;
}

std::size_t end_of_plain_cell(std::string_view text, char separator) {
  std::size_t i = 0;
  for (; i < text.size() && !parts_cells(text[i], separator); ++i) {
    const char c = text[i];
    if (depth_change(c) > 0 || (c == '<' && i > 0)) i = end_of_brackets(text, i);
    if (c == '$' && i == 0 && text.find('$', 1) != no_position) i = text.find('$', 1);
  }
  return i;
}

}  // namespace

std::string_view content_of(std::string_view line) {
  if (line.starts_with(byte_order_mark)) line.remove_prefix(byte_order_mark.size());
  while (!line.empty() && (is_space(line.back()) || line.back() == '\x1A') && line.back() != '\t')
    line.remove_suffix(1);
  while (line.starts_with(' ')) line.remove_prefix(1);
  return line;
}

std::size_t row_length(std::string_view text) {
  for (std::size_t i = 0;; ++i) {
    const std::size_t line_end = std::min(text.find('\n', i), text.size());
    i = text.substr(0, line_end).find('"', i);
    if (i == no_position || is_comment(text)) return std::min(line_end + 1, text.size());
    const std::string_view before = content_of(text.substr(0, i));
    if (!before.empty() && std::string_view(",;\t|").find(before.back()) == no_position) continue;
    i = closing_quote(text, i);
    if (i == no_position) return no_position;
  }
}

void split_cells(std::string_view row, char separator, std::vector<std::string_view>& cells) {
  cells.clear();
  if (separator == ' ' || separator == '|' || separator == '&') row = trimmed(row);
  if (separator == '|' && row.size() > 1 && row.starts_with('|') && row.ends_with('|'))
    row = row.substr(1, row.size() - 2);
  if (separator == '&') row = row.substr(0, row.rfind("\\\\"));
  const auto skip_spaces = [&] {
    while (!row.empty() && (row.front() == ' ' || (row.front() == '\t' && separator != '\t')))
      row.remove_prefix(1);
  };
  while (true) {
    skip_spaces();
    if (row.starts_with('"')) {
      const std::size_t closing = closing_quote(row, 0);
      if (closing == no_position) throw InputError("a quote is not closed: " + quote(row));
      cells.push_back(trimmed(row.substr(1, closing - 1)));
      row.remove_prefix(closing + 1);
      if (separator != ' ') skip_spaces();
      if (!row.empty() && !parts_cells(row.front(), separator)) {
        throw InputError("a cell goes on after its closing quote, at " + quote(row));
      }
    } else {
      const std::size_t end = end_of_plain_cell(row, separator);
      cells.push_back(trimmed(row.substr(0, end)));
      row.remove_prefix(end);
    }
    if (row.empty()) return;
    row.remove_prefix(1);
  }
}

std::vector<std::string_view> cells_of(std::string_view row, char separator) try {
  std::vector<std::string_view> cells;
  if (!row.empty()) split_cells(row, separator, cells);
  return cells;
} catch (const InputError&) {
  return {};
}

}  // namespace slattice::io
