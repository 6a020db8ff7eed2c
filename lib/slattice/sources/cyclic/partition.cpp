#include "slattice/sources/cyclic/partition.hpp"

#include <algorithm>
#include <numeric>
#include <string>

namespace slattice::cyclic {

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
  renumber(labels);
  return labels;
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

}  // namespace slattice::cyclic
