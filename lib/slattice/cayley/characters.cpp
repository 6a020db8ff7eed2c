#include "slattice/cayley/characters.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "slattice/arith/divisors.hpp"

namespace slattice::cayley {
namespace {

/// Extends independent elements to a basis, trying those of large order first.
bool complete_basis(const Group& group, Set span, std::vector<int>& basis) {
  if (span == group.everything()) return true;
  std::vector<int> others = elements_of(group.everything() & ~span);
  std::ranges::stable_sort(others, std::greater<>(), [&](int x) { return group.order_of(x); });
  for (const int x : others) {
    if ((group.generated(just(x)) & span) != just(0)) continue;
    basis.push_back(x);
    if (complete_basis(group, group.generated(span | just(x)), basis)) return true;
    basis.pop_back();
  }
  return false;
}

}  // namespace

Characters::Characters(const Group& group) : group_(group) {
  std::vector<int> basis;
  complete_basis(group, just(0), basis);
  for (const int b : basis) root_order_ = std::lcm(root_order_, group.order_of(b));
  std::vector<int> known{0};
  for (const int b : basis) {
    const int order = group.order_of(b);
    const std::vector<int> earlier = known;
    for (int i = 1; i < order; ++i) {
      for (const int x : earlier) known.push_back(group.product(x, group.power(b, i)));
    }
    for (std::size_t u = 0; u < known.size(); ++u) {
      for (std::size_t x = 0; x < known.size(); ++x) {
        const std::size_t step = earlier.size();
        const std::size_t exponent = values_[known[u % step]][known[x % step]] +
                                     u / step * (x / step) * (root_order_ / order);
        values_[known[u]][known[x]] = static_cast<std::uint8_t>(exponent % root_order_);
      }
    }
  }
  prime_ = 1'000'000 / root_order_ * root_order_ + 1;
  while (divisors(prime_).size() != 2) prime_ += root_order_;
  for (int base = 2; std::ssize(powers_) != root_order_; ++base) {
    const int root = power_mod(base, (prime_ - 1) / root_order_, prime_);
    powers_ = {1};
    for (int x = root; x != 1; x = multiply_mod(x, root, prime_)) powers_.push_back(x);
  }
}

// The sums are taken modulo a prime. That can only merge classes, so the right rank proves them
// exact.
Partition Characters::dual_of(const Partition& ring) const {
  std::map<std::array<int, 64>, std::uint8_t> leaders;
  Partition dual{};
  for (int u = 0; u < group_.order(); ++u) {
    std::array<int, 64> sums{};
    for (int x = 0; x < group_.order(); ++x)
      sums[ring[x]] = (sums[ring[x]] + powers_[values_[u][x]]) % prime_;
    dual[u] = leaders.try_emplace(sums, u).first->second;
  }
  if (rank_of(dual) != rank_of(ring)) throw CheckError("the dual of a ring has another rank");
  return dual;
}

}  // namespace slattice::cayley
