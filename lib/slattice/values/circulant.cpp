#include "slattice/values/circulant.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "slattice/base/limits.hpp"

namespace slattice {

void normalise(Circulant& circulant, bool symmetric) {
  const int n = circulant.n;
  limits::connection_sets.check(n);
  std::vector<int>& set = circulant.connection_set;
  for (int& x : set) {
    if (x <= 0 || x >= n) x = (x % n + n) % n;
    if (x == 0) {
      throw InputError(fmt::format("an element is 0 modulo {}, which is a loop; remove it", n));
    }
    if (symmetric) x = std::min(x, n - x);
  }
  if (!std::ranges::is_sorted(set)) std::ranges::sort(set);
  if (symmetric) {
    for (std::size_t i = set.size(); i-- > 0;) set.push_back(n - set[i]);
  }
  set.erase(std::unique(set.begin(), set.end()), set.end());
}

bool is_symmetric(int n, std::span<const int> set) {
  return std::equal(set.begin(), set.end(), set.rbegin(), [&](int x, int y) { return x + y == n; });
}

bool is_connected(const Circulant& circulant) {
  int divisor = circulant.n;
  for (const int x : circulant.connection_set) divisor = std::gcd(divisor, x);
  return divisor == 1;
}

std::vector<int> complement(int n, std::span<const int> set) {
  std::vector<int> result;
  result.reserve(n - 1 - set.size());
  auto next = set.begin();
  for (int x = 1; x < n; ++x) {
    if (next != set.end() && *next == x) {
      ++next;
    } else {
      result.push_back(x);
    }
  }
  return result;
}

std::vector<char> members(const Circulant& circulant) {
  std::vector<char> member(circulant.n);
  for (const int x : circulant.connection_set) member[x] = 1;
  return member;
}

AdjacencyMatrix::AdjacencyMatrix(int n) : n_(n) {
  limits::nauty.check(n);
  arcs_.resize(static_cast<std::size_t>(n) * n);
}

}  // namespace slattice
