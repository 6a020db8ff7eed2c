#include "slattice/algebra/restricted_count.hpp"

#include <algorithm>

#include "slattice/algebra/properties.hpp"
#include "slattice/structural/catalogue.hpp"
#include "slattice/structural/shares.hpp"
#include "slattice/structural/unions.hpp"

namespace slattice::algebra {
namespace {

std::vector<bool> rings_with(const sring::RingList& rings, const Where& where) {
  std::vector<bool> chosen;
  for (const PropertySet properties : properties_of(rings, PropertySet::asked_by(where)))
    chosen.push_back(properties.satisfies(where));
  return chosen;
}

}  // namespace

RestrictedCount::RestrictedCount(const sring::RingList& rings, const lattice::Inclusion& inclusion,
                                 std::vector<std::int64_t> indices, const Where& where)
    : rings_(rings),
      inclusion_(inclusion),
      indices_(std::move(indices)),
      chosen_(rings_with(rings, without_arc_transitivity(where))),
      solver_(rings, inclusion, indices_, chosen_) {
  const bool is_required = std::ranges::count(where.with, Property::arc_transitive) > 0;
  const bool is_denied = std::ranges::count(where.without, Property::arc_transitive) > 0;
  ring_factor_ = is_required ? 0 : 1;
  transitive_factor_ = (is_required ? 1 : 0) - (is_denied ? 1 : 0);
  if (transitive_factor_ == 0) return;
  transitive_ = transitive_strata(rings);
  std::erase_if(transitive_, [&](const TransitiveStratum& each) { return !chosen_[each.ring]; });
}

template <class Visit>
void RestrictedCount::for_each_transitive(const Selection& selection, const Visit& visit) const {
  for (const auto& [ring, stratum] : transitive_) {
    if (!is_selected(stratum, rings_.n(), selection)) continue;
    Integer classes = stratum.sets;
    divide_exactly(classes, indices_[ring], "a number of arc-transitive connection sets");
    visit(ring, stratum.set_size, Integer(transitive_factor_ * classes));
  }
}

Count RestrictedCount::count(const Selection& selection, bool by_valency) const {
  Count result{selection.family, 0, {}};
  if (by_valency) {
    result.by_valency = ring_factor_ == 0
                            ? Polynomial(rings_.n())
                            : solver_.by_valency(selection.family, selection.connected);
    result.total = coefficient_sum(result.by_valency);
  } else if (ring_factor_ != 0) {
    result.total = solver_.total(selection.family, selection.connected);
  }
  for_each_transitive(selection, [&](std::size_t /*ring*/, int valency, const Integer& classes) {
    result.total += classes;
    if (by_valency) result.by_valency[valency] += classes;
  });
  return result;
}

std::map<Integer, Integer> RestrictedCount::by_aut_order(const Selection& selection,
                                                         const std::vector<Groups>& groups) const {
  const auto sets_of = [&](std::size_t i) {
    Integer sets;
    for (const auto& [f, sign] :
         structural::selected_unions(rings_[i], selection.family, selection.connected))
      add_multiple(sets, f.total(), sign);
    return sets;
  };
  std::map<Integer, Integer> counts;
  if (ring_factor_ != 0) {
    const std::vector<Integer> shares =
        structural::shares(structural::CyclicCatalogue(rings_), inclusion_, indices_, sets_of);
    for (std::size_t i = 0; i < shares.size(); ++i) {
      if (chosen_[i]) counts[groups[i].aut_order] += shares[i];
    }
  }
  for_each_transitive(selection, [&](std::size_t ring, int /*valency*/, const Integer& classes) {
    counts[groups[ring].aut_order] += classes;
  });
  std::erase_if(counts, [](const auto& entry) { return entry.second == 0; });
  return counts;
}

}  // namespace slattice::algebra
