#include "slattice/cayley/ring_search.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/flat_set.hpp"
#include "slattice/base/parallel.hpp"

namespace slattice::cayley {
namespace {

std::uint64_t invariant_of(const Pattern& ring) {
  std::uint64_t sum = 0;
  for (const std::uint32_t colour : ring.colours) sum += mix(colour);
  return sum;
}

}  // namespace

RingOrbits::RingOrbits(const Automorphisms& automorphisms, const GoodSets& good)
    : automorphisms_(automorphisms) {
  constexpr std::size_t round = 256;
  add({{automorphisms.pattern_of(coarsest_ring(automorphisms.group()))}});
  for (int size = 1; size < std::ssize(good); ++size) {
    for (std::size_t done = 0; done < orbits_.size();) {
      std::vector<std::vector<Pattern>> found(std::min(round, orbits_.size() - done));
      for_each_index(found.size(), [&](std::size_t i) {
        found[i] = new_refinements(orbits_[done + i], good[size], size);
      });
      done += found.size();
      add(found);
      report_progress(fmt::format("rings, by sets of size {}", size), done, orbits_.size());
    }
  }
  std::ranges::stable_sort(orbits_, {},
                           [](const RingOrbit& orbit) { return rank_of(orbit.ring.partition); });
  by_invariant_.clear();
  for (std::size_t i = 0; i < orbits_.size(); ++i)
    by_invariant_.emplace(invariant_of(orbits_[i].ring), i);
}

std::vector<Pattern> RingOrbits::new_refinements(const RingOrbit& orbit,
                                                 const std::array<std::vector<Set>, 64>& sets,
                                                 int size) const {
  const Group& group = automorphisms_.group();
  std::vector<Pattern> found;
  FlatSet<Set, hash_of_set> settled;
  FlatSet<Partition, hash_of_partition> reached;
  const auto try_set = [&](Set set) {
    if (settled.contains(set)) return;
    checkpoint();
    const std::optional<Partition> ring =
        refined(group, split_by(group, orbit.ring.partition, set), {set, size});
    if (!ring) return;
    std::size_t next = settled.size();
    for (settled.insert(set); next < settled.size(); ++next) {
      for (const Map& generator : orbit.stabiliser.generators)
        settled.insert(image_of(settled.values()[next], generator));
    }
    if (!reached.insert(*ring)) return;
    if (const Pattern pattern = automorphisms_.pattern_of(*ring); !find(pattern))
      found.push_back(pattern);
  };
  for (const Set part : parts_of(group, orbit.ring.partition)) {
    if (size_of(part) < 2 * size) continue;
    for_each_in(part, [&](int least) {
      for (const Set set : sets[least]) {
        if (is_within(set, part)) try_set(set);
      }
    });
  }
  return found;
}

void RingOrbits::add(const std::vector<std::vector<Pattern>>& rings) {
  constexpr std::size_t most_orbits = 5'000'000;
  const std::size_t known = orbits_.size();
  for (const std::vector<Pattern>& some : rings) {
    for (const Pattern& ring : some) {
      if (find(ring)) continue;
      by_invariant_.emplace(invariant_of(ring), orbits_.size());
      orbits_.push_back({ring, {}});
    }
  }
  if (orbits_.size() > most_orbits)
    throw LimitError(
        fmt::format("the group is past the limit of {} classes of S-rings", most_orbits));
  for_each_index(orbits_.size() - known, [&](std::size_t i) {
    RingOrbit& orbit = orbits_[known + i];
    if (const auto fault = axiom_fault(automorphisms_.group(), orbit.ring.partition))
      throw CheckError("a refinement is no S-ring: " + *fault);
    orbit.stabiliser = automorphisms_.stabiliser(orbit.ring);
  });
}

std::optional<std::size_t> RingOrbits::find(const Pattern& ring) const {
  for (auto [match, end] = by_invariant_.equal_range(invariant_of(ring)); match != end; ++match) {
    if (automorphisms_.are_equivalent(ring, orbits_[match->second].ring)) return match->second;
  }
  return std::nullopt;
}

std::int64_t RingOrbits::size_of_orbit(std::size_t orbit) const {
  return automorphisms_.whole().order / orbits_[orbit].stabiliser.order;
}

// Random automorphisms are added as generators until the orbit has its known size. Two or three do.
std::vector<Partition> RingOrbits::members(std::size_t orbit) const {
  constexpr std::size_t most_generators = 200;
  const auto size = static_cast<std::size_t>(size_of_orbit(orbit));
  std::mt19937_64 random(orbit);
  FlatSet<Partition, hash_of_partition> all;
  all.insert(orbits_[orbit].ring.partition);
  std::vector<Map> generators;
  while (all.size() < size && generators.size() < most_generators) {
    generators.push_back(automorphisms_.random_element(random));
    const std::size_t closed = all.size();  // under the earlier generators
    for (std::size_t i = 0; i < all.size() && all.size() < size; ++i) {
      checkpoint();
      for (std::size_t g = i < closed ? generators.size() - 1 : 0; g < generators.size(); ++g) {
        all.insert(image_of(automorphisms_.group(), all.values()[i], generators[g]));
      }
    }
  }
  if (all.size() != size)
    throw CheckError("an orbit of rings does not have the size that its stabiliser gives");
  return all.values();
}

}  // namespace slattice::cayley
