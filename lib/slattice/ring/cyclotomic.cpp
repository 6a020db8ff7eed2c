#include "slattice/ring/cyclotomic.hpp"

#include <algorithm>
#include <utility>

namespace slattice::ring {
namespace {

/// Rewrites the number over the roots of order N / p, if it lies in their field.
bool descend(Cyclotomic& number, int p) {
  const int smaller = number.conductor / p;
  if (p == 2 || smaller % p == 0) {
    if (!std::ranges::all_of(number.terms,
                             [&](const Cyclotomic::Term& term) { return term.exponent % p == 0; }))
      return false;
    for (Cyclotomic::Term& term : number.terms) term.exponent /= p;
  } else {
    // A root of the smaller field is minus the sum of its p - 1 products with the p-th roots.
    if (number.terms.size() % (p - 1) != 0) return false;
    std::map<int, int> by_class;
    for (const Cyclotomic::Term& term : number.terms) {
      const int exponent = multiply_mod(term.exponent, inverse_mod(p, smaller), smaller);
      if (by_class.try_emplace(exponent, term.coefficient).first->second != term.coefficient)
        return false;
    }
    if (by_class.size() * (p - 1) != number.terms.size()) return false;
    number.terms.clear();
    for (const auto& [exponent, coefficient] : by_class)
      number.terms.push_back({exponent, -coefficient});
  }
  number.conductor = smaller;
  return true;
}

}  // namespace

RootSums::RootSums(int n) : n_(n), coefficients_(n) {
  for (const PrimePower& part : factorise(n))
    primes_.push_back({part, inverse_mod(n / part.value, part.value)});
}

void RootSums::add(int exponent, std::int64_t coefficient) {
  if (coefficients_[exponent] == 0) touched_.push_back(exponent);
  coefficients_[exponent] += coefficient;
}

Cyclotomic RootSums::take(std::int64_t divisor) {
  for (const auto& [part, cofactor_inverse] : primes_) {
    const int p = part.prime;
    const int q = part.value;
    for (std::size_t i = touched_.size(); i-- > 0;) {
      const int exponent = touched_[i];
      const int c = multiply_mod(exponent, cofactor_inverse, q);
      const bool is_left_out = p == 2 ? 2 * c >= q : 2 * p * std::min(c, q - c) < q;
      if (!is_left_out || coefficients_[exponent] == 0) continue;
      // The p roots that differ by p-th roots of unity add up to 0.
      const std::int64_t coefficient = std::exchange(coefficients_[exponent], 0);
      for (int k = 1; k < p; ++k) add((exponent + k * (n_ / p)) % n_, -coefficient);
    }
  }
  Cyclotomic number{n_, {}};
  std::ranges::sort(touched_);
  for (const int exponent : touched_) {
    const std::int64_t coefficient = std::exchange(coefficients_[exponent], 0);
    if (coefficient == 0) continue;
    const std::int64_t quotient = divisor == 1 ? coefficient : coefficient / divisor;
    if (quotient * divisor != coefficient)
      throw CheckError("a sum of roots of unity is not divisible as it must be");
    if (std::abs(quotient) > INT_MAX)
      throw LimitError("a coefficient of an eigenvalue is past the limit of 2^31");
    number.terms.push_back({exponent, static_cast<int>(quotient)});
  }
  touched_.clear();
  for (const Prime& prime : primes_) {
    while (number.conductor % prime.part.prime == 0 && descend(number, prime.part.prime)) {
    }
  }
  return number;
}

}  // namespace slattice::ring
