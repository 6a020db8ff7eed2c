#include "slattice/sources/search/subrings.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <span>

#include "slattice/arith/integer.hpp"
#include "slattice/base/parallel.hpp"

namespace slattice::fusion {
namespace {

using ring::Subrings;

/// For each element the least one of its basic set.
using Leaders = std::array<std::uint8_t, largest_basis>;

Leaders leaders_of(const Labels& labels) {
  Leaders leaders{};
  for (const std::vector<int>& set : basic_sets(labels)) {
    for (const int x : set) leaders[x] = static_cast<std::uint8_t>(set[0]);
  }
  return leaders;
}

/// For y <= x, bit i of the entry x n + y says that ring `first + i` has x and y in one basic set.
std::vector<std::uint64_t> together_in(const RowSet& rings, std::size_t first) {
  const std::size_t n = rings[first].size();
  const std::size_t count = std::min<std::size_t>(64, rings.size() - first);
  std::vector<std::uint64_t> together(n * n, ~std::uint64_t{0} >> (64 - count));
  // Two labels are equal if each of their binary digits is. A word has one digit of all the rings.
  std::array<std::array<std::uint8_t, largest_basis>, 8> of_eight_rings;
  std::array<std::uint64_t, largest_basis> digits;
  for (unsigned digit = 0; 1 << digit <= std::ranges::max(rings[first]); ++digit) {
    of_eight_rings = {};
    for (std::size_t i = 0; i < count; ++i) {
      const RowSet::Row labels = rings[first + i];
      for (std::size_t x = 0; x < n; ++x)
        of_eight_rings[i / 8][x] |= (labels[x] >> digit & 1U) << i % 8;
    }
    for (std::size_t x = 0; x < n; ++x) {
      digits[x] = 0;
      for (std::size_t byte = 0; 8 * byte < count; ++byte)
        digits[x] |= std::uint64_t{of_eight_rings[byte][x]} << 8 * byte;
      for (std::size_t y = 0; y < x; ++y) together[x * n + y] &= ~(digits[x] ^ digits[y]);
    }
  }
  return together;
}

/// The rings as paths of (element, leader), in the order of a walk.
class RingTree {
 public:
  explicit RingTree(const std::vector<RingOrbit>& orbits)
      : n_(static_cast<int>(orbits[0].ring.labels.size())) {
    for (const RingOrbit& orbit : orbits) leaders_.push_back(leaders_of(orbit.ring.labels));
    std::vector<std::uint32_t> order(orbits.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(
        order, {}, [&](std::uint32_t i) -> const auto& { return leaders_[i]; });
    add_children(order, 1);
  }

  /// Calls visit(orbit, bits) for each ring that lies above some of the 64 given ones from `first`
  /// on. They all have one rank.
  template <class Visit>
  void find_above(const RowSet& lower, std::size_t first, const Visit& visit) const {
    const std::vector<std::uint64_t> together = together_in(lower, first);
    std::array<std::uint64_t, largest_basis> passed{~std::uint64_t{0}};
    for (std::size_t at = 0; at < nodes_.size();) {
      const Node& node = nodes_[at];
      const std::uint64_t bits = passed[node.element] =
          passed[node.element - 1] & together[node.element * n_ + node.leader];
      const bool is_leaf = node.element == n_ - 1;
      if (bits != 0 && is_leaf) visit(node.link, bits);
      at = bits == 0 && !is_leaf ? node.link : at + 1;
    }
  }

 private:
  struct Node {
    std::uint8_t element, leader;
    /// The orbit of a leaf. For any other node, the next one outside its subtree.
    std::uint32_t link;
  };

  void add_children(std::span<const std::uint32_t> rings, int x) {
    while (x < n_ && !rings.empty()) {
      const std::uint8_t leader = leaders_[rings.front()][x];
      const std::size_t count =
          std::ranges::find_if(rings, [&](std::uint32_t i) { return leaders_[i][x] != leader; }) -
          rings.begin();
      const std::size_t at = nodes_.size();
      nodes_.push_back({static_cast<std::uint8_t>(x), leader, rings.front()});
      add_children(rings.first(count), x + 1);
      if (x + 1 < n_) nodes_[at].link = static_cast<std::uint32_t>(nodes_.size());
      rings = rings.subspan(count);
    }
  }

  int n_;
  std::vector<Leaders> leaders_;
  std::vector<Node> nodes_;
};

/// The orbits above this one, each with the number of this one's members below its ring.
std::vector<Subrings> counts_above(const RingTree& tree, const RowSet& members, std::size_t orbits,
                                   std::size_t lower) {
  // The thread lends its zeroed counts, and gets them back only if no error leaves them dirty.
  static thread_local std::vector<std::uint32_t> zeroed;
  std::vector<std::uint32_t> counts = std::exchange(zeroed, {});
  counts.resize(orbits);
  std::vector<Subrings> above;
  for (std::size_t first = 0; first < members.size(); first += 64) {
    tree.find_above(members, first, [&](std::uint32_t upper, std::uint64_t bits) {
      if (upper == lower) return;
      if (counts[upper] == 0) above.push_back({upper, 0});
      counts[upper] += std::popcount(bits);
    });
  }
  for (Subrings& entry : above) entry.count = std::exchange(counts[entry.orbit], 0);
  zeroed = std::move(counts);
  return above;
}

}  // namespace

std::vector<std::vector<Subrings>> subring_counts(const Symmetries& symmetries,
                                                  const std::vector<RingOrbit>& orbits,
                                                  ring::WhichSubrings which) {
  const RingTree tree(orbits);
  std::vector<std::vector<Subrings>> below(orbits.size());
  std::vector<Integer> generating_sets(orbits.size());
  const auto count = [&](std::size_t lower) {
    Integer& sets = generating_sets[lower] = Integer(1) << (rank_of(orbits[lower].ring.labels) - 1);
    for (const auto [orbit, times] : below[lower])
      add_multiple(sets, generating_sets[orbit], -std::int64_t{times});
    if (sets == 0 && which == ring::WhichSubrings::generated) return std::vector<Subrings>();
    return counts_above(tree, members_of(symmetries, orbits[lower]), orbits.size(), lower);
  };
  for (std::size_t begin = 0, end = 0; begin < orbits.size(); begin = end) {
    const int rank = rank_of(orbits[begin].ring.labels);
    while (end < orbits.size() && rank_of(orbits[end].ring.labels) == rank) ++end;
    auto lower = static_cast<std::uint32_t>(begin);
    for (const std::vector<Subrings>& above :
         collect(end - begin, [&](std::size_t i) { return count(begin + i); })) {
      for (const Subrings& entry : above) below[entry.orbit].push_back({lower, entry.count});
      ++lower;
    }
    report_progress("subrings", end, orbits.size());
  }
  return below;
}

}  // namespace slattice::fusion
