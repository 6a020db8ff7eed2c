// Orbits on 0..size-1, from pairs of points that share one.
//
// Boost's disjoint_sets would do, but it compiles only if it is included before Boost.Graph.
#pragma once

#include <cstddef>
#include <numeric>
#include <vector>

namespace slattice {

class Orbits {
 public:
  explicit Orbits(std::size_t size) : parent_(size) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  /// The least point of the orbit.
  std::size_t least(std::size_t point) {
    while (parent_[point] != point) point = parent_[point] = parent_[parent_[point]];
    return point;
  }

  void join(std::size_t a, std::size_t b) {
    a = least(a);
    b = least(b);
    parent_[a < b ? b : a] = a < b ? a : b;
  }

 private:
  std::vector<std::size_t> parent_;
};

}  // namespace slattice
