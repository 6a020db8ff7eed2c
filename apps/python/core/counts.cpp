// Counts, their explanation, and verification.
#include "slattice/engine/requests/counts.hpp"

#include <fmt/format.h>

#include "module.hpp"

#include "slattice/engine/requests/rings.hpp"
#include "slattice/io/write/explanation.hpp"

namespace slattice::python {
namespace {

/// What the request asks for, of its one family.
nb::object count_graphs(const nb::dict& keywords) {
  const engine::Request request = request_from(keywords);
  const Count count = patiently([&] { return engine::count(request); });
  if (request.by_valency) return to_python(count.by_valency);
  if (!request.by_aut_order) return to_python(count.total);
  nb::dict by_order;
  for (const auto& [order, classes] : count.by_aut_order)
    by_order[to_python(order)] = to_python(classes);
  return by_order;
}

std::int64_t count_rings(const nb::dict& keywords) {
  const engine::Request request = request_from(keywords);
  return patiently(
      [&] { return engine::ring_count(request, engine::plan_ring_counts(request).front()); });
}

nb::object verification_fields(const Verification& report) {
  const auto family_fields = [](const Verification::FamilyReport& each) {
    const auto name = [](Method method) { return to_python(method_name(method)); };
    std::optional<std::string> difference;
    if (const auto& first = each.difference) {
      difference =
          fmt::format("at valency {}, the {} method gives {} in place of {}", first->valency,
                      method_name(first->method), first->found, decimal(first->expected));
    }
    Fields fields;
    fields("family", name_of(each.family))("count", each.count)("methods",
                                                                tuple_of(each.methods, name));
    fields("difference", difference)("exhaustive_to_valency", each.listed_to_valency);
    if (each.up_to_automorphisms) fields("up_to_automorphisms", each.up_to_automorphisms->count);
    return fields.dict;
  };
  return Fields()("n", report.n)("rings", report.rings)("agrees", report.agrees())(
             "generated_rings", report.generated_rings)("searched_too", report.is_searched_too)(
             "faults", report.faults)("families", tuple_of(report.families, family_fields))
      .dict;
}

}  // namespace

void add_counts(nb::module_& module) {
  module.def("count", count_graphs);
  module.def("count_rings", count_rings);
  module.def("verify", [](const nb::dict& keywords) {
    return verification_fields(
        patiently([request = request_from(keywords)] { return engine::verify(request); }));
  });
  module.def("certificate", [](const nb::dict& keywords) {
    return patiently([request = request_from(keywords)] {
      return engine::certificate_text(request, "slattice.certificate()");
    });
  });
  module.def("explain", [](int n, const std::string& family, bool by_valency) {
    io::StringSink out;
    patiently([&] {
      io::write_explanation(out, {}, engine::explain(n, family_named(family), by_valency));
    });
    return out.text();
  });
}

}  // namespace slattice::python
