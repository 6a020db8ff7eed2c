#include "slattice/family/block_product.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace slattice {

void BlockProduct::add_blocks(int size, int count, bool self_paired) {
  if (is_undirected(family_) && !self_paired) {
    size *= 2;
    count /= 2;
  }
  if (family_ == Family::oriented || family_ == Family::tournaments) {
    if (self_paired) {
      zero_ = zero_ || family_ == Family::tournaments;
      return;
    }
    count /= 2;
  }
  if (is_self_complementary(family_) && size % (is_undirected(family_) ? 4 : 2) != 0) zero_ = true;

  const auto place = std::ranges::lower_bound(factors_, size, {}, &Factor::size);
  if (place != factors_.end() && place->size == size) {
    place->count += count;
  } else {
    factors_.insert(place, {size, count});
  }
}

void BlockProduct::clear() {
  zero_ = false;
  factors_.clear();
}

Integer BlockProduct::total() const {
  Integer value = 1;
  scale(value);
  return value;
}

void BlockProduct::scale(Integer& value) const {
  if (zero_) value = 0;
  if (value.is_zero()) return;
  int exponent = 0;
  for (const Factor& factor : factors_) exponent += factor.count;
  if (family_ == Family::oriented) {
    value *= power(3, exponent);
  } else {
    value <<= exponent;
  }
}

// One product of long polynomials costs as much as some hundreds of shifted additions.
void BlockProduct::scale(Polynomial& value, int max_degree) const {
  constexpr int most_additions = 400;
  std::vector<Binomials> binomials;
  int additions = 0;
  for (const Factor& factor : factors_) {
    if (factor.size > max_degree) break;
    binomials.push_back({factor.size, factor.count});
    additions += factor.count;
  }
  if (zero_ || family_ == Family::tournaments || value.size() == 1 ||
      additions > std::min(most_additions, max_degree)) {
    value = multiply(value, expand(max_degree), max_degree);
  } else if (additions > 0) {
    value =
        multiply_by_binomials(value, binomials, family_ == Family::oriented ? 2 : 1, max_degree);
  }
}

// For F = prod (1 + a t^s)^c, put Q_s = F a t^s / (1 + a t^s). Then t F' = sum c s Q_s, so each
// coefficient of F costs a few additions for each distinct s, and no product of big numbers.
Polynomial BlockProduct::expand(int max_degree) const {
  if (zero_) return {};
  int degree = 0;
  int stride = 0;
  for (const Factor& factor : factors_) {
    degree += factor.size * factor.count;
    stride = std::gcd(stride, factor.size);
  }
  Polynomial result(std::min(degree, max_degree) + 1);
  if (family_ == Family::tournaments) {
    if (degree <= max_degree) result[degree] = total();
    return result;
  }
  result[0] = 1;
  if (factors_.empty()) return result;

  // Q_s is read only s degrees back, so a ring buffer holds it.
  std::vector<Polynomial> quotients;
  for (const Factor& factor : factors_) {
    if (factor.size <= max_degree) quotients.emplace_back(factor.size / stride);
  }
  for (int k = stride; k < std::ssize(result); k += stride) {
    for (std::size_t i = 0; i < factors_.size() && factors_[i].size <= k; ++i) {
      const Factor& factor = factors_[i];
      Integer& quotient = quotients[i][k % factor.size / stride];
      mpz_sub(gmp(quotient), gmp(result[k - factor.size]), gmp(quotient));
      if (family_ == Family::oriented) quotient <<= 1;
      add_multiple(result[k], quotient, static_cast<std::int64_t>(factor.size) * factor.count);
    }
    divide_exactly(result[k], k, "a coefficient of a block product");
  }
  return result;
}

bool BlockProduct::operator<(const BlockProduct& other) const {
  return std::tie(family_, zero_, factors_) < std::tie(other.family_, other.zero_, other.factors_);
}

}  // namespace slattice
