#include "slattice/lattice/inclusion.hpp"

#include <algorithm>
#include <array>
#include <boost/container/small_vector.hpp>
#include <unordered_map>
#include <utility>

#include "slattice/base/bits.hpp"
#include "slattice/base/parallel.hpp"

namespace slattice::lattice {
namespace {

using Columns = boost::container::small_vector<const std::uint64_t*, 64>;

/// Keeps the rings that lie in all the columns, or if `flip` has every bit, those that do not.
/// With the number of columns known to it, the compiler unrolls the loop over them.
template <std::size_t Count = 0>
void keep_by_columns(RingSet& rings, const Columns& columns, std::uint64_t flip) {
  constexpr std::size_t most_unrolled = 16;
  if constexpr (Count < most_unrolled) {
    if (columns.size() > Count) return keep_by_columns<Count + 1>(rings, columns, flip);
  }
  std::array<const std::uint64_t*, Count> first;
  std::copy_n(columns.begin(), Count, first.begin());
  const std::span others(columns.data() + Count,
                         Count < most_unrolled ? 0 : columns.size() - Count);
  keep_only(rings, [&](std::size_t word) {
    std::uint64_t bits = ~std::uint64_t{0};
    for (const std::uint64_t* column : first) bits &= column[word];
    for (const std::uint64_t* column : others) bits &= column[word];
    return bits ^ flip;
  });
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
  return {n, std::move(columns), std::move(column_of), identity_on<std::uint32_t>(rings)};
}

Inclusion::Inclusion(std::size_t slots, std::vector<BitRow> columns,
                     std::vector<std::uint32_t> column_of, std::vector<std::uint32_t> ring_at)
    : slots_(slots),
      columns_(std::move(columns)),
      column_of_(std::move(column_of)),
      ring_at_(std::move(ring_at)),
      place_of_(size()) {
  for (std::uint32_t place = 0; place < size(); ++place) place_of_[ring_at_[place]] = place;
  for (const BitRow& column : columns_) {
    BitRow& summary = summaries_.emplace_back(column.size() / 64 + 1);
    for (std::size_t word = 0; word < column.size(); ++word) {
      if (column[word] != 0) summary[word / 64] |= std::uint64_t{1} << (word % 64);
    }
  }
}

std::vector<std::size_t> Inclusion::by_place(std::vector<std::size_t> rings) const {
  for (std::size_t& each : rings) each = place_of(each);
  std::ranges::sort(rings);
  for (std::size_t& each : rings) each = ring_at(each);
  return rings;
}

BitRow Inclusion::row_of(const std::vector<std::size_t>& rings) const {
  BitRow row(size() / 64 + 1);
  for (const std::size_t ring : rings) set_bit(row, place_of(ring));
  return row;
}

// The summaries rule out most words.
RingSet Inclusion::strictly_below(std::size_t ring) const {
  const std::size_t own = place_of(ring);
  BitRow candidates(own / 64 / 64 + 1, ~std::uint64_t{0});
  candidates.back() >>= 63 - own / 64 % 64;
  Columns columns;
  for (std::size_t slot = 0; slot < slots_; ++slot) {
    columns.push_back(columns_[column_of(ring, slot)].data());
    std::transform(candidates.begin(), candidates.end(), summaries_[column_of(ring, slot)].begin(),
                   candidates.begin(), std::bit_and<>());
  }
  std::size_t words = 0;
  for (const std::uint64_t bits : candidates) words += count_bits(bits);
  RingSet below(words);
  RingWord* next = below.data();
  for (std::size_t i = 0; i < candidates.size(); ++i)
    for_each_bit({i, candidates[i]}, [&](std::size_t word) {
      *next++ = {word, ~std::uint64_t{0}};
    });
  below.back().bits = (std::uint64_t{1} << (own % 64)) - 1;  // the word of the ring itself
  keep_by_columns(below, columns, 0);
  return below;
}

// The rings pass every column of the upper ring, so only those in which the lower differs matter.
void Inclusion::remove_subrings(RingSet& rings, std::size_t upper, std::size_t lower) const {
  Columns columns;
  for (std::size_t slot = 0; slot < slots_; ++slot) {
    if (column_of(lower, slot) != column_of(upper, slot))
      columns.push_back(columns_[column_of(lower, slot)].data());
  }
  keep_by_columns(rings, columns, ~std::uint64_t{0});
}

// From the last place down, a ring below this one is a cover unless it is below a cover.
std::vector<std::size_t> Inclusion::covers(std::size_t ring, const BitRow* among) const {
  RingSet rest = strictly_below(ring);
  if (among != nullptr) keep_only(rest, [&](std::size_t word) { return (*among)[word]; });
  std::vector<std::size_t> result;
  while (!rest.empty()) {
    result.push_back(ring_at(last_place(rest)));
    remove_subrings(rest, ring, result.back());
  }
  std::ranges::sort(result);
  return result;
}

}  // namespace slattice::lattice
