#include "circulant_options.hpp"

#include <fmt/format.h>

#include "console.hpp"
#include "options.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/engine/requests/named_groups.hpp"
#include "slattice/engine/requests/subject.hpp"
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
  add_choice(parser, "--from", from_,
             {"auto", "set", "row", "matrix", "edges", "dimacs", "colours"},
             "How to read; auto takes what can mean one thing only");
  parser
      .add_option("--column", options_.column,
                  "The column of a table that holds the circulant, or several with commas")
      ->type_name("NAME|K");
  add_number(parser, "--with-jump", jump_, 1,
             "Each circulant also has this jump, which the input leaves out")
      ->type_name("J");
}

void CirculantOptions::take_groups(const engine::Request& request, bool needs_braces) {
  request_ = &request;
  needs_braces_ = needs_braces;
}

void CirculantOptions::add_groups(engine::Request& request, bool needs_braces) {
  add_group(parser_, request.subject);
  add_first_element(parser_, request.subject);
  take_groups(request, needs_braces);
}

void CirculantOptions::remark(std::string_view message) const {
  Console(parser_.count("--quiet") > 0).remark(message);
}

const io::ReadRules& CirculantOptions::options() {
  if (rules_) return *rules_;
  io::ReadRules options = options_;
  options.sets_first = true;
  options.takes_colourings = takes_colourings_;
  if (n_->count() > 0) options.n = io::parse_order(n_->results().back(), limits::connection_sets);
  if (jump_ > 0) options.with_jump = jump_;
  if (!from_.empty()) options.from = io::form_named(from_);
  if (request_ == nullptr) return rules_.emplace(options);
  options.group_named =
      engine::group_finder([this](const engine::Source& group) { remark(group.setting.remark); });
  options.needs_braces = needs_braces_;
  options.first_element = request_->subject.first_element;
  if (request_->subject.names_group()) options.over = engine::single_group(*request_).group;
  return rules_.emplace(options);
}

GivenGraph CirculantOptions::accept(GivenGraph graph, std::string_view place) const {
  if (!graph.doubt.empty()) remark(fmt::format("{}: {}", place, graph.doubt));
  return graph;
}

std::string place_of(const std::string& argument) {
  return argument == "-" ? "standard input" : quote(argument);
}

GivenGraph CirculantOptions::read_graph(const std::string& argument) {
  const io::ReadRules& how = options();
  return with_context(place_of(argument), [&] {
    if (argument != "-") return accept(io::read_one_circulant(argument, how), place_of(argument));
    if (!standard_input_) standard_input_.emplace(io::file_source("-"), how);
    std::optional<GivenGraph> graph = standard_input_->next_graph();
    if (!graph) throw InputError("there is no circulant left to read");
    return accept(std::move(*graph), place_of(argument));
  });
}

LabelledCirculant CirculantOptions::read(const std::string& argument) {
  const GivenGraph graph = read_graph(argument);
  return with_context(place_of(argument), [&] { return engine::recognise(graph); });
}

std::vector<GivenGraph> CirculantOptions::read_file(const std::string& path, std::size_t count) {
  const io::ReadRules& how = options();
  return with_context(io::source_name(path), [&] {
    io::CirculantFile file(io::file_source(path), how);
    std::vector<GivenGraph> result;
    while (result.size() <= count) {
      std::optional<GivenGraph> graph = file.next_graph();
      if (!graph) break;
      result.push_back(accept(std::move(*graph), io::source_name(path)));
    }
    if (result.size() == count) return result;
    throw InputError(fmt::format("it holds {} circulants than the {} needed here",
                                 result.size() < count ? "fewer" : "more", count));
  });
}

}  // namespace slattice::app
