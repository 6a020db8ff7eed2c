#include "slattice/base/values/digraph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "slattice/base/values/permutation.hpp"

namespace slattice {

void normalise(CayleyGraph& graph, bool symmetric) {
  const NamedGroup& group = *graph.group;
  std::set<int> elements;
  for (const int x : graph.set) {
    if (x < 0 || x >= group.table.order())
      throw InputError(fmt::format("{} is no element's number in {}", x, group.name));
    if (x == 0) {
      throw InputError(fmt::format(
          "{} is the identity, which is a loop; remove it, or if this is a difference "
          "set, translate it so that it misses the identity; the two give different graphs",
          quote(group.elements[0])));
    }
    elements.insert({x, symmetric ? group.table.inverse(x) : x});
  }
  graph.set.assign(elements.begin(), elements.end());
}

void normalise(Digraph& graph) {
  limits::nauty.check(std::ssize(graph));
  for (int x = 0; x < std::ssize(graph); ++x) {
    const std::set<int> neighbours(graph[x].begin(), graph[x].end());
    if (neighbours.contains(x)) throw InputError(fmt::format("vertex {} has a loop", x));
    graph[x].assign(neighbours.begin(), neighbours.end());
    if (!neighbours.empty() && (graph[x].front() < 0 || graph[x].back() >= std::ssize(graph)))
      throw InputError(fmt::format("a neighbour of vertex {} is no vertex", x));
  }
}

bool is_symmetric(const CayleyGraph& graph) {
  return std::ranges::all_of(graph.set, [&](int x) {
    return std::ranges::binary_search(graph.set, graph.group->table.inverse(x));
  });
}

Digraph cayley_digraph(const GroupTable& group, const std::vector<int>& set) {
  Digraph graph(group.order(), set);
  for (int x = 0; x < group.order(); ++x) {
    for (int& s : graph[x]) s = group.product(x, s);
    std::ranges::sort(graph[x]);
  }
  return graph;
}

std::optional<Digraph> digraph_of(const GivenGraph& given) {
  if (given.loop) throw InputError(given.loop_text());
  if (given.is_irregular) return std::nullopt;
  if (given.group) return cayley_digraph(given.group->table, given.circulant.connection_set);
  if (!given.matrix) {
    limits::nauty.check(given.circulant.n);
    return cayley_digraph(GroupTable::cyclic(given.circulant.n), given.circulant.connection_set);
  }
  return digraph_of(*given.matrix);
}

Digraph digraph_of(const AdjacencyMatrix& matrix) {
  Digraph graph(matrix.size());
  for (int x = 0; x < matrix.size(); ++x) {
    for (int y = 0; y < matrix.size(); ++y) {
      if (matrix.has_arc(x, y)) graph[x].push_back(y);
    }
  }
  return graph;
}

Digraph reversed(const Digraph& graph) {
  Digraph reverse(graph.size());
  for (int x = 0; x < std::ssize(graph); ++x) {
    for (const int y : graph[x]) reverse[y].push_back(x);
  }
  return reverse;
}

Digraph complement_of(const Digraph& graph) {
  Digraph others(graph.size());
  for (int x = 0; x < std::ssize(graph); ++x) {
    auto next = graph[x].begin();
    for (int y = 0; y < std::ssize(graph); ++y) {
      if (next != graph[x].end() && *next == y) {
        ++next;
      } else if (y != x) {
        others[x].push_back(y);
      }
    }
  }
  return others;
}

bool is_isomorphism(const Digraph& from, const Digraph& to, const std::vector<int>& map) {
  if (from.size() != to.size() || !is_permutation_of(static_cast<int>(from.size()), map))
    return false;
  std::vector<int> reached_from(from.size(), -1);
  for (int x = 0; x < std::ssize(from); ++x) {
    for (const int y : to[map[x]]) reached_from[y] = x;
    const auto has_image = [&](int y) { return reached_from[map[y]] == x; };
    if (from[x].size() != to[map[x]].size() || !std::ranges::all_of(from[x], has_image))
      return false;
  }
  return true;
}

}  // namespace slattice
