// The group figures and covers that a dataset stores: using them, and checking them.
#pragma once

#include <string>
#include <vector>

#include "slattice/engine/rings.hpp"

namespace slattice::engine {

/// The index of each ring. Counts depend on these, and they cost little to find, so a stored index
/// is never taken on trust: a wrong one throws a StoredFigureError.
std::vector<std::int64_t> checked_indices(const Rings& rings);

/// The stored figures as they are, apart from that check; any that are missing are computed.
std::vector<Groups> stored_groups(const Rings& rings);

/// One message for each stored figure that differs from these groups or from the true covers.
std::vector<std::string> wrong_figures(const Rings& rings, const std::vector<Groups>& groups);

}  // namespace slattice::engine
