#include "slattice/sources/cyclic/measure.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "slattice/base/arith/integer.hpp"
#include "slattice/base/orbits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/ring/closure.hpp"
#include "slattice/ring/measure.hpp"
#include "slattice/sources/cyclic/code_list.hpp"
#include "slattice/sources/cyclic/ring_graph.hpp"

namespace slattice::cyclic {
namespace {

/// Fixes one set of the costliest stratum, and thins out the others. Returns how many sets that
/// stratum had.
std::int64_t fix_one_set(int n, std::vector<DrawnSets>& drawn) {
  if (drawn.empty()) return 1;
  DrawnSets& costliest = *std::ranges::max_element(
      drawn, {}, [](const DrawnSets& stratum) { return stratum.period * stratum.sets.size(); });
  const std::int64_t images = std::ssize(costliest.sets);
  costliest.sets.resize(1);
  if (drawn.size() == 1) return images;
  const Labels generated = ring::generated_ring(cyclic_ambient(n)->algebra(), costliest.sets[0]);
  for (DrawnSets& stratum : drawn) {
    const int label = generated[stratum.sets[0][0]];
    std::erase_if(stratum.sets,
                  [&](const std::vector<int>& set) { return generated[set[0]] != label; });
  }
  return images;
}

struct Measurement {
  Integer iso_order;
  std::int64_t index;
  Labels orbits;  // of the stabiliser of 0 in Aut
};

// Let Q be the group induced on the drawn sets. Two elements x and y share an orbit of the kernel
// exactly when (x, 1) and (y, 1) share an orbit on the pairs in Z_n x Q.
Measurement measure(const Labels& labels) {
  const RingList one = single_ring(labels);
  const SRing ring = one[0];
  const std::size_t n = ring.space.n();
  std::vector<DrawnSets> drawn = split_strata(ring);
  const std::int64_t images = fix_one_set(ring.space.n(), drawn);
  const int sets = set_count(drawn);
  const nauty::AutomorphismGroup group =
      nauty::automorphism_group(ring_graph(ring, drawn), ring.space.n() + sets);

  std::vector<Permutation> induced{identity_on(sets)};
  std::map<Permutation, std::size_t> position{{induced[0], 0}};
  std::vector<std::size_t> products;
  for (std::size_t q = 0; q < induced.size(); ++q) {
    for (const Permutation& generator : group.generators) {
      Permutation product = induced[q];
      for (int& set : product) set = generator[n + set] - ring.space.n();
      const auto [place, is_new] = position.try_emplace(product, induced.size());
      if (is_new) induced.push_back(product);
      products.push_back(place->second);
    }
  }
  Orbits pairs(n * induced.size());
  for (std::size_t i = 0; i < products.size(); ++i) {
    const std::size_t q = i / group.generators.size();
    const Permutation& generator = group.generators[i % group.generators.size()];
    for (std::size_t x = 0; x < n; ++x) pairs.join(q * n + x, products[i] * n + generator[x]);
  }
  return {group.order * n * images, std::ssize(induced) * images,
          partition_by(ring.space.n(), n, [&](int x) { return static_cast<int>(pairs.least(x)); })};
}

Groups measure_piece(const Labels& labels) {
  if (*std::ranges::max_element(labels) <= 1) {
    const Integer order = factorial(static_cast<int>(labels.size()));
    return {order, order, 1, true};
  }
  const Measurement measured = measure(labels);
  Groups groups{measured.iso_order, measured.iso_order, measured.index, measured.orbits == labels};
  divide_exactly(groups.aut_order, groups.index, "the order of Iso");
  if (!groups.schurian) groups.normalizer_order = measure(measured.orbits).iso_order;
  return groups;
}

/// The rings whose wreath product this is, from the innermost outwards.
std::vector<Labels> wreath_factors(Labels labels) {
  const int n = static_cast<int>(labels.size());
  for (const int index : divisors(n)) {
    bool is_module = index > 1 && index < n;
    for (int x = index; x < n && is_module; ++x)
      is_module = x % index == 0 || labels[x] == labels[x - index];
    // The subgroup itself must be a union of basic sets.
    for (int x = 0; x < n && is_module; x += index)
      is_module = std::find(labels.begin() + 1, labels.begin() + index, labels[x]) ==
                  labels.begin() + index;
    if (!is_module) continue;
    std::vector<Labels> factors = wreath_factors(partition_by(
        n / index, n, [&](int x) { return labels[static_cast<std::size_t>(x) * index]; }));
    factors.push_back(partition_by(index, n, [&](int x) { return labels[x]; }));
    return factors;
  }
  return {std::move(labels)};
}

}  // namespace

std::vector<Groups> measure_groups(const RingList& rings) {
  std::map<Labels, std::size_t> position;
  std::vector<const Labels*> pieces;
  std::vector<std::vector<std::size_t>> pieces_of(rings.size());
  for (std::size_t i = 0; i < rings.size(); ++i) {
    checkpoint();
    for (Labels& factor : wreath_factors(labels_of(rings[i]))) {
      const auto [place, is_new] = position.try_emplace(std::move(factor), pieces.size());
      if (is_new) pieces.push_back(&place->first);
      pieces_of[i].push_back(place->second);
    }
  }
  const std::vector<Groups> measured = collect(
      pieces.size(), [&](std::size_t i) { return measure_piece(*pieces[i]); }, "groups");

  std::vector<Groups> result(rings.size(), {1, 1, 1, true});
  for (std::size_t i = 0; i < rings.size(); ++i) {
    for (const std::size_t piece : pieces_of[i])
      result[i] =
          ring::wreath_product(result[i], measured[piece], static_cast<int>(pieces[piece]->size()));
  }
  return result;
}

GeneratedGroup generate_group(const SRing& ring, bool is_iso) {
  const int n = ring.space.n();
  const std::vector<DrawnSets> drawn = split_strata(ring);
  nauty::ColouredGraph graph = ring_graph(ring, drawn);
  for (int set = 0; set < set_count(drawn) && !is_iso; ++set) graph.fix(n + set);
  nauty::AutomorphismGroup stabiliser = nauty::automorphism_group(graph, n);
  if (n > 1) {
    Permutation translation(n);
    std::iota(translation.begin(), translation.end() - 1, 1);
    stabiliser.generators.insert(stabiliser.generators.begin(), translation);
  }
  return {stabiliser.order * n, std::move(stabiliser.generators)};
}

}  // namespace slattice::cyclic
