#include "slattice/ring/similarities.hpp"

#include <fmt/format.h>

#include <array>
#include <map>

#include "slattice/nauty/nauty.hpp"

namespace slattice::ring {
namespace {

using Triples = std::map<Constant, std::vector<std::array<int, 3>>>;

Triples constants_by_value(const BasedAlgebra& algebra) {
  Triples by_value;
  for (int z = 0; z < algebra.size(); ++z)
    algebra.for_each_term(z, [&](int x, int y, Constant p) { by_value[p].push_back({x, y, z}); });
  return by_value;
}

/// Each basis element has a vertex for itself, and one for each of its places as a factor. A
/// constant is a vertex of its value's colour, joined to its three elements.
nauty::ColouredGraph graph_of_constants(int rank, const Triples& by_value) {
  nauty::ColouredGraph graph;
  graph.add_cell(rank);
  const int first = graph.add_cell(rank);
  const int second = graph.add_cell(rank);
  for (int i = 0; i < rank; ++i)
    graph.edges.insert(graph.edges.end(), {{i, first + i}, {i, second + i}});
  for (const auto& [value, triples] : by_value) {
    int vertex = graph.add_cell(static_cast<int>(triples.size()));
    for (const auto& [x, y, z] : triples) {
      graph.edges.insert(graph.edges.end(),
                         {{vertex, first + x}, {vertex, second + y}, {vertex, z}});
      ++vertex;
    }
  }
  return graph;
}

}  // namespace

GeneratedGroup algebraic_automorphisms(const BasedAlgebra& algebra) {
  return nauty::automorphism_group(graph_of_constants(algebra.size(), constants_by_value(algebra)),
                                   algebra.size());
}

namespace {

/// The constants in a canonical order of the basis, and the place of each basis element there.
std::pair<std::string, Permutation> form_and_places(const BasedAlgebra& algebra) {
  Triples by_value = constants_by_value(algebra);
  const Permutation place =
      inverse_of(nauty::sparse_canonical_order(graph_of_constants(algebra.size(), by_value)));
  std::string form;
  for (auto& [value, triples] : by_value) {
    for (std::array<int, 3>& triple : triples)
      triple = {place[triple[0]], place[triple[1]], place[triple[2]]};
    std::ranges::sort(triples);
    form += fmt::format("{}:", value);
    for (const auto& [x, y, z] : triples) form += fmt::format("{},{},{};", x, y, z);
  }
  return {std::move(form), Permutation(place.begin(), place.begin() + algebra.size())};
}

}  // namespace

std::string algebraic_form(const BasedAlgebra& algebra) {
  return form_and_places(algebra).first;
}

std::optional<Permutation> algebraic_isomorphism(const BasedAlgebra& from, const BasedAlgebra& to) {
  const auto [form, places] = form_and_places(from);
  const auto [other_form, other_places] = form_and_places(to);
  if (form != other_form) return std::nullopt;
  return composed(places, inverse_of(other_places));
}

}  // namespace slattice::ring
