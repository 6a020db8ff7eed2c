#include "slattice/verify/methods.hpp"

#include <algorithm>

#include "slattice/exhaustive/exhaustive.hpp"
#include "slattice/multiplier/count.hpp"

namespace slattice::verify {
namespace {

/// From a method's two routes, which both take a selection.
template <class Total, class ByValency>
std::vector<Count> answer_with(const Question& question, const Total& total,
                               const ByValency& by_valency) {
  std::vector<Count> counts;
  for (const Family family : question.families) {
    Count& count = counts.emplace_back(Count{family, 0, {}});
    if (question.by_valency) count.by_valency = by_valency(question.selection(family));
    count.total =
        question.by_valency ? coefficient_sum(count.by_valency) : total(question.selection(family));
  }
  return counts;
}

}  // namespace

std::string_view name_of(Method method) {
  switch (method) {
    case Method::multiplier: return "multiplier";
    case Method::structural: return "structural";
    case Method::exhaustive: return "exhaustive";
  }
  throw InputError("unknown method");
}

sring::Scope Question::scope(std::int64_t max_rings) const {
  return {std::ranges::all_of(families, is_undirected), max_rings};
}

void check_limits(const std::vector<int>& orders, const Question& question, Method method,
                  std::int64_t max_rings) {
  if (method == Method::structural) sring::check_within_reach(orders, question.scope(max_rings));
  for (const int n : orders) {
    (question.by_valency ? limits::by_valency : limits::totals).check(n);
    if (method != Method::exhaustive) continue;
    for (const Family family : question.families) exhaustive::check_exhaustive_limit(n, family);
  }
}

std::vector<Count> answer(int n, const Question& question, Method method, std::int64_t max_rings) {
  if (method == Method::structural) {
    return answer(structural::solve(n, question.scope(max_rings), question.up_to), question);
  }
  if (method == Method::exhaustive) {
    const auto listed = [&](const Selection& s) { return exhaustive::count_exhaustively(n, s); };
    return answer_with(
        question, [&](const Selection& s) { return coefficient_sum(listed(s)); }, listed);
  }
  return answer_with(
      question, [&](const Selection& s) { return multiplier::count(n, s); },
      [&](const Selection& s) { return multiplier::count_by_valency(n, s); });
}

std::vector<Count> answer(const structural::Solver& solver, const Question& question) {
  return answer_with(
      question, [&](const Selection& s) { return solver.total(s.family, s.connected); },
      [&](const Selection& s) { return solver.by_valency(s.family, s.connected); });
}

}  // namespace slattice::verify
