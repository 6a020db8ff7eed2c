#include "slattice/base/family/block_product.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/base/family/palette.hpp"

namespace slattice {

void BlockProduct::add_blocks(int size, int count, bool self_paired) {
  if (is_undirected(family_) && !self_paired) {
    size *= 2;
    count /= 2;
  }
  if (is_antisymmetric(family_)) {
    if (self_paired) {
      zero_ = zero_ || family_ == Family::tournaments;
      return;
    }
    count /= 2;
  }
  if (is_self_complementary(family_) && size % (is_undirected(family_) ? 4 : 2) != 0) zero_ = true;

  multiply_by({size, count});
}

void BlockProduct::multiply_by(Binomials factor) {
  const auto place = std::ranges::lower_bound(factors_, factor.degree, {}, &Binomials::degree);
  if (place != factors_.end() && place->degree == factor.degree) {
    place->count += factor.count;
  } else {
    factors_.insert(place, factor);
  }
}

int BlockProduct::count_of(int degree) const {
  const auto place = std::ranges::find(factors_, degree, &Binomials::degree);
  return place == factors_.end() ? 0 : place->count;
}

BlockProduct& BlockProduct::operator*=(const BlockProduct& other) {
  for (const Binomials& factor : other.factors_) multiply_by(factor);
  return *this;
}

BlockProduct BlockProduct::divided_by(const BlockProduct& divisor) const {
  BlockProduct quotient(family_);
  for (const auto& [degree, count] : factors_) {
    const int left = count - divisor.count_of(degree);
    if (left > 0) quotient.factors_.push_back({degree, left});
  }
  return quotient;
}

void BlockProduct::keep_common(const BlockProduct& other) {
  for (auto& [degree, count] : factors_) count = std::min(count, other.count_of(degree));
  std::erase_if(factors_, [](const Binomials& factor) { return factor.count == 0; });
}

void BlockProduct::truncate(int max_degree) {
  std::erase_if(factors_, [&](const Binomials& factor) { return factor.degree > max_degree; });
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

Integer BlockProduct::total(Palette palette) const {
  return is_plain(palette) ? total() : colourings(palette, blocks());
}

int BlockProduct::blocks() const {
  int count = 0;
  for (const Binomials& factor : factors_) count += factor.count;
  return count;
}

void BlockProduct::scale(Integer& value, int colours) const {
  if (zero_) value = 0;
  if (value.is_zero()) return;
  const int choices = family_ == Family::oriented ? 3 : colours;
  if (choices == 2) {
    value <<= blocks();
  } else {
    value *= power(choices, blocks());
  }
}

// One product of long polynomials costs as much as some hundreds of shifted additions.
void BlockProduct::scale(Polynomial& value, int max_degree) const {
  constexpr int most_additions = 400;
  int additions = 0;
  for (const Binomials& factor : factors_)
    additions += factor.degree <= max_degree ? factor.count : 0;
  if (zero_ || family_ == Family::tournaments || value.size() == 1 ||
      additions > std::min(most_additions, max_degree)) {
    value = multiply(value, expand(max_degree), max_degree);
  } else if (additions > 0) {
    value = multiply_by_binomials(value, factors_, family_ == Family::oriented ? 2 : 1, max_degree);
  }
}

// For F = prod (1 + a t^s)^c, put Q_s = F a t^s / (1 + a t^s). Then t F' = sum c s Q_s, so each
// coefficient of F costs a few additions for each distinct s, and no product of big numbers.
Polynomial BlockProduct::expand(int max_degree) const {
  if (zero_) return {};
  int degree = 0;
  int stride = 0;
  for (const Binomials& factor : factors_) {
    degree += factor.degree * factor.count;
    stride = std::gcd(stride, factor.degree);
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
  for (const Binomials& factor : factors_) {
    if (factor.degree <= max_degree) quotients.emplace_back(factor.degree / stride);
  }
  for (int k = stride; k < std::ssize(result); k += stride) {
    for (std::size_t i = 0; i < factors_.size() && factors_[i].degree <= k; ++i) {
      const Binomials& factor = factors_[i];
      Integer& quotient = quotients[i][k % factor.degree / stride];
      mpz_sub(gmp(quotient), gmp(result[k - factor.degree]), gmp(quotient));
      if (family_ == Family::oriented) quotient <<= 1;
      add_multiple(result[k], quotient, static_cast<std::int64_t>(factor.degree) * factor.count);
    }
    divide_exactly(result[k], k, "a coefficient of a block product");
  }
  return result;
}

}  // namespace slattice
