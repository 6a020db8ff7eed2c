// Lists of rings, and the algebra of one ring.
#include "module.hpp"
#include "slattice/engine/cayley.hpp"
#include "slattice/engine/scheme.hpp"
#include "slattice/io/read/ring_file.hpp"
#include "slattice/io/write/math_text.hpp"
#include "slattice/slattice.hpp"
#include "slattice/values/circulant.hpp"

namespace slattice::python {
namespace {

using engine::Cayley;
using engine::Rings;

Rings list_rings(int n, const std::optional<Cayley>& group, bool symmetric,
                 std::int64_t max_rings) {
  const RingOptions options{symmetric, max_rings};
  return patiently(
      [&] { return group ? engine::rings_over(*group, options) : engine::rings_over(n, options); });
}

Rings read_rings(const nb::bytes& contents, const std::string& name,
                 const std::optional<Cayley>& group, bool symmetric, std::int64_t max_rings) {
  const std::string_view text(contents.c_str(), contents.size());
  const RingOptions options{symmetric, max_rings};
  return patiently([&] {
    RingFile file = io::read_ring_file(io::memory_source(text), name, max_rings);
    return group ? engine::checked_rings(*group, std::move(file), options)
                 : engine::checked_rings(std::move(file), options);
  });
}

LatticeReport select_rings(const Rings& rings, const std::string& where,
                           std::optional<std::size_t> below, std::optional<std::size_t> above) {
  if (std::max(below.value_or(0), above.value_or(0)) >= rings.size)
    throw InputError("the ids run from 1 to " + std::to_string(rings.size));
  return patiently([&] { return engine::select(rings, {below, above, condition_named(where)}); });
}

/// Over Z_n, each ring is a class of its own.
LatticeReport chosen_rings(int n, const std::optional<Cayley>& group, bool symmetric,
                           const std::string& where, const std::optional<std::string>& up_to,
                           std::int64_t max_rings) {
  const RingOptions options{symmetric, max_rings};
  const std::optional<Equivalence> classes = classes_named(up_to);
  return patiently([&] {
    return group
               ? engine::select(*group, options, condition_named(where), classes)
               : engine::select(engine::rings_over(n, options), {.where = condition_named(where)});
  });
}

LatticeReport complete(const Rings& rings, const LatticeReport& selection,
                       const std::string& groups, const std::vector<std::string>& families,
                       bool polynomials) {
  const engine::LatticeRequest request{group_method_named(groups), families_named(families),
                                       polynomials, true};
  return patiently([&] { return engine::lattice_of(rings, selection, request); });
}

/// Over any group, the scheme is the one answer that needs no other ring.
nb::object figures_of_ring(const Rings& one) {
  const auto [groups, properties] = patiently([&]() -> std::pair<Groups, std::vector<Property>> {
    if (engine::group_of(one)) {
      const Scheme scheme = engine::scheme_of(one, 0);
      return {scheme.groups, scheme.properties};
    }
    const LatticeReport report = engine::lattice_of(one, engine::select(one), {.properties = true});
    return {report.groups.front(), report.properties.front().list()};
  });
  const std::string construction = patiently([&] {
    return io::construction_text(engine::select(one).rings->construction(0), io::Markup::ascii);
  });
  return Fields{nb::borrow<nb::dict>(to_python(groups))}("properties", properties)("construction",
                                                                                   construction)
      .dict;
}

}  // namespace

nb::object scheme_fields(const Scheme& scheme) {
  const auto number = [](const Cyclotomic& value) {
    const auto term = [](const Cyclotomic::Term& each) {
      return nb::make_tuple(each.exponent, each.coefficient);
    };
    return nb::make_tuple(value.conductor, tuple_of(value.terms, term), format_cyclotomic(value));
  };
  const auto row = [&](const std::vector<Cyclotomic>& values) { return tuple_of(values, number); };
  const auto constant = [](const StructureConstant& c) {
    return nb::make_tuple(c.i, c.j, c.k, c.value);
  };
  const auto eigenvalue = [&](const Eigenvalue& each) {
    return nb::make_tuple(number(each.value), each.multiplicity);
  };
  Fields fields;
  fields("basic_sets", scheme.basic_sets)("valencies", scheme.valencies)("relation_matrix",
                                                                         scheme.relation_matrix);
  fields("structure_constants", tuple_of(scheme.structure_constants, constant));
  fields("dual_basic_sets", scheme.dual_basic_sets)("multiplicities", scheme.multiplicities);
  fields("p", tuple_of(scheme.p, row))("q", tuple_of(scheme.q, row));
  fields("krein_parameters", tuple_of(scheme.krein_parameters, constant));
  fields("aut_generators", scheme.aut_generators)("iso_generators", scheme.iso_generators);
  fields("algebraic_automorphisms", scheme.algebraic_automorphisms);
  return fields("spectrum", tuple_of(scheme.spectrum, eigenvalue)).dict;
}

void add_rings(nb::module_& module) {
  nb::class_<Rings> rings(module, "Rings");
  define(rings, "select", select_rings);
  rings.def_ro("n", &Rings::n)
      .def_ro("symmetric_only", &Rings::symmetric_only)
      .def_prop_ro("incomplete", [](const Rings& self) { return to_python(self.incomplete); })
      .def_ro("not_circulant", &Rings::not_circulant)
      .def_prop_ro("group", engine::group_of)

      .def("complete", complete)
      .def("first_figures", figures_of_ring)
      .def("first_dual",
           [](const Rings& self) {
             return to_python(patiently([&] { return engine::dual_of(self, 0); }));
           })
      .def("first_scheme", [](const Rings& self) {
        return scheme_fields(patiently([&] { return engine::scheme_of(self, 0); }));
      });
  define(module, "list_rings", list_rings);
  define(module, "read_rings", read_rings);
  define(
      module, "single_ring", +[](const BasicSets& sets, const std::optional<Cayley>& group) {
        return patiently(
            [&] { return group ? engine::single_ring(*group, sets) : engine::single_ring(sets); });
      });
  module.def("generated_ring", [](int n, std::vector<int> set) {
    Circulant circulant{n, std::move(set)};
    normalise(circulant);
    return to_python(patiently(
        [&] { return engine::select(engine::generated_ring(circulant)).rings->basic_sets(0); }));
  });
  define(module, "chosen_rings", chosen_rings);
}

}  // namespace slattice::python
