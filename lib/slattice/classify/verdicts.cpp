#include "slattice/classify/verdicts.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/classify/witnesses.hpp"
#include "slattice/count/structural/shares.hpp"

namespace slattice::classify {
namespace {

/// Which rings the graphs of one family generate, and with how few elements.
class GeneratedRings {
 public:
  GeneratedRings(const ring::List& rings, Family family)
      : rings_(rings), family_(family), totals_(rings, family, false, false) {}

  [[nodiscard]] bool has(std::size_t ring) const { return !totals_.is_zero(ring); }

  /// The first of these generated rings that has a set of the least valency, and such a set.
  std::pair<std::size_t, std::vector<int>> smallest_set(const std::vector<std::size_t>& among) {
    for (;; most_valency_ = 2 * most_valency_ + 1, low_terms_.reset()) {
      if (!low_terms_)
        low_terms_.emplace(structural::GeneratingSets::up_to(rings_, family_, most_valency_));
      std::optional<std::pair<int, std::size_t>> least;
      for (const std::size_t ring : among) {
        if (low_terms_->is_zero(ring)) continue;
        const Polynomial h = (*low_terms_)[ring];
        const std::pair found(
            static_cast<int>(std::ranges::find_if(h, [](const Integer& c) { return c != 0; }) -
                             h.begin()),
            ring);
        least = std::min(least.value_or(found), found);
      }
      if (least)
        return {least->second, generating_set(rings_, least->second, family_, least->first)};
    }
  }

 private:
  const ring::List& rings_;
  Family family_;
  structural::GeneratingSets totals_;
  int most_valency_ = 7;
  std::optional<structural::GeneratingSets> low_terms_;
};

std::vector<std::size_t> rings_without(Property property, const std::vector<PropertySet>& found) {
  std::vector<std::size_t> rings;
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (!found[i].has(property)) rings.push_back(i);
  }
  return rings;
}

std::optional<Classification::UnrelatedPair> smallest_unrelated_sets(
    const ring::List& rings, std::vector<std::size_t> not_ci, GeneratedRings& generated) {
  std::erase_if(not_ci, [&](std::size_t ring) { return !generated.has(ring); });
  if (not_ci.empty()) return std::nullopt;
  auto [ring, set] = generated.smallest_set(not_ci);
  return unrelated_pair(rings, ring, {std::move(set)});
}

// Rings of high rank have small groups, so they come first. The stabiliser of a Schurian ring has
// the basic sets as orbits, which rules out most rings without a run of nauty.
Classification::Index least_index(const ring::List& rings, const std::vector<PropertySet>& found,
                                  GeneratedRings& generated) {
  const int n = rings.ambient().points();
  std::optional<std::pair<Integer, std::size_t>> least;
  for (std::size_t i = rings.size(); i-- > 0 && (!least || least->first > n);) {
    if (!generated.has(i)) continue;
    Integer bound = 1;
    for (const std::vector<int>& set :
         found[i].has(Property::schurian) ? rings.basic_sets(i) : BasicSets())
      bound = lcm(bound, Integer(set.size()));
    if (least && bound * n >= least->first) continue;
    if (Integer order = rings.aut_order(i); !least || order < least->first)
      least = {std::move(order), i};
  }
  return index_witness(*rings.ambient().algebra().group(),
                       generated.smallest_set({least->second}).second, least->first);
}

/// The ring has an algebraic automorphism that is not induced, or else a rival in the list.
Classification::InseparableRing own_rival(const ring::List& rings, std::size_t ring,
                                          const std::string& name) {
  const auto over = [&](std::size_t i) {
    return RingOver{name, rings.shared_ambient(), rings.labels(i)};
  };
  const auto valencies = [&](std::size_t i) {
    std::vector<std::size_t> sizes;
    for (const std::vector<int>& set : rings.basic_sets(i)) sizes.push_back(set.size());
    std::ranges::sort(sizes);
    return sizes;
  };
  if (auto pair = inseparable_pair(over(ring), over(ring))) return std::move(*pair);
  const std::vector<std::size_t> classes = rings.classes(Equivalence::isomorphism);
  for (std::size_t other = 0; other < rings.size(); ++other) {
    if (classes[other] != other || other == classes[ring] || valencies(other) != valencies(ring))
      continue;
    if (auto pair = inseparable_pair(over(ring), over(other))) return std::move(*pair);
  }
  throw CheckError("a ring that is not separable has no witness");
}

}  // namespace

void add_verdicts(const ring::List& rings, Classification& group) {
  const std::vector<PropertySet> found = rings.properties({Property::schurian, Property::ci}, {});

  const std::vector<std::size_t> not_schurian = rings_without(Property::schurian, found);
  if (!not_schurian.empty())
    group.schur_witness = non_schurian_witness(rings, not_schurian.front());
  group.schur = not_schurian.empty();

  const std::vector<std::size_t> not_ci = rings_without(Property::ci, found);
  if (!not_ci.empty()) {
    const BasicSets sets = rings.basic_sets(not_ci.front());
    group.ci2_witness = unrelated_pair(rings, not_ci.front(), {sets.begin() + 1, sets.end()});
  }
  group.ci2 = not_ci.empty();

  const std::optional<std::size_t> inseparable = rings.first_inseparable();
  if (inseparable) group.separable_witness = own_rival(rings, *inseparable, group.group);
  group.separable_among.itself = !inseparable;

  GeneratedRings by_digraphs(rings, Family::digraphs);
  group.dci_witness = smallest_unrelated_sets(rings, not_ci, by_digraphs);
  group.dci = !group.dci_witness;
  group.digraph_index = least_index(rings, found, by_digraphs);

  GeneratedRings by_graphs(rings, Family::graphs);
  group.ci_witness = smallest_unrelated_sets(rings, not_ci, by_graphs);
  group.ci = !group.ci_witness;
  group.cayley_index = least_index(rings, found, by_graphs);
}

}  // namespace slattice::classify
