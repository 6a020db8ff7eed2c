// The *good* sets: those that may be a basic set of a ring, and have at most half of the basis
// elements outside the identity.
//
// Those that equal all their conjugates (multipliers.hpp) are among the candidates of
// symmetric_sets.hpp. The others are found by going down from those, as in descent.hpp.
#pragma once

#include "slattice/sources/search/coset_representatives.hpp"
#include "slattice/sources/search/multipliers.hpp"

namespace slattice::fusion {

struct GoodSet {
  Set set;
  /// In the ring that the set generates, the elements of the basic sets that are smaller than it.
  Set in_smaller_sets;
};

/// Good sets, with an index that rules out 64 of them in one step.
class GoodSetList {
 public:
  void add(const GoodSet& good);
  [[nodiscard]] bool is_empty() const { return sets_.empty(); }

  /// Visits, in their order, those that lie within `part` and have their smaller sets within
  /// `small`. `outside` has some elements that `part` lacks.
  template <class Visit>
  void for_each_within(Set part, Set small, std::span<const std::uint8_t> outside,
                       const Visit& visit) const {
    const auto try_set = [&](const GoodSet& good) {
      if (((good.set & ~part) | (good.in_smaller_sets & ~small)) == 0) visit(good.set);
    };
    for (std::size_t block = 0; block < holders_.size(); ++block) {
      std::uint64_t ruled_out = 0;
      for (const int x : outside) ruled_out |= holders_[block][x];
      for_each_in(~ruled_out, [&](int i) { try_set(sets_[64 * block + i]); });
    }
    for (const GoodSet& good : std::span(sets_).subspan(64 * holders_.size())) try_set(good);
  }

 private:
  std::vector<GoodSet> sets_;
  /// For each full block of 64 sets, and each element, the sets that hold it.
  std::vector<std::array<std::uint64_t, largest_basis>> holders_;
};

/// good[k][x] has the good sets of k elements whose least one is x.
using GoodSets = std::vector<std::vector<GoodSetList>>;

/// The union of the parts that have fewer elements than this, apart from the identity.
Set in_parts_smaller_than(int size, const std::vector<Set>& parts);

/// The good sets as coset_representatives.hpp lists them, from a symmetric candidate of each orbit.
/// Throws a LimitError past 50 million.
GoodSets good_sets(const CosetRepresentatives& cosets, const Multipliers& multipliers,
                   const std::vector<Set>& symmetric);

}  // namespace slattice::fusion
