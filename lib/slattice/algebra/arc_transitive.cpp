#include "slattice/algebra/arc_transitive.hpp"

#include <algorithm>
#include <set>

#include "slattice/automorphisms/formula.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/family/family.hpp"
#include "slattice/sring/partition.hpp"

namespace slattice::algebra {

std::vector<TransitiveStratum> transitive_strata(const sring::RingList& rings) {
  const sring::RingSpace& space = *rings.space();
  // A stratum's sets are known from its stabiliser and its layers.
  static_assert(limits::rings.largest < 10'080, "the least order with over 64 layers");
  std::set<std::pair<sring::SubgroupId, std::uint64_t>> seen;
  std::vector<TransitiveStratum> result;
  std::vector<std::uint64_t> layers(space.slots());
  for (std::size_t i = 0; i < rings.size(); ++i) {
    checkpoint();
    std::ranges::fill(layers, 0);
    for (int slot = 0; slot < space.slots(); ++slot)
      layers[stratum_slot(rings[i], slot)] |= std::uint64_t{1} << slot;
    for (const sring::Stratum& stratum : strata(rings[i])) {
      if (stratum.subgroup == 1 ||
          !seen.emplace(stratum.stabiliser, layers[space.slot_of(stratum.subgroup)]).second)
        continue;
      if (automorphisms::are_orbits(rings[i], stratum)) result.push_back({i, stratum});
    }
  }
  return result;
}

bool is_selected(const sring::Stratum& stratum, int n, const Selection& selection) {
  const Family family = selection.family;
  if (selection.connected && stratum.subgroup != n) return false;
  if (family == Family::tournaments && 2 * stratum.set_size != n - 1) return false;
  if (is_antisymmetric(family)) return !stratum.symmetric;
  return stratum.symmetric || !is_undirected(family);
}

bool is_arc_transitive(const Circulant& circulant, const sring::SRing& ring) {
  if (circulant.connection_set.empty()) return false;
  const int subgroup =
      ring.space.divisor(stratum_slot(ring, ring.space.layer(circulant.connection_set.front())));
  const std::vector<sring::Stratum> all = strata(ring);
  const sring::Stratum& stratum = *std::ranges::find(all, subgroup, &sring::Stratum::subgroup);
  return stratum.set_size == std::ssize(circulant.connection_set) &&
         automorphisms::are_orbits(ring, stratum);
}

}  // namespace slattice::algebra
