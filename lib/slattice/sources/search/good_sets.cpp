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

/// The possible basic sets that take one part of each choice. Only one of each set's conjugates is
/// needed, so the first choice is always the same.
class Descent {
 public:
  Descent(const SetProducts& products, const Conjugations& conjugations, Set whole,
          std::vector<SetChoice> choices)
      : products_(products),
        to_compared_(most_telling(products, conjugations, whole)),
        choices_(std::move(choices)),
        walked_(choices_.size() -
                std::min(choices_.size() / 2, SetScan::most_choices(choices_[0].size()))),
        scan_(products, std::span(choices_).subspan(walked_),
              image_of(least_of_parts(), to_compared_)),
        around_(products.algebra().coarsest_fusion()) {
    relabel(around_, whole, 2);
    renumber(around_);
  }

  [[nodiscard]] std::vector<Set> sets() const {
    // The first choices tell the tasks apart.
    constexpr std::size_t enough_tasks = 64;
    std::vector<Set> starts{choices_[0][0]};
    std::size_t next = 1;
    for (; next + 8 < walked_ && starts.size() < enough_tasks; ++next) {
      for (const Set start : std::exchange(starts, {})) {
        for (const Set part : choices_[next]) starts.push_back(start | part);
      }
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
    scan_.scan(fixed, image_of(fixed & least_of_parts(), to_compared_), passed);
    Labels labels;
    for (const Set set : passed) {
      if (!products_.is_constant_on(image_of(set, to_compared_), set)) continue;
      labels = around_;
      relabel(labels, set, rank_of(around_));
      if (ring::refine(products_.algebra(), labels, {.whole = least_of(set)})) found.push_back(set);
    }
  }

  const SetProducts& products_;
  const Permutation& to_compared_;  // takes a set to the conjugate on which it is tested
  std::vector<SetChoice> choices_;
  std::size_t walked_;  // the choices that are taken one by one; the others are scanned
  SetScan scan_;
  Labels around_;
};

std::vector<Set> sets_below(const SetProducts& products, const Conjugations& conjugations,
                            Set set) {
  const Subgroup group = conjugations.stabiliser(set);
  std::vector<Set> found;
  for (const Subgroup subgroup : conjugations.maximal_subgroups(group)) {
    std::vector<SetChoice> choices = parts_to_choose(conjugations, set, group, subgroup);
    if (!choices.empty())
      std::ranges::copy(Descent(products, conjugations, set, std::move(choices)).sets(),
                        std::back_inserter(found));
  }
  return found;
}

}  // namespace

GoodSets good_sets(const Symmetries& symmetries, const Conjugations& conjugations,
                   const std::vector<Set>& symmetric) {
  constexpr std::size_t most_sets = 50'000'000;
  const BasedAlgebra& algebra = symmetries.algebra();
  SetOfSets all;
  const auto add = [&](Set set) {
    return add_orbit(set, symmetries.whole().generators, all, [&] {
      checkpoint();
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
      return sets_below(products, conjugations, level[i]);
    };
    const std::vector<std::vector<Set>> below = collect(level.size(), descend, "smaller sets");
    level.clear();
    for (const std::vector<Set>& sets : below)
      std::ranges::copy_if(sets, std::back_inserter(level), add);
    // The power maps are among the symmetries, but the involution need not be.
    for (const Set set : level) add(inverse_of(algebra, set));
  }
  GoodSets result((algebra.size() - algebra.identities()) / 2 + 1,
                  std::vector<std::vector<Set>>(algebra.size()));
  for (const Set set : all.values()) {
    if (size_of(set) < std::ssize(result)) result[size_of(set)][least_of(set)].push_back(set);
  }
  return result;
}

}  // namespace slattice::fusion
