#include "slattice/count/plain/closure.hpp"

#include <algorithm>
#include <array>

#include "slattice/base/hash.hpp"

namespace slattice::plain {
namespace {

using Keys = std::array<std::uint64_t, largest_order>;

/// Returns the number of parts.
int part_by_keys(const Keys& keys, Partition& partition) {
  Keys distinct;
  int count = 0;
  for (std::size_t x = 0; x < partition.size(); ++x) {
    distinct[count] = keys[x];
    int part = 0;
    while (distinct[part] != keys[x]) ++part;
    partition[x] = static_cast<std::uint16_t>(part);
    count += part == count ? 1 : 0;
  }
  return count;
}

}  // namespace

std::vector<Subset> parts(const Partition& partition) {
  std::vector<Subset> all(std::ranges::max(partition) + 1);
  for (int x = 0; x < std::ssize(partition); ++x) all[partition[x]] |= single(x);
  return all;
}

Partition permuted(const Partition& partition, const std::vector<int>& map) {
  Keys keys;
  for (std::size_t x = 0; x < map.size(); ++x) keys[map[x]] = partition[x];
  Partition image(partition.size());
  part_by_keys(keys, image);
  return image;
}

Partition coarsest_ring(const GroupTable& group) {
  Partition ring(group.order(), 1);
  ring[0] = 0;
  return ring;
}

// The key of z tells its part, the part of its inverse, and the parts of a and b in each z = ab.
std::optional<Partition> ring_with_basic_set(const GroupTable& group, Partition ring, Subset set) {
  const int n = group.order();
  Keys keys;
  for (int x = 0; x < n; ++x) keys[x] = (set & single(x)) != 0 ? n : ring[x];
  for (int before = 0, rank = part_by_keys(keys, ring); rank > before;
       before = std::exchange(rank, part_by_keys(keys, ring))) {
    Keys left;
    Keys right;
    for (int x = 0; x < n; ++x) {
      left[group.inverse(x)] = mix(2 * ring[x] + 1);
      right[x] = mix(2 * ring[x] + 2);
    }
    const auto key_of = [&](int z) {
      std::uint64_t sum = mix(1000 + ring[z] * largest_order + ring[group.inverse(z)]);
      for (int x = 0; x < n; ++x) sum += left[x] * right[group.product(x, z)];
      return sum;
    };
    // Most sets fall apart at once, so their elements come first.
    for (Subset rest = set; rest != 0; rest &= rest - 1) {
      const int z = std::countr_zero(rest);
      keys[z] = key_of(z);
      if (keys[z] != keys[std::countr_zero(set)]) return std::nullopt;
    }
    for (int z = 0; z < n; ++z) {
      if ((set & single(z)) == 0) keys[z] = key_of(z);
    }
  }
  return ring;
}

bool is_ring(const GroupTable& group, const Partition& partition) {
  const int n = group.order();
  std::vector<std::vector<int>> ways(n);  // for each part, those of its first element
  for (int z = 0; z < n; ++z) {
    std::vector<int> own(n);
    for (int a = 0; a < n; ++a)
      own[a] = partition[a] * n + partition[group.product(group.inverse(a), z)];
    std::ranges::sort(own);
    own.insert(own.end(), {partition[group.inverse(z)], z == 0 ? 1 : 0});
    std::vector<int>& first = ways[partition[z]];
    if (first.empty()) first = own;
    if (first != own) return false;
  }
  return true;
}

}  // namespace slattice::plain
