#include "slattice/io/read/circulant_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "slattice/base/limits.hpp"
#include "slattice/io/read/bare.hpp"
#include "slattice/io/read/cayley.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/colours.hpp"
#include "slattice/io/read/edges.hpp"
#include "slattice/io/read/named.hpp"
#include "slattice/io/read/notation.hpp"
#include "slattice/io/read/number_grid.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

/// Where the last row starts, if the text ends within one of its quoted cells.
std::optional<std::size_t> open_row(std::string_view text) {
  if (text.find('"') == std::string_view::npos) return std::nullopt;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t length = row_length(text.substr(start));
    if (length == std::string_view::npos) return start;
    start += length;
  }
  return std::nullopt;
}

/// That of a list of Cayley graphs, if the first line that is no title holds one.
std::optional<Layout> layout_of_cayley_graphs(LineReader& lines, const ReadRules& options) {
  Layout layout;
  for (; options.group_named && layout.lines_before_data < longest_header;
       ++layout.lines_before_data) {
    const Lines* line = lines.peek(layout.lines_before_data);
    if (line == nullptr) break;
    const std::string_view content = content_of(line->text);
    if (is_blank(content)) continue;
    if (names_columns(content) && !is_cayley_cell(content) &&
        lines.content(layout.lines_before_data + 1).starts_with("\"Cay("))
      break;  // our own table
    // A header may say Cay(G,S).
    const bool has_set = options.over || content.find_first_of("{[") != std::string_view::npos;
    if (has_set && starts_cayley(content, options) &&
        (layout.first_title == 0 || content[0] != '"'))
      return layout;
    if (has_cayley_cell(content)) break;
    if (notation_of(content) != Notation::words || starts_with_failed_cell(content)) break;
    if (layout.first_title == 0) layout.first_title = line->first;
    layout.last_title = line->first;
  }
  return std::nullopt;
}

/// Rows that all start with 0, or that would make a loop, may be first rows.
bool is_certainly_adjacency_matrix(const DressedMatrix& matrix) {
  const BasicSets& rows = matrix.rows;
  for (std::size_t x = 0; x < rows.size(); ++x) {
    if (rows[x][x] != 0 || std::ranges::max(rows[x]) > 1) return false;
  }
  return std::ranges::any_of(rows, [](const std::vector<int>& row) { return row[0] != 0; });
}

/// The graphs of a file whose matrices have a dress that the fast path does not know, each with its
/// text. The whole file is looked at only if it starts like that, so a stream of graphs
/// never waits.
std::deque<Block> dressed_matrices(LineReader& lines, const ReadRules& options) {
  constexpr std::size_t longest = std::size_t{40} << 20U;
  static constexpr std::array signs{"\\begin{", "/*",  "[,1]",   "((",   "│",
                                    "dtype",    "\":", "return", "rec(", "Scheme("};
  if (!options.may_be_matrix()) return {};
  std::string text;
  std::size_t ahead = 0;
  for (bool is_opening = true; is_opening && ahead < longest_header && lines.has(ahead); ++ahead) {
    const std::string_view line = lines.content(ahead);
    is_opening = is_blank(line) || line == "{";
    text += lines.peek(ahead)->text;
  }
  if (std::ranges::none_of(signs,
                           [&](const char* sign) { return text.find(sign) != std::string::npos; }))
    return {};
  for (; text.size() < longest && lines.has(ahead); ++ahead) text += lines.peek(ahead)->text;
  if (text.size() >= longest) return {};
  std::vector<DressedMatrix> matrices = matrices_in(text);
  if (!std::ranges::all_of(matrices, is_certainly_adjacency_matrix)) return {};
  std::deque<Block> blocks;
  for (DressedMatrix& each : matrices) {
    GivenGraph graph;
    graph_of_rows(
        static_cast<int>(each.rows.size()), [&](int x) { return each.rows[x]; }, options, graph);
    blocks.push_back({std::move(each.lines), std::move(graph)});
  }
  return blocks;
}

/// A matrix with a hole would be taken for a list of first rows. The file is looked at only if its
/// first line could be a row of such a matrix.
void check_cells_of_matrix(LineReader& lines, const ReadRules& options) {
  if (!options.may_be_matrix() || options.n || options.over) return;
  const std::size_t start = lines.content(0).starts_with("sep=") ? 1 : 0;
  const std::string_view first = lines.content(start);
  const auto n =
      1 + std::ranges::count_if(first, [](char c) { return c == ',' || c == ';' || c == '\t'; });
  const auto bits = std::ranges::count_if(first, [](char c) { return c == '0' || c == '1'; });
  if (n < 3 || n > limits::nauty.largest || 2 * bits < n || first.starts_with('1') ||
      first.find_first_of("23456789([{<") != std::string_view::npos)
    return;
  std::string text;
  for (std::size_t i = start; i < start + n && lines.has(i); ++i) text += lines.peek(i)->text;
  refuse_stray_cell(text);
  if (!is_digit(first.back()) && !lines.has(start + n)) refuse_empty_column(text);
}

/// Whether the first data is written like C13({1,5},{2,3}) or Cay(D8,{r},{s}), and so is no row.
bool starts_with_name(LineReader& lines) {
  for (std::size_t ahead = 0; ahead < longest_header && lines.has(ahead); ++ahead) {
    const std::string_view line = lines.content(ahead);
    if (!is_blank(line) &&
        (holds_named(line) || has_cayley_cell(line) || is_cayley_cell(trimmed(line))))
      return true;
    if (!is_blank(line) && notation_of(line) != Notation::words) break;
  }
  return false;
}

/// Whether the file starts as our table of graphs in JSON does, with any spacing.
bool starts_json_rows(LineReader& lines) {
  std::string start;
  for (std::size_t i = 0;
       i < 3 && start.find_first_not_of("[{") == std::string::npos && lines.has(i); ++i) {
    start += lines.content(i).substr(0, 20);
    std::erase_if(start, is_space);
  }
  return start.starts_with(R"([{"graph":")") || start.starts_with(R"({"graph":")");
}

/// The graph in a line of that table.
std::string graph_of_json_row(std::string_view line) {
  if (line.starts_with('[')) line.remove_prefix(1);
  if (line.ends_with(']') || line.ends_with(',')) line.remove_suffix(1);
  const auto row = nlohmann::json::parse(line, nullptr, false);
  if (row.contains("graph") && row["graph"].is_string()) return row["graph"].get<std::string>();
  throw Ambiguous(
      "a table in JSON needs one whole row a line, with its field \"graph\"; write it so, or with "
      "--format csv");
}

}  // namespace

InputForm form_named(std::string_view name) {
  static constexpr std::array<std::string_view, 7> words{"auto",  "set",    "row",    "matrix",
                                                         "edges", "dimacs", "colours"};
  if (name == "colors") return InputForm::colours;
  const auto* const found = std::ranges::find(words, name);
  if (found == words.end())
    throw InputError(fmt::format("{} is not one of {}", quote(name), fmt::join(words, ", ")));
  return static_cast<InputForm>(found - words.begin());
}

void check_read_options(const ReadOptions& options) {
  if (options.n) limits::connection_sets.check(*options.n);
  if (options.directed && options.undirected) throw InputError("--directed excludes --undirected");
}

CirculantFile::CirculantFile(ByteSource source, ReadRules options, bool keeps_text)
    : options_(std::move(options)),
      keeps_text_(keeps_text),
      input_(std::move(source), Decoder::Mode::verbatim) {
  check_read_options(options_);
  if (options_.from == InputForm::colours && starts_with_name(lines_))
    options_.from = InputForm::automatic;
  if (options_.from == InputForm::colours) {
    if (keeps_text_ || options_.over || !options_.column.empty())
      throw InputError(
          "--from colours reads whole rows over Z_n, or matrices; it takes no group or column, and "
          "copies no lines");
    layout_.kind = Layout::Kind::matrices;
    for (ColouringOnLine& each : read_colourings(lines_, options_))
      whole_.push_back({{each.line, {}}, std::move(each.graph)});
    return;
  }
  whole_ = dressed_matrices(lines_, options_);
  if (!whole_.empty()) {
    layout_.kind = Layout::Kind::matrices;
    while (lines_.take()) {
    }
    return;
  }
  if (options_.from == InputForm::automatic && options_.column.empty() &&
      starts_json_rows(lines_)) {
    if (keeps_text_)
      throw InputError("lines of JSON are not copied; write the table with --format csv");
    layout_.holds_json_rows = true;
    return;
  }
  check_cells_of_matrix(lines_, options_);
  const std::optional<Layout> cayley = layout_of_cayley_graphs(lines_, options_);
  layout_ = cayley ? *cayley : decide_layout(lines_, options_);
  if (layout_.holds_sets) options_.from = InputForm::set;
  for (std::size_t i = 0; i < layout_.lines_before_data; ++i) {
    const std::string line = lines_.take().value_or(Lines()).text;
    if (!content_of(line).starts_with("```") && !content_of(line).starts_with("~~~")) head_ += line;
  }
}

std::optional<Block> CirculantFile::next_whole_graph() {
  check_no_jump_is_added(options_);
  Block block{{1, {}}, GivenGraph()};
  if (!whole_.empty()) {
    block = std::move(whole_.front());
    whole_.pop_front();
    return block;
  }
  if (layout_.kind == Layout::Kind::matrices) {
    if (!on_line_of(matrices_, [&] { return matrices_.read_graph(options_, *block.graph); }))
      return std::nullopt;
    block.graph->doubt = layout_.doubt;
    block.lines = {matrices_.first_line(), matrices_.text()};
    return block;
  }
  if (std::exchange(has_begun_, true) && !lines_.has(0)) return std::nullopt;
  if (lines_.has(0)) block.lines.first = lines_.peek()->first;
  if (layout_.kind == Layout::Kind::dreadnaut)
    return dreadnaut_.read_graph(lines_, options_, *block.graph, block.lines.text)
               ? std::optional(std::move(block))
               : std::nullopt;
  std::string* const text = keeps_text_ ? &block.lines.text : nullptr;
  if (layout_.kind == Layout::Kind::dimacs) {
    read_dimacs(lines_, options_, *block.graph, text);
  } else {
    read_edge_list(lines_, options_, *block.graph, text, layout_);
  }
  return block;
}

std::optional<Block> CirculantFile::next_block(std::size_t most_lines) {
  constexpr std::size_t longest_row = std::size_t{1} << 20U;
  if (layout_.kind != Layout::Kind::list && layout_.kind != Layout::Kind::table)
    return next_whole_graph();
  std::optional<Lines> lines = lines_.take(most_lines);
  if (!lines) return std::nullopt;
  const std::optional<std::size_t> open =
      layout_.kind == Layout::Kind::table ? open_row(lines->text) : std::nullopt;
  for (bool is_open = open.has_value(); is_open && lines->text.size() - *open < longest_row;) {
    const std::optional<Lines> more = lines_.take();
    if (!more) break;
    lines->text += more->text;
    is_open = more->text.find('"') == std::string::npos ||
              open_row(std::string_view(lines->text).substr(*open));
  }
  return Block{std::move(*lines), std::nullopt};
}

void CirculantFile::for_each_entry(Block& block, const Visit& visit, const Refuse& refuse) const {
  std::int64_t line = block.lines.first;
  const auto attempt = [&](const auto& step) {
    try {
      step();
    } catch (const Ambiguous&) {
      rethrow_in_context(fmt::format("line {}", line));
    } catch (const InputError&) {
      refuse(line, std::current_exception());
    } catch (const LimitError&) {
      refuse(line, std::current_exception());
    }
  };
  if (block.graph) return attempt([&] { visit({line, block.lines.text, *block.graph}); });
  const bool is_table = layout_.kind == Layout::Kind::table;
  GivenGraph graph;
  for (std::string_view rest = block.lines.text; !rest.empty();) {
    std::size_t length = is_table ? row_length(rest) : std::string_view::npos;
    if (length == std::string_view::npos) length = std::min(rest.find('\n'), rest.size() - 1) + 1;
    const std::string_view text = rest.substr(0, length);
    const std::string_view content = content_of(text);
    rest.remove_prefix(length);
    // Tables that were joined end to end repeat their header.
    if ((!is_blank(content) || (is_table && is_row_with_hash(content, layout_.columns))) &&
        content != layout_.columns.header) {
      attempt([&] {
        if (is_table) {
          read_table_row(content, layout_.columns, options_, graph);
        } else if (layout_.holds_json_rows) {
          read_circulant(graph_of_json_row(trimmed(content)), options_, false, graph);
        } else {
          read_circulant(trimmed(content), options_, true, graph);
          if (!layout_.doubt.empty()) graph.doubt = layout_.doubt;
        }
        visit({line, text, graph});
      });
    }
    line += is_table ? std::ranges::count(text, '\n') : 1;
  }
}

std::optional<GivenGraph> CirculantFile::next_graph() {
  std::optional<GivenGraph> graph;
  const auto refuse = [](std::int64_t line, const std::exception_ptr& error) {
    on_line(line, [&] { std::rethrow_exception(error); });
  };
  while (!graph) {
    std::optional<Block> block = next_block(1);
    if (!block) break;
    for_each_entry(
        *block, [&](const Entry& entry) { graph = std::move(entry.graph); }, refuse);
  }
  return graph;
}

GivenGraph read_one_circulant(std::string_view text, const ReadRules& options) {
  check_read_options(options);
  TextInput input(memory_source(text));
  LineReader lines(input);
  const bool is_line =
      (options.from != InputForm::colours && starts_cayley(trimmed(text), options)) ||
      options.from == InputForm::set || options.from == InputForm::row ||
      (options.from == InputForm::automatic && !starts_matrix(lines, 0, options) &&
       dressed_matrices(lines, options).empty() && (options.n || !starts_dreadnaut(lines, 0)));
  if (is_line && options.column.empty() && trimmed(text).find('\n') == std::string_view::npos) {
    GivenGraph graph;
    read_circulant(trimmed(content_of(text)), options, false, graph);
    return graph;
  }
  CirculantFile file(memory_source(text), options);
  std::optional<GivenGraph> graph = file.next_graph();
  if (!graph || file.next_graph()) throw InputError("exactly one circulant is needed here");
  return std::move(*graph);
}

}  // namespace slattice::io
