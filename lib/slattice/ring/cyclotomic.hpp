// Sums of roots of unity in a normal form, so that equal numbers are written alike.
//
// The form is GAP's: the least field Q(z) that holds the number, and there the basis of Zumbroich.
// For each prime power q = p^a in the order N of z, write an exponent as a multiple c of N / q
// modulo q. The basis leaves out the roots with c >= q / 2 if p = 2, and those with |c| < q / 2p
// otherwise.
#pragma once

#include <map>
#include <vector>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/colourings.hpp"
#include "slattice/results.hpp"

namespace slattice::ring {

/// Keeps its storage from one sum to the next.
template <class Sum, class Coefficient>
class SumsOfRoots {
 public:
  /// For the n-th roots of unity.
  explicit SumsOfRoots(int n);

  void add(int exponent, const Coefficient& coefficient = 1);

  /// The sum so far, over a divisor; the next starts from 0. Throws a CheckError if a Cyclotomic
  /// would be no algebraic integer.
  Sum take(const Coefficient& divisor = 1);

 private:
  struct Prime {
    PrimePower part;
    int cofactor_inverse;  // of n / q, modulo q
  };

  int n_;
  std::vector<Prime> primes_;
  std::vector<Coefficient> coefficients_;
  std::vector<int> touched_;
};

using RootSums = SumsOfRoots<Cyclotomic, std::int64_t>;
using RationalRootSums = SumsOfRoots<RationalCyclotomic, Integer>;

}  // namespace slattice::ring
