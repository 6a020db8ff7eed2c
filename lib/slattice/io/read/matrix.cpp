#include "slattice/io/read/matrix.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/limits.hpp"
#include "slattice/io/read/bare.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/notation.hpp"
#include "slattice/io/read/number_grid.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

constexpr std::string_view matrix_gaps = " \t\n,;&|\"'\\";

std::string plain_line(std::string_view content) {
  return std::string(without_comment(plain_text(content)));
}

/// Takes the first word or number off the text.
std::string_view take_field(std::string_view& text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(matrix_gaps)));
  const std::string_view field = text.substr(0, text.find_first_of(matrix_gaps));
  text.remove_prefix(field.size());
  return field;
}

/// Without "A := ", "return " or "np.array(" before its first bracket.
std::string_view without_prefix(std::string_view line) {
  if (line.empty() || !is_letter(line.front())) return line;
  // The first = may also be that of "dtype=int", behind the matrix.
  for (std::string_view rest : {trimmed(line.substr(line.find('=') + 1)), line}) {
    if (rest.starts_with("return ")) rest = trimmed(rest.substr(rest.find(' ')));
    const std::size_t call = rest.find('(');
    if (call != std::string_view::npos && is_letter(rest.front()) &&
        notation_of(rest) != Notation::named)
      rest = trimmed(rest.substr(call + 1));
    if (rest.starts_with('[') || rest.starts_with('{')) return rest;
  }
  return line;
}

/// What follows the colon in "the second: [[0,1],[1,0]]", if that is a matrix or the start of one.
std::optional<std::string_view> matrix_behind_title(std::string_view line) {
  const std::string_view rest = trimmed(line.substr(line.find(':') + 1));
  Lexer lexer(rest);
  if (lexer.take_opening() == '\0' || lexer.take_opening() == '\0') return std::nullopt;
  const bool goes_on = closing_bracket(rest) == std::string_view::npos;
  return goes_on || matrix_in(rest) ? std::optional(rest) : std::nullopt;
}

/// The first line from `ahead` on that is not blank, as plain text. `ahead` moves behind it.
std::string next_filled(LineReader& lines, std::size_t& ahead) {
  ahead = lines.filled_from(ahead);
  return plain_line(lines.content(ahead++));
}

enum class Heading { none, order, column_labels, all_labels };

/// What a line of numbers or names is, if it stands above a first row and is none itself.
Heading heading_of(std::string_view line, std::string_view next) {
  const std::vector<std::string_view> labels = fields_of(line, matrix_gaps);
  if (labels.empty()) return Heading::none;
  const std::optional<std::string> row = row_of_bits(next);
  if (row && row->size() > 1 && labels.size() == 1 && labels[0] == std::to_string(row->size()))
    return Heading::order;
  const auto counts_from = [&](std::size_t start) {
    return std::ranges::all_of(
        labels, [&](std::string_view label) { return label == std::to_string(start++); });
  };
  if (row && row->size() == labels.size() &&
      (counts_from(1) || (counts_from(0) && labels.size() > 2)))
    return Heading::column_labels;
  const std::string_view label = take_field(next);
  const std::optional<std::string> entries = row_of_bits(next);
  if (!entries || entries->size() < 2 || entries->front() != '0') return Heading::none;
  const std::size_t corner = labels.size() - entries->size();
  const bool is_row_itself = corner == 1 && std::ranges::all_of(labels, [](std::string_view each) {
                               return row_of_bits(each).has_value();
                             });
  return corner <= 1 && labels[corner] == label && !is_row_itself && labels[corner] != labels.back()
             ? Heading::all_labels
             : Heading::none;
}

/// Every first row starts with 0, and every matrix has 0s on its diagonal.
bool rows_make_matrix(LineReader& lines, std::size_t ahead, const std::string& first) {
  const std::size_t n = first.size();
  const bool is_large = std::ssize(first) > limits::nauty.largest;
  bool is_empty = first.find('1') == std::string::npos;
  for (std::size_t i = 1; i < (is_large ? 16 : n); ++i) {
    const std::optional<std::string> row = row_of_bits(next_filled(lines, ahead));
    if (!row || row->size() != n || (*row)[i] == '1') return false;
    if (row->front() == '1' ||
        (is_large && i == 1 && *row == first.back() + first.substr(0, n - 1)))
      return true;
    is_empty = is_empty && row->find('1') == std::string::npos;
  }
  if (is_large || is_empty) return !is_large;
  throw Ambiguous(fmt::format(
      "these may be {} first rows or one matrix; choose with --from row or --from matrix", n));
}

}  // namespace

PackedRows packed_rows(LineReader& lines, std::size_t ahead, int n) {
  for (int i = 0; i < std::min<int>(n, limits::nauty.largest); ++i) {
    const std::string line = next_filled(lines, ahead);
    const std::optional<std::string> row = row_of_bits(line);
    if (!row || std::ssize(*row) != n) return i == 0 ? PackedRows::none : PackedRows::too_few;
    if (line.starts_with("[[") || !bits_are_elements(line, *row, n)) return PackedRows::none;
    if ((*row)[i] == '1') return PackedRows::too_few;
  }
  return PackedRows::enough;
}

bool starts_matrix(LineReader& lines, std::size_t ahead, const ReadOptions& options) {
  const std::string line = next_filled(lines, ahead);
  const std::string_view text = without_prefix(line);
  const std::size_t first_entry = std::min(text.find_first_not_of("[{ \t"), text.size());
  const auto brackets =
      std::ranges::count_if(text.substr(0, first_entry), [](char c) { return !is_space(c); });
  if (brackets > 0 && (first_entry == text.size() ||
                       (brackets > 1 && !is_graph6_cell(text) && text[first_entry] < '?')))
    return true;
  const std::optional<std::string> row = row_of_bits(text);
  if (row && text.starts_with("[0") &&
      (text.find(']') == std::string_view::npos || text.find(';') < text.find(']'))) {
    return text.find_first_of(" ,") != std::string_view::npos;  // as in MATLAB
  }
  if (row && row->size() > 1 && row->front() == '0' &&
      options.n.value_or(row->size()) == std::ssize(*row) && rows_make_matrix(lines, ahead, *row)) {
    return true;
  }
  // A line that is a circulant already must be answered without waiting for the next.
  const Notation notation = notation_of(line);
  const bool is_set = notation == Notation::bare && options.n && line.find_first_of(",\"0") != 0 &&
                      line != std::to_string(*options.n);
  if (is_set || notation == Notation::named || notation == Notation::graph6) return false;
  return heading_of(line, next_filled(lines, ahead)) != Heading::none;
}

bool MatrixReader::next_line() {
  while (std::optional<Lines> line = lines_.take()) {
    line_ = std::move(*line);
    if (is_blank(content_of(line_.text))) continue;
    if (keeps_text_) text_ += line_.text;
    plain_ = plain_line(content_of(line_.text));
    lexer_ = Lexer(plain_);
    return true;
  }
  return false;
}

/// At the start of a line between matrices: whether it is a title or labels.
bool MatrixReader::skip_heading() {
  const std::string_view line = plain_;
  lexer_ = Lexer(without_prefix(line));
  if (is_letter(lexer_.next())) lexer_ = Lexer(matrix_behind_title(line).value_or(line));
  if (lexer_.next() == '[' || lexer_.next() == '{') return false;
  std::size_t ahead = 0;
  const std::string next = next_filled(lines_, ahead);
  const Heading heading = heading_of(line, next);
  if (heading == Heading::all_labels) {
    std::string_view entries = next;
    take_field(entries);
    const std::vector<std::string_view> labels =
        fields_of(line, matrix_gaps);  // perhaps behind a corner
    labels_.assign(labels.end() - std::ssize(row_of_bits(entries).value_or("")), labels.end());
  }
  if (heading != Heading::none) return true;
  if (is_graph_line(line)) {
    throw InputError(
        quote(line) +
        " is a circulant among matrices; give it a file of its own, or put # before a title");
  }
  return std::ranges::any_of(line, is_letter) && !is_digit(line.front()) &&
         !starts_with_failed_cell(line);
}

void MatrixReader::take_label() {
  std::string_view rest = lexer_.rest();
  const std::string_view label = take_field(rest);
  lexer_ = Lexer(trimmed(rest));
  if (label.empty()) return;
  if (label != labels_.front()) {
    throw InputError(fmt::format(
        "the row {} stands where the columns have {}; put the rows in the order of the columns",
        quote(label), quote(labels_.front())));
  }
  labels_.pop_front();
}

std::vector<int> MatrixReader::read_row() {
  constexpr std::int64_t too_large = 1'000'000'000;
  std::vector<int> row;
  std::string digits;  // of the first entry
  for (bool is_in_row = true; is_in_row || row.empty();) {
    const char c = lexer_.next();
    if (c == '\0') {
      if ((!row.empty() && depth_ < 2) || !next_line()) break;
      if (!labels_.empty()) take_label();
    } else if (is_digit(c)) {
      if (row.empty()) digits = lexer_.leading_digits();
      const std::int64_t entry = std::min(lexer_.take_integer(), too_large);
      row.push_back(entry == too_large ? -1 : static_cast<int>(entry));
      is_in_row = true;
    } else if (depth_change(c) != 0 || matrix_gaps.find(c) != std::string_view::npos) {
      lexer_.take(c);
      depth_ = std::max(0, depth_ + depth_change(c));
      is_in_row = depth_change(c) >= 0 && !(c == ';' && depth_ == 1);
    } else {
      lexer_.fail("a whole number of a matrix");
    }
  }
  // With an exponent, as in 10e+01, it is one number.
  if (row.size() == 1 && digits.size() > 1 &&
      (row[0] < 0 || row[0] == value_up_to(too_large, digits))) {
    row.assign(digits.begin(), digits.end());
    for (int& entry : row) entry -= '0';
  }
  return row;
}

std::vector<int> MatrixReader::first_row() {
  labels_.clear();
  // What closes the last matrix, such as "], dtype=int)", holds no entries.
  const std::string_view rest = lexer_.rest();
  const std::string_view closing = rest.substr(0, rest.find_first_of("[{"));
  for (const char c : closing) depth_ = std::max(0, depth_ - (c == ']' || c == '}' ? 1 : 0));
  if (const std::size_t entry = rest.find_first_not_of(" \t,;]})");
      entry != std::string_view::npos && is_digit(rest[entry]))
    throw InputError("the matrix has more rows than columns");
  lexer_ = Lexer(rest.substr(closing.size()));
  text_ = keeps_text_ && !lexer_.rest().empty() ? line_.text : "";
  while (lexer_.rest().empty()) {
    if (!next_line()) return {};
    if (depth_ == 0 && skip_heading()) lexer_ = Lexer("");
    if (!labels_.empty()) break;
  }
  first_line_ = line();
  return read_row();
}

std::vector<int> MatrixReader::next_row(std::size_t length) {
  std::vector<int> row = read_row();
  if (row.empty())
    throw InputError(fmt::format("the matrix is cut short: it needs {} rows", length));
  if (row.size() != length) {
    throw InputError(fmt::format("a row has {} entries, but the first row of the matrix has {}",
                                 row.size(), length));
  }
  return row;
}

bool MatrixReader::read_graph(const ReadOptions& options, GivenGraph& result) {
  const std::vector<int> first = first_row();
  if (first.empty()) return false;
  const int n = static_cast<int>(first.size());
  graph_of_rows(
      n, [&](int i) { return i == 0 ? first : next_row(n); }, options, result);
  return true;
}

// The rows are kept only from the first that is not the first row turned on.
void graph_of_rows(int n, const std::function<std::vector<int>(int)>& row_at,
                   const ReadOptions& options, GivenGraph& result) {
  const std::vector<int> first = row_at(0);
  limits::connection_sets.check(n);
  if (options.n.value_or(n) != n)
    throw InputError(fmt::format("--n is {}, but the matrix has {} columns", *options.n, n));
  result.clear();
  result.circulant.n = n;
  const auto add_row = [&](int i, const auto& entry) {
    for (int j = 0; j < n; ++j) {
      if (entry(j) == 0) continue;
      result.matrix->add_arc(i, j);
      if (options.undirected) result.matrix->add_arc(j, i);
    }
  };
  for (int i = 0; i < n; ++i) {
    const std::vector<int> row = i == 0 ? first : row_at(i);
    if (std::ranges::any_of(row, [](int entry) { return entry != 0 && entry != 1; })) {
      throw InputError(
          "an adjacency matrix has only 0 and 1; for a list of edges use --from edges, for a "
          "colouring --from colours, and for a "
          "relation matrix `rings --load`");
    }
    if (row[i] != 0) result.loop = i;
    const bool is_turned = std::equal(row.begin() + i, row.end(), first.begin()) &&
                           std::equal(row.begin(), row.begin() + i, first.end() - i);
    if (!is_turned && !result.matrix) {
      result.matrix.emplace(n);
      for (int k = 0; k < i; ++k) add_row(k, [&](int j) { return first[(j - k + n) % n]; });
    }
    if (result.matrix) add_row(i, [&](int j) { return row[j]; });
  }
  for (int x = 1; x < n; ++x) {
    if (first[x] != 0) result.circulant.connection_set.push_back(x);
  }
  normalise(result.circulant, options.undirected);
}

}  // namespace slattice::io
