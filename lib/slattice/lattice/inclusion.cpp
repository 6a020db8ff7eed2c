#include "slattice/lattice/inclusion.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <unordered_map>
#include <utility>

#include "slattice/base/parallel.hpp"

namespace slattice::lattice {
namespace {

using Columns = boost::container::small_vector<const std::uint64_t*, 64>;

std::uint64_t in_all(const Columns& columns, std::size_t word) {
  std::uint64_t bits = ~std::uint64_t{0};
  for (const std::uint64_t* column : columns) bits &= column[word];
  return bits;
}

}  // namespace

Inclusion Inclusion::of_partitions(std::size_t rings,
                                   const std::function<Labels(std::size_t)>& labels_of_ring) {
  const std::size_t n = labels_of_ring(0).size();
  std::vector<std::pair<int, int>> pairs;  // by column: an element and its leader
  std::unordered_map<std::size_t, std::uint32_t> columns_by_pair;
  std::vector<std::uint32_t> column_of;
  for (std::size_t i = 0; i < rings; ++i) {
    checkpoint();
    std::vector<int> leaders;
    int x = 0;
    for (const std::size_t label : labels_of_ring(i)) {
      if (label == leaders.size()) leaders.push_back(x);
      const auto [place, is_new] =
          columns_by_pair.try_emplace(x * n + leaders[label], pairs.size());
      if (is_new) pairs.emplace_back(x, leaders[label]);
      column_of.push_back(place->second);
      ++x;
    }
  }
  std::vector<BitRow> columns(pairs.size(), BitRow((rings + 63) / 64));
  for_each_index((rings + 63) / 64, [&](std::size_t word) {
    for (std::size_t i = 64 * word; i < std::min(rings, 64 * word + 64); ++i) {
      const Labels labels = labels_of_ring(i);
      for (std::size_t c = 0; c < pairs.size(); ++c)
        columns[c][word] |= std::uint64_t{labels[pairs[c].first] == labels[pairs[c].second]}
                            << i % 64;
    }
  });
  return {n, std::move(columns), std::move(column_of)};
}

Inclusion::Inclusion(std::size_t slots, std::vector<BitRow> columns,
                     std::vector<std::uint32_t> column_of)
    : slots_(slots), columns_(std::move(columns)), column_of_(std::move(column_of)) {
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
