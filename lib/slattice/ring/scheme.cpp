#include "slattice/ring/scheme.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "slattice/base/limits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/ring/cyclotomic.hpp"
#include "slattice/ring/eigenvalues.hpp"

namespace slattice::ring {
namespace {

std::vector<int> sizes_of(const BasicSets& sets) {
  std::vector<int> sizes(sets.size());
  std::ranges::transform(sets, sizes.begin(),
                         [](const std::vector<int>& set) { return static_cast<int>(set.size()); });
  return sizes;
}

/// Entry (i, j) is the sum over set j of `columns` of a character of set i of `rows`, or its
/// conjugate.
std::vector<std::vector<Cyclotomic>> character_sums(const Characters& characters,
                                                    const BasicSets& rows, const BasicSets& columns,
                                                    bool conjugate) {
  const int order = characters.root_order();
  std::vector<std::vector<Cyclotomic>> matrix(rows.size());
  const auto fill_row = [&](std::size_t i) {
    RootSums sums(order);
    for (const std::vector<int>& set : columns) {
      for (const int x : set) {
        const int exponent = characters.value(rows[i].front(), x);
        sums.add(conjugate ? (order - exponent) % order : exponent);
      }
      matrix[i].push_back(sums.take());
    }
  };
  for_each_index(rows.size(), fill_row, "eigenmatrices");
  return matrix;
}

/// Whether the map is a permutation that takes each relation to one, and to itself if `keeps`.
bool maps_relations(const BasicSets& relations, const std::vector<int>& image, bool keeps) {
  const int n = static_cast<int>(relations.size());
  if (!is_permutation_of(n, image)) return false;
  std::vector<int> induced(n);
  bool is_identity = true;
  for (int y = 0; y < n; ++y) {
    induced[relations[0][y]] = relations[image[0]][image[y]];
    is_identity = is_identity && induced[relations[0][y]] == relations[0][y];
  }
  for (int x = 0; x < n; ++x) {
    // An arc between fixed points stays, and any other is met from one of its ends, or its reverse
    // is.
    if (is_identity && image[x] == x) continue;
    for (int y = 0; y < n; ++y) {
      if (relations[image[x]][image[y]] != induced[relations[x][y]]) return false;
    }
  }
  return is_identity || !keeps;
}

/// Without the zeros, in lexicographic order.
std::vector<StructureConstant> structure_constants(const BasedAlgebra& algebra,
                                                   const Labels& ring) {
  const BasedAlgebra own = algebra.fused(ring);
  std::vector<StructureConstant> constants;
  for (int k = 0; k < own.size(); ++k) {
    own.for_each_term(k, [&](int i, int j, Constant value) {
      constants.push_back({i, j, k, static_cast<int>(value)});
    });
  }
  std::ranges::sort(constants, {},
                    [](const StructureConstant& c) { return std::tie(c.i, c.j, c.k); });
  return constants;
}

void add_eigenmatrices(const Ambient& ambient, const Labels& dual, Scheme& scheme) {
  const Characters& characters = *ambient.characters();
  scheme.dual_basic_sets = basic_sets(dual);
  scheme.multiplicities = sizes_of(scheme.dual_basic_sets);
  scheme.krein_parameters = structure_constants(ambient.algebra(), dual);
  scheme.p = character_sums(characters, scheme.dual_basic_sets, scheme.basic_sets, false);
  scheme.q = character_sums(characters, scheme.basic_sets, scheme.dual_basic_sets, true);
  // With as many distinct rows as the rank, every character must have one of them.
  const auto is_before = [](const auto* a, const auto* b) { return *a < *b; };
  std::set<const std::vector<Cyclotomic>*, decltype(is_before)> rows(is_before);
  for (const std::vector<Cyclotomic>& row : scheme.p) rows.insert(&row);
  if (rows.size() != scheme.basic_sets.size()) throw CheckError("the eigenmatrix has equal rows");
}

/// For the fusion of a scheme, which has no dual.
void add_eigenvalues(const Ambient& ambient, const Labels& ring, Scheme& scheme) {
  if (!is_commutative(ambient.algebra(), ring)) {
    scheme.remark = "the ring is not commutative, so it has no eigenmatrix";
    return;
  }
  const BasedAlgebra own = ambient.algebra().fused(ring);
  const std::optional<Eigenmatrix> matrix = eigenmatrix_of(own);
  if (!matrix) {
    scheme.remark = "the eigenvalues are not cyclotomic, and are left out";
    return;
  }
  scheme.p = matrix->rows;
  scheme.multiplicities = matrix->multiplicities;
  if (ambient.is_central()) scheme.supercharacters = supercharacter_table(own, *matrix);
}

void add_points(const List& one, Scheme& scheme) {
  scheme.relation_matrix = one.ambient().colour_graph(one.labels(0)).rows();
  // The generators come from the whole graph, and the orders from a formula or from wreath factors.
  for (const bool is_iso : {false, true}) {
    GeneratedGroup generated = one.group(0, is_iso);
    if (generated.order != scheme.groups.aut_order * (is_iso ? scheme.groups.index : 1))
      throw CheckError("two methods differ on the order of a group");
    (is_iso ? scheme.iso_generators : scheme.aut_generators) = std::move(generated.generators);
  }
  check_generators(scheme);
}

}  // namespace

Scheme scheme_of(const List& one, PropertySet left_out) {
  const Ambient& ambient = one.ambient();
  const BasedAlgebra& algebra = ambient.algebra();
  if (algebra.order() > INT_MAX)
    throw LimitError("the group is past the limit of order 2^31 for the output of a scheme");
  const Labels ring = one.labels(0);
  Scheme scheme;
  scheme.n = ambient.points();
  scheme.basic_sets = one.basic_sets(0);
  for (const std::vector<int>& set : basic_sets(ring))
    scheme.valencies.push_back(static_cast<int>(algebra.valency(set)));
  scheme.structure_constants = structure_constants(algebra, ring);
  if (ambient.characters() != nullptr) add_eigenmatrices(ambient, one.dual(0), scheme);
  if (ambient.properties().has(Property::commutative)) add_eigenvalues(ambient, ring, scheme);

  if (scheme.n > 0) scheme.groups = one.groups(GroupMethod::automatic).front();
  scheme.parameters = parameters_of(algebra, ring, rank_of(ring) > limits::largest_rank);
  left_out = left_out.with(one.undecided());
  scheme.undecided = left_out.list();
  scheme.properties =
      one.any_properties(ambient.properties().without(left_out), {scheme.groups}).front().list();
  scheme.algebraic_automorphisms =
      small_count(one.algebraic_automorphisms(0), "the number of algebraic automorphisms");
  if (scheme.n > 0 && scheme.n <= limits::scheme.largest) add_points(one, scheme);
  return scheme;
}

std::vector<Eigenvalue> spectrum(const Characters& characters, const BasicSets& dual,
                                 const std::vector<int>& set) {
  const std::vector<std::vector<Cyclotomic>> values =
      character_sums(characters, dual, {set}, false);
  std::vector<Eigenvalue> result;
  std::map<Cyclotomic, std::size_t> position;
  for (std::size_t i = 0; i < dual.size(); ++i) {
    const auto [place, is_new] = position.try_emplace(values[i].front(), result.size());
    if (is_new) result.push_back({values[i].front(), 0});
    result[place->second].multiplicity += static_cast<int>(dual[i].size());
  }
  return result;
}

void check_generators(const Scheme& scheme) {
  for (const bool keeps : {true, false}) {
    const auto& generators = keeps ? scheme.aut_generators : scheme.iso_generators;
    for_each_index(generators.size(), [&](std::size_t i) {
      if (!maps_relations(scheme.relation_matrix, generators[i], keeps))
        throw CheckError("a generator failed its check");
    });
  }
}

}  // namespace slattice::ring
