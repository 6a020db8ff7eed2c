#include "slattice/io/read/any_graphs.hpp"

#include <algorithm>

#include "slattice/base/errors.hpp"
#include "slattice/io/read/cayley.hpp"
#include "slattice/io/read/cells.hpp"
#include "slattice/io/read/circulant_file.hpp"
#include "slattice/io/read/colours.hpp"
#include "slattice/io/read/edges.hpp"
#include "slattice/io/read/graph6.hpp"
#include "slattice/io/read/notation.hpp"
#include "slattice/io/read/scheme.hpp"
#include "slattice/io/read/spelling.hpp"

namespace slattice::io {
namespace {

bool may_hold_colours(const ReadRules& options) {
  return options.may_be_matrix() && !options.over && !options.undirected && !options.with_jump;
}

/// None unless the file has nothing else. Two lines of two numbers may be edges, unless a bracket
/// or an option says otherwise. One number is a matrix only if it is 0, as `closure` writes it.
std::vector<ColouringOnLine> matrices_of_colours(std::string_view bytes,
                                                 const ReadRules& options) try {
  const bool is_certain =
      options.from == InputForm::matrix || bytes.starts_with("[[") || trimmed(bytes) == "0";
  TextInput input(memory_source(bytes), Decoder::Mode::verbatim);
  LineReader lines(input);
  std::vector<ColouringOnLine> all = read_colourings(lines, options);
  const auto is_matrix = [&](const ColouringOnLine& each) {
    return each.is_square && (is_certain || each.graph.circulant.n > 2);
  };
  return std::ranges::all_of(all, is_matrix) ? all : std::vector<ColouringOnLine>();
} catch (const InputError&) {
  return {};  // the reader of graphs names the fault
}

}  // namespace

bool starts_with_graph(std::string_view bytes) {
  constexpr std::size_t longest_word = 100;
  try {
    TextInput input(memory_source(bytes), Decoder::Mode::verbatim);
    LineReader lines(input);
    const std::size_t ahead = lines.filled_from(0);
    const std::string line(trimmed(lines.content(ahead)));
    return is_graph6_cell(line) ||
           (line.size() > longest_word && looks_like_graph6(without_graph6_header(line))) ||
           is_cayley_cell(line) || (notation_of(line) == Notation::named && line.ends_with(')')) ||
           starts_dimacs(lines, ahead) || starts_dreadnaut(lines, ahead);
  } catch (const Error&) {
    return false;  // the reader of schemes names the fault
  }
}

bool lists_graphs(std::string_view bytes, const ReadRules& options) try {
  const CirculantFile file(memory_source(bytes), options);
  const Layout& layout = file.layout();
  // A title may be a group, and a table one of rings.
  if (std::ranges::any_of(fields_of(file.head(), "\n"), lists_groups) ||
      file.head().find("basic_sets") != std::string::npos)
    return false;
  if (layout.kind == Layout::Kind::table) return !layout.columns.is_bare || layout.columns.order;
  if (layout.holds_json_rows) return true;
  TextInput input(memory_source(bytes), Decoder::Mode::verbatim);
  LineReader lines(input);
  const std::string_view first = trimmed(lines.content(layout.lines_before_data));
  return layout.kind != Layout::Kind::matrices &&
         (holds_named(first) || is_cayley_cell(first) || is_graph6_cell(first));
} catch (const InputError&) {
  return false;
}

void for_each_graph(ByteSource bytes, const ReadRules& options,
                    const std::function<void(const GivenGraph&)>& visit) {
  const auto start = look_at_start(bytes);
  std::string whole;
  if (may_hold_colours(options) && !starts_with_graph(start->bytes)) {
    for (std::string_view more = bytes(); !more.empty(); more = bytes()) whole += more;
    bytes = memory_source(whole);
    const std::vector<ColouringOnLine> matrices = matrices_of_colours(whole, options);
    for (const ColouringOnLine& each : matrices) visit(each.graph);
    if (!matrices.empty()) return;
  }
  CirculantFile file(bytes, options);
  while (const std::optional<GivenGraph> graph = file.next_graph()) visit(*graph);
}

GivenGraph only_graph(const ByteSource& bytes, const ReadRules& options) {
  std::optional<GivenGraph> only;
  for_each_graph(bytes, options, [&](const GivenGraph& graph) {
    if (std::exchange(only, graph))
      throw InputError("there are several graphs, and one is needed here");
  });
  if (!only) throw InputError("there is no graph to read");
  return std::move(*only);
}

}  // namespace slattice::io
