#include "slattice/sring/partition.hpp"

#include <algorithm>
#include <numeric>
#include <string>

#include "slattice/base/parallel.hpp"

namespace slattice::sring {
namespace {

/// Renumbers labels, all below labels.size(), in the order of first appearance.
Labels normalised(Labels labels) {
  Labels renamed(labels.size(), absent);
  std::uint16_t count = 0;
  for (std::uint16_t& label : labels) {
    if (renamed[label] == absent) renamed[label] = count++;
    label = renamed[label];
  }
  return labels;
}

/// The basic sets end to end, each followed by a 0, with two bytes for each number and the high one
/// first. Rings then compare as these strings do, which is quick.
std::string sort_key(const SRing& ring) {
  const Labels labels = labels_of(ring);
  std::vector<int> place(rank(ring), 1);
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

}  // namespace

Labels labels_of(const SRing& ring) {
  const RingSpace& space = ring.space;
  struct Layer {
    int first_label;
    unsigned conductor;
    const std::uint16_t* cosets;
  };
  std::vector<Layer> layers(space.slots());
  int count = 0;
  for (int slot = space.slots() - 1; slot >= 0; --slot) {
    const SubgroupId id = ring.code[slot];
    if (id == absent) {
      layers[slot] = layers[stratum_slot(ring, slot)];
      continue;
    }
    const std::vector<std::uint16_t>& cosets = space.subgroups().cosets(id);
    layers[slot] = {count, static_cast<unsigned>(cosets.size()), cosets.data()};
    count += space.subgroups().index(id);
  }
  Labels labels(space.n());
  for (int x = 0; x < space.n(); ++x) {
    const Layer& layer = layers[space.layer(x)];
    labels[x] = static_cast<std::uint16_t>(
        layer.first_label + layer.cosets[static_cast<unsigned>(space.unit(x)) % layer.conductor]);
  }
  return normalised(std::move(labels));
}

Labels labels_of(const BasicSets& sets) {
  std::size_t n = 0;
  for (const std::vector<int>& set : sets) n += set.size();
  Labels labels(n);
  for (std::size_t i = 0; i < sets.size(); ++i) {
    for (const int x : sets[i]) labels[x] = static_cast<std::uint16_t>(i);
  }
  return normalised(std::move(labels));
}

BasicSets basic_sets(const Labels& labels) {
  std::vector<int> sizes(*std::ranges::max_element(labels) + 1);
  for (const std::uint16_t label : labels) ++sizes[label];
  BasicSets sets(sizes.size());
  for (std::size_t i = 0; i < sets.size(); ++i) sets[i].reserve(sizes[i]);
  for (int x = 0; x < std::ssize(labels); ++x) sets[labels[x]].push_back(x);
  return sets;
}

Code encode(RingSpace& space, const Labels& labels) {
  const int n = space.n();
  std::vector<int> highest_layer(n);
  for (int x = 0; x < n; ++x) {
    highest_layer[labels[x]] = std::max(highest_layer[labels[x]], space.layer(x));
  }
  Code code(space.slots(), absent);
  std::vector<int> stabiliser;
  for (int slot = 0; slot < space.slots(); ++slot) {
    const int generator = space.generator(slot);
    if (highest_layer[labels[generator]] != slot) continue;
    stabiliser.clear();
    for (const int unit : space.subgroups().elements(UnitSubgroups::whole)) {
      if (labels[unit * generator % n] == labels[generator]) stabiliser.push_back(unit);
    }
    code[slot] = space.subgroups().intern(stabiliser);
  }
  if (labels_of(SRing{space, code}) != labels) {
    throw CheckError("an S-ring is not determined by its subgroups and their stabilisers");
  }
  return code;
}

RingList single_ring(const Labels& labels) {
  const auto space = std::make_shared<RingSpace>(static_cast<int>(labels.size()));
  return RingList(space, encode(*space, labels));
}

std::map<int, std::vector<std::size_t>> rank_levels(const RingList& rings) {
  std::map<int, std::vector<std::size_t>> levels;
  for (std::size_t i = 0; i < rings.size(); ++i) levels[rank(rings[i])].push_back(i);
  return levels;
}

std::vector<std::size_t> listing_order(const RingList& rings) {
  std::vector<std::size_t> order;
  for (const auto& level : rank_levels(rings)) {
    const std::vector<std::size_t>& positions = level.second;
    using Keyed = std::pair<std::string, std::size_t>;
    std::vector<Keyed> keyed(positions.size());
    for_each_index(positions.size(), [&](std::size_t i) {
      keyed[i] = {sort_key(rings[positions[i]]), positions[i]};
    });
    std::ranges::sort(keyed, {}, &Keyed::first);
    for (const auto& entry : keyed) order.push_back(entry.second);
  }
  return order;
}

}  // namespace slattice::sring
