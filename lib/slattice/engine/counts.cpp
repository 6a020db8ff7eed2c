#include "slattice/engine/counts.hpp"

#include <algorithm>

#include "slattice/algebra/restricted_count.hpp"
#include "slattice/comparison/compare.hpp"
#include "slattice/engine/cayley.hpp"
#include "slattice/engine/detail/cyclic_source.hpp"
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

/// `indices` are those up to isomorphism.
std::vector<Count> answer(const sring::RingList& rings, const lattice::Inclusion& inclusion,
                          std::vector<std::int64_t> indices, const Question& question) {
  if (question.up_to == Equivalence::multipliers) indices = structural::multiplier_indices(rings);
  const algebra::RestrictedCount counter(rings, inclusion, std::move(indices), question.where);
  const std::vector<Groups> groups =
      question.by_aut_order ? automorphisms::groups_of(rings) : std::vector<Groups>();
  std::vector<Count> counts;
  for (const Family family : question.families) {
    Count& count =
        counts.emplace_back(counter.count(question.selection(family), question.needs_valencies()));
    if (!question.by_aut_order) continue;
    count.by_aut_order = counter.by_aut_order(question.selection(family), groups);
    Integer sum;
    for (const auto& entry : count.by_aut_order) sum += entry.second;
    if (sum != count.total)
      throw CheckError("the counts by group order do not add up to the total");
  }
  return at_valency(counts, question);
}

Verification verify_file(const Rings& rings, const Question& question, GroupMethod method) {
  const CyclicSource& source = cyclic(rings);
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
  if (question.needs_rings() && method != Method::structural)
    throw InputError("only the structural method counts by property or by group order");
  check_valency(question);
  if (method == Method::structural) sring::check_within_reach(orders, question.scope(max_rings));
  for (const int n : orders) {
    (question.by_valency ? limits::by_valency : limits::totals).check(n);
    for (const Family family : question.families) {
      if (question.valency) multiplier::check_valency_limit(n, family, *question.valency);
    }
    if (method != Method::exhaustive) continue;
    for (const Family family : question.families) exhaustive::check_exhaustive_limit(n, family);
  }
}

std::vector<Count> count(int n, const Question& question, Method method, std::int64_t max_rings) {
  if (method == Method::structural) {
    const sring::RingList rings = sring::enumerate_by_rank(n, question.scope(max_rings));
    return answer(rings, lattice::Inclusion(rings),
                  question.up_to == Equivalence::isomorphism ? automorphisms::indices_of(rings)
                                                             : std::vector<std::int64_t>(),
                  question);
  }
  if (method == Method::exhaustive) {
    const auto listed = [&](const Selection& s) { return exhaustive::count_exhaustively(n, s); };
    Question each_valency = question;
    each_valency.by_valency = question.needs_valencies();
    return at_valency(
        answer_with(
            each_valency, [&](const Selection& s) { return coefficient_sum(listed(s)); }, listed),
        question);
  }
  return answer_with(
      question,
      [&](const Selection& s) {
        return question.valency ? multiplier::count_of_valency(n, s, *question.valency)
                                : multiplier::count(n, s);
      },
      [&](const Selection& s) { return multiplier::count_by_valency(n, s); });
}

std::vector<Count> count(const Rings& rings, const Question& question) {
  check_valency(question);
  require_countable(rings, question.families);
  if (const std::optional<Cayley> group = group_of(rings)) {
    std::ignore = checked_indices(rings);
    return count(*group, question, Method::structural);
  }
  return answer(cyclic(rings).list(), rings.source->inclusion(), checked_indices(rings), question);
}

Explanation explain(int n, Family family, bool by_valency) {
  return multiplier::explain(n, family, by_valency);
}

Verification verify(int n, const Question& asked, GroupMethod groups, std::int64_t max_rings) {
  const Question question = or_all_families(asked, false, false);
  return verify(rings_over(n, question.scope(max_rings)), question, groups);
}

Verification verify(const Rings& rings, const Question& asked, GroupMethod groups) {
  const std::optional<Cayley> group = group_of(rings);
  const Question question = or_all_families(asked, rings.symmetric_only, group.has_value());
  require_countable(rings, question.families);
  if (group) {
    Verification report = verify(*group, question);
    if (rings.file.empty()) return report;
    const std::vector<std::string> wrong = wrong_figures(rings, rings.source->groups(groups));
    report.faults.insert(report.faults.begin(), wrong.begin(), wrong.end());
    return report;
  }
  Question whole = question;
  whole.where = {};
  Verification report = rings.file.empty()
                            ? comparison::verify_rings(cyclic(rings).list(), whole, groups)
                            : verify_file(rings, whole, groups);
  if (question.where.is_empty() || !report.agrees()) return report;
  return comparison::compare_restricted(cyclic(rings).list(), rings.source->inclusion(), question);
}

}  // namespace slattice::engine
