// The three counting methods behind one interface.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "slattice/base/limits.hpp"
#include "slattice/family/family.hpp"
#include "slattice/structural/solver.hpp"

namespace slattice::verify {

std::string_view name_of(Method method);

/// Counts that are wanted for one order.
struct Question {
  std::vector<Family> families;
  bool connected = false;
  Equivalence up_to = Equivalence::isomorphism;
  bool by_valency = false;

  [[nodiscard]] Selection selection(Family family) const { return {family, connected, up_to}; }

  /// The rings that the structural method needs.
  [[nodiscard]] sring::Scope scope(std::int64_t max_rings) const;
};

struct Count {
  Family family;
  Integer total;
  Polynomial by_valency;  ///< empty unless asked for
};

/// Throws at once if one of the orders is known to be past a limit of the method.
void check_limits(const std::vector<int>& orders, const Question& question, Method method,
                  std::int64_t max_rings);

/// One count for each family of the question.
std::vector<Count> answer(int n, const Question& question, Method method, std::int64_t max_rings);

std::vector<Count> answer(const structural::Solver& solver, const Question& question);

}  // namespace slattice::verify
