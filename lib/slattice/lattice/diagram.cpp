#include "slattice/lattice/diagram.hpp"

#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/topological_sort.hpp>

#include "slattice/base/parallel.hpp"

namespace slattice::lattice {
namespace {

/// Marks each ring from which a path leads down to the bottom. A ring is finished after its covers.
struct MarkAbove : boost::default_dfs_visitor {
  std::optional<std::size_t> bottom;
  std::vector<bool>* is_marked;

  void finish_vertex(std::size_t ring, const LatticeGraph& graph) const {
    const auto [begin, end] = boost::adjacent_vertices(ring, graph);
    (*is_marked)[ring] = !bottom || ring == bottom ||
                         std::any_of(begin, end, [&](std::size_t i) { return (*is_marked)[i]; });
  }
};

/// covers_of(ring) gives the maximal rings below one, among these rings. They may be in any order.
template <class CoversOf>
LatticeGraph graph_of_covers(std::size_t size, const std::vector<std::size_t>& rings,
                             const CoversOf& covers_of) {
  std::vector<std::vector<std::size_t>> covers(size);
  for_each_index(
      rings.size(), [&](std::size_t i) { covers[rings[i]] = covers_of(rings[i]); }, "covers");
  std::vector<std::pair<std::size_t, std::size_t>> edges;
  for (std::size_t ring = 0; ring < size; ++ring) {
    for (const std::size_t cover : covers[ring]) edges.emplace_back(ring, cover);
  }
  return {boost::edges_are_sorted, edges.begin(), edges.end(), covers.size(), edges.size()};
}

LatticeGraph graph_of_order(const Inclusion& inclusion, const std::vector<std::size_t>& rings) {
  const BitRow among = inclusion.row_of(rings);
  return graph_of_covers(inclusion.size(), inclusion.by_place(rings), [&](std::size_t ring) {
    return inclusion.covers(ring, rings.size() < inclusion.size() ? &among : nullptr);
  });
}

// From the top down, whatever is left is a cover, and takes away all that lies below it.
LatticeGraph graph_of_order(const std::vector<std::vector<std::size_t>>& below,
                            const std::vector<std::size_t>& rings) {
  std::vector<bool> among(below.size());
  for (const std::size_t ring : rings) among[ring] = true;
  return graph_of_covers(below.size(), rings, [&](std::size_t ring) {
    std::vector<bool> is_left = among;
    std::vector<std::size_t> covers;
    for (auto lower = below[ring].rbegin(); lower != below[ring].rend(); ++lower) {
      if (!is_left[*lower]) continue;
      covers.push_back(*lower);
      for (const std::size_t i : below[*lower]) is_left[i] = false;
    }
    std::ranges::reverse(covers);
    return covers;
  });
}

}  // namespace

Diagram::Diagram(const Inclusion& inclusion, const std::vector<std::size_t>& rings)
    : graph(graph_of_order(inclusion, rings)) {}

Diagram::Diagram(const std::vector<std::vector<std::size_t>>& below,
                 const std::vector<std::size_t>& rings)
    : graph(graph_of_order(below, rings)) {}

std::vector<bool> Diagram::interval(std::optional<std::size_t> top,
                                    std::optional<std::size_t> bottom) const {
  std::vector<bool> is_marked(boost::num_vertices(graph));
  std::vector<boost::default_color_type> colours(is_marked.size());
  const MarkAbove visitor{{}, bottom, &is_marked};
  if (top) {
    boost::depth_first_visit(graph, *top, visitor, colours.data());
  } else {
    boost::depth_first_search(graph, visitor, colours.data());
  }
  return is_marked;
}

std::vector<std::size_t> Diagram::upwards(const std::vector<bool>& chosen) const {
  std::vector<std::size_t> order;
  std::vector<boost::default_color_type> colours(chosen.size());
  boost::topological_sort(graph, std::back_inserter(order), boost::color_map(colours.data()));
  std::erase_if(order, [&](std::size_t ring) { return !chosen[ring]; });
  return order;
}

std::vector<std::size_t> Diagram::covers(std::size_t ring, const std::vector<bool>& chosen) const {
  const auto [begin, end] = boost::adjacent_vertices(ring, graph);
  std::vector<std::size_t> result(begin, end);
  std::erase_if(result, [&](std::size_t cover) { return !chosen[cover]; });
  return result;
}

}  // namespace slattice::lattice
