// One colouring, which Python holds as the engine's own value, and the coherent closure.
#include "slattice/engine/colourings.hpp"

#include "module.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/engine/closure.hpp"
#include "slattice/engine/requests/named_groups.hpp"
#include "slattice/io/read/circulant_file.hpp"
#include "worker.hpp"

namespace slattice::python {
namespace {

using Given = const GivenColouring&;

GivenColouring colouring_in_text(const nb::bytes& contents, std::optional<int> n, bool undirected,
                                 bool directed, const std::string& form) {
  const std::string_view text(contents.c_str(), contents.size());
  const ReadOptions options{n, undirected, directed, io::form_named(form)};
  return patiently(
      [&] { return engine::as_colouring(engine::any_graph_in_text(text, options), true); });
}

GivenColouring colouring_of_arcs(int n, std::vector<std::pair<int, int>> arcs) {
  limits::closure.check(n);
  return engine::as_colouring(graph_of_arcs(n, std::move(arcs)), true);
}

nb::dict facts_of_colouring(Given given) {
  const ColouringInspection facts = patiently([&] { return engine::inspect(given).facts; });
  Fields fields;
  fields("symmetric", facts.symmetric)("basic_sets", facts.basic_sets)("aut_order",
                                                                       facts.aut_order);
  fields("isomorphic_colourings", facts.isomorphic_colourings)("multiplier_colourings",
                                                               facts.multiplier_colourings);
  fields("ci", facts.ci)("ci_witness",
                         facts.ci_witness.empty() ? nb::none() : to_python(facts.ci_witness));
  return fields("properties", facts.properties).dict;
}

nb::dict closure_fields(Given given) {
  const Closure closure = patiently([&] { return engine::closure_of(given); });
  return Fields()("rank", closure.rank)("fibres", closure.fibres)("relation_matrix",
                                                                  closure.relation_matrix)
      .dict;
}

}  // namespace

void add_colourings(nb::module_& module) {
  nb::class_<GivenColouring>(module, "Colouring")
      .def_prop_ro("n", &GivenColouring::n)
      .def_prop_ro("group",
                   [](Given self) {
                     return self.group ? std::optional(engine::source_of(self.group))
                                       : std::nullopt;
                   })
      .def_prop_ro("sets",
                   [](Given self) {
                     return self.colours.empty() ? nb::none()
                                                 : to_python(sets_of(self.colours, self.sets));
                   })
      .def("matrix", [](Given self) { return to_python(matrix_of_colours(self)); })
      .def("text", engine::text_of)
      .def("inspect", facts_of_colouring)
      .def("closure", closure_fields)
      .def("scheme",
           [](Given self) {
             return scheme_fields(patiently([&] { return engine::scheme_of_any(self); }));
           })
      .def("canonical",
           [](Given self, bool interchangeable) {
             return patiently([&] { return engine::canonical_colouring(self, interchangeable); });
           })
      .def("isomorphism", [](Given self, Given other, bool interchangeable) {
        const Comparison found =
            patiently([&] { return engine::compare(self, other, interchangeable); });
        return found.isomorphic ? std::optional(found.map) : std::nullopt;
      });
  module.def("colouring_of_sets",
             [](const engine::Source& over, const BasicSets& sets, bool undirected) {
               return colouring_of_sets(over.setting.n, over.group, sets, undirected);
             });
  module.def("colouring_of_matrix",
             [](const BasicSets& rows) { return colouring_of_matrix(rows); });
  module.def("colouring_of_arcs", colouring_of_arcs);
  define(module, "colouring_in_text", colouring_in_text);
}

}  // namespace slattice::python
