#include "slattice/cayley/good_sets.hpp"

#include <fmt/format.h>

#include "slattice/base/flat_set.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/cayley/set_scan.hpp"

namespace slattice::cayley {
namespace {

using SetOrbits = FlatSet<Set, hash_of_set>;

/// Whether the orbit is new.
bool add_orbit(Set set, const std::vector<Map>& generators, SetOrbits& all) {
  constexpr std::size_t most_sets = 50'000'000;
  std::size_t next = all.size();
  if (!all.insert(set)) return false;
  for (; next < all.size(); ++next) {
    checkpoint();
    for (const Map& generator : generators) all.insert(image_of(all.values()[next], generator));
    if (all.size() > most_sets) {
      throw LimitError(
          fmt::format("the group is past the limit of {} sets that may be basic sets", most_sets));
    }
  }
  return true;
}

/// The good sets whose union with their inverse is this symmetric set, one of each such two.
std::vector<Set> orientations(const Group& group, Set symmetric) {
  std::vector<SetChoice> pairs;
  Set points = 0;
  for (const int x : elements_of(symmetric)) {
    if (group.inverse(x) == x) return {};
    if (group.inverse(x) < x) continue;
    pairs.push_back({just(x), just(group.inverse(x))});
    points |= just(x);
  }
  const std::size_t walked = pairs.size() - std::min<std::size_t>(pairs.size() / 2, 14);
  const SetScan scan(group, std::span(pairs).subspan(walked), points);
  std::vector<Set> found;
  std::vector<Set> passed;
  for (std::uint64_t choice = 0; choice < std::uint64_t{1} << walked; choice += 2) {
    checkpoint();
    Set fixed = 0;
    for (std::size_t i = 0; i < walked; ++i)
      fixed |= (choice >> i & 1U) != 0 ? pairs[i].with : pairs[i].without;
    passed.clear();
    scan.scan(fixed, points, passed);
    for (const Set set : passed) {
      if (!has_constant_coefficient(group, set, points)) continue;
      if (refined(group, split_by(group, split_by(group, coarsest_ring(group), symmetric), set),
                  {set}))
        found.push_back(set);
    }
  }
  return found;
}

}  // namespace

GoodSets good_sets(const Automorphisms& automorphisms, const std::vector<Set>& symmetric) {
  const Group& group = automorphisms.group();
  const std::vector<Map>& generators = automorphisms.whole().generators;
  SetOrbits all;
  std::vector<Set> unions;
  for (const Set set : symmetric) {
    if (add_orbit(set, generators, all)) unions.push_back(set);
  }
  std::vector<std::vector<Set>> oriented(unions.size());
  for_each_index(
      unions.size(), [&](std::size_t i) { oriented[i] = orientations(group, unions[i]); },
      "oriented sets");
  for (const std::vector<Set>& sets : oriented) {
    for (const Set set : sets) {
      add_orbit(set, generators, all);
      add_orbit(group.inverses(set), generators, all);
    }
  }
  GoodSets result((group.order() + 1) / 2);
  for (const Set set : all.values()) {
    if (size_of(set) < std::ssize(result)) result[size_of(set)][least_of(set)].push_back(set);
  }
  return result;
}

}  // namespace slattice::cayley
