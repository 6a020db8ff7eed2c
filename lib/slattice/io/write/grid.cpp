#include "slattice/io/write/grid.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/io/text.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::io {
namespace {

constexpr std::size_t narrowest_wrapped = 12;
constexpr std::size_t tallest_row = 36;  // in lines; LaTeX breaks no row across pages

std::size_t natural_width(const GridColumn& column) {
  return std::max(column.width,
                  column.heading.find('$') == std::string::npos ? column.heading.size() : 0);
}

bool fits_line(const std::vector<GridColumn>& columns, std::size_t cap) {
  return latex_width(columns, cap) <= latex_line;
}

/// The widest columns are cut to one width at which the table fits the page.
std::size_t width_cap(const std::vector<GridColumn>& columns) {
  std::size_t cap = latex_line;
  while (cap > narrowest_wrapped && !fits_line(columns, cap)) --cap;
  return cap;
}

bool fits_height(const std::vector<GridColumn>& columns, std::size_t cap) {
  const std::size_t digits_in_line = cap / 10 * 10;  // long numbers break after every tenth digit
  return std::ranges::all_of(columns, [&](const GridColumn& column) {
    return column.width <= tallest_row * digits_in_line;
  });
}

}  // namespace

std::size_t text_width(const std::vector<GridColumn>& columns) {
  std::size_t width = 0;
  for (const GridColumn& column : columns)
    width += std::max(column.width, column.heading.size()) + 2;
  return width;
}

bool fits_latex_page(const std::vector<GridColumn>& columns) {
  const std::size_t cap = width_cap(columns);
  return fits_line(columns, cap) && fits_height(columns, cap);
}

bool fits_latex_page(const std::vector<GridColumn>& columns,
                     const std::vector<GridColumn>& measured) {
  constexpr std::size_t spare = 8;  // the gaps between columns are narrower than three digits
  const std::size_t cap = width_cap(columns);
  std::size_t width = 0;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    width += (natural_width(columns[i]) > cap ? cap : natural_width(measured[i])) + 3;
  }
  return width <= latex_line + spare && fits_height(columns, cap);
}

std::size_t latex_width(const std::vector<GridColumn>& columns, std::size_t cap) {
  std::size_t width = 0;
  for (const GridColumn& column : columns) width += std::min(natural_width(column), cap) + 3;
  return width;
}

std::size_t latex_width(std::string_view cell) {
  std::size_t tenths = 0;
  bool in_command = false;
  for (const char c : cell) {
    const bool was_in_command = in_command;
    in_command = c == '\\' || (in_command && is_letter(c));
    if (c == '\\') tenths += 14;
    if (in_command || std::string_view("${}^").find(c) != std::string_view::npos) continue;
    if (c == ' ' && was_in_command) continue;
    tenths += is_letter(c) || is_digit(c) ? 10 : 7;
  }
  return tenths / 10;
}

Grid::Grid(Sink& out, Format format, std::vector<GridColumn> columns, std::size_t rows,
           std::size_t widest)
    : out_(out),
      format_(format),
      columns_(std::move(columns)),
      widest_(widest > 0 ? widest : width_cap(columns_)) {
  constexpr std::size_t rows_on_page = 45;
  std::vector<std::string> headings;
  headings.reserve(columns_.size());
  for (GridColumn& column : columns_) {
    headings.push_back(column.heading);
    if (format == Format::text) column.width = std::max(column.width, column.heading.size());
  }
  if (format != Format::latex) {
    write_row(headings);
    return;
  }
  const std::string specification = latex_columns();
  const bool wraps = specification.find("p{") != std::string::npos;
  environment_ = rows > rows_on_page || wraps ? "longtable" : "tabular";
  out_.print("\\begin{{{}}}{{{}}}\n\\toprule\n", environment_, specification);
  write_row(headings);
  out_.write(environment_ == "longtable" ? "\\midrule\n\\endhead\n" : "\\midrule\n");
}

std::string Grid::latex_columns() const {
  std::string specification;
  for (const GridColumn& column : columns_) {
    if (natural_width(column) <= widest_) {
      specification += column.is_text ? 'l' : 'r';
    } else {
      specification += fmt::format(">{{\\ragged{}\\arraybackslash}}p{{{}pt}}",
                                   column.is_text ? "right" : "left", 5 * widest_ + 1);
    }
  }
  return specification;
}

std::string Grid::row_text(const std::vector<std::string>& cells) const {
  std::string row;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const GridColumn& column = columns_[i];
    if (format_ == Format::latex) {
      const bool is_number = cells[i].find_first_not_of("0123456789") == std::string::npos;
      row += (i > 0 ? " & " : "") + (is_number ? breakable_digits(cells[i], widest_) : cells[i]);
    } else {
      row += i > 0 ? "  " : "";
      row += column.is_text
                 ? fmt::format("{:<{}}", cells[i], i + 1 < cells.size() ? column.width : 0)
                 : fmt::format("{:>{}}", cells[i], column.width);
    }
  }
  return row + (format_ == Format::latex ? " \\\\\n" : "\n");
}

void Grid::close() {
  if (format_ == Format::latex) out_.print("\\bottomrule\n\\end{{{}}}\n", environment_);
}

}  // namespace slattice::io
