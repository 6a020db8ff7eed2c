#include "slattice/engine/counts.hpp"

#include <algorithm>

#include "slattice/comparison/compare.hpp"
#include "slattice/engine/detail/ring_source.hpp"
#include "slattice/engine/detail/stored_figures.hpp"
#include "slattice/exhaustive/exhaustive.hpp"
#include "slattice/multiplier/cases.hpp"
#include "slattice/multiplier/count.hpp"
#include "slattice/structural/solver.hpp"

namespace slattice::engine {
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

std::vector<Count> answer(const structural::Solver& solver, const Question& question) {
  return answer_with(
      question, [&](const Selection& s) { return solver.total(s.family, s.connected); },
      [&](const Selection& s) { return solver.by_valency(s.family, s.connected); });
}

Verification verify_file(const Rings& rings, const Question& question, GroupMethod method) {
  const RingSource& source = *rings.source;
  const std::vector<Groups> groups = automorphisms::groups_of(source.list(), method);
  std::vector<std::int64_t> indices = automorphisms::indices_in(groups);
  for (std::size_t i = 0; i < indices.size(); ++i) {
    const std::int64_t stored = source.stored().figures[i].index.value_or(0);
    if (stored >= 1 && stored <= rings.n) indices[i] = stored;
  }
  Verification report = comparison::compare_methods(source.list(), indices, question);
  const std::vector<std::string> wrong = wrong_figures(rings, groups);
  report.faults.insert(report.faults.begin(), wrong.begin(), wrong.end());
  return report;
}

}  // namespace

void check_limits(const std::vector<int>& orders, const Question& question, Method method,
                  std::int64_t max_rings) {
  if (method == Method::structural) sring::check_within_reach(orders, question.scope(max_rings));
  for (const int n : orders) {
    (question.by_valency ? limits::by_valency : limits::totals).check(n);
    if (method != Method::exhaustive) continue;
    for (const Family family : question.families) exhaustive::check_exhaustive_limit(n, family);
  }
}

std::vector<Count> count(int n, const Question& question, Method method, std::int64_t max_rings) {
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

std::vector<Count> count(const Rings& rings, const Question& question) {
  require_complete(rings);
  const sring::RingList& list = rings.source->list();
  std::vector<std::int64_t> indices = checked_indices(rings);
  if (question.up_to == Equivalence::multipliers) indices = structural::multiplier_indices(list);
  return answer({list, rings.source->inclusion(), indices}, question);
}

Explanation explain(int n, Family family, bool by_valency) {
  return multiplier::explain(n, family, by_valency);
}

Verification verify(const Rings& rings, const Question& question, GroupMethod groups) {
  require_complete(rings);
  if (rings.symmetric_only && !std::ranges::all_of(question.families, is_undirected)) {
    throw InputError("symmetric rings count the undirected families only");
  }
  return rings.file.empty() ? comparison::verify_rings(rings.source->list(), question, groups)
                            : verify_file(rings, question, groups);
}

}  // namespace slattice::engine
