#include "slattice/sources/search/good_sets.hpp"

#include <fmt/format.h>

#include "slattice/ambient/orbit_index.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/ring/closure.hpp"
#include "slattice/sources/search/descent.hpp"
#include "slattice/sources/search/set_pattern.hpp"

namespace slattice::fusion {
namespace {

/// What stands in place of a set's smaller sets if it is itself no basic set.
constexpr Set not_good = ~Set{0};

Set smaller_sets_of(const BasedAlgebra& algebra, Set set) {
  Labels labels = partition_around(algebra, set);
  if (!ring::refine(algebra, labels, {.whole = least_of(set)})) return not_good;
  return in_parts_smaller_than(size_of(set), parts_of(labels));
}

}  // namespace

Set in_parts_smaller_than(int size, const std::vector<Set>& parts) {
  Set all = 0;
  for (const Set part : std::span(parts).subspan(1)) all |= size_of(part) < size ? part : 0;
  return all;
}

GoodSets good_sets(const Frames& frames, const Conjugations& conjugations,
                   const std::vector<Set>& symmetric) {
  constexpr std::size_t most_sets = 50'000'000;
  const Symmetries& symmetries = frames.symmetries();
  const BasedAlgebra& algebra = symmetries.algebra();
  SetOfSets all;
  std::vector<Set> smaller;  // for each of them
  OrbitIndex orbits(symmetries);
  const auto is_of_a_known_orbit = [&](Set set) {
    if (all.contains(set)) return true;
    const std::size_t known = orbits.size();
    return frames.size() > 1 && orbits.add(pattern_of_set(symmetries, set, set)) < known;
  };
  const auto add = [&](Set set) {
    if (is_of_a_known_orbit(set)) return false;
    smaller.push_back(smaller_sets_of(algebra, set));
    return add_orbit(set, frames.listing(), all, [&](std::size_t from, const Permutation& map) {
      checkpoint();
      smaller.push_back(smaller[from] == not_good ? not_good : image_of(smaller[from], map));
      if (all.size() > most_sets)
        throw LimitError(fmt::format(
            "the search is past the limit of {} sets that may be basic sets", most_sets));
    });
  };
  const SetProducts products(algebra);
  std::vector<Set> level;  // one set of each new orbit
  std::ranges::copy_if(symmetric, std::back_inserter(level), add);
  while (!level.empty()) {
    const auto descend = [&](std::size_t i) {
      return sets_below(symmetries, products, conjugations, level[i]);
    };
    const std::vector<std::vector<Set>> below = collect(level.size(), descend, "smaller sets");
    level.clear();
    for (const std::vector<Set>& sets : below)
      std::ranges::copy_if(sets, std::back_inserter(level), add);
    // The power maps are among the symmetries, but the involution need not be.
    for (const Set set : level) add(inverse_of(algebra, set));
  }
  GoodSets result((algebra.size() - algebra.identities()) / 2 + 1,
                  std::vector<std::vector<GoodSet>>(algebra.size()));
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Set set = all.values()[i];
    if (size_of(set) < std::ssize(result) && smaller[i] != not_good)
      result[size_of(set)][least_of(set)].push_back({set, smaller[i]});
  }
  return result;
}

}  // namespace slattice::fusion
