#include "circulant_options.hpp"

#include <fmt/format.h>

#include "console.hpp"
#include "options.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/io/read/orders.hpp"

namespace slattice::app {

CirculantOptions::CirculantOptions(CLI::App& parser, CLI::Option* order)
    : parser_(parser),
      n_(order != nullptr ? order
                          : parser
                                .add_option("-n,--n", order_,
                                            "The order, for a bare list of elements such as 1,2,5")
                                ->type_name("N")) {
  CLI::Option* undirected = parser.add_flag(
      "--undirected", options_.undirected, "Bare elements have both signs, and edges go both ways");
  parser.add_flag("--directed", options_.directed, "C7(1,2) and the like mean exactly this set")
      ->excludes(undirected);
  add_choice(parser, "--from", from_, {"auto", "set", "row", "matrix", "edges", "dimacs"},
             "How to read; auto takes what can mean one thing only");
  parser
      .add_option("--column", options_.column,
                  "The column of a table that holds the circulant, or several with commas")
      ->type_name("NAME|K");
  add_number(parser, "--with-jump", jump_, 1,
             "Each circulant also has this jump, which the input leaves out")
      ->type_name("J");
}

ReadOptions CirculantOptions::options() const {
  ReadOptions options = options_;
  if (n_->count() > 0) options.n = io::parse_order(n_->results().back(), limits::connection_sets);
  if (jump_ > 0) options.with_jump = jump_;
  if (!from_.empty()) options.from = io::form_named(from_);
  return options;
}

io::ReadRules CirculantOptions::rules() const {
  io::ReadRules rules = options();
  rules.sets_first = true;
  return rules;
}

LabelledCirculant CirculantOptions::accept(const GivenGraph& graph, std::string_view place) const {
  if (!graph.doubt.empty())
    Console(parser_.count("--quiet") > 0).remark(fmt::format("{}: {}", place, graph.doubt));
  return engine::recognise(graph);
}

LabelledCirculant CirculantOptions::read(const std::string& argument) {
  const io::ReadRules how = rules();
  if (argument != "-") {
    return with_context(quote(argument), [&] {
      return accept(io::read_one_circulant(argument, how), quote(argument));
    });
  }
  return with_context("standard input", [&] {
    if (!standard_input_) standard_input_.emplace(io::file_source("-"), how);
    const std::optional<GivenGraph> graph = standard_input_->next_graph();
    if (!graph) throw InputError("there is no circulant left to read");
    return accept(*graph, "standard input");
  });
}

std::vector<LabelledCirculant> CirculantOptions::read_file(const std::string& path,
                                                           std::size_t count) const {
  const io::ReadRules how = rules();
  return with_context(io::source_name(path), [&] {
    io::CirculantFile file(io::file_source(path), how);
    std::vector<LabelledCirculant> result;
    while (result.size() <= count) {
      const std::optional<GivenGraph> graph = file.next_graph();
      if (!graph) break;
      result.push_back(accept(*graph, io::source_name(path)));
    }
    if (result.size() == count) return result;
    throw InputError(fmt::format("it holds {} circulants than the {} needed here",
                                 result.size() < count ? "fewer" : "more", count));
  });
}

}  // namespace slattice::app
