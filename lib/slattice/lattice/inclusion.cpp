#include "slattice/lattice/inclusion.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "slattice/base/progress.hpp"

namespace slattice::lattice {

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
BitRow Inclusion::strictly_below(std::size_t ring) const {
  BitRow row(ring / 64 + 1);
  BitRow candidates(ring / 64 / 64 + 1, ~std::uint64_t{0});
  candidates.back() >>= 63 - ring / 64 % 64;
  std::vector<const std::uint64_t*> columns(slots_);
  for (std::size_t slot = 0; slot < slots_; ++slot) {
    const std::uint32_t column = column_of_[ring * slots_ + slot];
    columns[slot] = columns_[column].data();
    std::transform(candidates.begin(), candidates.end(), summaries_[column].begin(),
                   candidates.begin(), std::bit_and<>());
  }
  for_each_bit(candidates, [&](std::size_t word) {
    std::uint64_t bits = ~std::uint64_t{0};
    for (const std::uint64_t* column : columns) bits &= column[word];
    row[word] = bits;
  });
  row.back() &= (std::uint64_t{1} << (ring % 64)) - 1;
  return row;
}

std::uint64_t Inclusion::word_below(std::size_t ring, std::size_t word) const {
  std::uint64_t bits = ~std::uint64_t{0};
  for (std::size_t slot = 0; slot < slots_; ++slot) {
    bits &= columns_[column_of_[ring * slots_ + slot]][word];
  }
  return bits;
}

// From the highest rank down, a ring below this one is a cover unless it is below a cover.
std::vector<std::size_t> Inclusion::covers(std::size_t ring, const BitRow* among) const {
  const BitRow row = strictly_below(ring);
  std::vector<std::size_t> result;
  for (std::size_t word = row.size(); word-- > 0;) {
    std::uint64_t bits = among == nullptr ? row[word] : row[word] & (*among)[word];
    for (std::size_t next = 0; bits != 0; ++next) {
      if (next == result.size()) result.push_back(word * 64 + 63 - std::countl_zero(bits));
      bits &= ~word_below(result[next], word);
    }
  }
  std::ranges::reverse(result);
  return result;
}

}  // namespace slattice::lattice
