#include "slattice/sources/search/descent.hpp"

#include "slattice/base/arith/integer.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/ring/closure.hpp"
#include "slattice/sources/search/set_pattern.hpp"

namespace slattice::fusion {
namespace {

using Subgroup = Multipliers::Subgroup;

/// The elements outside the set, if they form a subgroup.
std::optional<Set> subgroup_outside(const BasedAlgebra& algebra, Set set) {
  const GroupTable* group = algebra.group();
  if (group == nullptr || group->order() % (group->order() - size_of(set)) != 0)
    return std::nullopt;
  const Set rest = (parts_of(algebra.coarsest_fusion()).back() & ~set) | just(0);
  Set products = 0;
  for_each_in(rest, [&](int x) {
    for_each_in(rest, [&](int y) { products |= just(group->product(x, y)); });
  });
  return products == rest ? std::optional(rest) : std::nullopt;
}

Set double_cosets(const GroupTable& group, Set subgroup, Set set) {
  Set left = 0;
  Set both = 0;
  for_each_in(subgroup,
              [&](int h) { for_each_in(set, [&](int x) { left |= just(group.product(h, x)); }); });
  for_each_in(subgroup,
              [&](int h) { for_each_in(left, [&](int x) { both |= just(group.product(x, h)); }); });
  return both;
}

/// For each orbit of the group in the set, its orbits under the subgroup. Nothing if one does not
/// split, or the lemma of descent.hpp leaves no set.
std::vector<SetChoice> parts_to_choose(const BasedAlgebra& algebra, const Multipliers& multipliers,
                                       Set set, Subgroup group, Subgroup subgroup) {
  const int first = least_of(set);
  const int p =
      size_of(multipliers.orbit(first, group)) / size_of(multipliers.orbit(first, subgroup));
  std::optional<Set> outside = subgroup_outside(algebra, set);
  if (outside && size_of(*outside) % p == 0) outside.reset();
  // The basic set has the orbit of `first`, and its one conjugate has the inverse.
  const bool is_tournament = p == 2 && has(multipliers.orbit(first, group), algebra.star(first)) &&
                             !has(multipliers.orbit(first, subgroup), algebra.star(first));
  if (outside && is_tournament && algebra.size() / size_of(*outside) % 4 != 3) return {};

  const auto whole_orbit = [&](int x, Subgroup maps) {
    const Set orbit = multipliers.orbit(x, maps);
    return outside ? double_cosets(*algebra.group(), *outside, orbit) : orbit;
  };
  std::vector<SetChoice> choices;
  while (set != 0) {
    SetChoice& parts = choices.emplace_back();
    for (Set orbit = whole_orbit(least_of(set), group); orbit != 0; orbit &= ~parts.back()) {
      parts.push_back(whole_orbit(least_of(orbit), subgroup));
      set &= ~parts.back();
    }
    if (parts.size() == 1) return {};
  }
  return choices;
}

/// The coefficients of S S* are constant on each conjugate of a basic set S. That says nothing
/// where they all vanish, so they are compared where the product of the whole set is greatest.
const Permutation& most_telling(const SetProducts& products, const Multipliers& multipliers,
                                Set whole) {
  return *std::ranges::max_element(multipliers.maps(), {}, [&](const Permutation& map) {
    return products.weight_on(image_of(whole, map), whole);
  });
}

/// The possible basic sets that take one part of each choice. Only one of each set's conjugates is
/// needed, so the first choice is always the same.
class Descent {
 public:
  Descent(const SetProducts& products, const Multipliers& multipliers, Set whole,
          std::vector<SetChoice> choices)
      : products_(products),
        whole_(whole),
        to_compared_(most_telling(products, multipliers, whole)),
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
    return collect_all(starts.size(), run);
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

}  // namespace

std::vector<Set> sets_below(const Symmetries& symmetries, const SetProducts& products,
                            const Multipliers& multipliers, Set set) {
  const Subgroup group = multipliers.stabiliser(set);
  std::vector<Set> found;
  for (const Subgroup subgroup : multipliers.maximal_subgroups(group)) {
    std::vector<SetChoice> choices =
        parts_to_choose(products.algebra(), multipliers, set, group, subgroup);
    if (!choices.empty())
      std::ranges::copy(Descent(products, multipliers, set, std::move(choices)).sets(symmetries),
                        std::back_inserter(found));
  }
  return found;
}

}  // namespace slattice::fusion
