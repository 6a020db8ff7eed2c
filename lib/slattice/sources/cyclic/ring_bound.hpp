// A lower bound for the number N(n) of S-rings, or of symmetric S-rings, over Z_n.
//
// A ring has exactly one least subgroup U > 1 over which it is an ordinary wreath product (U may be
// Z_n). With W(u) the number of rings over Z_u that are no proper wreath product,
//
//     N(n) = sum over the divisors u > 1 of W(u) N(n / u).
//
// Where N(u) is known this gives W(u). Elsewhere W(u) is at least 1, for the ring of rank 2, and at
// least N(a) N(b) if u = ab with a and b coprime, for the tensor products.
#pragma once

#include <cstdint>
#include <map>

namespace slattice::cyclic {

/// `counts` holds N(d) for some orders d, and with each d for all its divisors.
std::int64_t ring_count_bound(int n, const std::map<int, std::int64_t>& counts);

}  // namespace slattice::cyclic
