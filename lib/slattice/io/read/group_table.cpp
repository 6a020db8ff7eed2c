// Finds the layout of a multiplication table: its titles, its labels and its products.
//
// The text is split with each separator that it holds, until the cells form a table. Whether that
// table is a group is decided later, by group/table.hpp. Only an entry that is none of the labels
// is caught here, since it has no number to hand on.
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "slattice/base/errors.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/io/read/label_grid.hpp"
#include "slattice/io/read/lexer.hpp"
#include "slattice/io/read/number_grid.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

using LabelRow = LabelGrid::Row;

std::size_t filled_cells(const LabelRow& row) {
  return row.size() - std::ranges::count(row, LabelGrid::blank);
}

/// The commonest number of filled cells in a row, and how many rows have it.
std::pair<std::size_t, std::size_t> usual_width(const LabelGrid& grid) {
  std::map<std::size_t, std::size_t> rows_by_width{{0, 0}};
  for (const LabelRow& row : grid.rows) ++rows_by_width[filled_cells(row)];
  return *std::ranges::max_element(rows_by_width, {}, [](const auto& entry) {
    return std::pair(entry.first * entry.second, entry.first);
  });
}

/// Drops the lines of text above and below the table, and returns the size if a line gives it.
std::optional<int> drop_titles(LabelGrid& grid) {
  std::vector<LabelRow>& rows = grid.rows;
  const std::size_t width = usual_width(grid).first;
  std::vector<int> uses(grid.labels.size());
  for (const LabelRow& row : rows) {
    for (const int cell : row) ++uses[cell];
  }
  const auto is_word = [&](int x) {
    return x != LabelGrid::blank && !is_number_label(grid.labels[x]);
  };
  while (rows.size() > 1 && filled_cells(rows.back()) != width && is_word(rows.back()[0]) &&
         uses[rows.back()[0]] == 1 && rows.size() > width)
    rows.pop_back();
  std::set<std::string> entries;
  for (const int cell : rows.back()) entries.insert(in_lower_case(grid.labels[cell]));
  entries.erase("");
  const auto is_entry = [&](int x) { return entries.contains(in_lower_case(grid.labels[x])); };
  std::optional<int> size;
  for (; rows.size() > 1; rows.erase(rows.begin())) {
    LabelRow row = rows.front();
    std::erase(row, LabelGrid::blank);
    const bool is_spare = rows.size() > width;
    if (!size && !is_word(row[0]) &&
        (row.size() == 1 || (is_spare && row == LabelRow{row[0], row[0]}))) {
      size = std::stoi(grid.labels[row[0]]);
      continue;
    }
    const auto known = static_cast<std::size_t>(std::ranges::count_if(row, is_entry));
    const bool has_text =
        std::ranges::any_of(row, [&](int x) { return is_word(x) && !is_entry(x); });
    const bool may_be_header = 2 * known > row.size() || (known > 0 && row.size() >= width);
    if (!has_text || (may_be_header && !is_spare)) break;
  }
  return size;
}

void drop_empty_columns(std::vector<LabelRow>& rows) {
  std::vector<bool> is_used;
  for (const LabelRow& row : rows) {
    is_used.resize(std::max(is_used.size(), row.size()));
    for (std::size_t c = 0; c < row.size(); ++c) {
      if (row[c] != LabelGrid::blank) is_used[c] = true;
    }
  }
  for (LabelRow& row : rows) {
    std::size_t kept = 0;
    for (std::size_t c = 0; c < row.size(); ++c) {
      if (is_used[c]) row[kept++] = row[c];
    }
    row.resize(kept);
  }
}

/// The position of each label in `order`, or -1 if it is not there.
std::vector<int> positions_in(const LabelGrid& grid, const LabelRow& order) {
  std::vector<int> positions(grid.labels.size(), -1);
  for (int x = 0; x < std::ssize(order); ++x) {
    if (order[x] == LabelGrid::blank) throw InputError("a label of the table is empty");
    if (std::exchange(positions[order[x]], x) >= 0)
      throw InputError(
          fmt::format("the label {} stands twice in the table", quote(grid.labels[order[x]])));
  }
  return positions;
}

/// The group whose products fill the grid, with rows and columns both in the given order.
GivenGroup group_in_order(LabelGrid& grid, const LabelRow& order) {
  if (std::ssize(order) > largest_group) refuse_group_order();
  const std::vector<int> positions = positions_in(grid, order);
  GivenGroup given;
  for (const int label : order) given.elements.push_back(grid.labels[label]);
  given.table = grid.rows;
  for (std::size_t a = 0; a < order.size(); ++a) {
    for (std::size_t b = 0; b < order.size(); ++b) {
      const int entry = grid.rows[a][b];
      if ((given.table[a][b] = positions[entry]) >= 0) continue;
      const std::string product = given.elements[a] + '*' + given.elements[b];
      if (entry == LabelGrid::blank) throw InputError("the table has an empty cell for " + product);
      throw InputError(fmt::format("the table is no group: {} is {}, which is none of its elements",
                                   product, quote(grid.labels[entry])));
    }
  }
  return given;
}

LabelRow column_of(const LabelGrid& grid, std::size_t c, std::size_t first_row) {
  LabelRow column;
  for (std::size_t r = first_row; r < grid.rows.size(); ++r)
    column.push_back(c < grid.rows[r].size() ? grid.rows[r][c] : LabelGrid::blank);
  return column;
}

/// The first row as a header, with a cell for the corner. A cell that is no entry of the table
/// stands for the entry that differs from it only in letter case, if there is just one.
LabelRow header_of(const LabelGrid& grid) {
  LabelRow header = grid.rows.front();
  if (header.size() + 1 == grid.rows[1].size() && header[0] != LabelGrid::blank)
    header.insert(header.begin(), LabelGrid::blank);
  const std::set<int> entries(grid.rows.back().begin(), grid.rows.back().end());
  const std::set<int> exact(header.begin(), header.end());
  std::multimap<std::string, int> unmatched;
  for (const int x : entries) {
    if (!exact.contains(x)) unmatched.emplace(in_lower_case(grid.labels[x]), x);
  }
  for (int& cell : header) {
    const std::string lower = in_lower_case(grid.labels[cell]);
    if (!entries.contains(cell) && unmatched.count(lower) == 1)
      cell = unmatched.find(lower)->second;
  }
  return header;
}

/// The column that labels the rows: each of its cells heads another column, and its own heading is
/// no entry of the table.
std::optional<std::size_t> side_column(const LabelGrid& grid, const LabelRow& header) {
  std::vector<int> headed(grid.labels.size());
  for (const int cell : header) ++headed[cell];
  headed[LabelGrid::blank] = 0;
  std::vector<bool> is_entry(grid.labels.size());
  for (std::size_t r = 1; r < grid.rows.size(); ++r) {
    for (const int cell : grid.rows[r]) is_entry[cell] = cell != LabelGrid::blank;
  }
  std::vector<std::size_t> found;
  for (std::size_t c = 0; c < header.size(); ++c) {
    // The corner may repeat a label, as x does when it is both an element and the operation.
    const bool repeats_label = c == 0 && headed[header[c]] == 2 && grid.rows.size() > 2;
    if (is_entry[header[c]] && !repeats_label) continue;
    const LabelRow side = column_of(grid, c, 1);
    if (!std::ranges::all_of(side, [&](int x) { return headed[x] > 0; })) continue;
    if (c == 0) return c;
    if (found.empty() || side != column_of(grid, found[0], 1)) found.push_back(c);
  }
  if (found.size() > 1)
    throw InputError(
        fmt::format("column {} or column {} could label the rows; put the labels first",
                    found[0] + 1, found[1] + 1));
  return found.empty() ? std::nullopt : std::optional(found[0]);
}

/// If the corner of a table without labels is wrong, its first row and column pass for labels. Each
/// row then holds the identity, which is none of them.
void check_corner(const LabelGrid& grid, const std::vector<int>& positions, int corner) {
  const auto stray = std::ranges::find_if(grid.rows[0], [&](int x) { return positions[x] < 0; });
  if (stray == grid.rows[0].end() || *stray == LabelGrid::blank || grid.rows.size() < 2 ||
      std::ranges::any_of(
          grid.rows, [&](const LabelRow& row) { return std::ranges::count(row, *stray) != 1; }))
    return;
  throw InputError(fmt::format(
      "row 1, column 1 of the table {0}; if the table has no labels, it should hold {1}, and "
      "otherwise {1} lacks its row and its column",
      corner == LabelGrid::blank ? "is empty" : "holds " + quote(grid.labels[corner]),
      quote(grid.labels[*stray])));
}

/// Reads a table with labels along its top and in the column `corner`.
GivenGroup labelled_table(LabelGrid& grid, const LabelRow& header, std::size_t corner) {
  const LabelRow side = column_of(grid, corner, 1);
  const std::vector<int> positions = positions_in(grid, side);
  std::vector<std::size_t> columns(side.size(), header.size());
  std::set<int> extra;
  for (std::size_t c = 0; c < header.size(); ++c) {
    if (c == corner || header[c] == LabelGrid::blank) continue;
    if (positions[header[c]] < 0) {
      extra.insert(header[c]);
    } else if (std::exchange(columns[positions[header[c]]], c) != header.size()) {
      throw InputError(
          fmt::format("the label {} stands twice in the table", quote(grid.labels[header[c]])));
    }
  }
  grid.rows.erase(grid.rows.begin());
  for (LabelRow& row : grid.rows) {
    if (row.size() > header.size() || row.size() <= std::ranges::max(columns))
      throw InputError(fmt::format("the row of {} has {} entries, not {}",
                                   quote(grid.labels[row[corner]]), row.size() - 1,
                                   header.size() - 1));
    LabelRow products;
    for (const std::size_t c : columns) {
      if (extra.contains(row[c]))
        throw InputError("the table has a column but no row for " + quote(grid.labels[row[c]]));
      products.push_back(row[c]);
    }
    row = std::move(products);
  }
  if (corner == 0) check_corner(grid, positions, header[0]);
  return group_in_order(grid, side);
}

void check_square(const LabelGrid& grid) {
  for (const LabelRow& row : grid.rows) {
    if (row.size() != grid.rows.size())
      throw InputError(fmt::format(
          "the table has {} rows, but a row of {} entries, which starts with {}; it must be "
          "square, with the same labels along its top and its side or with none",
          grid.rows.size(), row.size(), quote(grid.labels[row[0]])));
  }
}

/// Whether some element is the identity, if rows and columns are in this order.
bool has_identity_in(const LabelGrid& grid, const LabelRow& order) {
  const auto row = std::ranges::find(grid.rows, order);
  return row != grid.rows.end() && column_of(grid, row - grid.rows.begin(), 0) == order;
}

/// The different entries of the table. If all are numbers, they are in increasing order.
LabelRow entries_of(const LabelGrid& grid) {
  std::vector<bool> is_seen(grid.labels.size());
  LabelRow entries;
  for (const LabelRow& row : grid.rows) {
    for (const int cell : row) {
      if (!is_seen[cell]) entries.push_back(cell);
      is_seen[cell] = true;
    }
  }
  for (const int x : entries) {
    if (starts_with_failed_cell(grid.labels[x]))
      throw InputError("the table holds " + quote(grid.labels[x]) + ", the error of a spreadsheet");
  }
  for (std::size_t r = 0; r < grid.rows.size() && is_seen[LabelGrid::blank]; ++r) {
    const LabelRow& row = grid.rows[r];
    if (const auto blank = std::ranges::find(row, LabelGrid::blank); blank != row.end())
      throw InputError(fmt::format("the table has an empty cell in row {}, column {}", r + 1,
                                   blank - row.begin() + 1));
  }
  std::ranges::sort(entries, {}, [&](int x) {
    return std::pair(grid.labels[x].size(), std::string_view(grid.labels[x]));
  });
  return entries;
}

/// If the cells are all among the numbers 0..n-1 or all among 1..n, this gives those numbers in
/// order. Otherwise it is empty.
LabelRow index_order(LabelGrid& grid, const LabelRow& cells, std::size_t n) {
  const bool has_zero = std::ranges::any_of(cells, [&](int x) { return grid.labels[x] == "0"; });
  const std::size_t first = has_zero ? 0 : 1;
  LabelRow order(n, LabelGrid::blank);
  for (const int x : cells) {
    if (!is_number_label(grid.labels[x])) return {};
    const std::size_t position = std::stoul(grid.labels[x]) - first;
    if (position >= n || order[position] != LabelGrid::blank) return {};
    order[position] = x;
  }
  for (std::size_t i = 0; i < n; ++i) {
    if (order[i] != LabelGrid::blank) continue;
    order[i] = static_cast<int>(grid.labels.size());
    grid.labels.push_back(std::to_string(first + i));
  }
  return order;
}

/// Reads a table without labels at its side. It may have a header, which is then not empty.
GivenGroup bare_table(LabelGrid& grid, const LabelRow& header) {
  check_square(grid);
  const std::size_t n = grid.rows.size();
  const LabelRow entries = entries_of(grid);
  const LabelRow indices = index_order(grid, entries, n);
  const LabelRow first = grid.rows[0];
  const bool counts_columns = !header.empty() && header == index_order(grid, header, n);
  if (!header.empty() && !counts_columns && std::ranges::count(grid.rows, header) == 0)
    throw InputError("the table has one row too many, or a header that is not its identity's row");
  if (has_identity_in(grid, indices)) return group_in_order(grid, indices);
  if (has_identity_in(grid, header)) return group_in_order(grid, header);
  const bool labels_itself = header.empty() && first == column_of(grid, 0, 0) &&
                             std::set(first.begin(), first.end()).size() == n &&
                             (n > 1 || grid.labels[first[0]] == "e");
  if (labels_itself) {
    if (is_number_label(grid.labels[first[0]]) && entries != first &&
        has_identity_in(grid, entries) &&
        std::ranges::all_of(entries, [&](int x) { return is_number_label(grid.labels[x]); }))
      throw InputError(
          "the elements could be in increasing order or in that of the first row; label the rows "
          "and the columns");
    return group_in_order(grid, first);
  }
  if (!indices.empty() && (header.empty() || counts_columns)) return group_in_order(grid, indices);
  throw InputError(
      "cannot tell which element each row of the table stands for: write the same labels along "
      "its top and its side, or start with the identity's row and column");
}

/// A table whose corner is no entry was meant to have labels. This names one that the top lacks.
void check_side_labels(const LabelGrid& grid, const LabelRow& header) {
  if (header.empty() || std::ranges::count(grid.rows.back(), header[0]) > 0) return;
  if (grid.rows.size() > grid.rows.back().size() + 1 || grid.rows.back().size() < 3) return;
  LabelRow side = column_of(grid, 0, 1);
  const std::size_t n = side.size();
  std::erase_if(side, [&](int x) { return std::ranges::count(header, x) > 0; });
  if (!side.empty() && 2 * side.size() <= n && header.size() <= n + 1)
    throw InputError("the labels along the top and the side of the table differ: no column has " +
                     quote(grid.labels[side[0]]));
}

GivenGroup table_in(LabelGrid& grid) {
  if (grid.rows.empty()) throw InputError("the table is empty");
  const std::optional<int> size = drop_titles(grid);
  drop_empty_columns(grid.rows);
  LabelRow header = grid.rows.size() > 1 ? header_of(grid) : LabelRow{};
  GivenGroup given;
  if (const std::optional<std::size_t> corner = side_column(grid, header)) {
    given = labelled_table(grid, header, *corner);
  } else {
    check_side_labels(grid, header);
    const bool has_header = grid.rows.size() == header.size() + 1 && !header.empty() &&
                            header.size() == grid.rows.back().size();
    if (has_header) grid.rows.erase(grid.rows.begin());
    given = bare_table(grid, has_header ? header : LabelRow{});
  }
  if (size && *size != std::ssize(given.table))
    throw InputError(
        fmt::format("the table has {} rows, but the size {} above it", given.table.size(), *size));
  return given;
}

/// The text from the list that a key of JSON, Python or GAP holds; empty if there is no such key.
/// The key may be the end of a longer one, such as multtable.
std::string_view list_under(std::string_view text, std::string_view key) {
  for (std::size_t i = 0; (i = text.find(key, i)) != std::string_view::npos; ++i) {
    const std::size_t value = text.find_first_not_of("\"' \t\n:=", i + key.size());
    if (value == std::string_view::npos || text[value] != '[') continue;
    const std::string_view link = text.substr(i + key.size(), value - i - key.size());
    if (link.find(':') != std::string_view::npos && link[0] != ':') return text.substr(value);
    if (link.starts_with(":=")) return text.substr(value);
  }
  return {};
}

/// Reads rows of labels or of positions, beside a list of the elements.
GivenGroup table_with_elements(std::string_view rows, std::string_view list) {
  LabelGrid grid;
  const bool has_strings = grid.add_lists(list, true).find('"') != std::string_view::npos;
  const std::vector<LabelRow> lists = std::exchange(grid.rows, {});
  const bool has_quoted_rows = grid.add_lists(rows).find('"') != std::string_view::npos;
  if (lists.size() != 1) return table_in(grid);
  const LabelRow& elements = lists[0];
  if (grid.rows.size() == elements.size() + 1) return table_in(grid);
  check_square(grid);
  if (elements.size() != grid.rows.size()) {
    const std::string doubt =
        fmt::format("the table has {} rows, so its list of {} elements was not used",
                    grid.rows.size(), elements.size());
    GivenGroup given = table_in(grid);
    given.doubt = doubt;
    return given;
  }
  const LabelRow entries = entries_of(grid);
  const LabelRow indices = index_order(grid, entries, elements.size());
  const bool may_be_labels = has_strings == has_quoted_rows && has_identity_in(grid, elements);
  if (may_be_labels && indices != elements && has_identity_in(grid, indices)) {
    GivenGroup given = group_in_order(grid, indices);
    given.doubt =
        "the entries were read as positions, and the list of elements was not used; "
        "if they are the elements, label the rows and the columns";
    return given;
  }
  if (indices.empty() || may_be_labels) return group_in_order(grid, elements);
  if (!has_identity_in(grid, indices) && has_identity_in(grid, elements))
    return group_in_order(grid, elements);
  GivenGroup given = group_in_order(grid, indices);
  for (std::size_t x = 0; x < elements.size(); ++x) given.elements[x] = grid.labels[elements[x]];
  return given;
}

/// Such as Group([...]) or sub<Sym(6) | ...>, with nothing after it.
bool is_call_with_generators(std::string_view statement) {
  Lexer lexer(statement);
  const std::string name = lexer.take_identifier();
  if (name != "Group" && name != "PermutationGroup" && name != "sub") return false;
  return lexer.next() == '<' ||
         (lexer.next() == '(' && closing_bracket(lexer.rest()) + 1 == lexer.rest().size());
}

/// Whether each line holds one permutation in cycles, so that the lines are no rows of a table.
bool is_column_of_cycles(std::string_view text) {
  Lexer lexer(text);
  while (lexer.take('(')) {
    while (is_digit(lexer.next()) || lexer.next() == ',') lexer.skip_token("')'");
    if (lexer.rest().starts_with(") ") || lexer.rest().starts_with(")\t") || !lexer.take(')'))
      return false;
  }
  return lexer.rest().empty() && text.find("()") == std::string_view::npos;
}

/// Where nothing else fits: a table of positions in another dress, or the group's name or
/// generators.
std::optional<GivenGroup> group_in_other_form(const std::string& text) {
  try {
    const std::optional<std::vector<std::vector<int>>> matrix = matrix_in(text);
    // Rows of numbers are never taken for lists of images, as a broken table would then pass.
    const bool lines_go_on =
        std::ranges::count(text, '\n') <= 1 ||
        (text.find(")\n(") == std::string::npos && text.find("()") == std::string::npos);
    if (!matrix && (text.find('[') != std::string::npos || !lines_go_on)) return std::nullopt;
    if (!matrix) return parse_group(trimmed(text));
    LabelGrid grid;
    for (const std::vector<int>& row : *matrix)
      grid.add_lines(fmt::format("{}", fmt::join(row, " ")), LabelGrid::any_separator);
    return bare_table(grid, {});
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

GivenGroup read_group_table(ByteSource source) {
  const std::string text = table_text(std::move(source));
  if (text.starts_with("<?xml") || text.find("<multtable") != std::string::npos)
    throw InputError(
        "this is XML, as Group Explorer saves it, which is not read; give the rows of its "
        "multtable as text or JSON");
  if (is_call_with_generators(without_assignment(text))) return parse_group(text);
  const std::string_view rows = list_under(text, "table");
  if (!rows.empty()) return table_with_elements(rows, list_under(text, "elements"));
  // If no separator gives a table, the refusal is that of the one which came nearest to a square.
  std::string refusal;
  double best_fit = -1;
  for (const char separator : LabelGrid::separators_of(text)) {
    double fit = separator == '[' && refusal.empty() ? 2 : 0;
    try {
      LabelGrid grid(text, separator);
      const auto [width, height] = usual_width(grid);
      fit += static_cast<double>(std::min(width, height)) /
             static_cast<double>(std::max(width, grid.rows.size()) + 1);
      return table_in(grid);
    } catch (const InputError& error) {
      if (fit > best_fit) refusal = error.what();
      best_fit = std::max(best_fit, fit);
    }
  }
  if (std::optional<GivenGroup> given = group_in_other_form(text)) return std::move(*given);
  if (!text.empty() && is_column_of_cycles(text)) return parse_group(trimmed(text));
  refuse_empty_column(text);
  throw InputError(refusal);
}

}  // namespace slattice::io
