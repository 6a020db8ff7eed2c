#include "slattice/graph/distances.hpp"

#include <algorithm>

namespace slattice::graph {

Distances distances_of(const Digraph& graph) {
  const bool is_symmetric =
      std::ranges::all_of(graph[0], [&](int y) { return std::ranges::binary_search(graph[y], 0); });
  Distances found{std::nullopt, 0, std::nullopt, true};
  std::vector<int> distance(graph.size(), -1);
  std::vector<int> reached{0};
  distance[0] = 0;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const int x = reached[i];
    *found.distance_sum += distance[x];
    for (const int y : graph[x]) {
      if (distance[y] < 0) {
        distance[y] = distance[x] + 1;
        reached.push_back(y);
        continue;
      }
      found.bipartite = found.bipartite && (distance[x] + distance[y]) % 2 == 1;
      // In a graph, a second way to y closes a cycle. In a digraph, only an arc back to 0 does.
      if (is_symmetric ? distance[y] >= distance[x] : y == 0)
        found.girth = std::min(found.girth.value_or(INT_MAX), distance[x] + distance[y] + 1);
    }
  }
  if (reached.size() == graph.size()) {
    found.diameter = distance[reached.back()];
  } else {
    found.distance_sum.reset();
  }
  return found;
}

}  // namespace slattice::graph
