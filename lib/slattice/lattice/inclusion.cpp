#include "slattice/lattice/inclusion.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <map>
#include <utility>

#include "slattice/base/progress.hpp"

namespace slattice::lattice {
namespace {

using Columns = boost::container::small_vector<const std::uint64_t*, 64>;

std::uint64_t in_all(const Columns& columns, std::size_t word) {
  std::uint64_t bits = ~std::uint64_t{0};
  for (const std::uint64_t* column : columns) bits &= column[word];
  return bits;
}

}  // namespace

Inclusion::Inclusion(const sring::RingList& rings)
    : slots_(rings.space()->slots()), column_of_(rings.size() * slots_) {
  const std::size_t words = (rings.size() + 63) / 64;
  const sring::UnitSubgroups& subgroups = rings.space()->subgroups();
  for (int slot = 0; slot < rings.space()->slots(); ++slot) {
    // A value is whether the ring has this subgroup, and its stabiliser on this layer.
    std::map<std::pair<bool, sring::SubgroupId>, std::vector<std::size_t>> holders;
    for (std::size_t i = 0; i < rings.size(); ++i) {
      const int top = stratum_slot(rings[i], slot);
      holders[{top == slot, rings[i].code[top]}].push_back(i);
    }
    for (const auto& [upper, uppers] : holders) {
      checkpoint();
      for (const std::size_t i : uppers) {
        column_of_[i * slots_ + slot] = static_cast<std::uint32_t>(columns_.size());
      }
      BitRow& column = columns_.emplace_back(words);
      for (const auto& [lower, lowers] : holders) {
        if (lower.first && !upper.first) continue;
        if (!subgroups.is_subgroup(upper.second, lower.second)) continue;
        for (const std::size_t i : lowers) column[i / 64] |= std::uint64_t{1} << (i % 64);
      }
    }
  }
  summarise();
}

Inclusion::Inclusion(int n, std::size_t rings,
                     const std::function<const std::uint8_t*(std::size_t)>& leaders)
    : slots_(n), columns_(slots_ * (n + 1) / 2, BitRow((rings + 63) / 64)), column_of_(rings * n) {
  for (std::size_t i = 0; i < rings; ++i) {
    checkpoint();
    const std::uint8_t* leader = leaders(i);
    for (std::uint32_t x = 0; x < slots_; ++x) {
      const std::uint32_t first_column = x * (x + 1) / 2;
      column_of_[i * slots_ + x] = first_column + leader[x];
      for (std::uint32_t y = leader[x]; y <= x; ++y) {
        if (leader[y] == leader[x])
          columns_[first_column + y][i / 64] |= std::uint64_t{1} << (i % 64);
      }
    }
  }
  summarise();
}

void Inclusion::summarise() {
  for (const BitRow& column : columns_) {
    BitRow& summary = summaries_.emplace_back(column.size() / 64 + 1);
    for (std::size_t word = 0; word < column.size(); ++word) {
      if (column[word] != 0) summary[word / 64] |= std::uint64_t{1} << (word % 64);
    }
  }
}

// Like rings stand together in the list, so the summaries rule out most words.
RingSet Inclusion::strictly_below(std::size_t ring) const {
  BitRow candidates(ring / 64 / 64 + 1, ~std::uint64_t{0});
  candidates.back() >>= 63 - ring / 64 % 64;
  Columns columns;
  for (std::size_t slot = 0; slot < slots_; ++slot) {
    columns.push_back(columns_[column_of(ring, slot)].data());
    std::transform(candidates.begin(), candidates.end(), summaries_[column_of(ring, slot)].begin(),
                   candidates.begin(), std::bit_and<>());
  }
  RingSet below;
  std::size_t words = 0;
  for (const std::uint64_t bits : candidates) words += std::popcount(bits);
  below.reserve(words);
  for (std::size_t place = 0; place < candidates.size(); ++place) {
    for_each_bit({place, candidates[place]}, [&](std::size_t word) {
      below.push_back({word, ~std::uint64_t{0}});
    });
  }
  below.back().bits = (std::uint64_t{1} << (ring % 64)) - 1;  // the word of the ring itself
  keep_only(below, [&](std::size_t word) { return in_all(columns, word); });
  return below;
}

// The rings pass every column of the upper ring, so only those in which the lower differs matter.
void Inclusion::remove_subrings(RingSet& rings, std::size_t upper, std::size_t lower) const {
  Columns columns;
  for (std::size_t slot = 0; slot < slots_; ++slot) {
    if (column_of(lower, slot) != column_of(upper, slot))
      columns.push_back(columns_[column_of(lower, slot)].data());
  }
  keep_only(rings, [&](std::size_t word) { return ~in_all(columns, word); });
}

bool Inclusion::contains(std::size_t upper, std::size_t lower) const {
  for (std::size_t slot = 0; slot < slots_; ++slot) {
    if (((columns_[column_of(upper, slot)][lower / 64] >> (lower % 64)) & 1U) == 0) return false;
  }
  return true;
}

// From the highest rank down, a ring below this one is a cover unless it is below a cover.
std::vector<std::size_t> Inclusion::covers(std::size_t ring, const BitRow* among) const {
  RingSet rest = strictly_below(ring);
  if (among != nullptr) keep_only(rest, [&](std::size_t word) { return (*among)[word]; });
  std::vector<std::size_t> result;
  while (!rest.empty()) {
    result.push_back(last_ring(rest));
    remove_subrings(rest, ring, result.back());
  }
  std::ranges::reverse(result);
  return result;
}

}  // namespace slattice::lattice
