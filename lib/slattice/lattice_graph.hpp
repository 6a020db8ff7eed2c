// The lattice of S-rings as a graph of the Boost Graph Library. This header is optional: nothing
// else of the interface needs Boost.Graph.
#pragma once

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <memory>

#include "slattice/slattice.hpp"

namespace slattice {

/// Vertex i is ring i. An edge goes from a ring to each of its maximal proper subrings.
using LatticeGraph = boost::compressed_sparse_row_graph<boost::directedS>;

struct RingLattice {
  std::shared_ptr<const LatticeGraph> graph;  ///< the library's own, and no copy of it
  std::vector<BasicSets> rings;               ///< by vertex, in the order of all_rings()
  std::vector<Groups> groups;                 ///< likewise
};

SLATTICE_EXPORT RingLattice lattice_graph(int n, const RingOptions& options = {});
SLATTICE_EXPORT RingLattice lattice_graph(const Group& group, const RingOptions& options = {});

/// A class algebra without points has no groups.
SLATTICE_EXPORT RingLattice lattice_graph(const Fusions& fusions, const RingOptions& options = {});

}  // namespace slattice
