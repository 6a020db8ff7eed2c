// Digraphs as undirected coloured graphs.
#include <algorithm>

#include "slattice/nauty/nauty.hpp"

namespace slattice::nauty {

int ColouredGraph::add_cell(int vertices) {
  const int first = size();
  colours.resize(first + vertices, first);
  return first;
}

// Each vertex x gets a tail and a head, both joined to it; an arc joins a tail to a head.
ColouredGraph encode_digraph(int n, const std::vector<std::pair<int, int>>& arcs, bool symmetric) {
  ColouredGraph graph;
  graph.add_cell(n);
  if (symmetric) {
    graph.edges.reserve(arcs.size() / 2);
    std::ranges::copy_if(arcs, std::back_inserter(graph.edges),
                         [](const auto& arc) { return arc.first < arc.second; });
    return graph;
  }
  const int tails = graph.add_cell(n);
  const int heads = graph.add_cell(n);
  graph.edges.reserve(arcs.size() + graph.size());
  for (int x = 0; x < n; ++x) {
    graph.edges.emplace_back(x, tails + x);
    graph.edges.emplace_back(x, heads + x);
  }
  for (const auto& [from, to] : arcs) graph.edges.emplace_back(tails + from, heads + to);
  return graph;
}

ColouredGraph encode_circulant(const Circulant& circulant, bool symmetric) {
  const int n = circulant.n;
  std::vector<std::pair<int, int>> arcs;
  arcs.reserve(n * circulant.connection_set.size());
  for (int x = 0; x < n; ++x) {
    for (const int s : circulant.connection_set)
      arcs.emplace_back(x, x + s < n ? x + s : x + s - n);
  }
  return encode_digraph(n, arcs, symmetric);
}

}  // namespace slattice::nauty
