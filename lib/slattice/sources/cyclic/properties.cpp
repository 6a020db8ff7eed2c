#include "slattice/sources/cyclic/properties.hpp"

#include <algorithm>

#include "slattice/base/row_set.hpp"
#include "slattice/sources/cyclic/dual.hpp"
#include "slattice/sources/cyclic/groups.hpp"
#include "slattice/sources/cyclic/similarities.hpp"

namespace slattice::cyclic {
namespace {

void add_plain_properties(const SRing& ring, PropertySet& found) {
  const auto slots_with = [&](SubgroupId id) { return std::ranges::count(ring.code, id); };
  const auto subgroups = ring.space.slots() - slots_with(absent);
  found.set(Property::symmetric, is_symmetric(ring));
  found.set(Property::rational, slots_with(UnitSubgroups::whole) == subgroups);
  found.set(Property::primitive, subgroups <= 2);
}

void add_group_properties(const SRing& ring, const Groups& groups, PropertySet wanted,
                          PropertySet& found) {
  found.set(Property::schurian, groups.schurian);
  if (wanted.has(Property::separable))
    found.set(Property::separable, algebraic_automorphisms(ring, groups.index) == groups.index);
  if (!wanted.meets({Property::normal, Property::ci})) return;
  const std::int64_t fixing = fixing_units(ring);
  found.set(Property::normal, groups.aut_order == ring.space.n() * fixing);
  found.set(Property::ci, groups.index * fixing == ring.space.totient(ring.space.slots() - 1));
}

}  // namespace

std::vector<PropertySet> properties_of(const RingList& rings, PropertySet wanted,
                                       const std::vector<Groups>& groups) {
  const bool needs_groups =
      wanted.meets({Property::normal, Property::ci, Property::schurian, Property::separable});
  if (needs_groups && groups.size() != rings.size())
    return properties_of(rings, wanted, groups_of(rings));
  std::vector<PropertySet> found(rings.size());
  if (wanted.is_empty()) return found;
  const auto find = [&](std::size_t i) {
    add_plain_properties(rings[i], found[i]);
    if (needs_groups) add_group_properties(rings[i], groups[i], wanted, found[i]);
  };
  for_each_index(rings.size(), find, "properties");
  return found;
}

std::vector<std::optional<std::size_t>> dual_positions(const RingList& rings) {
  RowSet codes(rings.space()->slots());
  for (std::size_t i = 0; i < rings.size(); ++i) codes.insert(rings[i].code);
  std::vector<std::optional<std::size_t>> positions(rings.size());
  constexpr std::size_t batch = 2048;
  const auto dualise = [&](std::size_t index) {
    Dualiser dualiser(*rings.space());
    for (std::size_t i = index * batch; i < std::min(rings.size(), (index + 1) * batch); ++i) {
      if (const std::optional<Code> dual = dualiser.code_of_dual(rings[i]))
        positions[i] = codes.find(*dual);
    }
  };
  for_each_index((rings.size() + batch - 1) / batch, dualise, "duals");
  return positions;
}

}  // namespace slattice::cyclic
