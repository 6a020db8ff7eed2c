// The lattice itself: its Hasse diagram, as a Boost.Graph graph. Covers are its edges, an interval
// is what a depth-first search reaches, and rings are written in a topological order of it.
#pragma once

#include <optional>

#include "slattice/lattice/inclusion.hpp"
#include "slattice/lattice_graph.hpp"

namespace slattice::lattice {

struct Diagram {
  /// The order among these rings alone, which are sorted; the others have no edges.
  Diagram(const Inclusion& inclusion, const std::vector<std::size_t>& rings);
  /// The same for an order that is given by all that lies strictly below each vertex, sorted.
  Diagram(const std::vector<std::vector<std::size_t>>& below,
          const std::vector<std::size_t>& rings);

  /// The rings at or below `top` and at or above `bottom`. A bound that is missing excludes
  /// nothing.
  [[nodiscard]] std::vector<bool> interval(std::optional<std::size_t> top,
                                           std::optional<std::size_t> bottom) const;
  /// The chosen rings, each after all its subrings and otherwise by position.
  [[nodiscard]] std::vector<std::size_t> upwards(const std::vector<bool>& chosen) const;
  /// The chosen rings that this one covers, in increasing order.
  [[nodiscard]] std::vector<std::size_t> covers(std::size_t ring,
                                                const std::vector<bool>& chosen) const;

  LatticeGraph graph;
};

}  // namespace slattice::lattice
