#include "slattice/lattice/hasse.hpp"

#include <numeric>
#include <utility>

namespace slattice::lattice {

HasseDiagram hasse_diagram(const Inclusion& inclusion) {
  std::vector<std::size_t> all(inclusion.size());
  std::iota(all.begin(), all.end(), 0);
  return hasse_diagram(inclusion, all);
}

HasseDiagram hasse_diagram(const Inclusion& inclusion, const std::vector<std::size_t>& rings) {
  BitRow among(inclusion.size() / 64 + 1);
  for (const std::size_t i : rings) among[i / 64] |= std::uint64_t{1} << (i % 64);
  std::vector<std::vector<std::size_t>> covers(inclusion.size());
  for_each_index(
      rings.size(), [&](std::size_t i) { covers[rings[i]] = inclusion.covers(rings[i], &among); },
      "covers");
  std::vector<std::pair<std::size_t, std::size_t>> edges;
  for (std::size_t i = 0; i < covers.size(); ++i) {
    for (const std::size_t j : covers[i]) edges.emplace_back(i, j);
  }
  return {boost::edges_are_sorted, edges.begin(), edges.end(), covers.size(), edges.size()};
}

std::vector<std::size_t> covers_of(const HasseDiagram& diagram, std::size_t ring) {
  const auto [begin, end] = boost::adjacent_vertices(ring, diagram);
  return {begin, end};
}

}  // namespace slattice::lattice
