// Single graphs, each given as its group or its order and its connection set, and recognition.
#include "slattice/engine/cayley.hpp"

#include "module.hpp"
#include "slattice/engine/graphs.hpp"
#include "slattice/engine/inspect.hpp"
#include "slattice/engine/requests/named_groups.hpp"
#include "slattice/io/write/circulant_picture.hpp"
#include "slattice/io/write/graph_table.hpp"
#include "slattice/io/write/graphs.hpp"

namespace slattice::python {
namespace {

using engine::Source;
using Elements = std::vector<int>;

CayleyGraph checked_cayley(const Source& group, Elements set, bool undirected = false) {
  CayleyGraph graph{group.group, std::move(set)};
  normalise(graph, undirected);
  return graph;
}

engine::Graph checked_graph(const Source& over, Elements set) {
  if (over.group) return {over, checked_cayley(over, std::move(set)).set};
  Circulant circulant{over.setting.n, std::move(set)};
  normalise(circulant);
  return {over, std::move(circulant.connection_set)};
}

/// Defines a function of a graph and of other arguments, whose answer `convert` makes Python's.
template <class... More, class Ask, class Convert>
void define_question(nb::module_& module, const char* name, Ask ask, Convert convert) {
  module.def(name, [ask, convert](const Source& over, const Elements& set, More... more) {
    return convert(patiently([&] { return ask(checked_graph(over, set), more...); }));
  });
}

nb::dict inspection_fields(const GraphReport& report) {
  const CayleyInspection& found = report.facts;
  Fields fields;
  fields("connected", found.connected)("families", family_names(found.families));
  fields("diameter", found.distances.diameter)("distance_sum", found.distances.distance_sum);
  fields("girth", found.distances.girth)("bipartite", found.distances.bipartite);
  fields("isomorphic_sets", found.isomorphic_sets)("multiplier_sets", found.multiplier_sets);
  fields("properties", report.figures ? to_python(found.properties) : nb::none());
  if (report.circulant)
    return fields("key", report.circulant->key)("sets", report.circulant->sets).dict;
  return fields("ci", found.ci)("ci_witness",
                                found.ci == false ? to_python(found.ci_witness) : nb::none())
      .dict;
}

nb::tuple distances_of_graph(const Source& over, const Elements& set) {
  constexpr int largest_quick_circulant = 2000;
  const Distances found =
      patiently_unless(!over.group && over.setting.n <= largest_quick_circulant,
                       [&] { return engine::distances_of(checked_graph(over, set)); });
  return nb::make_tuple(found.diameter, found.distance_sum, found.girth);
}

std::string graph_as(const Source& over, const Elements& set, const std::string& format) {
  if (format != "text" && format != "graph6" && format != "svg" && format != "tikz")
    throw InputError("the format is text, graph6, svg or tikz, not " + quote(format));
  return patiently_unless(format == "text", [&] {
    const Elements own = checked_graph(over, set).set;
    if (format == "text" || format == "graph6")
      return io::graph_text(*io::format_named(format), engine::basis_of(over), own,
                            over.group && !is_symmetric({over.group, own}));
    io::StringSink out;
    const LabelledCirculant drawn{{over.setting.n, own}, {}, {}, over.group};
    format == "svg" ? io::write_circulant_svg(out, drawn)
                    : io::write_circulant_tikz(out, drawn, false);
    return out.text();
  });
}

/// The group, or None for a circulant, with the order and the set.
nb::tuple parse_cayley(const std::string& text) {
  const GivenGraph given = patiently([&] { return engine::cayley_graph_in_text(text); });
  return nb::make_tuple(given.group ? std::optional(engine::source_of(given.group)) : std::nullopt,
                        given.circulant.n, to_python(given.circulant.connection_set));
}

/// The graph is given by its text, or else by its lists of neighbours.
nb::object recognise_any(const std::optional<std::string>& text, Digraph neighbours,
                         const std::optional<Source>& over, bool with_ids) {
  std::vector<std::string> names;
  const Recognition found = patiently([&] {
    engine::Recogniser recogniser(engine::gap_library(with_ids), over ? over->group : nullptr);
    if (!text) {
      normalise(neighbours);
      return recogniser.recognise(neighbours)();
    }
    const GivenGraph given = engine::graph_in_text(*text);
    names = given.names;
    return recogniser.recognise(digraph_of(given))();
  });
  const auto form = [](const Recognition::Form& each) {
    return Fields()("number", each.small_group)("table", each.table)(
               "connection_set", each.connection_set)("map", each.map)
        .dict;
  };
  return Fields()("vertex_transitive", found.vertex_transitive)("cayley", found.cayley)(
             "aut_order", found.aut_order)("complete", found.is_complete)(
             "groups", tuple_of(found.groups, form))("names", names)
      .dict;
}

}  // namespace

void add_graphs(nb::module_& module) {
  using Graph = const engine::Graph&;
  const auto plainly = [](const auto& value) { return to_python(value); };
  define_question(module, "graph_aut_order", engine::aut_order_of, plainly);
  define_question(
      module, "graph_ring",
      [](Graph graph) {
        return engine::select(engine::generated_ring(graph)).rings->basic_sets(0);
      },
      plainly);
  define_question(
      module, "graph_scheme", [](Graph graph) { return engine::scheme_of(graph); }, scheme_fields);
  define_question<bool>(
      module, "graph_figures",
      [](Graph graph, bool spectrum) { return engine::figures_of(graph, spectrum); },
      [](const GraphFigures& figures) {
        return from_record(io::with_figures(io::Record(), figures));
      });
  define_question<bool>(
      module, "graph_inspection",
      [](Graph graph, bool sets) { return engine::inspect(graph, {sets}); }, inspection_fields);
  module.def("graph_distances", distances_of_graph);
  module.def("graph_as", graph_as);

  module.def("cayley_set", [](const Source& group, const Elements& set, bool undirected) {
    return to_python(checked_cayley(group, set, undirected).set);
  });
  module.def("cayley_neighbours", [](const Source& group, const Elements& set) {
    return to_python(cayley_digraph(group.group->table, checked_cayley(group, set).set));
  });
  module.def("cayley_is_symmetric", [](const Source& group, const Elements& set) {
    return is_symmetric(checked_cayley(group, set));
  });
  module.def("cayley_isomorphism", [](const Source& group, const Elements& set, const Source& other,
                                      const Elements& other_set) {
    return patiently([&] {
      return engine::isomorphism_between(checked_cayley(group, set),
                                         checked_cayley(other, other_set));
    });
  });
  module.def("parse_cayley", parse_cayley);
  define(module, "recognise_any", recognise_any);
}

}  // namespace slattice::python
