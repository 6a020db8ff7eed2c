// Counts of Cayley digraphs, and their comparison.
#include <fmt/format.h>

#include <algorithm>

#include "slattice/automorphisms/groups.hpp"
#include "slattice/cayley/burnside.hpp"
#include "slattice/cayley/counts.hpp"
#include "slattice/comparison/compare.hpp"
#include "slattice/engine/detail/cayley_source.hpp"
#include "slattice/exhaustive/cayley.hpp"
#include "slattice/multiplier/count.hpp"
#include "slattice/sring/enumerate.hpp"
#include "slattice/sring/partition.hpp"

namespace slattice::engine {
namespace {

Polynomial by_lattice(const Cayley& group, Family family, bool connected, Equivalence up_to) {
  return count(group, {{family}, connected, up_to, true}, Method::structural).front().by_valency;
}

/// Over a cyclic group: the rings of the search and nauty's groups, against Leung and Man and the
/// formula.
void compare_with_codes(const Cayley& group, int generator, Verification& report) {
  const cayley::Classification& searched = group.data->rings();
  const sring::RingList listed = sring::enumerate(report.n);
  const std::vector<Groups> groups = automorphisms::groups_of(listed);
  if (listed.size() != report.rings)
    report.faults.push_back(fmt::format("the search finds {} rings, and the recursion over Z_n {}",
                                        report.rings, listed.size()));
  for (std::size_t i = 0; i < listed.size(); ++i) {
    BasicSets sets = sring::basic_sets(listed[i]);
    for (std::vector<int>& set : sets) {
      for (int& x : set) x = searched.group().power(generator, x);
    }
    const std::optional<std::size_t> orbit =
        searched.orbits().find(searched.automorphisms().pattern_of(cayley::partition_of(sets)));
    if (!orbit)
      report.faults.push_back(fmt::format("the search lacks ring {} of Z_{}", i + 1, report.n));
    if (orbit && searched.groups(*orbit) != groups[i])
      report.faults.push_back(
          fmt::format("nauty and the formula differ on the groups of ring {}", i + 1));
  }
}

Verification::FamilyReport compare_family(const Cayley& group, const Question& question,
                                          Family family, bool is_cyclic) {
  const bool connected = question.connected;
  const Polynomial by_orbits = by_lattice(group, family, connected, Equivalence::multipliers);
  const Polynomial by_classes = by_lattice(group, family, connected, Equivalence::isomorphism);
  Verification::FamilyReport report{
      family,
      coefficient_sum(question.up_to == Equivalence::isomorphism ? by_classes : by_orbits),
      {Method::structural, Method::multiplier},
      std::nullopt};
  const auto compare = [&](Method method, const Polynomial& found, const Polynomial& expected) {
    if (!report.difference)
      report.difference = comparison::first_difference(method, found, 1, expected);
  };
  compare(Method::multiplier,
          cayley::count_up_to_automorphisms(group.data->automorphisms(), family, connected),
          by_orbits);
  if (is_cyclic)
    compare(Method::multiplier,
            multiplier::count_by_valency(group.group->table.order(), {family, connected}),
            by_classes);
  if (comparison::is_worth_listing(exhaustive::candidate_count(group.group->table, family))) {
    report.methods.push_back(Method::exhaustive);
    compare(Method::exhaustive,
            exhaustive::count_cayley_digraphs(group.group->table, family, connected), by_classes);
  }
  return report;
}

}  // namespace

Method quickest_method(const Question& question) {
  return question.up_to == Equivalence::multipliers && !question.needs_rings() ? Method::multiplier
                                                                               : Method::structural;
}

std::vector<Count> count(const Cayley& group, const Question& question, Method method) {
  cayley::check_question(question);
  if (method == Method::structural)
    return at_valency(cayley::Tally(question).add(group.data->rings()), question);
  if (question.needs_rings())
    throw InputError("only the structural method counts by property or by group order");
  if ((method == Method::multiplier) != (question.up_to == Equivalence::multipliers)) {
    throw InputError(
        "over any group, the multiplier method counts up to automorphisms, and the exhaustive "
        "method up to isomorphism");
  }
  std::vector<Count> counts;
  for (const Family family : question.families) {
    const Polynomial by_valency =
        method == Method::multiplier
            ? cayley::count_up_to_automorphisms(group.data->automorphisms(), family,
                                                question.connected)
            : exhaustive::count_cayley_digraphs(group.group->table, family, question.connected);
    counts.push_back({family, coefficient_sum(by_valency),
                      question.needs_valencies() ? by_valency : Polynomial()});
  }
  return at_valency(counts, question);
}

// The figures up to Aut(G) come from the lattice and from Burnside's lemma, and must agree.
GroupFigures figures_of(const Cayley& group) {
  const Where non_schurian{{}, {Property::schurian}};
  GroupFigures figures;
  figures.name = group.group->name;
  figures.structure = group.group->structure;
  figures.order = group.group->table.order();
  figures.automorphisms = group.data->automorphisms().whole().order;
  figures.rings = ring_count(group, false, {}, std::nullopt);
  figures.symmetric = ring_count(group, true, {}, std::nullopt);
  figures.non_schurian = ring_count(group, false, non_schurian, std::nullopt);
  figures.cayley_classes = ring_count(group, false, {}, Equivalence::multipliers);
  figures.isomorphism_classes = ring_count(group, false, {}, Equivalence::isomorphism);
  Question question{{Family::digraphs, Family::graphs}};
  const std::vector<Count> classes = count(group, question, Method::structural);
  question.up_to = Equivalence::multipliers;
  const std::vector<Count> orbits = count(group, question, Method::structural);
  if (!std::ranges::equal(orbits, count(group, question, Method::multiplier), {}, &Count::total,
                          &Count::total)) {
    throw CheckError("the lattice and Burnside's lemma disagree for " + figures.name);
  }
  figures.digraphs = classes[0].total;
  figures.graphs = classes[1].total;
  figures.digraphs_up_to_automorphisms = orbits[0].total;
  figures.graphs_up_to_automorphisms = orbits[1].total;
  return figures;
}

OrderCounts count_together(const std::vector<GivenGroup>& groups, const Question& question,
                           bool by_group, const SearchOptions& options) {
  cayley::check_question(question);
  if (question.up_to != Equivalence::isomorphism)
    throw InputError(
        "the groups of an order have no automorphisms in common, so they are counted together up "
        "to isomorphism only");
  cayley::Tally tally(question);
  OrderCounts result;
  for (const GivenGroup& given : groups) {
    const Cayley group = checked_group(given, options);
    tally.add(group.data->rings());
    if (by_group) result.groups.push_back(figures_of(group));
  }
  result.counts = at_valency(tally.counts(), question);
  result.isomorphism_classes = tally.classes();
  return result;
}

Verification verify(const Cayley& group, const Question& asked) {
  const Question question = or_all_families(asked, false, true);
  cayley::check_question(question);
  const cayley::Group& elements = group.data->group();
  int generator = 0;
  while (generator < elements.order() && elements.order_of(generator) < elements.order())
    ++generator;
  const bool is_cyclic = generator < elements.order();
  Verification report{elements.order(),
                      static_cast<std::size_t>(ring_count(group, false, {}, std::nullopt)),
                      {},
                      {},
                      false,
                      group.group->name,
                      is_cyclic};
  if (is_cyclic) compare_with_codes(group, generator, report);
  for (const Family family : question.families)
    report.families.push_back(compare_family(group, question, family, is_cyclic));
  if (question.where.is_empty() || !report.agrees()) return report;
  report.is_restricted = true;
  report.families.clear();
  for (const Count& each : count(group, question, Method::structural))
    report.families.push_back({each.family, each.total, {Method::structural}, std::nullopt});
  return report;
}

}  // namespace slattice::engine
