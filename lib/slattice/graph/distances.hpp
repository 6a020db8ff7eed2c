// Distances and short cycles of a vertex-transitive digraph, from one breadth-first search.
#pragma once

#include "slattice/results.hpp"
#include "slattice/values/digraph.hpp"

namespace slattice::graph {

Distances distances_of(const Digraph& graph);

}  // namespace slattice::graph
