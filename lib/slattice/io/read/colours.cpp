#include "slattice/io/read/colours.hpp"

#include <fmt/format.h>

#include <fmt/ranges.h>

#include <algorithm>

#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/matrix.hpp"
#include "slattice/io/read/number_grid.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

using Rows = std::span<const std::vector<int>>;

bool reads_the_same_backwards(std::span<const int> row) {
  return std::equal(row.begin(), row.end(), row.rbegin());
}

/// Without the order, a row must show it by its symmetry.
GivenColouring by_distance(std::vector<int> row, const ReadRules& options,
                           std::string_view& doubt) {
  const int length = static_cast<int>(row.size());
  const bool lacks_zero = reads_the_same_backwards(row);
  if (!options.n && lacks_zero == reads_the_same_backwards(std::span(row).subspan(1)))
    throw Ambiguous(
        fmt::format("a row of {} colours may be of order {}, {}, {} or {}; give the order with --n",
                    length, length, length + 1, 2 * length, 2 * length + 1));
  if (!options.n)
    doubt =
        "the row is symmetric, and is read as going round the whole circle; for half of one, give "
        "--n";
  const int n = options.n.value_or(lacks_zero ? length + 1 : length);
  if (length == n / 2 + 1 && length < n - 1 && row[0] == 0)
    return by_distance({row.begin() + 1, row.end()}, options, doubt);
  if (length > 3 && std::all_of(row.begin(), row.end(),
                                [next = 1](int entry) mutable { return entry == next++; }))
    doubt = "1, 2, 3, ... is read as a colouring; put # before a header";
  if (length != n && length != n - 1 && length != n / 2)
    throw InputError(fmt::format("a row of order {} has {}, {} or {} colours, and this has {}", n,
                                 n / 2, n - 1, n, length));
  if (length < n) row.insert(row.begin(), 0);
  while (std::ssize(row) < n) row.push_back(row[n - row.size()]);
  return colouring_of_row(row);
}

/// How many rows make a matrix. With a given order, rows that all start alike are each a colouring,
/// unless the diagonal is constant.
std::size_t square_at(Rows rows, const ReadRules& options) {
  const std::size_t n = rows[0].size();
  if (rows.size() < n || options.n.value_or(n) != static_cast<int>(n)) return 0;
  bool start_alike = true;
  bool has_one_loop = true;
  for (std::size_t x = 0; x < n; ++x) {
    if (rows[x].size() != n) return 0;
    start_alike = start_alike && rows[x][0] == rows[0][0];
    has_one_loop = has_one_loop && rows[x][x] == rows[0][0];
  }
  return options.n && start_alike && !has_one_loop ? 0 : n;
}

/// How many rows make a triangle, with 1, 2, ..., m entries or with m, ..., 2, 1.
std::size_t triangle_at(Rows rows) {
  const std::size_t first = rows[0].size();
  std::size_t count = 0;
  while (count < rows.size() && (first == 1 || count < first) &&
         rows[count].size() == (first == 1 ? count + 1 : first - count))
    ++count;
  return count > 1 && (first == 1 || count == first) ? count : 0;
}

/// The symmetric matrix. Zeros all along the edge of the triangle are its diagonal.
BasicSets from_triangle(Rows rows, const ReadRules& options, std::string_view& doubt) {
  const bool is_lower = rows[0].size() == 1;
  const bool has_zeros = std::ranges::all_of(rows, [&](const std::vector<int>& row) {
    return (is_lower ? row.back() : row.front()) == 0;
  });
  const bool has_diagonal = options.n ? *options.n == std::ssize(rows) : has_zeros;
  if (has_diagonal && !options.n)
    doubt = "the triangle is read with its diagonal; if it has none, give --n";
  const std::size_t shift = has_diagonal ? 0 : 1;
  BasicSets matrix(rows.size() + shift, std::vector<int>(rows.size() + shift));
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t place = 0; place < rows[row].size(); ++place) {
      const auto [x, y] =
          is_lower ? std::pair(row + shift, place) : std::pair(row, row + shift + place);
      matrix[x][y] = matrix[y][x] = rows[row][place];
    }
  }
  return matrix;
}

/// Whether the first row is just the order of a matrix below it. Its digits may have been taken for
/// entries.
bool is_order_of_matrix(Rows rows, const ReadRules& options) {
  return rows.size() > 2 && rows[0].size() < rows[1].size() && rows[0][0] > 0 &&
         fmt::format("{}", fmt::join(rows[0], "")) ==
             std::to_string(square_at(rows.subspan(1), options));
}

/// The number of the last line of words, which the reader of matrices takes for a title; or 0. One
/// that has more digits than letters is damaged data.
std::int64_t last_title_in(std::string_view text) {
  std::int64_t last = 0;
  for (std::int64_t number = 1; !text.empty(); ++number) {
    const std::string_view line = content_of(take_line(text));
    const auto letters = std::ranges::count_if(line, is_letter);
    if (letters == 0 || is_blank(line) || is_digit(trimmed(line).front()) ||
        line.find_first_of("[]{}") != std::string_view::npos)
      continue;
    if (std::ranges::count_if(without_comment(line), is_digit) > 2 * letters)
      throw InputError(fmt::format("line {}: {} is no row of colours, which are written as numbers",
                                   number, quote(line)));
    last = number;
  }
  return last;
}

/// Each with the number of its line.
using NumberedRows = std::pair<BasicSets, std::vector<std::int64_t>>;

NumberedRows rows_of_colours(std::string_view text) {
  TextInput input(memory_source(text));
  LineReader lines(input);
  MatrixReader reader(lines, false);
  NumberedRows rows;
  on_line_of(reader, [&] {
    for (std::vector<int> row = reader.first_row(); !row.empty(); row = reader.first_row()) {
      limits::colourings.check(std::ssize(row));
      rows.first.push_back(std::move(row));
      rows.second.push_back(reader.first_line());
    }
    if (reader.is_in_brackets()) throw InputError("the file is cut short: a bracket is not closed");
  });
  return rows;
}

NumberedRows rows_of_colours(const std::vector<DressedMatrix>& matrices) {
  NumberedRows rows;
  for (const DressedMatrix& each : matrices) {
    rows.first.insert(rows.first.end(), each.rows.begin(), each.rows.end());
    rows.second.resize(rows.first.size(), each.lines.first);
  }
  return rows;
}

/// The first colouring, and how many rows it takes.
std::pair<GivenColouring, std::size_t> colouring_at(Rows rows, const ReadRules& options,
                                                    ColouringOnLine& place) {
  const std::size_t triangle = triangle_at(rows);
  const std::size_t length = triangle > 0 ? triangle : square_at(rows, options);
  if (length == 0) return {by_distance(rows[0], options, place.graph.doubt), 1};
  place.is_square = triangle == 0;
  GivenColouring colouring =
      place.is_square
          ? colouring_of_matrix(rows.first(length))
          : colouring_of_matrix(from_triangle(rows.first(length), options, place.graph.doubt));
  if (options.n.value_or(colouring.n()) != colouring.n())
    throw InputError(
        fmt::format("--n is {}, but the matrix is of order {}", *options.n, colouring.n()));
  return {std::move(colouring), length};
}

}  // namespace

void keep_colouring(GivenColouring colouring, const ReadRules& options, GivenGraph& result) {
  const std::string_view doubt = result.doubt;
  result.clear();
  result.doubt = doubt;
  result.circulant.n = colouring.n();
  result.group = colouring.group;
  if (options.takes_colourings) {
    result.colouring = std::make_shared<const GivenColouring>(std::move(colouring));
    return;
  }
  if (colouring.sets > 1 || colouring.colours.empty())
    throw InputError(
        "this is a colouring, and a graph is needed here; `inspect`, `iso`, `scheme`, `canon` and "
        "`closure` take colourings");
  result.circulant.connection_set = elements_with(colouring.colours, 1);
}

std::vector<ColouringOnLine> read_colourings(LineReader& lines, const ReadRules& options) {
  // A larger matrix is left to the reader that streams.
  constexpr std::size_t longest_dressed = 1 << 22;
  std::string text;
  while (const std::optional<Lines> more = lines.take(std::string::npos)) text += more->text;
  if (text.size() < longest_dressed) refuse_stray_cell(text);
  const auto dressed =
      text.size() < longest_dressed ? matrices_in(text) : std::vector<DressedMatrix>();
  const auto [rows, line_of] = dressed.empty() ? rows_of_colours(text) : rows_of_colours(dressed);
  const std::int64_t last_title = dressed.empty() ? last_title_in(text) : 0;
  if (rows.empty() && !trimmed(text).empty())
    throw InputError("there are no colours here; they are written as numbers");

  std::vector<ColouringOnLine> all;
  std::vector<GivenColouring> colourings;
  for (std::size_t done = 0; done < rows.size();) {
    if (is_order_of_matrix(std::span(rows).subspan(done), options)) ++done;
    ColouringOnLine& place = all.emplace_back(ColouringOnLine{line_of[done], {}});
    const Rows rest = std::span(rows).subspan(done);
    auto [colouring, length] =
        on_line(place.line, [&] { return colouring_at(rest, options, place); });
    // Among rows, a line of words may be a row with a fault.
    if (length == 1 && last_title > all.front().line)
      throw InputError(
          fmt::format("line {}: it is no row of colours; put # before a title", last_title));
    if (colouring.n() == 1 && rows.size() > 1)
      throw InputError(fmt::format(
          "line {}: it has a single colour; write each colouring as one row, or as a matrix",
          place.line));
    colourings.push_back(std::move(colouring));
    done += length;
  }
  agree_on_zero(colourings);
  for (std::size_t i = 0; i < all.size(); ++i)
    keep_colouring(std::move(colourings[i]), options, all[i].graph);
  return all;
}

}  // namespace slattice::io
