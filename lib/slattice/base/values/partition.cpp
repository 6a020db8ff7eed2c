#include "slattice/base/values/partition.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>
#include <string>

#include "slattice/base/orbits.hpp"
#include "slattice/base/parallel.hpp"

#include "slattice/base/scratch.hpp"

namespace slattice {
// The basic sets end to end, each followed by a 0, with two bytes for each number and the high one
// first.
std::string sort_key(const Labels& labels) {
  std::vector<int> place(rank_of(labels), 1);
  for (const std::uint16_t label : labels) ++place[label];
  std::string key(2 * (labels.size() + place.size()), '\0');
  std::exclusive_scan(place.begin(), place.end(), place.begin(), 0);
  char* const bytes = key.data();
  for (std::size_t x = 0; x < labels.size(); ++x) {
    const std::size_t at = place[labels[x]]++;
    bytes[2 * at] = static_cast<char>(x >> 8U);
    bytes[2 * at + 1] = static_cast<char>(x);
  }
  return key;
}

void renumber(Labels& labels) {
  constexpr std::uint16_t unseen = 0xFFFF;
  Scratch<std::uint16_t> numbers(labels.size(), unseen);
  std::uint16_t parts = 0;
  // Without a branch, which would be mispredicted at each new part.
  for (std::uint16_t& label : labels) {
    const std::uint16_t number = std::min(numbers[label], parts);
    parts += number == parts ? 1 : 0;
    numbers[label] = number;
    label = number;
  }
}

Labels labels_of(const BasicSets& sets) {
  std::size_t n = 0;
  for (const std::vector<int>& set : sets) n += set.size();
  Labels labels(n);
  for (std::size_t i = 0; i < sets.size(); ++i) {
    for (const int x : sets[i]) labels[x] = static_cast<std::uint16_t>(i);
  }
  renumber(labels);
  return labels;
}

BasicSets basic_sets(const Labels& labels) {
  std::vector<int> sizes(rank_of(labels));
  for (const std::uint16_t label : labels) ++sizes[label];
  BasicSets sets(sizes.size());
  for (std::size_t i = 0; i < sets.size(); ++i) sets[i].reserve(sizes[i]);
  for (int x = 0; x < std::ssize(labels); ++x) sets[labels[x]].push_back(x);
  return sets;
}

int rank_of(const Labels& labels) {
  std::uint16_t highest = 0;  // by value, which the compiler can do for several labels at a time
  for (const std::uint16_t label : labels) highest = label > highest ? label : highest;
  return highest + 1;
}

Labels colours_of(int n, const BasicSets& sets) {
  Labels colours(n);
  for (std::size_t i = 0; i < sets.size(); ++i) {
    for (const int x : sets[i]) colours[x] = static_cast<std::uint16_t>(i + 1);
  }
  return colours;
}

std::vector<int> elements_with(const Labels& colours, int colour) {
  std::vector<int> elements;
  for (int x = 0; x < std::ssize(colours); ++x) {
    if (colours[x] == colour) elements.push_back(x);
  }
  return elements;
}

Labels image_of(std::span<const std::uint16_t> labels, const Permutation& map) {
  Labels image(labels.size());
  for (std::size_t x = 0; x < labels.size(); ++x) image[map[x]] = labels[x];
  renumber(image);
  return image;
}

Labels orbits_of(int n, const std::vector<Permutation>& generators) {
  Orbits orbits(n);
  for (const Permutation& generator : generators) {
    for (int x = 0; x < n; ++x) orbits.join(x, generator[x]);
  }
  return partition_by(n, n, [&](int x) { return orbits.least(x); });
}

bool refines(const Labels& fine, const Labels& coarse) {
  Scratch<std::uint16_t> within;
  for (std::size_t x = 0; x < fine.size(); ++x) {
    if (fine[x] == within.size()) within.push_back(coarse[x]);
    if (within[fine[x]] != coarse[x]) return false;
  }
  return true;
}

bool is_listed_before(std::span<const std::uint16_t> a, std::span<const std::uint16_t> b) {
  // The first basic set that differs, and the first element that only one of the rings has in it.
  std::optional<std::pair<std::uint16_t, std::size_t>> first;
  for (std::size_t x = 0; x < a.size(); ++x) {
    if (a[x] != b[x] && (!first || std::min(a[x], b[x]) < first->first))
      first = {std::min(a[x], b[x]), x};
  }
  if (!first) return false;
  const auto [set, element] = *first;
  const bool is_in_a = a[element] == set;
  const std::span<const std::uint16_t> rest = (is_in_a ? b : a).subspan(element);
  // The set that lacks the element comes later if it goes on, and earlier if it has ended.
  return is_in_a == (std::ranges::find(rest, set) != rest.end());
}

std::vector<std::size_t> listing_order(std::size_t rings,
                                       const std::function<int(std::size_t)>& rank,
                                       const std::function<std::string(std::size_t)>& key) {
  using Keyed = std::pair<std::string, std::size_t>;
  std::map<int, std::vector<std::size_t>> levels;
  for (std::size_t i = 0; i < rings; ++i) levels[rank(i)].push_back(i);
  std::vector<std::size_t> order;
  for (const auto& level : levels) {
    std::vector<Keyed> keyed(level.second.size());
    for_each_index(keyed.size(), [&](std::size_t i) {
      keyed[i] = {key(level.second[i]), level.second[i]};
    });
    std::ranges::sort(keyed, {}, &Keyed::first);
    for (const Keyed& entry : keyed) order.push_back(entry.second);
  }
  return order;
}

std::vector<std::size_t> listing_order(const std::vector<Labels>& rings) {
  return listing_order(
      rings.size(), [&](std::size_t i) { return rank_of(rings[i]); },
      [&](std::size_t i) { return sort_key(rings[i]); });
}

}  // namespace slattice
