// The methods side by side: every coefficient of every valency polynomial must agree.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "slattice/automorphisms/groups.hpp"
#include "slattice/verify/methods.hpp"

namespace slattice::verify {

/// The exhaustive method joins in up to this many candidate sets.
inline constexpr std::int64_t cheap_candidates = std::int64_t{1} << 16;

/// Up to this many rings each ring's share is checked too, which takes quadratic time.
inline constexpr std::size_t most_rings_divided = 100'000;

/// The lowest valency at which a method differs from the multiplier method.
struct Difference {
  Method method;
  int valency;
  std::string found;  ///< a fraction, if wrong indices leave one
  Integer expected;
};

struct FamilyReport {
  Family family;
  Integer count;  ///< by the multiplier method
  std::vector<Method> methods;
  std::optional<Difference> difference;
};

struct OrderReport {
  int n = 0;
  std::size_t rings = 0;
  std::vector<FamilyReport> families;
  std::vector<std::string> faults;  ///< anything wrong other than a coefficient

  [[nodiscard]] bool agrees() const;
};

/// Runs the structural method on these rings and indices, and the other methods on their order.
/// Up to multipliers the indices play no part.
OrderReport compare_methods(const sring::RingList& rings, std::vector<std::int64_t> indices,
                            const Question& question);

/// The same with computed indices. With nauty as the backend, it also checks the formula.
OrderReport verify_rings(const sring::RingList& rings, const Question& question,
                         automorphisms::Backend backend);

}  // namespace slattice::verify
