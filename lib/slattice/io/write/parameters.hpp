// The parameters of strongly regular and distance-regular graphs, as named values.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "slattice/results.hpp"

namespace slattice::io {

using NamedTexts = std::vector<std::pair<std::string, std::string>>;

/// "(10, 3, 0, 1), (10, 6, 3, 4)"
std::string strongly_regular_text(const Parameters& parameters);
/// "{3, 2; 1, 1} for set 1"
std::string intersection_arrays_text(const Parameters& parameters);
/// Those two that are not empty, with their labels.
NamedTexts parameter_lines(const Parameters& parameters);

/// [[v, k, lambda, mu], ...] and [[basic set, [b], [c]], ...], which are both JSON and GAP.
std::string strongly_regular_list(const Parameters& parameters);
std::string intersection_arrays_list(const Parameters& parameters);
/// Those two that are not empty, with the names of their fields.
NamedTexts parameter_fields(const Parameters& parameters);

}  // namespace slattice::io
