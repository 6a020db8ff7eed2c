// Groups, which Python holds as handles.
#include "module.hpp"
#include "slattice/engine/cayley.hpp"
#include "slattice/io/read/group.hpp"

namespace slattice::python {
namespace {

nb::object figures(const engine::Cayley& group) {
  const GroupFigures found = patiently([&] { return engine::figures_of(group); });
  Fields fields;
  fields("automorphisms", found.automorphisms)("rings", found.rings)("symmetric", found.symmetric);
  fields("non_schurian", found.non_schurian)("cayley_classes", found.cayley_classes);
  fields("isomorphism_classes", found.isomorphism_classes)("digraphs", found.digraphs)(
      "graphs", found.graphs);
  return fields("dci", found.is_dci())("ci", found.is_ci()).dict;
}

engine::Cayley group_of_table(const BasicSets& table, const std::string& name,
                              const std::vector<std::string>& elements) {
  if (table.empty()) throw InputError("the table of a group has at least one row");
  if (!elements.empty() && elements.size() != table.size())
    throw InputError("each row of the table needs one name");
  return patiently(
      [&] { return engine::checked_group({.name = name, .table = table, .elements = elements}); });
}

}  // namespace

void add_groups(nb::module_& module) {
  nb::class_<engine::Cayley>(module, "Group")
      .def_prop_ro("name", [](const engine::Cayley& self) { return self.group->name; })
      .def_prop_ro("elements",
                   [](const engine::Cayley& self) { return to_python(self.group->elements); })
      .def_prop_ro("table",
                   [](const engine::Cayley& self) { return to_python(self.group->table.rows()); })
      .def("figures", figures);
  module.def("group_named", [](const std::string& text) {
    return patiently([&] { return engine::checked_group(io::parse_group(text)); });
  });
  module.def("group_of_table", group_of_table);
}

}  // namespace slattice::python
