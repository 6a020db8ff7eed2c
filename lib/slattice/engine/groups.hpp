// What can be said about a group without its rings.
#pragma once

#include "slattice/engine/source.hpp"
#include "slattice/results.hpp"

namespace slattice::engine {

/// Finds the numbers in GAP's library of some groups, each given by permutations.
using GroupIdentifier = std::function<std::vector<std::optional<int>>(
    const std::vector<std::vector<std::vector<int>>>&)>;

/// The source must have been given as a group.
GroupSummary summary_of(const Source& source, const GroupIdentifier& identify);

}  // namespace slattice::engine
