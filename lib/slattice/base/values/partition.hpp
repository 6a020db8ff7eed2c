// A partition of 0..n-1, which is how every ring is held, and the order in which rings are listed.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "slattice/base/values/permutation.hpp"

namespace slattice {

/// For each element the number of its part. The parts are numbered in the order of their least
/// elements, so equal partitions have equal labels.
using Labels = std::vector<std::uint16_t>;

/// Brings any labels below labels.size() into that order.
void renumber(Labels& labels);

/// The partition of 0..n-1 in which x and y lie together when label_of(x) = label_of(y) < bound.
template <class LabelOf>
Labels partition_by(int n, std::size_t bound, const LabelOf& label_of) {
  std::vector<int> numbers(bound, -1);
  Labels labels(n);
  for (int x = 0, parts = 0; x < n; ++x) {
    int& number = numbers[label_of(x)];
    if (number < 0) number = parts++;
    labels[x] = static_cast<std::uint16_t>(number);
  }
  return labels;
}

/// The sets must partition 0..n-1.
Labels labels_of(const BasicSets& sets);
BasicSets basic_sets(const Labels& labels);
int rank_of(const Labels& labels);
/// Gives the elements of set i the colour i + 1, and all others 0. Unlike those of a partition,
/// these labels are names.
Labels colours_of(int n, const BasicSets& sets);
std::vector<int> elements_with(const Labels& colours, int colour);

/// Each element is a part of its own.
inline Labels discrete_partition(int n) {
  return identity_on<std::uint16_t>(n);
}
Labels image_of(std::span<const std::uint16_t> labels, const Permutation& map);
Labels orbits_of(int n, const std::vector<Permutation>& generators);
inline bool has_one_orbit(int n, const std::vector<Permutation>& generators) {
  return rank_of(orbits_of(n, generators)) == 1;
}
/// Whether each part of `coarse` is a union of parts of `fine`.
bool refines(const Labels& fine, const Labels& coarse);

/// For two rings of one rank: whether the basic sets of the first come earlier, lexicographically.
bool is_listed_before(std::span<const std::uint16_t> a, std::span<const std::uint16_t> b);
/// Rings of one rank come in that order when these strings do.
std::string sort_key(const Labels& labels);
/// The positions of some rings when sorted by rank, and then by such a key. Only the keys of one
/// rank are held at a time.
std::vector<std::size_t> listing_order(std::size_t rings,
                                       const std::function<int(std::size_t)>& rank,
                                       const std::function<std::string(std::size_t)>& key);
std::vector<std::size_t> listing_order(const std::vector<Labels>& rings);

}  // namespace slattice
