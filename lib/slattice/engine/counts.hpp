// Counts of circulants by any of the three methods, their explanation, and their comparison.
#pragma once

#include <vector>

#include "slattice/engine/rings.hpp"
#include "slattice/values/counts.hpp"
#include "slattice/values/explanation.hpp"

namespace slattice::engine {

/// Throws at once if one of the orders is known to be past a limit of the method.
void check_limits(const std::vector<int>& orders, const Question& question, Method method,
                  std::int64_t max_rings);

/// One count for each family of the question.
std::vector<Count> count(int n, const Question& question, Method method, std::int64_t max_rings);

/// The same by the structural method on the complete rings of a file.
std::vector<Count> count(const Rings& rings, const Question& question);

/// The multiplier count, case by case.
Explanation explain(int n, Family family, bool by_valency);

/// Runs the methods side by side. With nauty it also checks the formula for the groups. For the
/// rings of a file it checks each stored figure, and counts with the stored indices, so that a
/// wrong one shows what it does. A question without families asks for all that can be counted.
Verification verify(const Rings& rings, const Question& asked, GroupMethod groups);

/// The same on those rings over Z_n that the families need.
Verification verify(int n, const Question& asked, GroupMethod groups, std::int64_t max_rings);

}  // namespace slattice::engine
