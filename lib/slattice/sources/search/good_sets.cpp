#include "slattice/sources/search/good_sets.hpp"

#include <fmt/format.h>

#include "slattice/base/parallel.hpp"
#include "slattice/ring/closure.hpp"
#include "slattice/sources/search/set_scan.hpp"

namespace slattice::fusion {
namespace {

using Subgroup = Conjugations::Subgroup;

/// For each orbit of the group in the set, its orbits under the subgroup. Nothing if one does not
/// split.
std::vector<SetChoice> parts_to_choose(const Conjugations& conjugations, Set set, Subgroup group,
                                       Subgroup subgroup) {
  std::vector<SetChoice> choices;
  while (set != 0) {
    SetChoice& parts = choices.emplace_back();
    for (Set orbit = conjugations.orbit(least_of(set), group); orbit != 0; orbit &= ~parts.back()) {
      parts.push_back(conjugations.orbit(least_of(orbit), subgroup));
      set &= ~parts.back();
    }
    if (parts.size() == 1) return {};
  }
  return choices;
}

/// The coefficients of S S* are constant on each conjugate of a basic set S. That says nothing
/// where they all vanish, so they are compared where the product of the whole set is greatest.
const Permutation& most_telling(const SetProducts& products, const Conjugations& conjugations,
                                Set whole) {
  return *std::ranges::max_element(conjugations.maps(), {}, [&](const Permutation& map) {
    return products.weight_on(image_of(whole, map), whole);
  });
}

/// Colours by products cannot tell apart the many strongly regular graphs with equal parameters.
/// Over a group, the numbers of common neighbours of three vertices mostly can.
Colours colours_by_triples(const GroupTable& group, Set set, const Colours& colours) {
  std::vector<Set> common(group.order());  // the neighbours of 0 and of x
  for (int x = 0; x < group.order(); ++x) {
    for_each_in(set, [&](int s) { common[x] |= just(group.product(x, s)) & set; });
  }
  Colours finer = colours;
  for (int x = 0; x < group.order(); ++x) {
    for (int y = 0; y < group.order(); ++y) {
      const std::uint64_t sides = colours[y] + (std::uint64_t{colours[group.step(x, y)]} << 32U);
      finer[x] += static_cast<std::uint32_t>(mix(sides + size_of(common[x] & common[y])));
    }
  }
  return finer;
}

/// The partition into the identity, a set and the rest, if there is any.
Labels partition_around(const BasedAlgebra& algebra, Set set) {
  const Labels coarsest = algebra.coarsest_fusion();
  return partition_by(algebra.size(), 3, [&](int x) { return has(set, x) ? 2 : coarsest[x]; });
}

/// That partition, with colours that tell what is marked.
Pattern pattern_of_set(const Symmetries& symmetries, Set set, Set marked) {
  const Labels labels = partition_around(symmetries.algebra(), set);
  Pattern pattern = symmetries.pattern_of(labels);
  if (const GroupTable* group = symmetries.algebra().group())
    pattern.colours = colours_by_triples(*group, set, pattern.colours);
  for (int x = 0; x < std::ssize(labels); ++x)
    pattern.colours[x] = pattern.colours[x] << 1U | (has(marked, x) ? 1U : 0U);
  return pattern;
}

/// The possible basic sets that take one part of each choice. Only one of each set's conjugates is
/// needed, so the first choice is always the same.
class Descent {
 public:
  Descent(const SetProducts& products, const Conjugations& conjugations, Set whole,
          std::vector<SetChoice> choices)
      : products_(products),
        whole_(whole),
        to_compared_(most_telling(products, conjugations, whole)),
        choices_(std::move(choices)),
        walked_(choices_.size() -
                std::min(choices_.size() / 2, SetScan::most_choices(choices_[0].size()))),
        points_(least_of_parts()),
        scan_(products, std::span(choices_).subspan(walked_), image_of(points_, to_compared_)),
        around_(partition_around(products.algebra(), whole)) {}

  /// At least one of each orbit.
  [[nodiscard]] std::vector<Set> sets(const Symmetries& symmetries) const {
    // The first choices tell the tasks apart.
    constexpr std::size_t enough_tasks = 64;
    std::vector<Set> starts{choices_[0][0]};
    std::size_t next = 1;
    if (outcomes(walked_) > short_walk) next = start_up_to_symmetry(symmetries, starts);
    for (; next + 8 < walked_ && starts.size() < enough_tasks; ++next) {
      take_choice(next, starts);
    }
    const auto run = [&](std::size_t i) {
      std::vector<Set> found;
      walk(next, starts[i], found);
      return found;
    };
    std::vector<Set> all;
    for (const std::vector<Set>& found : collect(starts.size(), run))
      all.insert(all.end(), found.begin(), found.end());
    return all;
  }

 private:
  /// A walk of this many scans takes some milliseconds, as finding its symmetries does.
  static constexpr int short_walk = 1 << 10;
  /// The ways to take the first choices are sorted into orbits in memory.
  static constexpr int most_starts = 1 << 16;

  [[nodiscard]] Integer outcomes(std::size_t choices) const {
    return power(Integer(choices_[0].size()), static_cast<int>(choices));
  }

  void take_choice(std::size_t choice, std::vector<Set>& sets) const {
    for (const Set set : std::exchange(sets, {})) {
      for (const Set part : choices_[choice]) sets.push_back(set | part);
    }
  }

  /// Takes as many of the first choices as the most symmetries keep together, in one way of each
  /// orbit. Returns how many those are.
  std::size_t start_up_to_symmetry(const Symmetries& symmetries, std::vector<Set>& starts) const {
    GeneratedGroup best;
    Integer best_gain = 1;
    std::size_t taken = 1;
    Set covered = 0;
    for (std::size_t count = 1; count <= walked_ && outcomes(count) <= most_starts; ++count) {
      for (const Set part : choices_[count - 1]) covered |= part;
      GeneratedGroup group = symmetries.stabiliser(pattern_of_set(symmetries, whole_, covered));
      const Integer gain = std::min(group.order, outcomes(count));
      if (gain <= best_gain) continue;
      best = std::move(group);
      best_gain = gain;
      taken = count;
    }
    for (std::size_t choice = 1; choice < taken; ++choice) take_choice(choice, starts);
    SetOfSets seen;
    std::erase_if(starts, [&](Set set) { return !add_orbit(set, best.generators, seen); });
    return taken;
  }

  /// One point of each part that is walked.
  [[nodiscard]] Set least_of_parts() const {
    Set points = 0;
    for (const SetChoice& parts : std::span(choices_).first(walked_)) {
      for (const Set part : parts) points |= just(least_of(part));
    }
    return points;
  }

  void walk(std::size_t next, Set fixed, std::vector<Set>& found) const {
    if (next < walked_) {
      for (const Set part : choices_[next]) walk(next + 1, fixed | part, found);
      return;
    }
    checkpoint();
    std::vector<Set> passed;
    scan_.scan(fixed, image_of(fixed & points_, to_compared_), passed);
    Labels labels;
    for (const Set set : passed) {
      if (!products_.is_constant_on(image_of(set, to_compared_), set)) continue;
      labels = around_;
      relabel(labels, set, rank_of(around_));
      if (ring::refine(products_.algebra(), labels, {.whole = least_of(set)})) found.push_back(set);
    }
  }

  const SetProducts& products_;
  Set whole_;
  const Permutation& to_compared_;  // takes a set to the conjugate on which it is tested
  std::vector<SetChoice> choices_;
  std::size_t walked_;  // the choices that are taken one by one; the others are scanned
  Set points_;
  SetScan scan_;
  Labels around_;
};

std::vector<Set> sets_below(const Symmetries& symmetries, const SetProducts& products,
                            const Conjugations& conjugations, Set set) {
  const Subgroup group = conjugations.stabiliser(set);
  std::vector<Set> found;
  for (const Subgroup subgroup : conjugations.maximal_subgroups(group)) {
    std::vector<SetChoice> choices = parts_to_choose(conjugations, set, group, subgroup);
    if (!choices.empty())
      std::ranges::copy(Descent(products, conjugations, set, std::move(choices)).sets(symmetries),
                        std::back_inserter(found));
  }
  return found;
}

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
