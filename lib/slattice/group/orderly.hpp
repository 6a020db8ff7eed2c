// One subset of each orbit of a permutation group, in orderly fashion (Read, 1978; Faradzev, 1978).
//
// A set is a sorted list of points, and the one that is kept is the least list of its orbit. It
// stays the least when its last point is dropped. So the kept sets form a tree, and no two are ever
// compared.
//
// A small group tries all its elements on a set. A large one goes down its chain of stabilisers,
// and keeps at each level the distinct images that still agree with the set (Linton, 2004).
#pragma once

#include <functional>

#include "slattice/group/permutation_group.hpp"

namespace slattice {

class OrderlySets {
 public:
  using Set = std::vector<int>;

  /// The group's chain must have been built without a given base.
  explicit OrderlySets(const PermutationGroup& group);

  /// Visits `set`, which must be least, and each least set that adds greater points below `end` to
  /// it. Only sets that are allowed are tried, and nothing beyond a set that is not.
  void walk(Set& set, int begin, int end, const std::function<bool(const Set&)>& is_allowed,
            const std::function<void(const Set&)>& visit) const;

  [[nodiscard]] bool is_least(const Set& set) const;

 private:
  struct Level {
    int point;
    std::vector<int> place;                            // by image of the point; or -1
    std::vector<std::vector<std::uint16_t>> inverses;  // of the transversal
  };

  [[nodiscard]] bool is_least_by_chain(const Set& set) const;
  /// Returns false if some image is seen to be less than the set.
  static bool descend(const Level& level, const Set& set, std::vector<Set>& images);

  int degree_;
  std::vector<std::uint64_t>
      bits_;                   // of a small group: for each element, the bit of each point's image
  std::vector<Level> levels_;  // of a large one
};

}  // namespace slattice
