#include "slattice/sources/search/good_sets.hpp"

#include <fmt/format.h>

#include "slattice/base/parallel.hpp"
#include "slattice/ring/ambient/orbit_index.hpp"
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

/// The orbits of sets that have been met, and the images that coset_representatives.hpp wants
/// listed.
class SetList {
 public:
  explicit SetList(const CosetRepresentatives& cosets)
      : cosets_(cosets), orbits_(cosets.symmetries()) {}

  /// Returns one set of each orbit that is new.
  std::vector<Set> add(std::span<const Set> sets) {
    constexpr std::size_t round = 256;  // sets that are looked up side by side
    std::vector<Set> added;
    for (std::size_t done = 0; done < sets.size(); done += round) {
      const auto some = sets.subspan(done, std::min(round, sets.size() - done));
      const std::vector<int> was_known =
          collect(some.size(), [&](std::size_t i) { return is_known(some[i]) ? 1 : 0; });
      for (std::size_t i = 0; i < some.size(); ++i) {
        if (was_known[i] != 0 || is_known(some[i])) continue;
        add_new(some[i]);
        added.push_back(some[i]);
      }
      report_progress("good sets", done, sets.size());
    }
    return added;
  }

  [[nodiscard]] GoodSets good_sets() const {
    GoodSets result(largest_ + 1, std::vector<GoodSetList>(algebra_.size()));
    for (std::size_t i = 0; i < listed_.size(); ++i) {
      const Set set = listed_.values()[i];
      if (is_good(set, smaller_[i])) result[size_of(set)][least_of(set)].add({set, smaller_[i]});
    }
    return result;
  }

 private:
  [[nodiscard]] bool is_good(Set set, Set smaller) const {
    return size_of(set) <= largest_ && smaller != not_good;
  }

  /// With a single representative, the list has every image and so tells which orbits have been
  /// met.
  [[nodiscard]] bool is_known(Set set) const {
    return listed_.contains(set) ||
           (cosets_.size() > 1 && orbits_.find(pattern_of_set(cosets_.symmetries(), set, set)));
  }

  void add_new(Set set) {
    const Set smaller = smaller_sets_of(algebra_, set);
    if (cosets_.size() == 1) return list_images(set, smaller);
    const Pattern pattern = pattern_of_set(cosets_.symmetries(), set, set);
    orbits_.add(pattern);
    if (!is_good(set, smaller)) return;
    const Permutation& view =
        cosets_.inverse(cosets_.least_moved_by(cosets_.symmetries().stabiliser(pattern)));
    list_images(image_of(set, view), image_of(smaller, view));
  }

  void list_images(Set set, Set smaller) {
    constexpr std::size_t most_sets = 50'000'000;
    smaller_.push_back(smaller);
    add_orbit(set, cosets_.listing(), listed_, [&](std::size_t from, const Permutation& map) {
      checkpoint();
      smaller_.push_back(smaller == not_good ? not_good : image_of(smaller_[from], map));
      if (listed_.size() > most_sets)
        throw LimitError(fmt::format(
            "the search is past the limit of {} sets that may be basic sets", most_sets));
    });
  }

  const CosetRepresentatives& cosets_;
  const BasedAlgebra& algebra_ = cosets_.symmetries().algebra();
  int largest_ = (algebra_.size() - algebra_.identities()) / 2;
  OrbitIndex orbits_;
  SetOfSets listed_;
  std::vector<Set> smaller_;  // for each of those
};

}  // namespace

void GoodSetList::add(const GoodSet& good) {
  sets_.push_back(good);
  if (sets_.size() % 64 != 0) return;
  auto& holders = holders_.emplace_back();
  for (std::size_t i = 0; i < 64; ++i)
    for_each_in(sets_[sets_.size() - 64 + i].set,
                [&](int x) { holders[x] |= std::uint64_t{1} << i; });
}

Set in_parts_smaller_than(int size, const std::vector<Set>& parts) {
  Set all = 0;
  for (const Set part : std::span(parts).subspan(1)) all |= size_of(part) < size ? part : 0;
  return all;
}

GoodSets good_sets(const CosetRepresentatives& cosets, const Multipliers& multipliers,
                   const std::vector<Set>& symmetric) {
  const Symmetries& symmetries = cosets.symmetries();
  const SetProducts products(symmetries.algebra());
  SetList list(cosets);
  for (std::vector<Set> level = list.add(symmetric); !level.empty();) {
    const auto descend = [&](std::size_t i) {
      return sets_below(symmetries, products, multipliers, level[i]);
    };
    level = list.add(collect_all(level.size(), descend, "smaller sets"));
    // The power maps are among the symmetries, but the involution need not be.
    std::vector<Set> inverses = level;
    for (Set& set : inverses) set = inverse_of(symmetries.algebra(), set);
    list.add(inverses);
  }
  return list.good_sets();
}

}  // namespace slattice::fusion
