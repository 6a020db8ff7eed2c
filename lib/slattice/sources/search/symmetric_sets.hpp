// The costly half of the search for rings: it finds every set U that is the union of a basic set T
// of some ring with its inverse T*.
//
// Such a set is a union of *atoms* {x, x*}. The square of a symmetric element has the same
// coefficient on T as on T*, so it is constant on U. Hence U passes the test of set_scan.hpp, and
// is never split when the partition is refined by squares alone. There are 2^atoms unions to try.
// Trying the basic sets themselves would be 3^pairs; good_sets.hpp instead orients the few unions
// that pass.
//
// One union of each orbit of the symmetries is enough. Read as a binary number, the greatest set of
// an orbit stays the greatest when its last atoms are dropped (Read, 1978). So the search decides
// on the first atoms one by one, and gives up each choice that some symmetry makes greater. It then
// scans all choices of the last atoms at once. A sample of the symmetries will do: a smaller one
// only lets more sets of an orbit through. With very many symmetries, first_atoms.hpp does better.
//
// The atoms of a large subgroup come last. They are mostly not scanned but solved for, as in
// inner_parts.hpp.
//
// Over an abelian group the atoms are larger: each has all generators of one cyclic subgroup. That
// is the same search, in the algebra that has those as its basis.
#pragma once

#include <functional>

#include "slattice/base/shard.hpp"
#include "slattice/sources/search/forecast.hpp"
#include "slattice/sources/search/multipliers.hpp"

namespace slattice::fusion {

struct SearchPart {
  Shard shard = {};
  /// If there is one, it covers this many shards, of which this is the first.
  Forecast* forecast = nullptr;
  int shards_ahead = 1;
};

/// When the search leaves its plain way.
struct Shortcuts {
  /// The first atoms are sorted into orbits exactly if that saves this factor, and if the sets are
  /// at least its cube in number. A sample saves less, as few of its symmetries keep those atoms.
  std::int64_t least_exact_gain = 1 << 10;
  /// The part in a subgroup is solved for if that has so many atoms. Fewer take one scan.
  std::size_t least_solved = 15;

  static Shortcuts none() { return {INT64_MAX, SIZE_MAX}; }
};

/// What all shards of a search share. The symmetries must outlive it.
class CandidateSearch {
 public:
  CandidateSearch(const Symmetries& symmetries, const Multipliers& multipliers,
                  const Shortcuts& shortcuts = {});

  /// The candidate sets in this shard, sorted. Over all shards, every orbit of the symmetries
  /// appears at least once.
  [[nodiscard]] std::vector<Set> sets(const SearchPart& part = {}) const { return sets_(part); }

  /// A hash of the atoms and the tasks. Shards fit together only if it is the same for all, and
  /// another build of slattice may cut the same search otherwise.
  [[nodiscard]] std::uint64_t division() const { return division_; }

  /// Whether it is sure to take no more than some seconds.
  [[nodiscard]] bool is_short() const { return is_short_; }

 private:
  bool is_short_;
  std::uint64_t division_;
  std::function<std::vector<Set>(const SearchPart&)> sets_;
};

}  // namespace slattice::fusion
