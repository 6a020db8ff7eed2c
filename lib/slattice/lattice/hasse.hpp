// The Hasse diagram of the inclusion order, as a Boost.Graph graph.
#pragma once

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <vector>

#include "slattice/base/parallel.hpp"
#include "slattice/lattice/inclusion.hpp"

namespace slattice::lattice {

/// Vertex i is ring i. An edge goes from a ring to each of its maximal proper subrings.
using HasseDiagram = boost::compressed_sparse_row_graph<boost::directedS>;

HasseDiagram hasse_diagram(const Inclusion& inclusion);

/// The order among these rings alone; the others have no edges.
HasseDiagram hasse_diagram(const Inclusion& inclusion, const std::vector<std::size_t>& rings);

/// In increasing order.
std::vector<std::size_t> covers_of(const HasseDiagram& diagram, std::size_t ring);

}  // namespace slattice::lattice
