#include "slattice/sources/cyclic/set_table.hpp"

#include <algorithm>
#include <array>

#include "slattice/base/progress.hpp"
#include "slattice/sources/cyclic/partition.hpp"

namespace slattice::cyclic {
namespace {

/// No order within the limit has more divisors.
constexpr int most_slots = 64;
/// A stratum is found by spelling out one ring. That should be needed for few of the rings, and the
/// table should stay within some tens of megabytes.
constexpr std::size_t least_rings_for_a_stratum = 4;
constexpr std::size_t most_elements = 1 << 23;

}  // namespace

template <class Visit>
void SetTable::for_each_stratum(const SRing& ring, const Visit& visit) {
  std::array<std::uint64_t, most_slots> slots;
  std::fill_n(slots.begin(), ring.space.slots(), 0);
  for (int slot = 0; slot < ring.space.slots(); ++slot) {
    const bool is_top = ring.code[slot] != absent;
    slots[is_top ? slot : stratum_slot(ring, slot)] |= std::uint64_t{1} << slot;
    if (is_top) visit(StratumKey{slots[slot], ring.code[slot]});
  }
}

std::optional<SetTable> SetTable::of(const RingList& rings) {
  const RingSpace& space = *rings.space();
  if (space.slots() > most_slots) return std::nullopt;
  SetTable table;
  std::vector<std::pair<StratumKey, std::size_t>> strata;  // each with a ring that has it
  std::size_t elements = 0;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    for_each_stratum(rings[i], [&](const StratumKey& key) {
      if (!table.numbers_.try_emplace(key).second) return;
      strata.emplace_back(key, i);
      for (int slot = 0; slot < space.slots(); ++slot)
        elements += (key.first >> slot & 1U) * space.totient(slot);
    });
  }
  if (elements > most_elements || strata.size() * least_rings_for_a_stratum > rings.size())
    return std::nullopt;

  std::vector<std::pair<std::vector<int>, StratumKey>> all;
  for (const auto& [key, ring] : strata) {
    checkpoint();
    for (std::vector<int>& set : cyclic::basic_sets(rings[ring])) {
      if ((key.first >> space.layer(set[0]) & 1U) != 0) all.emplace_back(std::move(set), key);
    }
  }
  std::ranges::sort(all);
  for (auto& [set, key] : all) {
    table.numbers_[key].push_back(table.sets_.size());
    table.sets_.push_back(std::move(set));
  }
  return table;
}

std::vector<std::uint32_t> SetTable::numbers_of(const SRing& ring) const {
  std::vector<std::uint32_t> numbers;
  numbers.reserve(rank(ring));
  for_each_stratum(ring, [&](const StratumKey& key) {
    const std::vector<std::uint32_t>& more = numbers_.at(key);
    numbers.insert(numbers.end(), more.begin(), more.end());
  });
  std::ranges::sort(numbers);
  return numbers;
}

BasicSets SetTable::basic_sets(const SRing& ring) const {
  const std::vector<std::uint32_t> numbers = numbers_of(ring);
  BasicSets sets;
  sets.reserve(numbers.size());
  for (const std::uint32_t number : numbers) sets.push_back(sets_[number]);
  return sets;
}

// There are fewer sets than elements, so three bytes hold a number.
std::string SetTable::sort_key(const SRing& ring) const {
  const std::vector<std::uint32_t> numbers = numbers_of(ring);
  std::string key(3 * numbers.size(), '\0');
  auto next = key.begin();
  for (const std::uint32_t number : numbers) {
    for (const unsigned shift : {16U, 8U, 0U}) *next++ = static_cast<char>(number >> shift);
  }
  return key;
}

}  // namespace slattice::cyclic
