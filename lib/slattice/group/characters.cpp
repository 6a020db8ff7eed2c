#include "slattice/group/characters.hpp"

#include <map>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/base/progress.hpp"

namespace slattice {
namespace {

/// The powers of an element of greatest order among those that are independent of the subgroup. If
/// the subgroup is a direct factor, then so is its product with them.
std::vector<int> next_factor(const GroupTable& group, const std::vector<int>& subgroup) {
  std::vector<bool> is_member(group.order());
  for (const int x : subgroup) is_member[x] = true;
  std::vector<int> best;
  for (int x = 0; x < group.order(); ++x) {
    std::vector<int> powers = group.powers(x);
    if (powers.size() > best.size() &&
        std::none_of(powers.begin() + 1, powers.end(), [&](int y) { return is_member[y]; }))
      best = std::move(powers);
  }
  return best;
}

}  // namespace

Characters::Characters(const GroupTable& group)
    : values_(group.order(), std::vector<std::uint16_t>(group.order())) {
  for (std::vector<int> known{0}; std::ssize(known) < group.order();) {
    const std::vector<int> powers = next_factor(group, known);
    const std::size_t step = known.size();
    if (step == 1) root_order_ = static_cast<int>(powers.size());
    for (std::size_t i = step; i < step * powers.size(); ++i)
      known.push_back(group.product(known[i % step], powers[i / step]));
    for (std::size_t u = 0; u < known.size(); ++u) {
      for (std::size_t x = 0; x < known.size(); ++x) {
        const std::size_t exponent = values_[known[u % step]][known[x % step]] +
                                     u / step * (x / step) * (root_order_ / powers.size());
        values_[known[u]][known[x]] = static_cast<std::uint16_t>(exponent % root_order_);
      }
    }
  }
  prime_ = 1'000'000'000 / root_order_ * root_order_ + 1;
  while (!is_prime(prime_)) prime_ += root_order_;
  for (int base = 2; std::ssize(powers_) != root_order_; ++base) {
    const int root = power_mod(base, (prime_ - 1) / root_order_, prime_);
    powers_ = {1};
    for (int x = root; x != 1; x = multiply_mod(x, root, prime_)) powers_.push_back(x);
  }
}

// The sums are taken modulo a prime. That can only merge classes, so the right rank proves them
// exact.
Labels Characters::dual_of(const Labels& ring) const {
  const int rank = rank_of(ring);
  std::map<std::vector<std::int64_t>, std::uint16_t> classes;
  Labels dual(ring.size());
  for (std::size_t u = 0; u < ring.size(); ++u) {
    checkpoint();
    std::vector<std::int64_t> sums(rank);
    for (std::size_t x = 0; x < ring.size(); ++x) sums[ring[x]] += powers_[values_[u][x]];
    for (std::int64_t& sum : sums) sum %= prime_;
    dual[u] = classes.try_emplace(std::move(sums), classes.size()).first->second;
  }
  if (std::ssize(classes) != rank) throw CheckError("the dual of a ring has another rank");
  return dual;
}

}  // namespace slattice
