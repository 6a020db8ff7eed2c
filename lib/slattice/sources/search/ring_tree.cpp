#include "slattice/sources/search/ring_tree.hpp"

#include <algorithm>

#include "slattice/base/orbits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/base/wide.hpp"

namespace slattice::fusion {
namespace {

/// The elements in the order in which a symmetry is settled on them. The rings of a batch mostly
/// agree on the first ones, and so leave much of the tree together.
std::vector<int> settling_order(const Symmetries& symmetries) {
  std::vector<int> order = symmetries.unmoved();
  for (const std::vector<int>& level : symmetries.levels())
    order.insert(order.end(), level.begin(), level.end());
  return order;
}

/// Each is the number x n + y of two elements, and the last is 0.
std::vector<std::uint16_t> conditions_of(const Labels& ring, const std::vector<int>& order,
                                         const std::vector<Permutation>& multipliers) {
  std::vector<std::uint16_t> conditions;
  conditions.reserve(ring.size());
  Orbits implied(ring.size());
  std::array<int, largest_basis> first_of;  // by basic set
  first_of.fill(-1);
  for (const int x : order) {
    int& first = first_of[ring[x]];
    if (first < 0) first = x;
    if (implied.least(x) == implied.least(first)) continue;
    conditions.push_back(static_cast<std::uint16_t>(x * ring.size() + first));
    for (const Permutation& map : multipliers) implied.join(map[x], map[first]);
  }
  conditions.push_back(0);
  return conditions;
}

}  // namespace

void RingBatch::add(const Bytes& labels) {
  const std::size_t entry = size_ % 8;
  const std::size_t byte = size_ / 8;
  const std::size_t place = std::endian::native == std::endian::little ? byte : byte ^ 7U;
  std::array<Bits, 8>* const by_element = labels_.data();
  for (int x = 0, basis = basis_; x < basis; ++x)
    reinterpret_cast<std::uint8_t*>(by_element[x][entry].data())[place] = labels[x];
  ++size_;
}

// Two labels are equal if each of their binary digits is.
SLATTICE_EACH_WIDTH std::vector<RingBatch::Bits> RingBatch::together(
    const std::vector<std::pair<int, int>>& pairs, int rank) const {
  constexpr std::uint64_t lowest_of_each_byte = 0x0101010101010101U;
  const std::size_t length = std::bit_width(static_cast<unsigned>(rank - 1));
  std::vector<Bits> digits(basis_ * length);  // by element and place
  for (std::size_t i = 0; i < digits.size(); ++i) {
    const std::array<Bits, 8>& entries = labels_[i / length];
    const std::size_t place = i % length;
    Bits digit{};
    for (std::size_t j = 0; j < 8; ++j) {
      for (std::size_t w = 0; w < words; ++w)
        digit[w] |= (entries[j][w] >> place & lowest_of_each_byte) << j;
    }
    digits[i] = digit;
  }
  Bits vacant;
  for (std::size_t w = 0; w < words; ++w)
    vacant[w] = size_ >= 64 * w + 64 ? 0 : ~std::uint64_t{0} << (std::max(size_, 64 * w) % 64);
  std::vector<Bits> result;
  result.reserve(pairs.size());
  for (const auto& [x, y] : pairs) {
    Bits apart = vacant;
    for (std::size_t place = 0; place < length; ++place) {
      for (std::size_t w = 0; w < words; ++w)
        apart[w] |= digits[x * length + place][w] ^ digits[y * length + place][w];
    }
    for (std::uint64_t& word : apart) word = ~word;
    result.push_back(apart);
  }
  return result;
}

RingTree::RingTree(const Symmetries& symmetries, const std::vector<RingOrbit>& orbits,
                   std::span<const std::uint32_t> chosen)
    : basis_(symmetries.algebra().size()) {
  const std::vector<int> order = settling_order(symmetries);
  const Multipliers multipliers(symmetries.algebra(), true);
  paths_ = collect(chosen.size(), [&](std::size_t i) {
    return Path{conditions_of(orbits[chosen[i]].ring.labels, order, multipliers.maps()), chosen[i]};
  });
  std::ranges::sort(paths_);
  drop_before(0);
}

void RingTree::drop_before(std::uint32_t orbit) {
  std::erase_if(paths_, [&](const Path& path) { return path.orbit < orbit; });
  conditions_.resize(1);
  nodes_.clear();
  const int n = basis_;
  std::vector<std::uint16_t> position(static_cast<std::size_t>(n) * n);  // in conditions_
  std::vector<std::size_t> open;  // the nodes above the last leaf
  const auto close_all_but = [&](std::size_t kept) {
    for (; open.size() > kept; open.pop_back())
      nodes_[open.back()].link = static_cast<std::uint32_t>(nodes_.size());
  };
  std::span<const std::uint16_t> previous;
  for (const Path& each : paths_) {
    const std::span<const std::uint16_t> path = each.conditions;
    close_all_but(std::ranges::mismatch(path, previous).in1 - path.begin());
    for (const int pair : path.subspan(open.size())) {
      if (pair != 0 && position[pair] == 0) {
        position[pair] = static_cast<std::uint16_t>(conditions_.size());
        conditions_.emplace_back(pair / n, pair % n);
      }
      nodes_.push_back({position[pair], static_cast<std::uint16_t>(open.size()), each.orbit});
      if (pair != 0) open.push_back(nodes_.size() - 1);
    }
    previous = path;
  }
  close_all_but(0);
}

SLATTICE_EACH_WIDTH std::size_t RingTree::next_leaf(std::size_t at, const RingBatch::Bits* together,
                                                    RingBatch::Bits* passed) const {
  const std::span<const Node> nodes = nodes_;
  while (at < nodes.size() && nodes[at].condition != 0) {
    const Node node = nodes[at++];
    RingBatch::Bits bits = passed[node.depth];
    std::uint64_t any = 0;
    for (std::size_t w = 0; w < RingBatch::words; ++w)
      any |= bits[w] &= together[node.condition][w];
    passed[node.depth + 1] = bits;
    if (any == 0) at = node.link;
  }
  return at;
}

void RingTree::find_above(
    const RingBatch& lower, int rank,
    const std::function<void(std::uint32_t, const RingBatch::Bits&)>& visit) const {
  const std::vector<RingBatch::Bits> together = lower.together(conditions_, rank);
  alignas(64) std::array<RingBatch::Bits, largest_basis + 1> passed;
  passed[0] = together[0];
  for (std::size_t at = 0; (at = next_leaf(at, together.data(), passed.data())) < nodes_.size();
       ++at)
    visit(nodes_[at].link, passed[nodes_[at].depth]);
}

}  // namespace slattice::fusion
