#include "slattice/count/pooled.hpp"

#include <fmt/format.h>

#include "slattice/count/burnside/burnside.hpp"
#include "slattice/count/compare.hpp"
#include "slattice/count/exhaustive/exhaustive.hpp"
#include "slattice/count/missing_rings.hpp"

namespace slattice::comparison {
namespace {

Question by_valency(Question question) {
  question.by_valency = true;
  return question;
}

}  // namespace

PoolComparer::PoolComparer(Question question)
    : question_(by_valency(std::move(question))),
      pool_(question_),
      classes_(question_.families.size()) {
  report_.is_cyclic = false;
  report_.is_restricted = !question_.where.is_empty();
}

void PoolComparer::list_unions(const Ambient& ambient, std::size_t family) {
  auto& classes = classes_[family];
  const Selection selection = question_.selection(question_.families[family]);
  const std::size_t reach =
      report_.is_restricted ? 0 : listed_valencies(ambient, selection.family).value_or(-1) + 1;
  if (report_.pooled == 0 || reach < classes.size()) classes.resize(reach);
  if (classes.empty()) return;
  auto own =
      exhaustive::list_classes(ambient, selection, static_cast<int>(classes.size()) - 1, false);
  for (std::size_t valency = 0; valency < own.size(); ++valency)
    classes[valency].merge(own[valency]);
}

void PoolComparer::add(const ring::List& rings, const std::string& name) {
  const std::size_t old_faults = report_.faults.size();
  report_.n = rings.ambient().points();
  report_.rings += rings.count({}, std::nullopt);
  look_for_missing_rings(rings, report_);
  // Ring by ring, so that the recursion can check that isomorphic rings are generated alike.
  std::ignore = rings.subrings(ring::WhichSubrings::generated);
  pool_.add(rings);
  const structural::Counter orbits(rings, Equivalence::multipliers, {});
  for (std::size_t i = 0; i < question_.families.size(); ++i) {
    const Family family = question_.families[i];
    if (orbits.count(family, question_).by_valency !=
        burnside::count(rings.ambient().automorphisms(), family, question_.connected))
      report_.faults.push_back(
          fmt::format("the lattice and Burnside's lemma disagree on the {}", name_of(family)));
    list_unions(rings.ambient(), i);
  }
  for (std::string& fault : std::span(report_.faults).subspan(old_faults))
    fault.insert(0, name + ": ");
  ++report_.pooled;
}

Verification PoolComparer::report() const {
  Verification report = report_;
  for (std::size_t i = 0; i < classes_.size(); ++i) {
    const Count& count = pool_.counts()[i];
    Verification::FamilyReport family{
        count.family, count.total, {Method::structural}, std::nullopt};
    const int listed = static_cast<int>(classes_[i].size());
    if (listed == report.n) family.methods.push_back(Method::exhaustive);
    if (listed > 1 && listed < report.n) family.listed_to_valency = listed - 1;
    Polynomial found;
    for (const auto& forms : classes_[i]) found.emplace_back(forms.size());
    note_difference(family, Method::exhaustive, found, Method::structural, count.by_valency);
    report.families.push_back(std::move(family));
  }
  return report;
}

}  // namespace slattice::comparison
