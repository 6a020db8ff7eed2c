// Elementary number theory on orders, which all fit in an int.
#pragma once

#include <cstdint>
#include <vector>

namespace slattice {

struct PrimePower {
  int prime;
  int exponent;
  int value;
};

/// The prime powers that exactly divide n, by increasing prime.
std::vector<PrimePower> factorise(int n);

bool is_prime(int n);

/// In increasing order.
std::vector<int> divisors(int n);

/// The residues in 0..n-1 that are coprime to n, in increasing order. For n = 1 this is {0}.
std::vector<int> units(int n);

int totient(int n);
int moebius(int n);
int int_power(int base, int exponent);

/// The exponent of the prime in n.
int valuation(int n, int prime);

inline int multiply_mod(int a, int b, int n) {
  return static_cast<int>(static_cast<std::int64_t>(a) * b % n);
}

int power_mod(int base, int exponent, int n);
int inverse_mod(int unit, int n);

/// The residue modulo n that is 1 modulo `part` and 0 modulo n / part, the two being coprime.
int idempotent(int part, int n);

}  // namespace slattice
