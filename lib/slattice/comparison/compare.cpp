#include "slattice/comparison/compare.hpp"

#include <algorithm>

#include "slattice/algebra/restricted_count.hpp"
#include "slattice/exhaustive/exhaustive.hpp"
#include "slattice/exhaustive/judge.hpp"
#include "slattice/multiplier/count.hpp"
#include "slattice/structural/catalogue.hpp"
#include "slattice/structural/shares.hpp"
#include "slattice/structural/solver.hpp"

namespace slattice::comparison {
namespace {

using Difference = Verification::Difference;
using FamilyReport = Verification::FamilyReport;

FamilyReport compare_family(int n, const structural::Solver& solver, const Selection& selection) {
  const Polynomial expected = multiplier::count_by_valency(n, selection);
  FamilyReport report{
      selection.family,
      coefficient_sum(expected),
      {Method::structural, Method::multiplier},
      first_difference(Method::structural, solver.numerators(selection.family, selection.connected),
                       solver.denominator(), expected)};
  // Totals take their own route through the multiplier method.
  if (multiplier::count(n, selection) != report.count) {
    throw CheckError("the multiplier method's total is not the sum of its valencies");
  }
  if (is_worth_listing(exhaustive::candidate_count(n, selection.family))) {
    report.methods.push_back(Method::exhaustive);
    const Polynomial listed = exhaustive::count_exhaustively(n, selection);
    if (!report.difference) {
      report.difference = first_difference(Method::exhaustive, listed, 1, expected);
    }
  }
  return report;
}

}  // namespace

std::optional<Difference> first_difference(Method method, const Polynomial& numerators,
                                           std::int64_t denominator, const Polynomial& expected) {
  for (int valency = 0; valency < std::ssize(expected); ++valency) {
    if (numerators[valency] == expected[valency] * denominator) continue;
    const boost::multiprecision::mpq_rational found(numerators[valency], Integer(denominator));
    return Difference{method, valency, found.str(), expected[valency]};
  }
  return std::nullopt;
}

Verification compare_methods(const sring::RingList& rings, std::vector<std::int64_t> indices,
                             const Question& question) {
  if (question.up_to == Equivalence::multipliers) indices = structural::multiplier_indices(rings);
  const lattice::Inclusion inclusion(rings);
  Verification report{rings.n(), rings.size(), {}, {}};
  const auto noting_faults = [&](const auto& step) {
    try {
      step();
    } catch (const CheckError& error) {
      report.faults.emplace_back(error.what());
    }
  };
  noting_faults([&] {
    const structural::Solver solver(rings, inclusion, indices);
    std::vector<FamilyReport> families(question.families.size());
    const auto compare = [&](std::size_t i) {
      families[i] = compare_family(rings.n(), solver, question.selection(question.families[i]));
    };
    for_each_index(families.size(), compare, "families");
    report.families = std::move(families);
  });
  // Errors in two indices could cancel in the sum, so each ring's own division is checked too.
  if (rings.size() > most_rings_divided) return report;
  const Family family =
      std::ranges::all_of(question.families, is_undirected) ? Family::graphs : Family::digraphs;
  noting_faults(
      [&] { structural::shares(structural::CyclicCatalogue(rings), inclusion, indices, family); });
  return report;
}

Verification verify_rings(const sring::RingList& rings, const Question& question,
                          GroupMethod backend) {
  if (backend == GroupMethod::automatic) {
    return compare_methods(rings, automorphisms::indices_of(rings), question);
  }
  const std::vector<Groups> measured = automorphisms::groups_of(rings, backend);
  const std::vector<Groups> by_formula = automorphisms::groups_of(rings);
  Verification report = compare_methods(rings, automorphisms::indices_in(measured), question);
  for (std::size_t i = 0; i < rings.size(); ++i) {
    if (measured[i] == by_formula[i]) continue;
    report.faults.push_back("nauty and the formula differ on the groups of ring " +
                            std::to_string(i + 1));
  }
  return report;
}

Verification compare_restricted(const sring::RingList& rings, const lattice::Inclusion& inclusion,
                                const Question& question) {
  const int n = rings.n();
  const algebra::RestrictedCount counter(rings, inclusion,
                                         question.up_to == Equivalence::multipliers
                                             ? structural::multiplier_indices(rings)
                                             : automorphisms::indices_of(rings),
                                         question.where);
  const bool can_judge = std::ranges::all_of(
      PropertySet::asked_by(question.where).list(),
      [](Property property) { return exhaustive::judged_properties.has(property); });
  Verification report{n, rings.size(), {}, {}, true};
  for (const Family family : question.families) {
    const Selection selection = question.selection(family);
    const bool is_listed = can_judge && is_worth_listing(exhaustive::candidate_count(n, family));
    const Count count = counter.count(selection, is_listed);
    FamilyReport& entry = report.families.emplace_back(
        FamilyReport{family, count.total, {Method::structural}, std::nullopt});
    if (!is_listed) continue;
    entry.methods.push_back(Method::exhaustive);
    entry.difference = first_difference(
        Method::exhaustive, exhaustive::count_exhaustively(n, selection, question.where), 1,
        count.by_valency);
  }
  return report;
}

}  // namespace slattice::comparison
