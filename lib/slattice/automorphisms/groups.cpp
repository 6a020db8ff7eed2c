#include "slattice/automorphisms/groups.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/automorphisms/formula.hpp"
#include "slattice/automorphisms/measure.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/nauty/nauty.hpp"

namespace slattice::automorphisms {
namespace {

/// Larger sections rest on the theorem alone.
constexpr std::size_t most_arcs_confirmed = 50'000;

/// The formula needs the automorphisms of Cay(Z_f, K) that fix 0 to be the multipliers in K.
void confirm_section(const sring::UnitSubgroups& subgroups, sring::SubgroupId id) {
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

void confirm_sections(const sring::RingList& rings) {
  std::vector<bool> seen(rings.space()->subgroups().size());
  seen[sring::UnitSubgroups::whole] = true;
  std::vector<sring::SubgroupId> used;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    for (const sring::SubgroupId id : rings[i].code) {
      if (id == sring::absent || seen[id]) continue;
      seen[id] = true;
      used.push_back(id);
    }
  }
  for_each_index(used.size(),
                 [&](std::size_t i) { confirm_section(rings.space()->subgroups(), used[i]); });
}

template <class Figure>
std::vector<Figure> for_each_ring(const sring::RingList& rings,
                                  Figure (*find)(const sring::SRing&)) {
  std::vector<Figure> result(rings.size());
  for_each_index(
      rings.size(), [&](std::size_t i) { result[i] = find(rings[i]); }, "groups");
  return result;
}

}  // namespace

std::vector<Groups> groups_of(const sring::RingList& rings, GroupMethod backend) {
  if (backend == GroupMethod::nauty) {
    limits::nauty_rings.check(rings.n());
    return measure_groups(rings);
  }
  confirm_sections(rings);
  return for_each_ring(rings, groups_by_formula);
}

std::vector<std::int64_t> indices_of(const sring::RingList& rings) {
  confirm_sections(rings);
  return for_each_ring(rings, index_by_formula);
}

std::vector<std::int64_t> indices_in(const std::vector<Groups>& groups) {
  std::vector<std::int64_t> indices(groups.size());
  std::ranges::transform(groups, indices.begin(), &Groups::index);
  return indices;
}

}  // namespace slattice::automorphisms
