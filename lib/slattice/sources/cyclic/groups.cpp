#include "slattice/sources/cyclic/groups.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/limits.hpp"
#include "slattice/nauty/nauty.hpp"
#include "slattice/sources/cyclic/formula.hpp"
#include "slattice/sources/cyclic/measure.hpp"

namespace slattice::cyclic {
namespace {

/// Larger sections rest on the theorem alone.
constexpr std::size_t most_arcs_confirmed = 50'000;

/// The formula needs the automorphisms of Cay(Z_f, K) that fix 0 to be the multipliers in K.
void confirm_section(const UnitSubgroups& subgroups, SubgroupId id) {
  Circulant section{subgroups.conductor(id), {}};
  const std::vector<std::uint16_t>& cosets = subgroups.cosets(id);
  for (int x = 1; x < section.n; ++x) {
    if (cosets[x] == 0) section.connection_set.push_back(x);
  }
  const std::size_t valency = section.connection_set.size();
  if (section.n > limits::nauty.largest || section.n * valency > most_arcs_confirmed) return;
  nauty::ColouredGraph graph = nauty::encode_circulant(section, cosets.back() == 0);
  graph.fix(0);
  if (nauty::automorphism_group(graph, 0).order != valency) {
    throw CheckError(
        fmt::format("a section of order {} has automorphisms that are not affine", section.n));
  }
}

void confirm_sections(const RingList& rings) {
  std::vector<bool> seen(rings.space()->subgroups().size());
  seen[UnitSubgroups::whole] = true;
  std::vector<SubgroupId> used;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    for (const SubgroupId id : rings[i].code) {
      if (id == absent || seen[id]) continue;
      seen[id] = true;
      used.push_back(id);
    }
  }
  for_each_index(used.size(),
                 [&](std::size_t i) { confirm_section(rings.space()->subgroups(), used[i]); });
}

}  // namespace

std::vector<Groups> groups_of(const RingList& rings, GroupMethod backend) {
  if (backend == GroupMethod::nauty) {
    limits::nauty_rings.check(rings.n());
    return measure_groups(rings);
  }
  confirm_sections(rings);
  return collect(
      rings.size(), [&](std::size_t i) { return groups_by_formula(rings[i]); }, "groups");
}

std::vector<std::int64_t> indices_of(const RingList& rings) {
  confirm_sections(rings);
  return collect(
      rings.size(), [&](std::size_t i) { return index_by_formula(rings[i]); }, "groups");
}

}  // namespace slattice::cyclic
