#include "slattice/ring/scheme_graph.hpp"

#include <map>

#include "slattice/base/hash.hpp"
#include "slattice/nauty/nauty.hpp"
#include "slattice/ring/ambient/symmetries.hpp"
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

/// For each point x, a hash of the numbers of common neighbours of x with each two of its
/// neighbours, and of whether those two are neighbours. Nothing is added if that would take too
/// long.
void add_triple_invariants(const ColourGraph& scheme, int relation, std::uint64_t salt,
                           std::vector<std::uint64_t>& invariants) {
  constexpr std::int64_t most_steps = 50'000'000;
  const int n = scheme.n;
  const std::int64_t valency =
      std::count(scheme.colours.begin(), scheme.colours.begin() + n, relation);
  const std::int64_t words = (n + 63) / 64;
  if (valency < 3 || n * valency * valency * words > most_steps) return;
  std::vector<std::uint64_t> bits(n * words);
  BasicSets neighbours(n);
  for (int x = 0; x < n; ++x) {
    for (int y = 0; y < n; ++y) {
      if (scheme(x, y) != relation) continue;
      bits[x * words + y / 64] |= std::uint64_t{1} << (y % 64U);
      neighbours[x].push_back(y);
    }
  }
  const auto common = [&](int x, int y, int z) {
    std::uint64_t count = 0;
    for (int w = 0; w < words; ++w)
      count += std::popcount(bits[x * words + w] & bits[y * words + w] & bits[z * words + w]);
    return count;
  };
  for (int x = 0; x < n; ++x) {
    for (const int y : neighbours[x]) {
      std::uint64_t of_arc = salt;
      for (const int z : neighbours[x])
        of_arc += mix(2 * common(x, y, z) + (scheme(y, z) == relation ? 2 : 1));
      invariants[x] += mix(of_arc);
    }
  }
}

/// The scheme as bytes, with its points in this order, and its relations numbered as they are met.
/// The first column tells the reverse of each relation, so one half of the matrix is enough.
std::string scheme_bytes(const ColourGraph& scheme, const Permutation& order) {
  const int n = scheme.n;
  std::vector<int> names(n, -1);
  int named = 0;
  for (int j = 0; j < n; ++j) {
    if (int& name = names[scheme(order[0], order[j])]; name < 0) name = named++;
  }
  const bool is_wide = n > 256;
  std::string bytes(static_cast<std::size_t>(n) * (n + 1) / (is_wide ? 1 : 2), '\0');
  auto next = bytes.begin();
  const auto write = [&](int i, int j) {
    const int name = names[scheme(order[i], order[j])];
    *next++ = static_cast<char>(name);
    if (is_wide) *next++ = static_cast<char>(name >> 8);
  };
  for (int i = 0; i < n; ++i) {
    write(i, 0);
    for (int j = i + 1; j < n; ++j) write(i, j);
  }
  return bytes;
}

}  // namespace

SchemeGraph::SchemeGraph(const ColourGraph& scheme, Kind kind) : scheme_(scheme), kind_(kind) {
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
  std::vector<int> vertex_of(n);  // by relation
  for (std::size_t c = 0; c < cells_.size(); ++c) {
    if (!has_arcs_[c] && !fixes_point) continue;  // nothing would hold these vertices
    int vertex = graph.add_cell(static_cast<int>(cells_[c].size()));
    for (const int relation : cells_[c]) {
      if (fixes_relations) graph.fix(vertex);
      vertex_of[relation] = vertex++;
    }
    if (has_arcs_[c]) add_arcs(graph, cells_[c], vertex_of[cells_[c][0]]);
  }
  for (int x = 0; x < n && fixes_point; ++x) graph.edges.emplace_back(x, vertex_of[scheme_(0, x)]);
  return graph;
}

SchemeGraph::Encoded SchemeGraph::with_points_told_apart(Encoded graph) const {
  std::vector<std::uint64_t> invariants(scheme_.n);
  for (std::size_t c = 0; c < cells_.size(); ++c) {
    for (const int relation : has_arcs_[c] ? cells_[c] : std::vector<int>())
      add_triple_invariants(scheme_, relation, c, invariants);
  }
  std::vector<std::uint64_t> sorted = invariants;
  std::ranges::sort(sorted);
  for (int x = 0; x < scheme_.n; ++x)
    graph.colours[x] =
        static_cast<int>(std::ranges::lower_bound(sorted, invariants[x]) - sorted.begin());
  return graph;
}

void SchemeGraph::add_arcs(Encoded& graph, const std::vector<int>& cell, int first_relation) const {
  const int n = scheme_.n;
  const int colour = graph.size();
  std::vector<int> neighbours;
  std::vector<bool> keeps_neighbours(n);  // by relation
  std::vector<int> gadget_of(n);          // by point
  for (int i = 0; i < std::ssize(cell); ++i) {
    const auto list_neighbours = [&](int x) {
      neighbours.clear();
      for (int y = 0; y < n; ++y) {
        if (scheme_(x, y) == cell[i]) neighbours.push_back(y);
      }
    };
    // Whether two points have the same neighbours depends only on the relation between them.
    list_neighbours(0);
    for (int x = 0; x < (kind_ == Kind::compact ? n : 1); ++x)
      keeps_neighbours[scheme_(0, x)] =
          std::ranges::all_of(neighbours, [&](int y) { return scheme_(x, y) == cell[i]; });
    for (int x = 0; x < n; ++x) {
      int twin = 0;
      while (!keeps_neighbours[scheme_(x, twin)]) ++twin;
      gadget_of[x] = twin < x ? gadget_of[twin] : graph.size();
      graph.edges.emplace_back(gadget_of[x], x);
      if (twin < x) continue;
      graph.colours.push_back(colour);
      graph.edges.emplace_back(gadget_of[x], first_relation + i);
      list_neighbours(x);
      for (const int y : neighbours) graph.edges.emplace_back(gadget_of[x], n + y);
    }
  }
}

std::pair<GeneratedGroup, std::string> SchemeGraph::stabiliser_and_form() const {
  auto [iso, order] = nauty::group_and_canonical_order(encoded(false), scheme_.n);
  return {std::move(iso), scheme_bytes(scheme_, order)};
}

bool keeps_relations(const ColourGraph& scheme, const GeneratedGroup& stabiliser) {
  return std::ranges::all_of(stabiliser.generators, [&](const Permutation& g) {
    return std::ranges::all_of(g, [&](int y) { return scheme(0, y) == scheme(0, g[y]); });
  });
}

GeneratedGroup SchemeGraph::stabiliser(bool is_iso) const {
  return nauty::automorphism_group(encoded(!is_iso), scheme_.n);
}

GeneratedGroup SchemeGraph::whole_group(bool is_iso) const {
  return nauty::automorphism_group(with_points_told_apart(encoded(!is_iso, false)), scheme_.n);
}

nauty::ColouredGraph SchemeGraph::encoding() const {
  return encoded(true, false);
}

GeneratedGroup configuration_group(int n, const std::vector<int>& relations, bool is_iso) {
  const nauty::ColouredGraph graph = nauty::encode_colouring(
      n, [&](int x, int y) { return relations[x * n + y]; },
      is_iso ? ColourNames::interchangeable : ColourNames::kept);
  return nauty::automorphism_group(graph, n);
}

std::string SchemeGraph::canonical_form() const {
  return scheme_bytes(scheme_,
                      nauty::sparse_canonical_order(with_points_told_apart(encoded(false, false))));
}

}  // namespace slattice::ring
