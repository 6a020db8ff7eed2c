// What slattice asks of nauty and Traces. nauty.cpp is the only file that sees their headers.
//
// Every job is an undirected graph with coloured vertices: Traces gives wrong answers on digraphs,
// and nauty can take very long on them.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include <functional>

#include "slattice/base/values/colour_graph.hpp"
#include "slattice/base/values/partition.hpp"

namespace slattice::nauty {

/// A simple undirected graph. Automorphisms preserve the colours.
struct ColouredGraph {
  std::vector<int> colours;
  std::vector<std::pair<int, int>> edges;

  [[nodiscard]] int size() const { return static_cast<int>(colours.size()); }

  /// Adds vertices of one new colour and returns the first.
  int add_cell(int vertices);

  /// Gives a vertex a colour of its own.
  void fix(int vertex) { colours[vertex] = -1 - vertex; }
};

/// A graph whose first n vertices have the automorphisms and isomorphisms of this digraph. Each arc
/// is listed once; if `symmetric`, each edge is listed in both directions.
ColouredGraph encode_digraph(int n, const std::vector<std::pair<int, int>>& arcs, bool symmetric);

/// The same for a circulant.
ColouredGraph encode_circulant(const Circulant& circulant, bool symmetric);

/// The same for a complete digraph in which every arc and every loop has a colour, from 0.
ColouredGraph encode_colouring(int n, const std::function<int(int x, int y)>& colour_of,
                               ColourNames names);

struct AutomorphismGroup : GeneratedGroup {
  /// One step of a stabiliser chain, the smallest stabiliser first.
  struct Level {
    int point;
    int orbit_size;
    std::size_t generators;  ///< this many of the generators generate this level's group
  };

  std::vector<Level> chain;
};

/// By nauty. The generators are cut down to the first `kept` vertices, a union of colour classes.
AutomorphismGroup automorphism_group(const ColouredGraph& graph, int kept);

/// Generators alone, by Traces, which is much faster on large groups.
std::vector<Permutation> automorphism_generators(const ColouredGraph& graph, int kept);

/// The vertices in nauty's canonical order, colour by colour. For small graphs.
Permutation canonical_order(const ColouredGraph& graph);

/// Another canonical order, for graphs with few edges.
Permutation sparse_canonical_order(const ColouredGraph& graph);

/// That order and the group, from one run.
std::pair<AutomorphismGroup, Permutation> group_and_canonical_order(const ColouredGraph& graph,
                                                                    int kept);

}  // namespace slattice::nauty
