#include "slattice/cayley/subrings.hpp"

#include <algorithm>
#include <numeric>
#include <span>

#include "slattice/base/parallel.hpp"

namespace slattice::cayley {
namespace {

/// The rings as paths of (element, leader), in the order of a walk.
class RingTree {
 public:
  RingTree(int n, const std::vector<RingOrbit>& orbits) : n_(n), orbits_(orbits) {
    std::vector<std::uint32_t> order(orbits.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(
        order, {}, [&](std::uint32_t i) -> const Partition& { return orbits[i].ring.partition; });
    add_children(order, 1);
  }

  /// Calls visit(orbit, bits) for each ring that lies above some of the given ones, up to 64 of
  /// them.
  template <class Visit>
  void find_above(std::span<const Partition> lower, const Visit& visit) const {
    std::array<std::array<std::uint64_t, 64>, 64> together{};
    for (std::size_t i = 0; i < lower.size(); ++i) {
      Map previous{};  // the last element so far of each part
      Map before{};    // and the one before each element
      for (int x = 1; x < n_; ++x) {
        before[x] = std::exchange(previous[lower[i][x]], x);
        for (int y = x; y != 0; y = before[y]) together[x][y] |= std::uint64_t{1} << i;
      }
    }
    std::array<std::uint64_t, 64> passed{~std::uint64_t{0}};
    for (std::size_t at = 0; at < nodes_.size();) {
      const Node& node = nodes_[at];
      const std::uint64_t bits = passed[node.element] =
          passed[node.element - 1] & together[node.element][node.leader];
      const bool is_leaf = node.element == n_ - 1;
      if (bits != 0 && is_leaf) visit(node.link, bits);
      at = bits == 0 && !is_leaf ? node.link : at + 1;
    }
  }

 private:
  struct Node {
    std::uint8_t element, leader;
    std::uint32_t
        link;  // the orbit of a leaf; for any other node, the next one outside its subtree
  };

  void add_children(std::span<const std::uint32_t> rings, int x) {
    while (x < n_ && !rings.empty()) {
      const std::uint8_t leader = orbits_[rings.front()].ring.partition[x];
      const std::size_t count =
          std::ranges::find_if(
              rings, [&](std::uint32_t i) { return orbits_[i].ring.partition[x] != leader; }) -
          rings.begin();
      const std::size_t at = nodes_.size();
      nodes_.push_back({static_cast<std::uint8_t>(x), leader, rings.front()});
      add_children(rings.first(count), x + 1);
      if (x + 1 < n_) nodes_[at].link = static_cast<std::uint32_t>(nodes_.size());
      rings = rings.subspan(count);
    }
  }

  int n_;
  const std::vector<RingOrbit>& orbits_;
  std::vector<Node> nodes_;
};

/// The orbits above this one, each with the number of this one's members below its ring.
std::vector<Subrings> counts_above(const RingTree& tree, const RingOrbits& orbits,
                                   std::size_t lower) {
  // The thread lends its zeroed counts, and gets them back only if no error leaves them dirty.
  static thread_local std::vector<std::uint32_t> zeroed;
  std::vector<std::uint32_t> counts = std::exchange(zeroed, {});
  const std::vector<Partition> members = orbits.members(lower);
  counts.resize(orbits.all().size());
  std::vector<Subrings> above;
  for (std::size_t first = 0; first < members.size(); first += 64) {
    tree.find_above(
        std::span(members).subspan(first, std::min<std::size_t>(64, members.size() - first)),
        [&](std::uint32_t upper, std::uint64_t bits) {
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

std::vector<std::vector<Subrings>> subring_counts(const Group& group, const RingOrbits& orbits) {
  const RingTree tree(group.order(), orbits.all());
  std::vector<std::vector<Subrings>> above(orbits.all().size());
  for_each_index(
      above.size(), [&](std::size_t lower) { above[lower] = counts_above(tree, orbits, lower); },
      "subrings");
  std::vector<std::vector<Subrings>> below(above.size());
  for (std::uint32_t lower = 0; lower < above.size(); ++lower) {
    for (const Subrings& entry : std::exchange(above[lower], {}))
      below[entry.orbit].push_back({lower, entry.count});
  }
  return below;
}

}  // namespace slattice::cayley
