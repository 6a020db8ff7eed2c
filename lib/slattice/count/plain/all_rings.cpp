#include "slattice/count/plain/all_rings.hpp"

#include <set>

#include "slattice/base/errors.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/count/plain/possible_sets.hpp"

namespace slattice::plain {
namespace {

bool is_automorphism(const GroupTable& group, const std::vector<int>& map) {
  for (int a = 0; a < group.order(); ++a) {
    for (int b = 0; b < group.order(); ++b) {
      if (map[group.product(a, b)] != group.product(map[a], map[b]) || (a > 0 && map[a] == 0))
        return false;
    }
  }
  return true;
}

void add_orbit_of(const Partition& ring, const std::vector<std::vector<int>>& automorphisms,
                  AllRings& all) {
  constexpr std::size_t most_rings = 50'000'000;
  if (!all.rings.insert(ring).second) return;
  for (std::size_t i = all.starts.back(); i < all.rings.size(); ++i) {
    checkpoint();
    const Partition member(all.rings[i].begin(), all.rings[i].end());
    for (const std::vector<int>& map : automorphisms) all.rings.insert(permuted(member, map));
    if (all.rings.size() > most_rings)
      throw LimitError("the plain search is past the limit of 50 million rings");
  }
  all.starts.push_back(all.rings.size());
}

/// Those that are not yet listed. The sets come by their first elements.
std::set<Partition> refinements(const GroupTable& group, const Partition& ring,
                                const std::vector<std::vector<Subset>>& sets, const RowSet& known) {
  std::set<Partition> found;
  const std::vector<Subset> basic_sets = parts(ring);
  for (int x = 1; x < group.order(); ++x) {
    const Subset whole = basic_sets[ring[x]];
    if (std::has_single_bit(whole)) continue;
    for (const Subset set : sets[x]) {
      if ((set & ~whole) != 0 || 2 * std::popcount(set) > std::popcount(whole)) continue;
      std::optional<Partition> finer = ring_with_basic_set(group, ring, set);
      if (finer && !known.find(*finer)) found.insert(std::move(*finer));
    }
  }
  return found;
}

}  // namespace

std::optional<std::size_t> AllRings::orbit_of(const Partition& ring) const {
  const std::optional<std::size_t> place = rings.find(ring);
  if (!place) return std::nullopt;
  return std::ranges::upper_bound(starts, *place) - starts.begin() - 1;
}

AllRings all_rings(const GroupTable& group, const std::vector<std::vector<int>>& automorphisms) {
  constexpr std::size_t round = 16;  // rings that are refined side by side
  for (const std::vector<int>& map : automorphisms) {
    if (!is_automorphism(group, map)) throw CheckError("a symmetry is no automorphism");
  }
  std::vector<std::vector<Subset>> sets(group.order());
  for (const Subset set : possible_sets(group)) sets[std::countr_zero(set)].push_back(set);

  AllRings all{RowSet(group.order()), {0}};
  add_orbit_of(coarsest_ring(group), automorphisms, all);
  for (std::size_t done = 0; done < all.orbits();) {
    const auto found = collect(std::min(round, all.orbits() - done), [&](std::size_t i) {
      const Partition ring = all.first_of(done + i);
      if (!is_ring(group, ring)) throw CheckError("two hashes collided in the plain search");
      return refinements(group, ring, sets, all.rings);
    });
    for (const std::set<Partition>& rings : found) {
      for (const Partition& ring : rings) add_orbit_of(ring, automorphisms, all);
    }
    done += found.size();
    report_progress("plain search", done, all.orbits());
  }
  return all;
}

}  // namespace slattice::plain
