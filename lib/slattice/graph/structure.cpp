#include "slattice/graph/structure.hpp"

#include <fmt/format.h>

#include "slattice/base/arith/integer.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/graph/layers.hpp"

namespace slattice::graph {
namespace {

/// The wreath product on the places a * inner + b. Its inner group acts where a is 0.
GeneratedGroup wreath(const GeneratedGroup& on_inner, int inner, const GeneratedGroup& on_outer,
                      int outer) {
  const int places = inner * outer;
  GeneratedGroup product{power(on_inner.order, outer) * on_outer.order, {}};
  for (const Permutation& map : on_inner.generators)
    std::ranges::copy(map, product.generators.emplace_back(identity_on(places)).begin());
  for (const Permutation& map : on_outer.generators) {
    for (int& place : product.generators.emplace_back(identity_on(places)))
      place = map[place / inner] * inner + place % inner;
  }
  return product;
}

GeneratedGroup symmetric_group(int degree) {
  GeneratedGroup group{factorial(degree), {identity_on(degree), identity_on(degree)}};
  std::swap(group.generators[0][0], group.generators[0][1]);
  for (int& x : group.generators[1]) x = (x + 1) % degree;
  return group;
}

GeneratedGroup renamed(GeneratedGroup group, const Permutation& names) {
  const Permutation old = inverse_of(names);
  for (Permutation& map : group.generators) map = composed(composed(old, map), names);
  return group;
}

std::optional<Structure> of_components(const Digraph& graph, const BasicSets& components) {
  std::optional<Structure> whole;
  Permutation order;
  for (const std::vector<int>& vertices : components) {
    std::optional<Structure> part = structure_of(induced(graph, vertices));
    if (!part || (whole && whole->form != part->form)) return std::nullopt;
    for (const int i : part->order) order.push_back(vertices[i]);
    whole = std::move(part);
  }
  const int copies = static_cast<int>(components.size());
  whole->order = std::move(order);
  whole->form += fmt::format(" copies {}", copies);
  whole->aut =
      wreath(whole->aut, static_cast<int>(components[0].size()), symmetric_group(copies), copies);
  whole->bases.insert(whole->bases.begin(), copies);
  ++whole->core_digit;
  return whole;
}

std::optional<Structure> of_twins(const Digraph& graph, const Layer& layer) {
  const BasicSets& classes = layer.parts;
  const int size = static_cast<int>(classes[0].size());
  std::optional<Structure> whole = structure_of(induced(graph, layer.representatives()));
  if (!whole) return std::nullopt;
  for (const int i : std::exchange(whole->order, {}))
    whole->order.insert(whole->order.end(), classes[i].begin(), classes[i].end());
  whole->form +=
      fmt::format(" {} {}", layer.kind == LayerKind::cliques ? "cliques" : "twins", size);
  whole->aut = wreath(symmetric_group(size), size, whole->aut, static_cast<int>(classes.size()));
  whole->bases.push_back(size);
  return whole;
}

std::optional<Structure> of_core(const Digraph& graph) {
  const int n = static_cast<int>(graph.size());
  Structure core{.order = {0},
                 .form = fmt::format("{} {} ", n, graph[0].size()),
                 .aut = {},
                 .bases = {n},
                 .core_aut = {}};
  if (n == 1) return core;
  auto [aut, order] = nauty::group_and_canonical_order(encoding_of(graph), n);
  if (!has_one_orbit(n, aut.generators)) return std::nullopt;
  order.resize(n);
  const Permutation place = inverse_of(order);
  for (const std::vector<int>& neighbours : induced(graph, order)) {
    for (const int y : neighbours)
      core.form.append({static_cast<char>(y), static_cast<char>(y >> 8)});
  }
  core.order = std::move(order);
  core.aut = core.core_aut = renamed(std::move(aut), place);
  return core;
}

}  // namespace

GeneratedGroup Structure::aut_on_vertices() const {
  return renamed(aut, order);
}

std::optional<Structure> structure_of(const Digraph& graph) {
  checkpoint();
  if (!is_regular(graph)) return std::nullopt;
  // Of a digraph and its complement, only the sparser one can fall into components.
  if (2 * graph[0].size() >= graph.size()) {
    std::optional<Structure> of_complement = structure_of(complement_of(graph));
    if (of_complement) of_complement->form += " complement";
    return of_complement;
  }
  const std::optional<Layer> layer =
      layer_of(graph, {LayerKind::components, LayerKind::twins, LayerKind::cliques});
  if (!layer) return of_core(graph);
  if (!layer->has_equal_parts()) return std::nullopt;
  return layer->kind == LayerKind::components ? of_components(graph, layer->parts)
                                              : of_twins(graph, *layer);
}

std::optional<Permutation> isomorphism_between(const Digraph& from, const Digraph& to) {
  const std::optional<Structure> first = structure_of(from);
  const std::optional<Structure> second = structure_of(to);
  if (!first || !second || first->form != second->form) return std::nullopt;
  Permutation map = composed(inverse_of(first->order), second->order);
  if (!is_isomorphism(from, to, map)) throw CheckError("an isomorphism failed its check");
  return map;
}

}  // namespace slattice::graph
