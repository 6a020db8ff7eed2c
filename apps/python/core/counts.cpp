// Counts, their explanation, and verification.
#include "slattice/engine/counts.hpp"

#include <fmt/format.h>

#include "module.hpp"

#include "slattice/io/write/explanation.hpp"

namespace slattice::python {
namespace {

void make_question(Question* place, const std::vector<std::string>& families, bool connected,
                   const std::string& up_to, const std::string& where, bool by_valency,
                   bool by_aut_order, std::optional<int> valency) {
  if (by_valency && by_aut_order)
    throw InputError("a count is by valency or by group order, and not both");
  new (place) Question{families_named(families),
                       connected,
                       equivalence_named(up_to),
                       by_valency,
                       condition_named(where),
                       by_aut_order,
                       valency};
}

/// What the question asks for, of its one family.
nb::object count_graphs(const engine::Source& source, const Question& question,
                        const std::optional<std::string>& method, std::int64_t max_rings) {
  const engine::CountOptions options{method ? std::optional(method_named(*method)) : std::nullopt,
                                     max_rings};
  const Count count = patiently([&] {
    engine::check_limits({source}, question, options);
    return engine::count(source, question, options).front();
  });
  if (question.by_valency) return to_python(count.by_valency);
  if (!question.by_aut_order) return to_python(count.total);
  nb::dict by_order;
  for (const auto& [order, classes] : count.by_aut_order)
    by_order[to_python(order)] = to_python(classes);
  return by_order;
}

std::int64_t count_rings(const engine::Source& source, bool symmetric, const std::string& where,
                         const std::optional<std::string>& up_to, std::int64_t max_rings) {
  return patiently([&] {
    return engine::ring_count(source, {symmetric, max_rings}, condition_named(where),
                              classes_named(up_to));
  });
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
  nb::class_<Question> questions(module, "Question");
  define(questions, "__init__", make_question);
  define(module, "count", count_graphs);
  define(module, "count_rings", count_rings);
  module.def("verify", [](const engine::Source& source, const Question& question,
                          const std::string& groups, std::int64_t max_rings) {
    return verification_fields(patiently(
        [&] { return engine::verify(source, question, group_method_named(groups), max_rings); }));
  });
  module.def("explain", [](int n, const std::string& family, bool by_valency) {
    io::StringSink out;
    patiently([&] {
      io::write_explanation(out, io::Format::text, false,
                            engine::explain(n, family_named(family), by_valency));
    });
    return out.text();
  });
}

}  // namespace slattice::python
