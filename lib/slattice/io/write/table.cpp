#include "slattice/io/write/table.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "slattice/io/write/data.hpp"
#include "slattice/io/write/names.hpp"

namespace slattice::io {
namespace {

bool is_string(const Value& value) {
  return std::holds_alternative<std::string>(value.content());
}

/// As RFC 4180 asks, and with quotes too where a spreadsheet might split at a space or a semicolon.
/// An apostrophe keeps a spreadsheet from running a user's text as a formula.
std::string csv_cell(const Value& value) {
  if (const bool* truth = std::get_if<bool>(&value.content())) return *truth ? "true" : "false";
  std::string text = cell_text(value);
  if (!std::holds_alternative<Number>(value.content()) && !text.empty() &&
      std::string_view("=+-@\t\r").find(text[0]) != std::string_view::npos)
    text.insert(0, "'");
  const auto needs_quotes = [](unsigned char c) {
    return c == ',' || c == ';' || c == '"' || c <= ' ';
  };
  if (std::ranges::none_of(text, needs_quotes)) return text;
  return '"' + replaced(std::move(text), "\"", "\"\"") + '"';
}

/// Whether it is a list of lists of names, such as a ring.
bool is_named_sets(const List& list) {
  const List* first = list.items.empty() ? nullptr : std::get_if<List>(&list.items[0].content());
  return first != nullptr && !first->items.empty() && is_string(first->items[0]);
}

/// Long lists may break behind their commas, and long numbers anywhere.
std::string latex_cell(const Value& value) {
  constexpr std::size_t longest_whole = 30;
  const std::string text = cell_text(value);
  if (const List* list = std::get_if<List>(&value.content());
      list != nullptr && list->in_cell.empty() && !is_named_sets(*list) &&
      !std::ranges::all_of(list->items, is_string)) {
    std::vector<std::string> items;
    for (const Value& item : list->items) {
      const Number* number = std::get_if<Number>(&item.content());
      items.push_back(number != nullptr ? breakable_digits(number->text, longest_whole)
                                        : latex_cell(item));
    }
    return wrapped(fmt::format("{{}}[{}]", fmt::join(items, ", ")), 0);
  }
  // After the line break that ends a row, LaTeX would take these for its options.
  std::string cell =
      (text.starts_with('[') || text.starts_with('*') ? "{}" : "") + group_latex(text);
  if (text.size() <= longest_whole || text.find(", ") != std::string::npos) return cell;
  return wrapped(replaced(std::move(cell), ",", ",\\allowbreak "), 0);
}

std::vector<GridColumn> grid_columns(Format format, const std::vector<Column>& columns) {
  std::vector<GridColumn> grid;
  for (const auto& [name, width, is_text, heading] : columns) {
    const std::string own = format != Format::latex ? name : name == "n" ? "$n$" : latex_text(name);
    grid.push_back({heading.empty() ? own : heading, width, is_text});
  }
  return grid;
}

}  // namespace

std::string cell_text(const Value& value) {
  const Value::Content& content = value.content();
  if (std::holds_alternative<std::monostate>(content)) return "";
  if (const auto* truth = std::get_if<bool>(&content)) return *truth ? "yes" : "no";
  if (const auto* number = std::get_if<Number>(&content)) return number->text;
  if (const auto* text = std::get_if<std::string>(&content)) return *text;
  std::string words;
  if (const auto* numbers = std::get_if<std::vector<int>>(&content)) {
    append_numbers(words, *numbers, ' ');
    return words;
  }
  const auto* list = std::get_if<List>(&content);
  if (list != nullptr && !list->in_cell.empty()) return list->in_cell;
  if (list != nullptr && is_named_sets(*list)) return data_text(Format::json, value);
  // GAP's notation is that of JSON, without quotes around the counts.
  if (list == nullptr || !std::ranges::all_of(list->items, is_string))
    return data_text(Format::gap, value);
  for (const Value& item : list->items)
    words.append(words.empty() ? "" : " ").append(cell_text(item));
  return words;
}

Table::Table(Sink& out, Style style, TableShape shape)
    : out_(out), format_(style.format), shape_(std::move(shape)) {
  if (is_data(format_)) {
    out_.write(list_head(format_, shape_.name));
  } else if (format_ == Format::csv) {
    Record headings;
    for (const Column& column : shape_.columns) headings.add(column.name, column.name);
    write(std::move(headings));
  } else if (format_ != Format::bfile) {
    open_grid(style.is_fragment);
  }
}

void Table::open_grid(bool is_fragment) {
  constexpr std::size_t widest_on_wide_page = 60;
  std::vector<GridColumn> columns = grid_columns(format_, shape_.columns);
  const bool is_framed = format_ == Format::latex && shape_.is_whole_document;
  const bool is_wide = is_framed && !fits_latex_page(columns);
  if (is_wide) {
    // A digit is 5 points wide, and the two margins take less than 100.
    frame_.emplace(out_, is_fragment, table_packages,
                   fmt::format("margin=1.5cm,paperheight=150cm,paperwidth={}pt",
                               5 * latex_width(columns, widest_on_wide_page) + 150));
  } else if (is_framed) {
    frame_.emplace(out_, is_fragment, table_packages);
  }
  grid_.emplace(out_, format_, std::move(columns), shape_.rows, is_wide ? widest_on_wide_page : 0);
}

std::string Table::row_text(const Value& row) const {
  if (is_data(format_)) return data_text(format_, row);
  const auto cell_of = format_ == Format::csv     ? csv_cell
                       : format_ == Format::latex ? latex_cell
                                                  : cell_text;
  std::vector<std::string> cells;
  cells.reserve(shape_.columns.size());
  for (const Column& column : shape_.columns) {
    const Value* value = std::get<Record>(row.content()).find(column.name);
    cells.push_back(value == nullptr ? "" : cell_of(*value));
  }
  if (grid_) return grid_->row_text(cells);
  std::string line;
  for (const std::string& cell : cells)
    line.append(cell).append(1, format_ == Format::csv ? ',' : ' ');
  line.back() = '\n';
  return line;
}

std::string Table::separator() const {
  return is_data(format_) ? "," + std::string(shape_.between) : "";
}

void Table::write_text(std::string_view row) {
  if (std::exchange(has_rows_, true)) out_.write(separator());
  out_.write(row);
}

void Table::close() {
  if (is_data(format_)) out_.write(list_tail(format_));
  if (grid_) grid_->close();
  out_.write(shape_.afterword);
  if (frame_) frame_->close();
}

std::vector<Column> fitted(std::vector<Column> columns, const std::vector<Record>& rows) {
  for (Column& column : columns) {
    for (const Record& row : rows) {
      if (const Value* value = row.find(column.name))
        column.width = std::max(column.width, cell_text(*value).size());
    }
  }
  return columns;
}

void write_table(Sink& out, Style style, TableShape shape, const std::vector<Record>& rows) {
  shape.columns = fitted(std::move(shape.columns), rows);
  shape.rows = rows.size();
  Table table(out, style, std::move(shape));
  for (const Record& row : rows) table.write(row);
  table.close();
}

bool has_room(const Sink& out, Format format, const std::vector<Column>& columns) {
  if (format == Format::latex) return fits_latex_page(grid_columns(format, columns));
  return format != Format::text || text_width(grid_columns(format, columns)) <= out.line_width();
}

}  // namespace slattice::io
