// Permutations of 0..n-1, and groups that are given by some.
#pragma once

#include <numeric>
#include <vector>

#include "slattice/types.hpp"

namespace slattice {

/// For each point its image.
using Permutation = std::vector<int>;

/// Generators of a group, and its order.
struct GeneratedGroup {
  Integer order = 1;
  std::vector<Permutation> generators;
};

/// The list 0, 1, ..., n-1.
template <class Point = int>
std::vector<Point> identity_on(std::size_t n) {
  std::vector<Point> identity(n);
  std::iota(identity.begin(), identity.end(), 0);
  return identity;
}

/// `first`, and then `second`.
inline Permutation composed(Permutation first, const Permutation& second) {
  for (int& image : first) image = second[image];
  return first;
}

inline Permutation inverse_of(const Permutation& map) {
  Permutation inverse(map.size());
  for (int x = 0; x < std::ssize(map); ++x) inverse[map[x]] = x;
  return inverse;
}

/// Whether the list has each of 0..n-1 once, and nothing else.
inline bool is_permutation_of(int n, const std::vector<int>& map) {
  std::vector<bool> is_reached(n);
  for (const int image : map) {
    if (image < 0 || image >= n || is_reached[image]) return false;
    is_reached[image] = true;
  }
  return std::ssize(map) == n;
}

}  // namespace slattice
