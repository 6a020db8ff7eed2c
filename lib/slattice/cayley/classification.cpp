#include "slattice/cayley/classification.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "slattice/base/parallel.hpp"
#include "slattice/cayley/measure.hpp"
#include "slattice/cayley/unions.hpp"
#include "slattice/structural/recursion.hpp"

namespace slattice::cayley {
namespace {

bool is_rational(const Group& group, const Partition& ring) {
  for (int x = 0; x < group.order(); ++x) {
    const int order = group.order_of(x);
    for (int k = 2; k < order; ++k) {
      if (std::gcd(k, order) == 1 && ring[group.power(x, k)] != ring[x]) return false;
    }
  }
  return true;
}

}  // namespace

Classification::Classification(const Automorphisms& automorphisms,
                               const std::vector<Set>& symmetric)
    : automorphisms_(automorphisms), orbits_(automorphisms, good_sets(automorphisms, symmetric)) {
  if (group().table().is_abelian()) characters_.emplace(group());
}

const Characters& Classification::characters() const {
  if (!characters_) throw InputError("only a ring over an abelian group has a dual");
  return *characters_;
}

std::size_t Classification::orbit_of(const Partition& ring) const {
  const std::optional<std::size_t> orbit = orbits_.find(automorphisms_.pattern_of(ring));
  if (!orbit) throw CheckError("an S-ring is missing from the search");
  return *orbit;
}

void Classification::measure() const {
  constexpr std::size_t batch = 4096;  // bounds the forms that are held twice
  if (is_measured_) return;
  const std::lock_guard lock(filling_);
  if (is_measured_) return;
  std::vector<IsomorphismClass> classes;
  std::unordered_map<std::string, std::size_t> by_form;
  class_of_.clear();
  for (std::size_t first = 0; first < size(); first += batch) {
    std::vector<std::string> forms(std::min(batch, size() - first));
    for_each_index(forms.size(),
                   [&](std::size_t i) { forms[i] = canonical_form(group(), ring(first + i)); });
    for (std::string& form : forms) {
      const auto [place, is_new] = by_form.try_emplace(std::move(form), classes.size());
      if (is_new) classes.push_back({place->first, {}, {}});
      classes[place->second].orbits.push_back(class_of_.size());
      class_of_.push_back(place->second);
    }
    report_progress("isomorphism classes", class_of_.size(), size());
  }
  for_each_index(
      classes.size(),
      [&](std::size_t i) {
        classes[i].groups = groups_of(group(), ring(classes[i].orbits.front()));
      },
      "groups");
  classes_ = std::move(classes);
  is_measured_ = true;
}

const std::vector<IsomorphismClass>& Classification::classes() const {
  measure();
  return classes_;
}

std::size_t Classification::class_of(std::size_t orbit) const {
  measure();
  return class_of_[orbit];
}

std::int64_t Classification::ways_to_permute(std::size_t orbit) const {
  return orbits_.all()[orbit].stabiliser.order /
         automorphisms_.kernel(orbits_.all()[orbit].ring).order;
}

PropertySet Classification::known_properties() const {
  PropertySet known = PropertySet::of_rings();
  known.set(Property::separable, false);
  for (const Property property : {Property::rational, Property::self_dual})
    known.set(property, characters_.has_value());
  return known;
}

PropertySet Classification::properties(std::size_t orbit, PropertySet wanted) const {
  const std::vector<Set> parts = parts_of(group(), ring(orbit));
  PropertySet found;
  const auto test = [&](Property property, const auto& holds) {
    found.set(property, wanted.has(property) && holds());
  };
  test(Property::symmetric, [&] {
    return std::ranges::all_of(parts, [&](Set part) { return group().inverses(part) == part; });
  });
  test(Property::rational, [&] { return is_rational(group(), ring(orbit)); });
  test(Property::primitive, [&] { return subgroups_of(group(), parts).size() <= 2; });
  test(Property::self_dual, [&] { return orbit_of(characters().dual_of(ring(orbit))) == orbit; });
  test(Property::schurian, [&] { return groups(orbit).schurian; });
  test(Property::normal, [&] {
    return groups(orbit).aut_order ==
           group().order() * automorphisms_.kernel(orbits_.all()[orbit].ring).order;
  });
  test(Property::ci, [&] {
    return classes()[class_of(orbit)].orbits.size() == 1 &&
           ways_to_permute(orbit) == groups(orbit).index;
  });
  return found;
}

std::vector<PropertySet> Classification::properties_by_orbit(PropertySet wanted) const {
  std::vector<PropertySet> found(size());
  if (wanted.is_empty()) return found;
  // Within the loop, the other threads would only wait for the one that measures.
  if (wanted.meets({Property::normal, Property::ci, Property::schurian})) measure();
  for_each_index(
      size(), [&](std::size_t orbit) { found[orbit] = properties(orbit, wanted); }, "properties");
  return found;
}

// Fewer than 2^63 sets have any one valency, so one limb holds a coefficient.
std::vector<Integer> Classification::generating_sets(Family family, bool connected,
                                                     bool by_valency) const {
  {
    const std::lock_guard lock(filling_);
    if (subrings_.empty()) subrings_ = subring_counts(group(), orbits_);
  }
  const auto terms_of = [&](std::size_t orbit, const auto& subtract) {
    for (const Subrings& below : subrings_[orbit]) subtract(below.orbit, below.count);
    Integer sum;
    for (const auto& [sets, sign] :
         selected_unions(group(), parts_of(group(), ring(orbit)), family, connected)) {
      add_multiple(sum,
                   by_valency ? pack(sets.expand(group().order() - 1), packed_limbs) : sets.total(),
                   sign);
    }
    return sum;
  };

  return structural::subtract_subrings(
      size(), [&](std::size_t orbit) { return rank_of(ring(orbit)); }, terms_of);
}

Polynomial Classification::transitive_sets(std::size_t orbit, Family family, bool connected) const {
  Polynomial sets(group().order());
  std::vector<Set> generators;  // the basic sets that alone generate the ring
  for (const Set part : parts_of(group(), ring(orbit))) {
    const bool is_symmetric = group().inverses(part) == part;
    if (has(part, 0) || (is_symmetric ? is_antisymmetric(family) : is_undirected(family))) continue;
    if (family == Family::tournaments && 2 * size_of(part) + 1 != group().order()) continue;
    if (connected && group().generated(part) != group().everything()) continue;
    if (refined(group(), split_by(group(), coarsest_ring(group()), part)) != ring(orbit)) continue;
    generators.push_back(part);
  }
  if (generators.empty()) return sets;
  const std::vector<Set> orbits =
      parts_of(group(), orbit_ring(group(), ring_group(group(), ring(orbit), false)));
  for (const Set part : generators) sets[size_of(part)] += std::ranges::count(orbits, part);
  return sets;
}

}  // namespace slattice::cayley
