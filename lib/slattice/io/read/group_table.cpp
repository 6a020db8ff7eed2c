// Multiplication tables as text, CSV, JSON or a GAP list.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "slattice/base/errors.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

using Symbols = std::vector<std::string>;

Symbols symbols_in(std::string_view line) {
  Symbols symbols;
  while (!line.empty()) {
    std::string_view symbol = line.substr(0, line.find_first_of(" \t\n,;|&\"\\"));
    line.remove_prefix(std::min(line.size(), symbol.size() + 1));
    if (symbol.starts_with('\'')) {  // a quote, whereas a' is a name of its own
      symbol.remove_prefix(1);
      if (symbol.ends_with('\'')) symbol.remove_suffix(1);
    }
    symbol = without_zero_fraction(symbol);
    if (!symbol.empty()) symbols.emplace_back(symbol);
  }
  return symbols;
}

bool is_index(const std::string& symbol) {
  return symbol.size() < 9 && std::ranges::all_of(symbol, is_digit);
}

/// GAP's [ 1 .. 4 ] stands for its numbers.
Symbols row_in(std::string_view text) {
  const std::size_t dots = text.find("..");
  if (dots == std::string_view::npos) return symbols_in(text);
  Symbols row = symbols_in(text.substr(0, dots));
  const Symbols last = symbols_in(text.substr(dots + 2));
  if (row.size() != 1 || last.size() != 1 || !is_index(row[0]) || !is_index(last[0]))
    throw InputError("expected a range such as 1 .. 4 at " + quote(text));
  for (int x = std::stoi(row[0]) + 1;
       x <= std::stoi(last[0]) && std::ssize(row) <= largest_group + 1; ++x)
    row.push_back(std::to_string(x));
  return row;
}

/// The innermost lists, up to the bracket that closes the first.
std::vector<Symbols> bracketed_rows(std::string_view text) {
  std::vector<Symbols> rows;
  int depth = 0;
  std::size_t opening = std::string_view::npos;
  for (std::size_t i = text.find_first_of("[{"); i < text.size(); ++i) {
    if (text[i] == '[' || text[i] == '{') {
      ++depth;
      opening = i;
    } else if (text[i] == ']' || text[i] == '}') {
      const bool is_row = opening != std::string_view::npos;
      if (is_row) rows.push_back(row_in(text.substr(opening + 1, i - opening - 1)));
      opening = std::string_view::npos;
      if (--depth == 0 && !is_row) return rows;
    }
  }
  if (depth != 0) throw InputError("the table is cut short");
  return rows;
}

std::vector<Symbols> rows_in(TextInput& input) {
  constexpr std::size_t longest = std::size_t{1} << 20U;
  const std::string_view start = input.peek(longest);
  std::string text;
  std::vector<Symbols> lines;
  for (std::string_view rest = start; !rest.empty();) {
    const std::string_view line = trimmed(rest.substr(0, rest.find('\n')));
    rest.remove_prefix(std::min(rest.size() - 1, rest.find('\n')) + 1);
    if (is_blank(line)) continue;
    text.append(line.substr(0, line.find('#'))).append("\n");
    lines.push_back(symbols_in(line.substr(0, line.find('#'))));
  }
  const std::size_t field =
      text.find("table\"") != std::string::npos ? text.find("table\"") : text.find("table :=");
  if (field != std::string::npos) return bracketed_rows(std::string_view(text).substr(field));
  if (start.size() == longest)
    throw LimitError(fmt::format("the table is past the limit of order {}", largest_group));
  if (text.find_first_of("[{") != std::string::npos) return bracketed_rows(text);
  // Titles are the lines of words above the rows and their header.
  while (lines.size() > 1 && lines.size() > lines.back().size() &&
         !std::ranges::all_of(lines.front(), is_index))
    lines.erase(lines.begin());
  return lines;
}

/// Takes the labels off a table that has them along its top and its side, and puts its columns in
/// the order of its rows.
std::optional<Symbols> take_labels(std::vector<Symbols>& rows) {
  const std::size_t n = rows.size() - 1;
  Symbols top = rows.front();
  if (n == 0 || rows.back().size() != n + 1) return std::nullopt;
  if (top.size() == n + 1 &&
      std::ranges::none_of(rows.begin() + 1, rows.end(), [&](const Symbols& row) {
        return std::ranges::count(row, top[0]) > 0;
      })) {
    top.erase(top.begin());
  }
  if (top.size() != n) return std::nullopt;
  rows.erase(rows.begin());
  Symbols side;
  for (const Symbols& row : rows) side.push_back(row.empty() ? "" : row.front());
  if (!std::ranges::is_permutation(top, side))
    throw InputError("the labels along the top and the side of the table differ");
  for (const std::string& label : side) {
    if (std::ranges::count(side, label) > 1)
      throw InputError(fmt::format("the label {} stands twice in the table", quote(label)));
  }
  for (Symbols& row : rows) {
    if (row.size() != n + 1)
      throw InputError(fmt::format("the row of {} has {} entries, not {}", quote(row.front()),
                                   row.size() - 1, n));
    const Symbols entries(row.begin() + 1, row.end());
    row.clear();
    for (const std::string& label : side)
      row.push_back(entries[std::ranges::find(top, label) - top.begin()]);
  }
  return side;
}

}  // namespace

GivenGroup read_group_table(ByteSource source) {
  TextInput input(std::move(source), Decoder::Mode::spelled);
  std::vector<Symbols> rows = rows_in(input);
  if (rows.empty()) throw InputError("the table is empty");
  if (std::ssize(rows.back()) > largest_group + 1)
    throw LimitError(fmt::format("the table is past the limit of order {}", largest_group));
  // A header may name the columns alone, above rows of numbers.
  if (rows.size() == rows.back().size() + 1 &&
      (!std::ranges::all_of(rows[0], is_index) || std::ranges::count(rows, rows[0]) > 1))
    rows.erase(rows.begin());
  GivenGroup given;
  if (const std::optional<Symbols> labels = take_labels(rows)) {
    given.elements = *labels;
  } else {
    const bool is_from_0 = std::ranges::any_of(
        rows, [](const Symbols& row) { return std::ranges::count(row, "0") > 0; });
    for (std::size_t x = 0; x < rows.size(); ++x)
      given.elements.push_back(std::to_string(is_from_0 ? x : x + 1));
  }
  for (const Symbols& row : rows) {
    if (row.size() != rows.size())
      throw InputError(
          fmt::format("the table has {} rows, but a row of {} entries", rows.size(), row.size()));
    std::vector<int>& entries = given.table.emplace_back();
    for (const std::string& symbol : row) {
      const auto found = std::ranges::find(given.elements, symbol);
      if (found == given.elements.end()) {
        throw InputError(fmt::format(
            "the table is no group: its entry {} is none of the elements {} to {}", quote(symbol),
            quote(given.elements.front()), quote(given.elements.back())));
      }
      entries.push_back(static_cast<int>(found - given.elements.begin()));
    }
  }
  return given;
}

}  // namespace slattice::io
