#include "slattice/io/read/number_grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "slattice/base/errors.hpp"
#include "slattice/io/read/cayley.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/label_grid.hpp"
#include "slattice/io/read/notation.hpp"
#include "slattice/io/read/numeral.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

using Matrix = std::vector<std::vector<int>>;

/// Takes off a header that counts the columns, or a header and a first column with the same labels.
void drop_labels(LabelGrid& grid) {
  std::vector<LabelGrid::Row>& rows = grid.rows;
  const std::size_t n = rows.size() - 1;
  LabelGrid::Row header = rows.front();
  if (n < 2 || (header.size() != n && header.size() != n + 1)) return;
  if (header.size() > n && is_number_label(grid.labels[header[0]])) return;  // that is no corner
  header.erase(header.begin(), header.end() - static_cast<std::ptrdiff_t>(n));
  const std::size_t first = grid.labels[header[0]] == "1" ? 1 : 0;
  const bool has_side = rows[1].size() == n + 1;
  for (std::size_t i = 0; i < n; ++i) {
    if (has_side ? rows[i + 1][0] != header[i]
                 : grid.labels[header[i]] != std::to_string(first + i))
      return;
  }
  if (std::set(header.begin(), header.end()).size() < n) return;
  rows.erase(rows.begin());
  for (LabelGrid::Row& row : rows) row.erase(row.begin(), row.begin() + (has_side ? 1 : 0));
}

/// A row may be one cell, with its digits side by side.
std::optional<Matrix> square_in(const LabelGrid& grid) {
  const std::size_t n = grid.rows.size();
  Matrix matrix;
  for (const LabelGrid::Row& row : grid.rows) {
    std::vector<int>& entries = matrix.emplace_back();
    for (const int cell : row) {
      const std::string& digits = grid.labels[cell];
      if (row.size() > 1 && is_number_label(digits)) {
        entries.push_back(std::stoi(digits));
      } else if (row.size() == 1 && std::ranges::all_of(digits, is_digit)) {
        for (const char digit : digits) entries.push_back(digit - '0');
      } else {
        return std::nullopt;
      }
    }
    if (entries.size() != n) return std::nullopt;
  }
  return n > 1 ? std::optional(matrix) : std::nullopt;
}

/// Above it there may be lines of words, and then its size; below it, more words.
std::optional<Matrix> matrix_of(LabelGrid grid) {
  std::vector<LabelGrid::Row>& rows = grid.rows;
  const auto is_title = [&](const LabelGrid::Row& row) {
    const auto numbers =
        std::ranges::count_if(row, [&](int x) { return is_number_label(grid.labels[x]); });
    return 2 * numbers <= std::ssize(row) && std::ranges::any_of(grid.labels[row[0]], is_letter);
  };
  while (!rows.empty() && is_title(rows.back())) rows.pop_back();
  for (; rows.size() > 1; rows.erase(rows.begin())) {
    drop_labels(grid);
    if (std::optional<Matrix> matrix = square_in(grid)) return matrix;
    const auto is_size = [&](int x) { return grid.labels[x] == std::to_string(rows.size() - 1); };
    if (!is_title(rows[0]) && !(rows[0].size() <= 2 && std::ranges::all_of(rows[0], is_size)))
      break;
  }
  return std::nullopt;
}

/// The same rows without brackets, for MATLAB's [0 1; 1 0], R's [1,] and Python's ((0, 1), (1, 0)).
std::string on_lines(std::string_view text) {
  const auto count = [&](char c) { return std::ranges::count(text, c); };
  if (count('[') != count(']') || count('(') != count(')')) return "";  // it is cut short
  std::string lines;
  bool is_in_label = false;  // such as [,12]
  char before = ' ';
  for (const char c : text) {
    is_in_label = (c == ',' && before == '[') || (is_in_label && before != ']');
    const bool ends_label = c == ']' && (is_in_label || before == ',');
    const bool ends_row = std::string_view(";=)]").find(c) != std::string::npos && !ends_label;
    lines += ends_row ? '\n' : std::string_view("([],").find(c) != std::string::npos ? ' ' : c;
    before = c;
  }
  return lines;
}

/// Whether the first list is one of the sets in C9({1,4},{2,3}), which are no rows.
bool lists_sets_of_circulant(std::string_view text) {
  const std::string_view before = text.substr(0, text.find_first_of("[{"));
  const std::string_view opening = before.substr(before.rfind('\n') + 1);
  return holds_named(opening) && opening.find(')') == std::string_view::npos;
}

std::optional<Matrix> matrix_split_by(std::string_view text, char separator) {
  if (separator != '[') return matrix_of(LabelGrid(text, separator));
  if (lists_sets_of_circulant(text)) return std::nullopt;
  LabelGrid grid;
  // An object of JSON only wraps the list. Anything else in brackets may be more data.
  if (text.find('[') != std::string_view::npos) text.remove_prefix(text.find('['));
  const std::string_view after = text.substr(grid.add_lists(text).size());
  return after.find_first_of("[{") == std::string_view::npos ? square_in(grid) : std::nullopt;
}

/// Each ends with an empty line, or with the empty row of a spreadsheet.
std::vector<std::vector<Lines>> paragraphs_of(std::string_view bytes) {
  TextInput input(memory_source(bytes), Decoder::Mode::verbatim);
  std::vector<std::vector<Lines>> paragraphs;
  bool has_ended = true;
  while (std::optional<Lines> line = input.read_lines(1)) {
    if (has_ended) paragraphs.emplace_back();
    has_ended = line->text.find_first_not_of(" \t\r\n,;") == std::string::npos;
    paragraphs.back().push_back(std::move(*line));
  }
  return paragraphs;
}

/// Adds the matrix of these lines, or else that of each line. False if they hold anything else.
bool add_matrices(const std::vector<Lines>& paragraph, std::vector<DressedMatrix>& all) {
  std::string text;
  for (const Lines& line : paragraph) text += line.text;
  if (std::ranges::all_of(paragraph,
                          [](const Lines& line) { return is_blank(content_of(line.text)); }))
    return true;
  if (std::optional<Matrix> matrix = matrix_in(text)) {
    all.push_back({{paragraph.front().first, std::move(text)}, std::move(*matrix)});
    return true;
  }
  return paragraph.size() > 1 && std::ranges::all_of(paragraph, [&](const Lines& line) {
           return add_matrices({line}, all);
         });
}

/// The cells of a square, row by row, if the separator gives one.
std::vector<std::string_view> square_of_cells(std::string_view text, char separator) {
  std::vector<std::string_view> cells;
  std::size_t rows = 0;
  std::size_t width = 0;
  while (!text.empty()) {
    const std::string_view line = take_line(text);
    if (trimmed(line).empty() || is_comment(line) || line.starts_with("sep=")) continue;
    const std::vector<std::string_view> row = cells_of(line, separator);
    cells.insert(cells.end(), row.begin(), row.end());
    if (++rows == 1) width = cells.size();
    if (cells.size() != rows * width || rows > width) return {};
  }
  return rows == width && rows > 1 ? cells : std::vector<std::string_view>();
}

/// Whether the first row and the first column go on with the same distinct labels.
bool is_corner_of_labels(const std::vector<std::string_view>& cells, std::size_t n) {
  std::set<std::string_view> labels;
  for (std::size_t i = 1; i < n; ++i) {
    if (cells[i] != cells[i * n] || !labels.insert(cells[i]).second) return false;
  }
  return true;
}

/// Whether the last column alone is empty, and the first is not that of a list of first rows.
bool lacks_last_column(const std::vector<std::string_view>& cells, std::size_t n) {
  bool are_first_rows = true;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i % n == n - 1 ? !cells[i].empty() : !is_number_label(cells[i])) return false;
    are_first_rows = are_first_rows && (i % n != 0 || cells[i] == "0");
  }
  return n > 2 && !are_first_rows;
}

/// Whether the first cell stands all along the diagonal and nowhere else, as in a scheme. The rows
/// below the first then make no scheme.
bool has_diagonal_relation(const std::vector<std::string_view>& cells, std::size_t n) {
  for (std::size_t i = 0; i + 1 < cells.size(); ++i) {
    if ((cells[i] == cells[0]) != (i % (n + 1) == 0)) return false;
  }
  return n > 3;
}

std::size_t side_of(const std::vector<std::string_view>& square) {
  std::size_t n = 0;
  while (n * n < square.size()) ++n;
  return n;
}

}  // namespace

void refuse_empty_column(std::string_view bytes) {
  if (bytes.find_first_of("[{<(!") != std::string_view::npos) return;
  const std::string text = plain_text(bytes);
  const std::size_t last = text.find_last_not_of(" \n");
  if (last == std::string::npos || std::string_view(",;\t").find(text[last]) == std::string::npos)
    return;
  const std::vector<std::string_view> cells = square_of_cells(text, text[last]);
  const std::size_t n = side_of(cells);
  // The first row may also be a header that counts the columns.
  if (lacks_last_column(cells, n) && (has_diagonal_relation(cells, n) || !matrix_in(bytes)))
    throw InputError(fmt::format("the matrix has {0} rows, but its column {0} is empty", n));
}

void refuse_stray_cell(std::string_view bytes) {
  const std::string text = plain_text(bytes);
  if (text.find_first_of("[{<(") != std::string::npos) return;
  const auto is_number = [](std::string_view cell) {
    return is_number_label(as_whole_number(cell));
  };
  for (const char separator : {',', ';', '\t'}) {
    const std::vector<std::string_view> cells = square_of_cells(text, separator);
    const std::size_t n = side_of(cells);
    std::vector<std::size_t> strays_in(2 * n);  // each row, and then each column
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (is_number(cells[i])) continue;
      ++strays_in[i / n];
      ++strays_in[n + i % n];
    }
    const auto stray = std::ranges::find_if_not(cells, is_number);
    if (stray == cells.end() || std::ranges::count(strays_in, n) > 0) continue;
    if (stray == cells.begin() && is_corner_of_labels(cells, n)) continue;
    const auto place = static_cast<std::size_t>(stray - cells.begin());
    throw InputError(fmt::format(
        "row {}, column {} of the matrix {}", place / n + 1, place % n + 1,
        stray->empty() ? "is empty"
                       : "holds " + quote(*stray) + ", which is no whole number from 0"));
  }
}

std::optional<Matrix> matrix_in(std::string_view bytes) {
  const auto attempt = [](const auto& read) -> std::optional<Matrix> {
    try {
      return read();
    } catch (const InputError&) {
    } catch (const LimitError&) {
    }
    return std::nullopt;
  };
  return attempt([&]() -> std::optional<Matrix> {
    const std::string text = table_text(memory_source(bytes));
    if (text.find("basic_sets") != std::string::npos)
      return std::nullopt;  // a dataset, however broken
    const auto is_graph = [](std::string_view line) {
      return is_graph_line(line) || is_cayley_cell(line);
    };
    if (std::ranges::any_of(fields_of(text, "\n"), is_graph)) return std::nullopt;
    for (const char separator : LabelGrid::separators_of(text)) {
      if (auto matrix = attempt([&] { return matrix_split_by(text, separator); })) return matrix;
    }
    return matrix_split_by(on_lines(text), LabelGrid::any_separator);
  });
}

std::vector<DressedMatrix> matrices_in(std::string_view bytes) try {
  const std::vector<std::vector<Lines>> paragraphs = paragraphs_of(bytes);
  // One matrix may run over several paragraphs.
  if (std::optional<Matrix> only = paragraphs.size() > 1 ? matrix_in(bytes) : std::nullopt)
    return {{{1, std::string(bytes)}, std::move(*only)}};
  std::vector<DressedMatrix> all;
  for (const std::vector<Lines>& paragraph : paragraphs) {
    if (!add_matrices(paragraph, all)) return {};
  }
  return all;
} catch (const InputError&) {
  return {};  // it is no text
}

}  // namespace slattice::io
