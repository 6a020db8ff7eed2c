// Counts by any method, their explanation, and their comparison.
#pragma once

#include "slattice/base/values/counts.hpp"
#include "slattice/base/values/explanation.hpp"
#include "slattice/engine/rings.hpp"
#include "slattice/engine/survey.hpp"

namespace slattice::engine {

struct CountOptions {
  std::optional<Method> method = std::nullopt;  ///< nothing takes the quickest that can answer
  std::int64_t max_rings = RingOptions().max_rings;
};

/// The method that count() will use. Throws an InputError if the one that was asked for cannot
/// answer.
Method method_for(const Source& source, const Question& question, std::optional<Method> asked);

/// Throws at once if one of the sources is known to be past a limit of the method.
void check_limits(const std::vector<Source>& sources, const Question& question,
                  const CountOptions& options);

/// One count for each family of the question. With several parts, a graph counts once if it belongs
/// to any of them.
std::vector<Count> count(const Source& source, const Question& question,
                         const CountOptions& options = {});

/// Whether figures_of() has the answer.
bool is_in_figures(const Question& question);

/// The multiplier count, case by case.
Explanation explain(int n, Family family, bool by_valency);

/// Runs the methods side by side; with several parts, on their pooled count. With nauty it also
/// checks the formula for the groups. For the rings of a file it checks each stored figure, and
/// counts with the stored indices, so that a wrong one shows what it does. A question without
/// families asks for all that can be counted. `on_listed` hears the number of rings before their
/// groups are measured.
Verification verify(const Source& source, const Question& asked,
                    GroupMethod method = GroupMethod::automatic,
                    std::int64_t max_rings = RingOptions().max_rings,
                    const std::function<void(std::size_t rings)>& on_listed = {});

}  // namespace slattice::engine
