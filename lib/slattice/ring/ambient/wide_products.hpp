// Products over a group of order up to 64, in AVX-512 (base/wide.hpp). A search takes each some
// millions of times. A row of the table permutes all coefficients of a factor in one step, so a
// product costs n steps and not n^2.
#pragma once

#include "slattice/base/wide.hpp"
#include "slattice/ring/ambient/symmetries.hpp"

namespace slattice {

/// Whether those below may be called.
inline bool has_wide_products(const BasedAlgebra& algebra) {
  return algebra.group() != nullptr && algebra.size() <= wide_lanes && has_wide_registers();
}

/// The work of ring::refine(), with the demands of ring/closure.hpp. Its random numbers have 16
/// bits, and it takes three products at once.
bool refine_widely(const GroupTable& group, Labels& labels, int whole, int least_size,
                   bool squares_only);

/// The work of refined_colours(), with other random numbers.
Colours colours_widely(const GroupTable& group, const Labels& ring, const Colours& colours);

/// Whether each element x of a set has the same sum of numbers[s^-1 x], over the s in the set,
/// modulo 2^16.
bool is_regular_widely(const GroupTable& group, const Labels& numbers, std::uint64_t set);

}  // namespace slattice
