#include "slattice/ring/scheme_graph.hpp"

#include <map>

#include "slattice/ambient/symmetries.hpp"
#include "slattice/nauty/nauty.hpp"
#include "slattice/ring/closure.hpp"

namespace slattice::ring {
namespace {

/// The relations, in cells that every isomorphism keeps, those of small valency first.
BasicSets cells_of(const BasedAlgebra& algebra) {
  Colours colours(algebra.size());
  colours[0] = 1;
  for (int round = 0; round < 2; ++round)
    colours = refined_colours(algebra, discrete_partition(algebra.size()), colours);
  std::map<std::pair<Constant, std::uint32_t>, std::vector<int>> by_kind;
  for (int r = 0; r < algebra.size(); ++r) by_kind[{algebra.weight(r), colours[r]}].push_back(r);
  BasicSets cells;
  for (auto& entry : by_kind) cells.push_back(std::move(entry.second));
  return cells;
}

/// Which cells need arcs: a few that generate the algebra. They are taken greedily, and then those
/// that the later ones make needless are dropped.
std::vector<bool> generating_cells(const BasedAlgebra& algebra, const BasicSets& cells) {
  const auto with_cell = [&](Labels labels, std::size_t i) {
    for (const int relation : cells[i]) labels = split_by(labels, {relation});
    return labels;
  };
  std::vector<bool> is_needed(cells.size());
  std::vector<Labels> before(cells.size());
  Labels generated = algebra.coarsest_fusion();
  for (std::size_t i = 0; i < cells.size() && rank_of(generated) < algebra.size(); ++i) {
    before[i] = generated;
    generated = with_cell(generated, i);
    is_needed[i] = generated != before[i];
    if (is_needed[i]) refine(algebra, generated);
  }
  for (std::size_t i = cells.size(); i-- > 0;) {
    if (!is_needed[i]) continue;
    Labels without = before[i];
    for (std::size_t j = i + 1; j < cells.size(); ++j)
      without = is_needed[j] ? with_cell(without, j) : without;
    refine(algebra, without);
    is_needed[i] = rank_of(without) < algebra.size();
  }
  return is_needed;
}

}  // namespace

struct SchemeGraph::Encoded : nauty::ColouredGraph {};

SchemeGraph::SchemeGraph(const ColourGraph& scheme) : scheme_(scheme) {
  const BasedAlgebra algebra = algebra_of(scheme);
  cells_ = cells_of(algebra);
  has_arcs_ = generating_cells(algebra, cells_);
}

SchemeGraph::Encoded SchemeGraph::encoded(bool fixes_relations, bool fixes_point) const {
  const int n = scheme_.n;
  Encoded graph;
  graph.add_cell(n);
  if (fixes_point) graph.fix(0);
  const int copies = graph.add_cell(n);
  for (int x = 0; x < n; ++x) graph.edges.emplace_back(x, copies + x);
  std::vector<int> vertex_of(n);     // by relation
  std::vector<int> first_gadget(n);  // likewise; 0 if it has no arcs
  for (std::size_t c = 0; c < cells_.size(); ++c) {
    if (!has_arcs_[c] && !fixes_point) continue;  // nothing would hold these vertices
    const int size = static_cast<int>(cells_[c].size());
    const int first = graph.add_cell(size);
    const int gadgets = has_arcs_[c] ? graph.add_cell(n * size) : 0;
    for (int i = 0; i < size; ++i) {
      vertex_of[cells_[c][i]] = first + i;
      if (fixes_relations) graph.fix(first + i);
      if (!has_arcs_[c]) continue;
      first_gadget[cells_[c][i]] = gadgets + i * n;
      for (int x = 0; x < n; ++x)
        graph.edges.insert(graph.edges.end(),
                           {{gadgets + i * n + x, x}, {gadgets + i * n + x, first + i}});
    }
  }
  for (int x = 0; x < n; ++x) {
    if (fixes_point) graph.edges.emplace_back(x, vertex_of[scheme_(0, x)]);
    for (int y = 0; y < n; ++y) {
      if (const int gadget = first_gadget[scheme_(x, y)]; gadget != 0)
        graph.edges.emplace_back(gadget + x, copies + y);
    }
  }
  return graph;
}

GeneratedGroup SchemeGraph::stabiliser(bool is_iso) const {
  nauty::AutomorphismGroup group = nauty::automorphism_group(encoded(!is_iso), scheme_.n);
  return {std::move(group.order), std::move(group.generators)};
}

GeneratedGroup SchemeGraph::whole_group(bool is_iso) const {
  nauty::AutomorphismGroup group = nauty::automorphism_group(encoded(!is_iso, false), scheme_.n);
  return {std::move(group.order), std::move(group.generators)};
}

// Each point and each relation that leaves it have a vertex, as above.
GeneratedGroup configuration_group(int n, const std::vector<int>& relations, bool is_iso) {
  nauty::ColouredGraph graph;
  graph.add_cell(n);
  const int copies = graph.add_cell(n);
  const int rank = std::ranges::max(relations) + 1;
  const int first_relation = graph.add_cell(rank);
  for (int r = 0; r < rank && !is_iso; ++r) graph.fix(first_relation + r);
  const int first_gadget = graph.size();
  for (int x = 0; x < n; ++x) {
    graph.edges.emplace_back(x, copies + x);
    std::map<int, int> gadgets;  // by relation
    for (int y = 0; y < n; ++y) {
      const auto [gadget, is_new] = gadgets.try_emplace(relations[x * n + y], graph.size());
      if (is_new) {
        graph.colours.push_back(first_gadget);
        graph.edges.insert(graph.edges.end(),
                           {{gadget->second, x}, {gadget->second, first_relation + gadget->first}});
      }
      graph.edges.emplace_back(gadget->second, copies + y);
    }
  }
  nauty::AutomorphismGroup group = nauty::automorphism_group(graph, n);
  return {std::move(group.order), std::move(group.generators)};
}

std::string SchemeGraph::canonical_form(bool is_transitive) const {
  const int n = scheme_.n;
  const Permutation order = nauty::sparse_canonical_order(encoded(false, is_transitive));
  std::vector<int> names(n, -1);  // of the relations, in the order in which they are met
  int named = 0;
  for (int j = 0; j < n; ++j) {
    if (int& name = names[scheme_(order[0], order[j])]; name < 0) name = named++;
  }
  std::string form;
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) {
      const int name = names[scheme_(order[i], order[j])];
      form += static_cast<char>(name);
      if (named > 256) form += static_cast<char>(name >> 8);
    }
  }
  return form;
}

}  // namespace slattice::ring
