#include "slattice/algebra/scheme.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "slattice/algebra/cyclotomic.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/nauty/nauty.hpp"
#include "slattice/sring/partition.hpp"

namespace slattice::algebra {
namespace {

std::vector<int> sizes_of(const BasicSets& sets) {
  std::vector<int> sizes(sets.size());
  std::ranges::transform(sets, sizes.begin(),
                         [](const std::vector<int>& set) { return static_cast<int>(set.size()); });
  return sizes;
}

/// Entry (i, j) is the sum over set j of `columns` of a character of set i of `rows`, or its
/// conjugate.
std::vector<std::vector<Cyclotomic>> character_sums(const Pairing& pairing, const BasicSets& rows,
                                                    const BasicSets& columns, bool conjugate) {
  const int order = pairing.root_order;
  std::vector<std::vector<Cyclotomic>> matrix(rows.size());
  const auto fill_row = [&](std::size_t i) {
    RootSums sums(order);
    for (const std::vector<int>& set : columns) {
      for (const int x : set) {
        const int exponent = pairing.value(rows[i].front(), x);
        sums.add(conjugate ? (order - exponent) % order : exponent);
      }
      matrix[i].push_back(sums.take());
    }
  };
  for_each_index(rows.size(), fill_row, "eigenmatrices");
  return matrix;
}

/// Whether the map is a permutation that takes each relation to one, and to itself if `keeps`.
bool maps_relations(const GroupTable& group, const sring::Labels& labels,
                    const std::vector<int>& image, bool keeps) {
  const int n = group.order();
  if (std::ssize(image) != n || std::set(image.begin(), image.end()).size() != image.size())
    return false;
  std::vector<int> induced(n);
  bool is_identity = true;
  for (int y = 0; y < n; ++y) {
    induced[labels[y]] = labels[group.step(image[0], image[y])];
    is_identity = is_identity && induced[labels[y]] == labels[y];
  }
  for (int x = 0; x < n; ++x) {
    // An arc between fixed points stays, and any other is met from one of its ends, or its reverse
    // is.
    if (is_identity && image[x] == x) continue;
    for (int y = 0; y < n; ++y) {
      if (labels[group.step(image[x], image[y])] != induced[labels[group.step(x, y)]]) return false;
    }
  }
  return is_identity || !keeps;
}

}  // namespace

std::vector<StructureConstant> structure_constants(const GroupTable& group, const BasicSets& sets) {
  const sring::Labels labels = sring::labels_of(sets);
  const int rank = static_cast<int>(sets.size());
  std::vector<StructureConstant> constants;
  std::vector<std::pair<int, int>> found;  // j and k
  for (int i = 0; i < rank; ++i) {
    checkpoint();
    found.clear();
    for (int k = 0; k < rank; ++k) {
      for (const int x : sets[i]) found.emplace_back(labels[group.step(x, sets[k].front())], k);
    }
    std::ranges::sort(found);
    for (std::size_t at = 0; at < found.size(); ++at) {
      if (at == 0 || found[at] != found[at - 1])
        constants.push_back({i, found[at].first, found[at].second, 0});
      ++constants.back().value;
    }
  }
  return constants;
}

void add_constants(const GroupTable& group, Scheme& scheme) {
  scheme.valencies = sizes_of(scheme.basic_sets);
  const sring::Labels labels = sring::labels_of(scheme.basic_sets);
  for (int x = 0; x < group.order(); ++x) {
    std::vector<int>& row = scheme.relation_matrix.emplace_back();
    for (int y = 0; y < group.order(); ++y) row.push_back(labels[group.step(x, y)]);
  }
  scheme.structure_constants = structure_constants(group, scheme.basic_sets);
}

void add_eigenmatrices(const GroupTable& group, const Pairing& pairing, Scheme& scheme) {
  scheme.multiplicities = sizes_of(scheme.dual_basic_sets);
  scheme.krein_parameters = structure_constants(group, scheme.dual_basic_sets);
  scheme.p = character_sums(pairing, scheme.dual_basic_sets, scheme.basic_sets, false);
  scheme.q = character_sums(pairing, scheme.basic_sets, scheme.dual_basic_sets, true);
  // With as many distinct rows as the rank, every character must have one of them.
  const auto is_before = [](const auto* a, const auto* b) { return *a < *b; };
  std::set<const std::vector<Cyclotomic>*, decltype(is_before)> rows(is_before);
  for (const std::vector<Cyclotomic>& row : scheme.p) rows.insert(&row);
  if (rows.size() != scheme.basic_sets.size()) throw CheckError("the eigenmatrix has equal rows");
}

std::vector<Eigenvalue> spectrum(const Pairing& pairing, const BasicSets& dual,
                                 const std::vector<int>& set) {
  const std::vector<std::vector<Cyclotomic>> values = character_sums(pairing, dual, {set}, false);
  std::vector<Eigenvalue> result;
  std::map<Cyclotomic, std::size_t> position;
  for (std::size_t i = 0; i < dual.size(); ++i) {
    const auto [place, is_new] = position.try_emplace(values[i].front(), result.size());
    if (is_new) result.push_back({values[i].front(), 0});
    result[place->second].multiplicity += static_cast<int>(dual[i].size());
  }
  return result;
}

void check_generators(const GroupTable& group, const Scheme& scheme) {
  const sring::Labels labels = sring::labels_of(scheme.basic_sets);
  for (const bool keeps : {true, false}) {
    const auto& generators = keeps ? scheme.aut_generators : scheme.iso_generators;
    for_each_index(generators.size(), [&](std::size_t i) {
      if (!maps_relations(group, labels, generators[i], keeps))
        throw CheckError("a generator failed its check");
    });
  }
}

// Each basic set has a vertex for itself and one for each of its places as i and as j. A constant
// is a vertex of its value's colour, joined to its three sets.
Integer count_algebraic_automorphisms(int rank, const std::vector<StructureConstant>& constants) {
  nauty::ColouredGraph graph;
  graph.add_cell(rank);
  const int first = graph.add_cell(rank);
  const int second = graph.add_cell(rank);
  for (int i = 0; i < rank; ++i)
    graph.edges.insert(graph.edges.end(), {{i, first + i}, {i, second + i}});
  std::map<int, std::vector<const StructureConstant*>> by_value;
  for (const StructureConstant& constant : constants) by_value[constant.value].push_back(&constant);
  for (const auto& [value, all] : by_value) {
    int vertex = graph.add_cell(static_cast<int>(all.size()));
    for (const StructureConstant* constant : all) {
      graph.edges.insert(
          graph.edges.end(),
          {{vertex, first + constant->i}, {vertex, second + constant->j}, {vertex, constant->k}});
      ++vertex;
    }
  }
  return nauty::automorphism_group(graph, 0).order;
}

}  // namespace slattice::algebra
