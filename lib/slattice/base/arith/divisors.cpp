#include "slattice/base/arith/divisors.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace slattice {

std::vector<PrimePower> factorise(int n) {
  std::vector<PrimePower> result;
  for (int p = 2; p <= n / p; ++p) {
    if (n % p != 0) continue;
    const int exponent = valuation(n, p);
    result.push_back({p, exponent, int_power(p, exponent)});
    n /= result.back().value;
  }
  if (n > 1) result.push_back({n, 1, n});
  return result;
}

bool is_prime(int n) {
  return n > 1 && factorise(n).front().prime == n;
}

std::vector<int> divisors(int n) {
  std::vector<int> result;
  for (int d = 1; d <= n / d; ++d) {
    if (n % d != 0) continue;
    result.push_back(d);
    if (d != n / d) result.push_back(n / d);
  }
  std::ranges::sort(result);
  return result;
}

std::vector<int> units(int n) {
  std::vector<char> shares_factor(n, 0);
  for (const PrimePower& part : factorise(n)) {
    for (int x = 0; x < n; x += part.prime) shares_factor[x] = 1;
  }
  std::vector<int> result;
  for (int x = 0; x < n; ++x) {
    if (shares_factor[x] == 0) result.push_back(x);
  }
  return result;
}

int totient(int n) {
  for (const PrimePower& part : factorise(n)) n = n / part.prime * (part.prime - 1);
  return n;
}

int moebius(int n) {
  int sign = 1;
  for (const PrimePower& part : factorise(n)) sign *= part.exponent == 1 ? -1 : 0;
  return sign;
}

int int_power(int base, int exponent) {
  int result = 1;
  for (int i = 0; i < exponent; ++i) result *= base;
  return result;
}

int valuation(int n, int prime) {
  if (prime == 2) return std::countr_zero(static_cast<unsigned>(n));
  int exponent = 0;
  for (; n % prime == 0; n /= prime) ++exponent;
  return exponent;
}

int power_mod(int base, int exponent, int n) {
  int result = 1 % n;
  for (; exponent > 0; exponent /= 2, base = multiply_mod(base, base, n)) {
    if (exponent % 2 == 1) result = multiply_mod(result, base, n);
  }
  return result;
}

int inverse_mod(int unit, int n) {
  int remainder = n;
  int next_remainder = unit % n;
  int factor = 0;
  int next_factor = 1;
  while (next_remainder != 0) {
    const int quotient = remainder / next_remainder;
    remainder = std::exchange(next_remainder, remainder - quotient * next_remainder);
    factor = std::exchange(next_factor, factor - quotient * next_factor);
  }
  return (factor + n) % n;
}

int idempotent(int part, int n) {
  return multiply_mod(n / part, inverse_mod(n / part, part), n);
}

}  // namespace slattice
