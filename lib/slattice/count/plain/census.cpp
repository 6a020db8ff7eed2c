#include "slattice/count/plain/census.hpp"

#include <map>

#include "slattice/base/errors.hpp"
#include "slattice/base/orbits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/nauty/nauty.hpp"

namespace slattice::plain {
namespace {

/// By valency. There are under 2^63 sets in all, so no coefficient overflows.
using SetCounts = std::vector<std::int64_t>;

struct Measured {
  RingFigures figures;
  /// The relations, with the points in a canonical order.
  std::string form;
};

Measured measured_by_nauty(const GroupTable& group, const Partition& ring) {
  const int n = group.order();
  const auto relation = [&](int x, int y) { return ring[group.product(group.inverse(x), y)]; };
  Measured found;

  nauty::ColouredGraph graph = nauty::encode_colouring(n, relation, ColourNames::kept);
  graph.fix(0);
  const nauty::AutomorphismGroup stabiliser = nauty::automorphism_group(graph, n);
  found.figures.aut_order = stabiliser.order * n;
  Orbits orbits(n);
  for (const Permutation& map : stabiliser.generators) {
    for (int x = 0; x < n; ++x) orbits.join(x, map[x]);
  }
  std::size_t orbit_count = 0;
  for (std::size_t x = 0; x < ring.size(); ++x) orbit_count += orbits.least(x) == x ? 1 : 0;
  found.figures.is_schurian = orbit_count == parts(ring).size();

  // G is transitive, so any point may be the first of the canonical order.
  graph = nauty::encode_colouring(n, relation, ColourNames::interchangeable);
  graph.fix(0);
  auto [iso, points] = nauty::group_and_canonical_order(graph, n);
  found.figures.index = iso.order / stabiliser.order;
  std::erase_if(points, [&](int vertex) { return vertex >= n; });
  std::map<int, std::size_t> names;
  for (const int x : points) {
    for (const int y : points) {
      const std::size_t name = names.try_emplace(relation(x, y), names.size()).first->second;
      found.form.push_back(static_cast<char>(name));
    }
  }
  return found;
}

/// The sizes that a set of the family may take from a basic set and its inverse together.
std::vector<int> ways_to_take(Family family, int size, bool is_symmetric) {
  using Sizes = std::vector<int>;
  if (family == Family::digraphs)
    return is_symmetric ? Sizes{0, size} : Sizes{0, size, size, 2 * size};
  if (family == Family::graphs) return {0, is_symmetric ? size : 2 * size};
  if (family == Family::oriented) return is_symmetric ? Sizes{0} : Sizes{0, size, size};
  return is_symmetric ? Sizes{} : Sizes{size, size};
}

/// The connection sets of the family that are unions of basic sets.
SetCounts unions_in(const GroupTable& group, const Partition& ring, Family family) {
  const int n = group.order();
  SetCounts counts(n);
  counts[0] = 1;
  for (const Subset set : parts(ring)) {
    const int x = std::countr_zero(set);
    if (x == 0 || ring[group.inverse(x)] < ring[x]) continue;
    SetCounts next(n);
    for (const int size :
         ways_to_take(family, std::popcount(set), ring[group.inverse(x)] == ring[x])) {
      for (int valency = size; valency < n; ++valency) next[valency] += counts[valency - size];
    }
    counts = std::move(next);
  }
  return counts;
}

}  // namespace

Census::Census(const GroupTable& group, const std::vector<std::vector<int>>& automorphisms)
    : group_(group), all_(all_rings(group, automorphisms)) {
  const auto measure = [&](std::size_t i) { return measured_by_nauty(group, all_.first_of(i)); };
  std::map<std::string, std::size_t> firsts;
  for (Measured& each : collect(all_.orbits(), measure, "whole rings in nauty")) {
    const std::size_t orbit = figures_.size();
    each.figures.isomorphism_class = firsts.try_emplace(std::move(each.form), orbit).first->second;
    figures_.push_back(std::move(each.figures));
    ranks_.push_back(std::ranges::max(all_.first_of(orbit)) + 1);
  }
  below_ = collect(
      all_.orbits(), [&](std::size_t orbit) { return subrings_of(orbit); }, "pairs of rings");
}

std::vector<Census::Below> Census::subrings_of(std::size_t orbit) const {
  const Partition ring = all_.first_of(orbit);
  std::vector<std::pair<int, int>> together;  // a subring has each of these pairs in one basic set
  for (const Subset set : parts(ring)) {
    for (Subset rest = set & (set - 1); rest != 0; rest &= rest - 1)
      together.emplace_back(std::countr_zero(set), std::countr_zero(rest));
  }
  std::vector<Below> below;
  for (std::size_t lower = 0; lower < all_.orbits(); ++lower) {
    if (ranks_[lower] >= ranks_[orbit]) continue;
    std::int64_t count = 0;
    for (std::size_t i = all_.starts[lower]; i < all_.starts[lower + 1]; ++i) {
      const RowSet::Row other = all_.rings[i];
      const auto is_kept = [&](const auto& pair) {
        return other[pair.first] == other[pair.second];
      };
      count += std::ranges::all_of(together, is_kept) ? 1 : 0;
    }
    if (count > 0) below.push_back({lower, count});
  }
  return below;
}

std::optional<Polynomial> Census::count(Family family) const {
  if (family == Family::self_complementary_digraphs || family == Family::self_complementary_graphs)
    return std::nullopt;
  const int n = group_.order();
  std::vector<std::size_t> by_rank = identity_on<std::size_t>(all_.orbits());
  std::ranges::sort(by_rank, {}, [&](std::size_t orbit) { return ranks_[orbit]; });

  std::vector<SetCounts> generating(all_.orbits());
  Polynomial total(n);
  for (const std::size_t orbit : by_rank) {
    SetCounts& own = generating[orbit] = unions_in(group_, all_.first_of(orbit), family);
    for (const auto [lower, rings] : below_[orbit]) {
      for (int valency = 0; valency < n; ++valency)
        own[valency] -= rings * generating[lower][valency];
    }
    if (figures_[orbit].isomorphism_class != orbit) continue;
    for (int valency = 0; valency < n; ++valency) {
      if (own[valency] % figures_[orbit].index != 0)
        throw CheckError("an index does not divide its number of sets in the plain count");
      total[valency] += own[valency] / figures_[orbit].index;
    }
  }
  return total;
}

}  // namespace slattice::plain
