#include "slattice/io/read/layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "slattice/io/read/bare.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/dreadnaut.hpp"
#include "slattice/io/read/edges.hpp"
#include "slattice/io/read/matrix.hpp"
#include "slattice/io/read/notation.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

/// A line, or several if a quoted cell runs over them.
struct HeadRow {
  std::size_t ahead = 0;
  std::size_t lines = 1;
  std::int64_t number = 0;
  std::string text;
};

HeadRow row_at(LineReader& lines, std::size_t ahead) {
  const Lines& first = *lines.peek(ahead);
  std::string text = first.text;
  std::size_t count = 1;
  while (row_length(text) == std::string::npos) {
    const Lines* more = count < longest_header ? lines.peek(ahead + count++) : nullptr;
    if (more == nullptr) return {ahead, 1, first.first, std::string(content_of(first.text))};
    text += more->text;
  }
  return {ahead, count, first.first, std::string(content_of(text))};
}

/// In lower case after its first letter, or all in capitals, as graph6 hardly ever is.
bool is_one_word(std::string_view line) {
  const auto capitals = std::ranges::count_if(line.substr(1), [](char c) { return c < 'a'; });
  return std::ranges::all_of(line, is_letter) &&
         (capitals == 0 || capitals + 1 == std::ssize(line));
}

bool looks_like_title(std::string_view line) {
  const Notation notation = notation_of(line);
  if (notation != Notation::words && notation != Notation::graph6) return false;
  if (names_columns(line) && !holds_named(line)) {
    return !is_graph6_cell(line.substr(0, line.find_first_of(",;\t "))) ||
           is_one_word(line.substr(0, line.find_first_of(",;\t ")));
  }
  if (has_graph6_cell(line) || starts_with_failed_cell(line)) return false;
  return notation == Notation::words || is_one_word(line) ||
         line.find(' ') != std::string_view::npos;
}

auto separators_in(std::string_view line) {
  return std::ranges::count_if(line, [](char c) { return c == ',' || c == ';' || c == '\t'; });
}

class Decider {
 public:
  Decider(LineReader& lines, const ReadRules& options) : lines_(lines), options_(options) {}

  Layout decide() {
    std::size_t ahead = 0;
    for (std::size_t seen = 0; seen <= longest_header && lines_.has(ahead);) {
      const HeadRow row = row_at(lines_, ahead);
      ahead += row.lines;
      if (is_comment(row.text)) comment_ = content_of(std::string_view(row.text).substr(1));
      if (is_blank(row.text)) continue;
      ++seen;
      if (on_line(row.number, [&] { return settles(row); })) return finished();
    }
    // Words with nothing under them are no header, unless they name the columns of an empty table.
    if (!first_data_ && !options_.column.empty() && !std::exchange(trusts_column_, true)) {
      titles_.clear();
      comment_.clear();
      return decide();
    }
    if (!first_data_) {
      // They may be edges between named vertices, which this refuses by name.
      if (titles_.size() > 1)
        std::ignore = find_columns(titles_[0].text, titles_[1].text, options_);
      const bool is_empty =
          !lines_.has(ahead) && (titles_.empty() || names_columns(titles_.back().text));
      first_data_ = is_empty ? ahead : 0;
      if (!is_empty) titles_.clear();
    }
    return finished();
  }

 private:
  /// The last title that names columns. A row of units may follow it.
  [[nodiscard]] std::string header_so_far() const {
    std::string header;
    for (const HeadRow& title : titles_) {
      if (!names_columns(header) ||
          (names_columns(title.text) && separators_in(title.text) != separators_in(header)))
        header = title.text;
    }
    return header;
  }

  /// Whether DIMACS, dreadnaut or a matrix starts here. Lines such as 011 that make no certain
  /// matrix are sets.
  bool settles_as_graphs(std::size_t ahead) {
    if (starts_dimacs(lines_, ahead)) {
      layout_.kind = Layout::Kind::dimacs;
      return true;
    }
    // With --n, a line n=6 is the title of a list of sets.
    if (!options_.n && starts_dreadnaut(lines_, ahead)) {
      layout_.kind = Layout::Kind::dreadnaut;
      return true;
    }
    const auto packed = [&] {
      return options_.sets_first && options_.n ? packed_rows(lines_, ahead, *options_.n)
                                               : PackedRows::none;
    };
    try {
      if (!starts_matrix(lines_, ahead, options_)) return false;
      layout_.holds_sets = packed() == PackedRows::too_few;
    } catch (const Ambiguous&) {
      if (packed() == PackedRows::none) throw;
      layout_.holds_sets = true;
    }
    if (layout_.holds_sets) {
      layout_.doubt = "each line is read as one element modulo n; see --from row and --from matrix";
    } else {
      layout_.kind = Layout::Kind::matrices;
      if (packed() == PackedRows::enough)
        layout_.doubt = "read as a matrix; --from set reads each line as one element modulo n";
    }
    return true;
  }

  /// Whether this row shows what the file is.
  bool settles(const HeadRow& row) {
    const std::string_view text = trimmed(row.text);
    const bool is_open =
        options_.from == InputForm::automatic && options_.column.empty() && !first_data_;
    if (is_open && settles_as_graphs(row.ahead)) {
      first_data_ = row.ahead;
      return true;
    }
    std::string header = header_so_far();
    if (looks_like_title(text) && !has_data_cell(text, header) && !has_chosen_cell(text, header) &&
        !(options_.group_named && has_cayley_cell(text))) {
      if (!first_data_) titles_.push_back(row);
      return false;
    }
    if (!first_data_) first_data_ = row.ahead;
    const Notation notation = notation_of(text);
    if (titles_.empty() && names_columns(comment_) &&
        comment_.find_first_of(",;\t") != std::string::npos)
      header = comment_;
    if (const std::optional<Columns> columns = columns_of(header, row.text)) {
      layout_.kind = Layout::Kind::table;
      layout_.columns = *columns;
      if (columns->is_bare && !columns->order && !options_.n && options_.from != InputForm::row) {
        throw Ambiguous(
            "bare jumps need their order: give --n, or call a column n, order, nodes or vertices");
      }
      keep_as_data([&](std::string_view title) { return might_be_row(title, *columns); });
      for (std::size_t ahead = *first_data_; ahead-- > 0;) {
        if (is_row_with_hash(lines_.content(ahead), *columns)) first_data_ = ahead;
      }
      return true;
    }
    if (notation == Notation::bare) check_order_is_known(text);
    if (notation == Notation::graph6) {
      keep_as_data([](std::string_view title) {
        return notation_of(title) == Notation::graph6 && !names_columns(title);
      });
    }
    return notation != Notation::unknown && notation != Notation::words;
  }

  /// Whether a line of words, such as "run_1 01001", has jumps in the column of --column. A title
  /// such as "Table 1" has too, so only a whole first row counts until no other data was found.
  [[nodiscard]] bool has_chosen_cell(std::string_view text, std::string_view header) const {
    if (options_.column.empty()) return false;
    try {
      const Columns columns = find_columns(header, text, options_).value_or(Columns());
      if (!columns.is_bare) return false;
      std::vector<std::string_view> cells;
      split_cells(text, columns.separator, cells);
      const std::string_view cell = cells[columns.holding.front()];
      if (trusts_column_) return notation_of(cell) == Notation::bare;
      return cell.starts_with('0') && row_of_bits(cell) && options_.n == std::ssize(cell);
    } catch (const InputError&) {
      return false;
    }
  }

  /// Where the header leaves the columns unclear, a row that is a set of order --n is read whole.
  std::optional<Columns> columns_of(std::string_view header, std::string_view row) {
    try {
      return find_columns(header, row, options_);
    } catch (const Ambiguous&) {
      if (!is_whole_set(trimmed(row))) throw;
      layout_.doubt = "read as one set, despite the header; see --column and --from edges";
      return std::nullopt;
    }
  }

  [[nodiscard]] bool is_whole_set(std::string_view row) const {
    // Quotes around less than the whole row do mark a cell.
    if (row.starts_with('"') && row.ends_with('"')) row = row.substr(1, row.size() - 2);
    if (!options_.sets_first || !options_.n || !options_.column.empty() ||
        notation_of(row) != Notation::bare || row.find('"') != std::string_view::npos)
      return false;
    try {
      GivenGraph graph;
      read_circulant(row, options_, true, graph);
      return true;
    } catch (const InputError&) {
      return false;
    }
  }

  void check_order_is_known(std::string_view text) const {
    if (options_.n || options_.from == InputForm::row) return;
    if (options_.from == InputForm::automatic && row_of_bits(text).value_or("").size() > 2) return;
    throw Ambiguous(
        "bare numbers need --n for their order, if each line is a connection set; if each is an "
        "edge, use --from edges, "
        "for a table, --column, and for colours, --from colours");
  }

  /// The header ends before the first title that passes the test.
  template <class Test>
  void keep_as_data(const Test& test) {
    const auto first = std::ranges::find_if(titles_, test, &HeadRow::text);
    if (first != titles_.end()) first_data_ = first->ahead;
    if (first != titles_.end()) layout_.columns.header.clear();
    titles_.erase(first, titles_.end());
  }

  Layout finished() {
    layout_.lines_before_data = first_data_.value_or(0);
    if (!titles_.empty()) {
      layout_.first_title = titles_.front().number;
      layout_.last_title =
          titles_.back().number + static_cast<std::int64_t>(titles_.back().lines) - 1;
    }
    return layout_;
  }

  LineReader& lines_;
  const ReadRules& options_;
  Layout layout_;
  std::vector<HeadRow> titles_;
  std::string comment_;  // the last one, which may name the columns
  std::optional<std::size_t> first_data_;
  bool trusts_column_ = false;  // on a second pass over lines that all looked like titles
};

}  // namespace

Layout decide_layout(LineReader& lines, const ReadRules& options) {
  Layout layout;
  switch (options.from) {
    case InputForm::matrix: layout.kind = Layout::Kind::matrices; break;
    case InputForm::edges: layout.kind = Layout::Kind::edges; break;
    case InputForm::dimacs: layout.kind = Layout::Kind::dimacs; break;
    default: return Decider(lines, options).decide();
  }
  if (!options.column.empty())
    throw InputError("--column is for tables of circulants, not for matrices or edges");
  return layout;
}

}  // namespace slattice::io
