#include "slattice/sources/cyclic/arc_transitive.hpp"

#include <algorithm>
#include <set>

#include "slattice/base/limits.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/sources/cyclic/formula.hpp"

#include "slattice/sources/cyclic/partition.hpp"

namespace slattice::cyclic {

std::vector<TransitiveStratum> transitive_strata(const RingList& rings) {
  const RingSpace& space = *rings.space();
  // A stratum's sets are known from its stabiliser and its layers.
  static_assert(limits::rings.largest < 10'080, "the least order with over 64 layers");
  std::set<std::pair<SubgroupId, std::uint64_t>> seen;
  std::vector<TransitiveStratum> result;
  std::vector<std::uint64_t> layers(space.slots());
  for (std::size_t i = 0; i < rings.size(); ++i) {
    checkpoint();
    std::ranges::fill(layers, 0);
    for (int slot = 0; slot < space.slots(); ++slot)
      layers[stratum_slot(rings[i], slot)] |= std::uint64_t{1} << slot;
    for (const Stratum& stratum : strata(rings[i])) {
      if (stratum.subgroup == 1 ||
          !seen.emplace(stratum.stabiliser, layers[space.slot_of(stratum.subgroup)]).second)
        continue;
      if (are_orbits(rings[i], stratum)) result.push_back({i, stratum});
    }
  }
  return result;
}

}  // namespace slattice::cyclic
