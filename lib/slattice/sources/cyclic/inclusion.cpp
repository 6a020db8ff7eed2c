#include "slattice/sources/cyclic/inclusion.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/base/parallel.hpp"

namespace slattice::cyclic {
namespace {

/// What the rings are in one slot.
struct SlotValues {
  struct Value {
    SubgroupId stabiliser;
    bool has_subgroup;
  };

  std::vector<Value> values;           // each after those that may lie below it
  std::vector<std::uint32_t> of_ring;  // positions among those
};

SlotValues values_in(const RingList& rings, int slot) {
  const UnitSubgroups& subgroups = rings.space()->subgroups();
  SlotValues found{{}, std::vector<std::uint32_t>(rings.size())};
  std::vector<std::uint32_t> position(2 * subgroups.size());  // by stabiliser and has_subgroup
  const auto key = [](SlotValues::Value value) {
    return 2U * value.stabiliser + (value.has_subgroup ? 1U : 0U);
  };
  for (std::size_t i = 0; i < rings.size(); ++i) {
    const int top = stratum_slot(rings[i], slot);
    const SlotValues::Value value{rings[i].code[top], top == slot};
    found.of_ring[i] = key(value);
    if (position[key(value)]++ == 0) found.values.push_back(value);
  }
  std::ranges::sort(found.values, {}, [&](SlotValues::Value value) {
    return std::pair(subgroups.index(value.stabiliser), key(value));
  });
  for (std::uint32_t i = 0; i < found.values.size(); ++i) position[key(found.values[i])] = i;
  for (std::uint32_t& each : found.of_ring) each = position[each];
  return found;
}

/// A stable sort by each slot in turn, so that the last one counts most.
std::vector<std::uint32_t> lexicographic_order(const std::vector<SlotValues>& slots) {
  std::vector<std::uint32_t> order = identity_on<std::uint32_t>(slots[0].of_ring.size());
  for (const SlotValues& slot : slots) {
    std::vector<std::uint32_t> next(slot.values.size());
    for (const std::uint32_t value : slot.of_ring) ++next[value];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);
    for (const std::uint32_t ring : std::vector(order)) order[next[slot.of_ring[ring]]++] = ring;
  }
  return order;
}

/// For each value, the rings whose value is that or lies below it.
std::vector<lattice::BitRow> columns_of(const SlotValues& slot, const UnitSubgroups& subgroups,
                                        const std::vector<std::uint32_t>& ring_at) {
  std::vector<std::vector<std::uint32_t>> places(slot.values.size());
  for (std::uint32_t place = 0; place < ring_at.size(); ++place)
    places[slot.of_ring[ring_at[place]]].push_back(place);
  std::vector<lattice::BitRow> columns;
  for (const SlotValues::Value upper : slot.values) {
    checkpoint();
    lattice::BitRow& column = columns.emplace_back((ring_at.size() + 63) / 64);
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const SlotValues::Value lower = slot.values[i];
      if (lower.has_subgroup && !upper.has_subgroup) continue;
      if (!subgroups.is_subgroup(upper.stabiliser, lower.stabiliser)) continue;
      for (const std::uint32_t place : places[i]) lattice::set_bit(column, place);
    }
  }
  return columns;
}

}  // namespace

lattice::Inclusion inclusion_of(const RingList& rings) {
  const std::size_t count = rings.space()->slots();
  const std::vector<SlotValues> slots =
      collect(count, [&](std::size_t slot) { return values_in(rings, static_cast<int>(slot)); });
  std::vector<std::uint32_t> ring_at = lexicographic_order(slots);
  std::vector<std::vector<lattice::BitRow>> by_slot = collect(count, [&](std::size_t slot) {
    return columns_of(slots[slot], rings.space()->subgroups(), ring_at);
  });
  std::vector<lattice::BitRow> columns;
  std::vector<std::uint32_t> column_of(rings.size() * count);
  for (std::size_t slot = 0; slot < count; ++slot) {
    for (std::size_t i = 0; i < rings.size(); ++i)
      column_of[i * count + slot] = columns.size() + slots[slot].of_ring[i];
    std::ranges::move(by_slot[slot], std::back_inserter(columns));
  }
  return {count, std::move(columns), std::move(column_of), std::move(ring_at)};
}

}  // namespace slattice::cyclic
