// The circulant graphs of least diameter and distance sum.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "slattice/results.hpp"

namespace slattice::engine {

/// Why no connected circulant graph has this order, valency and jump, if none has.
std::optional<std::string> why_impossible(int n, int valency, std::optional<int> jump);

/// The classes that the search of one order goes through, in all shards together.
Integer classes_to_search(int n, int valency);

/// Nothing if the shard holds no connected graph.
std::optional<Optimum> optimum_of(int n, int valency, const OptimalOptions& options);

/// The order at which the search for the largest graph of this diameter starts, going down.
int largest_conceivable_order(int valency, int diameter);

/// The optimum of the largest order that has a graph within this diameter, in this shard.
std::optional<Optimum> largest_order(int valency, int diameter, const OptimalOptions& options);

}  // namespace slattice::engine
