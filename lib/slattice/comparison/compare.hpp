// The methods side by side: every coefficient of every valency polynomial must agree.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "slattice/automorphisms/groups.hpp"
#include "slattice/lattice/inclusion.hpp"
#include "slattice/values/counts.hpp"

namespace slattice::comparison {

/// The exhaustive method joins in if it has some candidate sets to list, and not too many.
inline bool is_worth_listing(const Integer& candidates) {
  return !candidates.is_zero() && candidates <= (1 << 16);
}

/// Up to this many rings each ring's share is checked too, which takes quadratic time.
inline constexpr std::size_t most_rings_divided = 100'000;

/// Where numerators / denominator, which this method found, first differs from what was expected.
std::optional<Verification::Difference> first_difference(Method method,
                                                         const Polynomial& numerators,
                                                         std::int64_t denominator,
                                                         const Polynomial& expected);

/// Runs the structural method on these rings and indices, and the other methods on their order.
/// Up to multipliers the indices play no part.
Verification compare_methods(const sring::RingList& rings, std::vector<std::int64_t> indices,
                             const Question& question);

/// The same with computed indices. With nauty as the backend, it also checks the formula.
Verification verify_rings(const sring::RingList& rings, const Question& question,
                          GroupMethod backend);

/// For a question with properties: the lattice's count beside that of the classes which nauty lists
/// and judges, where that is cheap and the properties are ones that nauty can judge.
Verification compare_restricted(const sring::RingList& rings, const lattice::Inclusion& inclusion,
                                const Question& question);

}  // namespace slattice::comparison
