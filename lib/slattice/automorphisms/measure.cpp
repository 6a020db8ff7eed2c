#include "slattice/automorphisms/measure.hpp"

#include <map>
#include <numeric>

#include "slattice/arith/integer.hpp"
#include "slattice/base/orbits.hpp"
#include "slattice/nauty/nauty.hpp"

namespace slattice::automorphisms {
namespace {

/// The least d dividing n with T + d = T, which is the index of the radical.
int period_of(const std::vector<int>& set, const sring::Labels& labels) {
  const int n = static_cast<int>(labels.size());
  const std::vector<int> candidates = divisors(n);
  return *std::ranges::find_if(candidates, [&](int d) {
    return std::ranges::all_of(set, [&](int x) { return labels[(x + d) % n] == labels[x]; });
  });
}

/// The elements come first, then one vertex for each basic set. The element 0 is fixed.
nauty::ColouredGraph ring_graph(const sring::SRing& ring, const sring::Labels& labels) {
  const int n = ring.space.n();
  const BasicSets sets = sring::basic_sets(labels);
  nauty::ColouredGraph graph;
  graph.add_cell(n);
  graph.fix(0);
  const int set_vertices = graph.add_cell(static_cast<int>(sets.size()));

  std::map<int, int> cosets{{n, 0}};  // the first vertex for the cosets, by the subgroup's index
  for (const sring::Stratum& stratum : strata(ring)) {
    const int index = n / stratum.subgroup;
    if (index == n) continue;
    cosets[index] = graph.add_cell(index);
    for (int x = 0; x < n; ++x) graph.edges.emplace_back(x, cosets[index] + x % index);
  }

  std::map<int, std::vector<int>> by_stratum;
  for (int i = 0; i < std::ssize(sets); ++i) {
    by_stratum[stratum_slot(ring, ring.space.layer(sets[i][0]))].push_back(i);
  }
  for (const auto& [slot, members] : by_stratum) {
    if (members.size() == 1) {
      graph.fix(set_vertices + members[0]);
      continue;
    }
    const int period = period_of(sets[members[0]], labels);
    const int copies = graph.add_cell(period);
    for (int c = 0; c < period; ++c) graph.edges.emplace_back(cosets.at(period) + c, copies + c);
    int vertex = graph.add_cell(period * static_cast<int>(members.size()));
    for (const int i : members) {
      for (int c = 0; c < period; ++c, ++vertex) {
        graph.edges.emplace_back(vertex, set_vertices + i);
        graph.edges.emplace_back(vertex, cosets.at(period) + c);
        for (const int x : sets[i]) {
          if (x < period) graph.edges.emplace_back(vertex, copies + (c + x) % period);
        }
      }
    }
  }
  return graph;
}

struct Measurement {
  Integer iso_order;
  std::int64_t index;
  sring::Labels orbits;  // of the stabiliser of 0 in Aut
};

// Let Q be the group induced on the basic sets. Two elements x and y share an orbit of the kernel
// exactly when (x, 1) and (y, 1) share an orbit on the pairs in Z_n x Q.
Measurement measure(const sring::SRing& ring) {
  const std::size_t n = ring.space.n();
  const int sets = rank(ring);
  const nauty::AutomorphismGroup group =
      nauty::automorphism_group(ring_graph(ring, labels_of(ring)), ring.space.n() + sets);

  std::vector<nauty::Permutation> induced{nauty::Permutation(sets)};
  std::iota(induced[0].begin(), induced[0].end(), 0);
  std::map<nauty::Permutation, std::size_t> position{{induced[0], 0}};
  std::vector<std::size_t> products;
  for (std::size_t q = 0; q < induced.size(); ++q) {
    for (const nauty::Permutation& generator : group.generators) {
      nauty::Permutation product = induced[q];
      for (int& set : product) set = generator[n + set] - ring.space.n();
      const auto [place, is_new] = position.try_emplace(product, induced.size());
      if (is_new) induced.push_back(product);
      products.push_back(place->second);
    }
  }
  Orbits pairs(n * induced.size());
  for (std::size_t i = 0; i < products.size(); ++i) {
    const std::size_t q = i / group.generators.size();
    const nauty::Permutation& generator = group.generators[i % group.generators.size()];
    for (std::size_t x = 0; x < n; ++x) pairs.join(q * n + x, products[i] * n + generator[x]);
  }
  std::map<std::size_t, std::uint16_t> names;
  sring::Labels orbits(n);
  for (std::size_t x = 0; x < n; ++x) {
    const auto fresh = static_cast<std::uint16_t>(names.size());
    orbits[x] = names.try_emplace(pairs.least(x), fresh).first->second;
  }
  return {group.order * n, std::ssize(induced), orbits};
}

}  // namespace

Groups measure_groups(const sring::SRing& ring) {
  const Measurement measured = measure(ring);
  Groups groups{measured.iso_order, measured.iso_order, measured.index,
                measured.orbits == labels_of(ring)};
  divide_exactly(groups.aut_order, groups.index, "the order of Iso");
  if (!groups.schurian) {
    groups.normalizer_order = measure(sring::single_ring(measured.orbits)[0]).iso_order;
  }
  return groups;
}

GeneratedGroup generate_group(const sring::SRing& ring, bool is_iso) {
  const int n = ring.space.n();
  nauty::ColouredGraph graph = ring_graph(ring, labels_of(ring));
  for (int set = 0; set < rank(ring) && !is_iso; ++set) graph.fix(n + set);
  nauty::AutomorphismGroup stabiliser = nauty::automorphism_group(graph, n);
  if (n > 1) {
    nauty::Permutation translation(n);
    std::iota(translation.begin(), translation.end() - 1, 1);
    stabiliser.generators.insert(stabiliser.generators.begin(), translation);
  }
  return {stabiliser.order * n, std::move(stabiliser.generators)};
}

}  // namespace slattice::automorphisms
