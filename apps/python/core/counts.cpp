// Counts, their explanation, and verification.
#include "slattice/engine/counts.hpp"

#include "module.hpp"
#include "slattice/engine/cayley.hpp"
#include "slattice/io/read/group.hpp"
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
template <class Work>
nb::object answer(const Question& question, const Work& work) {
  const Count count = patiently(work).front();
  if (question.by_valency) return to_python(count.by_valency);
  if (!question.by_aut_order) return to_python(count.total);
  nb::dict by_order;
  for (const auto& [order, classes] : count.by_aut_order)
    by_order[to_python(order)] = to_python(classes);
  return by_order;
}

nb::object count_order(int n, const Question& question, const std::optional<std::string>& name,
                       std::int64_t max_rings) {
  const Method usual = question.needs_rings() ? Method::structural : Method::multiplier;
  const Method method = name ? method_named(*name) : usual;
  return answer(question, [&] {
    engine::check_limits({n}, question, method, max_rings);
    return engine::count(n, question, method, max_rings);
  });
}

nb::object count_group(const engine::Cayley& group, const Question& question,
                       const std::optional<std::string>& name) {
  const Method method = name ? method_named(*name) : engine::quickest_method(question);
  return answer(question, [&] { return engine::count(group, question, method); });
}

nb::object count_all_groups(int n, const Question& question) {
  return answer(question, [&] {
    return engine::count_together(io::small_groups({n}).front(), question, false, {}).counts;
  });
}

std::int64_t count_rings(int n, const std::optional<engine::Cayley>& group, bool symmetric,
                         const std::string& where, const std::optional<std::string>& up_to,
                         std::int64_t max_rings) {
  const std::optional<Equivalence> classes = classes_named(up_to);
  return patiently([&]() -> std::int64_t {
    if (group) return engine::ring_count(*group, symmetric, condition_named(where), classes);
    return engine::ring_count(n, {symmetric, max_rings}, {.where = condition_named(where)});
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
    return Fields()("family", name_of(each.family))("count", each.count)(
               "methods", tuple_of(each.methods, name))("difference", difference)
        .dict;
  };
  return Fields()("n", report.n)("rings", report.rings)("agrees", report.agrees())(
             "faults", report.faults)("families", tuple_of(report.families, family_fields))
      .dict;
}

}  // namespace

void add_counts(nb::module_& module) {
  nb::class_<Question> questions(module, "Question");
  define(questions, "__init__", make_question);
  define(module, "count_order", count_order);
  define(module, "count_group", count_group);
  module.def("count_all_groups", count_all_groups);
  module.def("count_listed", [](const engine::Rings& rings, const Question& question) {
    return answer(question, [&] { return engine::count(rings, question); });
  });
  define(module, "count_rings", count_rings);
  module.def("verify_order", [](int n, const Question& question, const std::string& groups,
                                std::int64_t max_rings) {
    return verification_fields(patiently(
        [&] { return engine::verify(n, question, group_method_named(groups), max_rings); }));
  });
  module.def("verify_rings",
             [](const engine::Rings& rings, const Question& question, const std::string& groups) {
               return verification_fields(patiently(
                   [&] { return engine::verify(rings, question, group_method_named(groups)); }));
             });
  module.def("verify_group", [](const engine::Cayley& group, const Question& question) {
    return verification_fields(patiently([&] { return engine::verify(group, question); }));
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
