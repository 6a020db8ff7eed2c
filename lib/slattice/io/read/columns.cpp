#include "slattice/io/read/columns.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "slattice/io/read/bare.hpp"
#include "slattice/io/read/cayley.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/column_names.hpp"
#include "slattice/io/read/named.hpp"
#include "slattice/io/read/notation.hpp"
#include "slattice/io/read/numeral.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

using Cells = std::vector<std::string_view>;
using Positions = std::vector<std::size_t>;

/// In the order in which they are tried: those that other things use least come first.
constexpr std::string_view separators = "\t;|&, ";

/// graph6 has two of the separators among its own characters, and is not cut at those.
Cells table_cells(std::string_view line, char separator) {
  if (separator == '&' && line.find(" & ") == std::string_view::npos) return {};
  if (separator == '|' && is_graph6_cell(line)) return {};
  return cells_of(line, separator);
}

template <class Test>
Positions positions_where(std::size_t size, const Test& test) {
  Positions found;
  for (std::size_t i = 0; i < size; ++i) {
    if (test(i)) found.push_back(i);
  }
  return found;
}

template <class Test>
bool has_cell(std::string_view line, const Test& test, std::string_view tried = separators) {
  return std::ranges::any_of(tried, [&](char separator) {
    return std::ranges::any_of(table_cells(line, separator), test);
  });
}

bool is_figure(std::string_view cell) {
  return std::ranges::any_of(cell, is_digit) &&
         cell.find_first_not_of("0123456789.+-eE%") == std::string_view::npos;
}

/// Whether the cell holds one named circulant and nothing more, be it well formed or not.
bool is_named_cell(std::string_view cell) {
  const std::string text = without_markup(plain_text(cell));
  return starts_named(text) && text.find_last_of(")]}>'") + 1 == text.size();
}

/// Several numbers, or numbers in brackets, or a row of bits.
bool is_list_cell(std::string_view cell) {
  if (cell.size() > 4 && cell.find_first_not_of("01") == std::string_view::npos) return true;
  return notation_of(cell) == Notation::bare && !is_figure(cell) && cell.size() > 1 &&
         cell.find('.') == std::string_view::npos;
}

/// One way to cut the header and the row into cells.
class Cutting {
 public:
  Cutting(std::string_view header, std::string_view row, char separator, char in_header)
      : separator_(separator),
        header_(header),
        row_(row),
        cells_(table_cells(row, separator)),
        titles_(table_cells(header, in_header)) {
    for (const std::string_view title : titles_)
      names_.push_back(simple_name(without_markup(title)));
  }

  [[nodiscard]] bool has_columns() const {
    return cells_.size() > 1 || (fits_header() && is_chosen_);
  }
  [[nodiscard]] bool fits_header() const {
    return !cells_.empty() && names_.size() == cells_.size();
  }

  /// Whether the header fits, and has the chosen column or an order that agrees with --n.
  [[nodiscard]] bool is_borne_out(const ReadOptions& options) const {
    return fits_header() && cells_.size() > 1 &&
           !where([&](std::size_t i) {
              if (!options.column.empty() && names_[i] == simple_name(options.column)) return true;
              return names_order(names_[i]) && is_figure(cells_[i]) && cells_[i] != "0" &&
                     (!options.n || cells_[i] == std::to_string(*options.n));
            }).empty();
  }

  /// Whether the header has this separator and names columns, so that it is no mere title.
  [[nodiscard]] bool has_column_names() const {
    const auto common = std::ranges::count_if(names_, [](const std::string& name) {
      return is_common_name(name) && !is_one_of(name, {"graphs", "circulants"});
    });
    return names_.size() > 1 && (separator_ == ' ' ? 2 * common > std::ssize(names_) : common > 0);
  }

  [[nodiscard]] std::optional<Columns> by_option(const std::string& option) {
    is_chosen_ = true;
    Positions found = column_called(option);
    for (const std::string_view part : found.empty() ? table_cells(option, ',') : Cells()) {
      const Positions one = column_called(part);
      if (one.empty()) return std::nullopt;
      found.push_back(one.front());
    }
    if (found.empty() || !has_columns()) return std::nullopt;
    const std::string_view cell = cells_[found.front()];
    return columns(found, !is_named_cell(cell) && !is_cayley_cell(cell) &&
                              notation_of(cell) != Notation::graph6);
  }

  /// A named circulant in the first column needs no more thought, unless another is named too.
  [[nodiscard]] std::optional<Columns> by_notation() const {
    Positions found = where([&](std::size_t i) { return is_named_cell(cells_[i]); });
    const Positions graphs = where([&](std::size_t i) { return is_graph6_cell(cells_[i]); });
    if (found.empty() || found.front() != 0)
      found.insert(found.end(), graphs.begin(), graphs.end());
    if (found.empty()) return by_cayley_graph();
    // "complement of C5(1)" is no table.
    const std::size_t figures = where([&](std::size_t i) { return is_figure(cells_[i]); }).size();
    if (separator_ == ' ' && !fits_header() && (found.front() == 0 || figures + 1 < cells_.size()))
      return std::nullopt;
    // A short word, such as Dec, can be graph6 by chance.
    if (found == graphs && fits_header() && std::ranges::all_of(cells_[found.front()], is_letter) &&
        !mentions(names_[found.front()], {"graph", "g6"})) {
      for (const Positions& jumps : {called_jumps(), numbered_jumps(names_)}) {
        if (!jumps.empty()) found.push_back(jumps.front());
      }
    }
    if (found.size() > 1) refuse_several(found);
    return columns(found, false);
  }

  [[nodiscard]] std::optional<Columns> by_header() const {
    if (!fits_header()) return std::nullopt;
    if (std::ranges::any_of(names_, names_tail) && std::ranges::any_of(names_, names_head)) {
      throw Ambiguous(
          "this looks like a list of edges; read it with --from edges, and add --undirected unless "
          "they are arcs");
    }
    const Positions lists = where([&](std::size_t i) {
      return is_list_cell(cells_[i]) && !names_figure(names_[i]) && !names_order(names_[i]);
    });
    const Positions called = called_jumps();
    const Positions numbered = numbered_jumps(names_);
    if (called.size() == 1 &&
        (lists.empty() ? numbered.empty() : std::ranges::count(lists, called.front()) == 1))
      return columns(called, true);
    if (!numbered.empty() && called.empty()) return columns(numbered, true);
    // With ';' between the cells, 1,67 is a decimal as often as a list.
    const bool may_be_decimal =
        lists.size() == 1 && separator_ != ',' &&
        std::ranges::count(cells_[lists.front()], ',') == 1 &&
        cells_[lists.front()].find_first_not_of("0123456789,") == std::string_view::npos;
    if (lists.size() == 1 && called.empty() && !may_be_decimal) return columns(lists, true);
    if (notation_of(row_) == Notation::bare || !lists.empty()) refuse_unclear();
    return std::nullopt;
  }

  /// Without a header, only quotes or brackets set a list apart from the other cells.
  [[nodiscard]] std::optional<Columns> by_enclosure() const {
    const Positions lists = where([&](std::size_t i) {
      const std::string_view cell = cells_[i];
      const bool is_quoted = cell.data() > row_.data() && *(cell.data() - 1) == '"';
      return is_list_cell(cell) && (is_quoted || cell.find_first_of("{[(") == 0);
    });
    const auto filled =
        std::ranges::count_if(cells_, [](std::string_view cell) { return !cell.empty(); });
    if (lists.size() > 1 && lists.front() != 0) refuse_several(lists);
    return lists.empty() || filled < 2 ? std::nullopt
                                       : std::optional(columns({lists.front()}, true));
  }

  [[noreturn]] void refuse_unclear() const {
    throw Ambiguous(
        fmt::format("under the header {}, it is not clear which numbers are the jumps; name their "
                    "columns with --column, or read "
                    "whole lines as sets with --from set",
                    quote(plain_text(header_), 80)));
  }

 private:
  template <class Test>
  [[nodiscard]] Positions where(const Test& test) const {
    return positions_where(cells_.size(), test);
  }

  [[nodiscard]] std::optional<Columns> by_cayley_graph() const {
    const Positions found = where([&](std::size_t i) { return is_cayley_cell(cells_[i]); });
    if (found.empty() || (separator_ == ' ' && !fits_header())) return std::nullopt;
    if (found.size() > 1 && found.front() != 0) refuse_several(found);
    return columns({found.front()}, false);
  }

  [[nodiscard]] Positions called_jumps() const {
    const Positions all = where([&](std::size_t i) {
      return names_jumps(names_[i]) && notation_of(cells_[i]) == Notation::bare;
    });
    // Beside a plainer name, one number under "connections" or "row" is a count.
    Positions plain = all;
    std::erase_if(plain, [&](std::size_t i) {
      return may_name_count(names_[i]) && is_figure(cells_[i]) && !is_list_cell(cells_[i]);
    });
    return plain.empty() && numbered_jumps(names_).empty() ? all : plain;
  }

  /// By its exact name, or its name in any case, or its number from 1.
  [[nodiscard]] Positions column_called(std::string_view option) const {
    Positions found;
    if (fits_header()) found = where([&](std::size_t i) { return titles_[i] == option; });
    if (found.empty() && fits_header() && option.find(',') == std::string_view::npos &&
        !simple_name(option).empty()) {
      found = where([&](std::size_t i) { return names_[i] == simple_name(option); });
    }
    if (found.size() > 1) refuse_several(found);
    return found.empty() ? where([&](std::size_t i) { return std::to_string(i + 1) == option; })
                         : found;
  }

  [[noreturn]] void refuse_several(const Positions& found) const {
    std::vector<std::string> names;
    for (const std::size_t i : found) {
      names.push_back(fits_header() ? fmt::format("{} ({})", i + 1, quote(plain_text(titles_[i])))
                                    : std::to_string(i + 1));
    }
    throw Ambiguous(
        fmt::format("the columns {} may each hold the circulant; choose one with --column",
                    fmt::join(names, " and ")));
  }

  [[nodiscard]] Columns columns(const Positions& holding, bool is_bare) const {
    Columns result{separator_,   cells_.size(), holding,
                   std::nullopt, is_bare,       fits_header() ? std::string(header_) : ""};
    const Positions orders =
        where([&](std::size_t i) { return is_bare && fits_header() && names_order(names_[i]); });
    if (orders.size() > 1)
      throw Ambiguous("several columns are named like the order; rename all but one");
    if (!orders.empty()) result.order = orders.front();
    const std::size_t first = holding.front();
    result.may_omit_one =
        (holding.size() == 1 && is_figure(cells_[first]) && !is_list_cell(cells_[first])) ||
        (holding.size() > 1 && fits_header() && names_[first].ends_with('2'));
    return result;
  }

  char separator_;
  std::string_view header_, row_;
  Cells cells_, titles_;
  std::vector<std::string> names_;
  bool is_chosen_ = false;
};

/// The ways to cut the header and the row, those that fit first.
std::vector<Cutting> cuttings_of(std::string_view header, std::string_view row,
                                 const ReadOptions& options) {
  std::vector<Cutting> cuttings;
  for (const char separator : separators) cuttings.emplace_back(header, row, separator, separator);
  std::stable_partition(cuttings.begin(), cuttings.end(), [](const Cutting& each) {
    return each.fits_header() && each.has_columns();
  });
  const auto is_borne_out = [&](const Cutting& each) { return each.is_borne_out(options); };
  if (std::ranges::any_of(cuttings, is_borne_out) ||
      (options.column.empty() && (holds_named(row) || has_graph6_cell(row))))
    return cuttings;
  // A header that was typed above a program's output may have other separators than the rows.
  for (const char separator : separators) {
    for (const char in_header : separators) {
      const Cutting cutting(header, row, separator, in_header);
      if (!is_borne_out(cutting)) continue;
      cuttings.insert(cuttings.begin(), cutting);
      return cuttings;
    }
  }
  return cuttings;
}

std::string whole_number(std::string_view cell) {
  return as_whole_number(without_markup(plain_text(cell)));
}

int order_in(std::string_view cell, const ReadOptions& options) {
  const std::string text = is_numeral(cell) ? std::string(cell) : whole_number(cell);
  if (!is_numeral(text)) throw InputError(quote(text) + " is no order");
  Lexer lexer(text);
  const int n = take_order(lexer);
  if (options.n && *options.n != n)
    throw InputError(fmt::format("--n is {}, but the row has the order {}", *options.n, n));
  return n;
}

}  // namespace

bool names_columns(std::string_view line) {
  return has_cell(line,
                  [](std::string_view cell) {
                    return is_common_name(simple_name(cell)) && !starts_with_failed_cell(cell);
                  }) &&
         !has_cell(line, is_figure);
}

bool has_data_cell(std::string_view line, std::string_view header) {
  return std::ranges::any_of(separators.substr(0, separators.size() - 1), [&](char separator) {
    const Cells cells = table_cells(line, separator);
    const bool is_under_header = cells.size() == table_cells(header, separator).size();
    return cells.size() > 1 && std::ranges::any_of(cells, [&](std::string_view cell) {
             return is_list_cell(cell) || (is_under_header && is_figure(cell));
           });
  });
}

bool has_graph6_cell(std::string_view line) {
  return has_cell(line, is_graph6_cell, separators.substr(0, separators.size() - 1));
}

bool has_cayley_cell(std::string_view line) {
  return has_cell(line, is_cayley_cell, separators.substr(0, separators.size() - 1));
}

std::optional<Columns> find_columns(std::string_view header, std::string_view row,
                                    const ReadOptions& options) {
  std::vector<Cutting> cuttings = cuttings_of(header, row, options);
  if (!options.column.empty()) {
    for (Cutting& cutting : cuttings) {
      if (std::optional<Columns> columns = cutting.by_option(options.column)) return columns;
    }
    throw Ambiguous(fmt::format("--column: there is no column {} in {}", quote(options.column),
                                quote(plain_text(header.empty() ? row : header), 80)));
  }
  for (const auto rule : {&Cutting::by_notation, &Cutting::by_header, &Cutting::by_enclosure}) {
    if (rule != &Cutting::by_notation &&
        (holds_named(row) ||
         (options.from != InputForm::automatic && notation_of(row) == Notation::bare)))
      break;
    for (const Cutting& cutting : cuttings) {
      if (!cutting.has_columns()) continue;
      if (std::optional<Columns> columns = (cutting.*rule)()) return columns;
    }
  }
  for (const Cutting& cutting : cuttings) {
    if (options.from == InputForm::automatic && cutting.has_column_names() &&
        notation_of(row) == Notation::bare)
      cutting.refuse_unclear();
  }
  return std::nullopt;
}

bool might_be_row(std::string_view line, const Columns& columns) {
  const Cells cells = table_cells(line, columns.separator);
  if (cells.size() != columns.width || columns.separator == ' ' || names_columns(line))
    return false;
  return std::ranges::any_of(cells, is_figure) || is_graph6_cell(cells[columns.holding.front()]);
}

bool is_row_with_hash(std::string_view line, const Columns& columns) {
  if (!is_comment(line) || line.size() < 2 || is_space(line[1]) || columns.holding.front() == 0)
    return false;
  const Cells cells = table_cells(line, columns.separator);
  return cells.size() == columns.width && std::ranges::all_of(columns.holding, [&](std::size_t i) {
           return is_named_cell(cells[i]) || notation_of(cells[i]) == Notation::bare ||
                  (is_graph6_cell(cells[i]) && !names_columns(line));
         });
}

void read_table_row(std::string_view row, const Columns& columns, const ReadRules& options,
                    GivenGraph& result) {
  static thread_local Cells cells;
  if (row.starts_with('#') && is_digit(row[1]))
    throw InputError("this may be a row or a comment; put a space after # to make it a comment");
  split_cells(row, columns.separator, cells);
  const std::size_t first = columns.holding.front();
  // Where the circulant stands first, what follows it may take any shape.
  const bool stands_first = first == 0 && !columns.is_bare && options.column.empty();
  if (stands_first && (columns.header.empty() || cells.size() != columns.width)) {
    return read_circulant(trimmed(row), options, true, result);
  }
  while (cells.size() > columns.width && cells.back().empty()) cells.pop_back();
  // Bare numbers that slip into the wrong column would go unnoticed.
  const bool is_ragged =
      cells.size() != columns.width && columns.is_bare && !(first == 0 && row.starts_with('"'));
  if (is_ragged || cells.size() <= std::max(*std::ranges::max_element(columns.holding),
                                            columns.order.value_or(0))) {
    throw InputError(fmt::format("the row has {} cells, but the table has {} columns", cells.size(),
                                 columns.width));
  }
  if (cells[first].empty())
    throw InputError(fmt::format("the cell of column {} is empty", first + 1));
  if (!columns.is_bare) return read_circulant(cells[first], options, false, result);

  std::string jumps;
  for (const std::size_t i : columns.holding) {
    const bool is_plain = cells[i].find_first_not_of("0123456789 ,;") == std::string_view::npos;
    jumps.append(i == first ? "" : " ").append(is_plain ? cells[i] : whole_number(cells[i]));
  }
  result.clear();
  if (starts_named(jumps)) return read_circulant(jumps, options, false, result);
  read_bare(trimmed(jumps), columns.order ? order_in(cells[*columns.order], options) : options.n,
            options, result, true);
  const std::vector<int>& set = result.circulant.connection_set;
  if (columns.may_omit_one && options.from == InputForm::automatic && !options.with_jump &&
      result.doubt.empty() && !set.empty() && set.front() != 1 &&
      set.size() <= 2 * columns.holding.size()) {
    result.doubt =
        "read without the jump 1; if the table leaves it unwritten, as for double loops, add "
        "--with-jump 1";
  }
}

}  // namespace slattice::io
