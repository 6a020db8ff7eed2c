#include "slattice/cayley/measure.hpp"

#include <algorithm>
#include <map>

#include "slattice/cayley/automorphisms.hpp"
#include "slattice/nauty/nauty.hpp"

namespace slattice::cayley {
namespace {

/// The basic sets, in cells that every isomorphism keeps, the small sets first.
std::vector<std::vector<Set>> cells_of(const Group& group, const Partition& ring) {
  Colours colours{1};
  for (int round = 0; round < 2; ++round) colours = refined_colours(group, ring, colours);
  std::map<std::pair<int, std::uint32_t>, std::vector<Set>> by_kind;
  for (const Set part : parts_of(group, ring))
    by_kind[{size_of(part), colours[least_of(part)]}].push_back(part);
  std::vector<std::vector<Set>> cells;
  cells.reserve(by_kind.size());
  for (auto& entry : by_kind) cells.push_back(std::move(entry.second));
  return cells;
}

/// Which cells need arcs: a few that generate the ring.
std::vector<bool> generating_cells(const Group& group, const Partition& ring,
                                   const std::vector<std::vector<Set>>& cells) {
  const auto with_cell = [&](Partition partition, std::size_t i) {
    for (const Set set : cells[i]) partition = split_by(group, partition, set);
    return partition;
  };
  std::vector<bool> is_needed(cells.size());
  std::vector<Partition> before(cells.size());
  Partition generated = coarsest_ring(group);
  for (std::size_t i = 0; i < cells.size(); ++i) {
    before[i] = generated;
    is_needed[i] = with_cell(generated, i) != generated;
    if (is_needed[i]) generated = refined(group, with_cell(generated, i)).value_or(ring);
  }
  for (std::size_t i = cells.size(); i-- > 0;) {
    if (!is_needed[i]) continue;
    Partition without = before[i];
    for (std::size_t j = i + 1; j < cells.size(); ++j)
      without = is_needed[j] ? with_cell(without, j) : without;
    is_needed[i] = refined(group, without) != ring;
  }
  return is_needed;
}

nauty::ColouredGraph ring_graph(const Group& group, const Partition& ring, bool fixes_sets) {
  const int n = group.order();
  const std::vector<std::vector<Set>> cells = cells_of(group, ring);
  nauty::ColouredGraph graph;
  graph.add_cell(n);
  graph.fix(0);
  const int copies = graph.add_cell(n);
  for (int x = 0; x < n; ++x) graph.edges.emplace_back(x, copies + x);
  const std::vector<bool> has_arcs = generating_cells(group, ring, cells);
  for (const std::vector<Set>& cell : cells) {
    const int first = graph.add_cell(static_cast<int>(cell.size()));
    const bool is_known = !has_arcs[&cell - cells.data()];
    int vertex = is_known ? 0 : graph.add_cell(n * static_cast<int>(cell.size()));
    for (int i = 0; i < std::ssize(cell); ++i) {
      if (fixes_sets) graph.fix(first + i);
      for_each_in(cell[i], [&](int x) { graph.edges.emplace_back(x, first + i); });
      for (int x = 0; x < n && !is_known; ++x, ++vertex) {
        graph.edges.emplace_back(vertex, x);
        graph.edges.emplace_back(vertex, first + i);
        for_each_in(cell[i],
                    [&](int s) { graph.edges.emplace_back(vertex, copies + group.product(x, s)); });
      }
    }
  }
  return graph;
}

}  // namespace

std::string canonical_form(const Group& group, const Partition& ring) {
  const int n = group.order();
  const nauty::Permutation order = nauty::sparse_canonical_order(ring_graph(group, ring, false));
  Map names{};  // of the basic sets, by their first place in that order
  for (int j = n; j-- > 0;) names[ring[order[j]]] = static_cast<std::uint8_t>(j);
  std::string form;
  form.reserve(static_cast<std::size_t>(n) * n);
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j)
      form += static_cast<char>(names[ring[group.cofactors(order[j])[order[i]]]]);
  }
  return form;
}

RingGroup ring_group(const Group& group, const Partition& ring, bool is_iso) {
  nauty::AutomorphismGroup stabiliser =
      nauty::automorphism_group(ring_graph(group, ring, !is_iso), group.order());
  return {stabiliser.order * group.order(), std::move(stabiliser.generators)};
}

Partition orbit_ring(const Group& group, const RingGroup& aut) {
  std::vector<Map> generators(aut.stabiliser.size());
  for (std::size_t i = 0; i < generators.size(); ++i)
    std::ranges::copy(aut.stabiliser[i], generators[i].begin());
  return orbits_of(group, generators);
}

Groups groups_of(const Group& group, const Partition& ring) {
  const RingGroup aut = ring_group(group, ring, false);
  const Integer iso_order = ring_group(group, ring, true).order;
  if (iso_order % aut.order != 0) throw CheckError("the order of Aut does not divide that of Iso");
  const Partition orbits = orbit_ring(group, aut);
  return {aut.order, orbits == ring ? iso_order : ring_group(group, orbits, true).order,
          Integer(iso_order / aut.order).convert_to<std::int64_t>(), orbits == ring};
}

}  // namespace slattice::cayley
