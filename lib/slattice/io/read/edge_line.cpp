#include "slattice/io/read/edge_line.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/errors.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/decoder.hpp"
#include "slattice/io/read/numeral.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {

bool starts_as_number(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  return !text.empty() && is_digit(text.front());
}

std::string_view bare_edge(std::string_view line) {
  const std::size_t hash = line.find_first_not_of("0123456789 \t,;|->");
  if (hash != std::string_view::npos && hash > 0 && is_comment(line.substr(hash)) &&
      is_space(line[hash - 1]))
    return trimmed(line.substr(0, hash));
  const std::size_t data = line.find("{'");
  if (data == std::string_view::npos || !line.ends_with('}')) return line;
  constexpr std::string_view key = "'weight':";
  if (const std::size_t weight = line.find(key, data); weight != std::string_view::npos) {
    const std::string_view rest = line.substr(weight + key.size());
    if (as_whole_number(trimmed(rest.substr(0, rest.find_first_of(",}")))) != "1")
      throw InputError(
          fmt::format("{} has a weight, but weights other than 1 are not read", quote(line)));
  }
  return trimmed(line.substr(0, data));
}

std::vector<std::string_view> edge_cells(std::string_view line) {
  std::vector<std::string_view> cells;
  if (line.ends_with("{}"))
    line = trimmed(line.substr(0, line.size() - 2));  // networkx's empty data
  if (line.ends_with(';') || line.ends_with(',')) line.remove_suffix(1);
  for (const char separator : std::string_view("\t;,|")) {
    if (line.find(separator) == std::string_view::npos) continue;
    split_cells(line, separator, cells);
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    if (cells.size() > 1) return cells;
  }
  for (const std::string_view arrow : {"<->", "->", "--", "-"}) {
    const std::size_t at = line.find(arrow);
    if (at == std::string_view::npos) continue;
    cells = {trimmed(line.substr(0, at)), trimmed(line.substr(at + arrow.size()))};
    if (arrow != "-") return cells;
    // In "1 -2" it is a sign.
    if (is_numeral(cells[0]) && is_numeral(cells[1]) &&
        (!is_space(line[at - 1]) || is_space(line[at + 1])))
      return cells;
  }
  split_cells(line, ' ', cells);
  return cells;
}

std::string vertex_name(std::string_view cell) {
  std::string storage;
  const std::string number = as_whole_number(trimmed(plain_view(cell, storage)));
  if (is_numeral(number)) return std::string(without_leading_zeros(number));
  if (cell.size() > 2 && cell.starts_with('\'') && cell.ends_with('\''))
    cell = cell.substr(1, cell.size() - 2);
  return std::string(cell);
}

}  // namespace slattice::io
