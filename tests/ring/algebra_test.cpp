// The dual, the eigenmatrices and the algebraic automorphisms, each against its definition.
#include <map>

#include "slattice/base/parallel.hpp"
#include "slattice/ring/cyclotomic.hpp"
#include "slattice/ring/scheme.hpp"
#include "slattice/ring/similarities.hpp"
#include "slattice/slattice.hpp"
#include "slattice/sources/cyclic/code_list.hpp"
#include "slattice/sources/cyclic/enumerate.hpp"
#include "slattice/sources/cyclic/groups.hpp"
#include "slattice/sources/cyclic/partition.hpp"
#include "slattice/sources/cyclic/properties.hpp"
#include "slattice/sources/cyclic/similarities.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

/// Characters by their sums over the basic sets, modulo a prime that has the n-th roots of unity.
BasicSets dual_by_characters(int n, const BasicSets& sets) {
  int prime = 100'000 / n * n + 1;
  while (divisors(prime).size() != 2) prime += n;
  std::vector<int> powers;
  for (int root = 2; std::ssize(powers) != n; ++root) {
    const Integer z = powm(Integer(root), (prime - 1) / n, Integer(prime));
    powers = {1};
    for (int x = z.convert_to<int>(); x != 1; x = multiply_mod(x, z.convert_to<int>(), prime))
      powers.push_back(x);
  }
  std::map<std::vector<int>, std::vector<int>> classes;
  for (int u = 0; u < n; ++u) {
    std::vector<int> sums;
    for (const std::vector<int>& set : sets) {
      sums.push_back(std::accumulate(set.begin(), set.end(), 0, [&](int sum, int x) {
        return (sum + powers[u * x % n]) % prime;
      }));
    }
    classes[sums].push_back(u);
  }
  BasicSets dual;
  for (const auto& entry : classes) dual.push_back(entry.second);
  std::ranges::sort(dual);
  return dual;
}

TEST(Dual, IsThePartitionOfTheCharacters) {
  for (const int n : range(1, depth(47, 200), {64, 72, 81})) {
    const cyclic::RingList rings = cyclic::enumerate(n);
    const std::vector<std::optional<std::size_t>> duals = cyclic::dual_positions(rings);
    for (std::size_t i = 0; i < rings.size(); ++i) {
      ASSERT_EQ(cyclic::basic_sets(rings[duals[i].value()]),
                dual_by_characters(n, cyclic::basic_sets(rings[i])))
          << n;
    }
  }
}

TEST(Dual, IsAnInvolutionThatKeepsInclusionAndTheIndex) {
  Random random(41);
  for (int trial = 0; trial < depth(12, 200); ++trial) {
    const cyclic::RingList rings = cyclic::enumerate(
        random.between(2, 190) * (trial % 2 == 0 ? 1 : 3) % 359 + 1, {false, 2'000'000});
    const lattice::Inclusion inclusion = cyclic::inclusion_of(rings);
    const std::vector<std::optional<std::size_t>> duals = cyclic::dual_positions(rings);
    const std::vector<std::int64_t> indices = cyclic::indices_of(rings);
    for (int pick = 0; pick < 50; ++pick) {
      const std::size_t i = random.between(0, static_cast<int>(rings.size()) - 1);
      const std::size_t dual = duals[i].value();
      ASSERT_EQ(duals[dual], i);
      ASSERT_EQ(indices[dual], indices[i]);
      for (const std::size_t cover : inclusion.covers(i))
        ASSERT_TRUE(slattice::refines(cyclic::labels_of(rings[dual]),
                                      cyclic::labels_of(rings[duals[cover].value()])));
    }
  }
}

TEST(AlgebraicAutomorphisms, AreThoseThatNautyFindsForTheConstants) {
  for (const int n : range(1, depth(36, 200), {60, 72})) {
    const cyclic::RingList rings = cyclic::enumerate(n);
    const std::vector<std::int64_t> indices = cyclic::indices_of(rings);
    const auto group = cyclic::cyclic_ambient(n);
    for_each_index(rings.size(), [&](std::size_t i) {
      EXPECT_EQ(cyclic::algebraic_automorphisms(rings[i], indices[i]),
                ring::algebraic_automorphisms(group->algebra().fused(labels_of(rings[i]))).order)
          << "ring " << i + 1 << " of order " << n;
    });
  }
}

Cyclotomic entry_of_product(const Scheme& scheme, std::size_t row, std::size_t column) {
  const int n = scheme.n;
  ring::RootSums sum(n);
  for (std::size_t j = 0; j < scheme.q.size(); ++j) {
    const Cyclotomic& a = scheme.p[row][j];
    const Cyclotomic& b = scheme.q[j][column];
    for (const Cyclotomic::Term& s : a.terms) {
      for (const Cyclotomic::Term& t : b.terms) {
        sum.add((s.exponent * (n / a.conductor) + t.exponent * (n / b.conductor)) % n,
                std::int64_t{s.coefficient} * t.coefficient);
      }
    }
  }
  return sum.take();
}

TEST(Scheme, PTimesQIsNTimesTheIdentity) {
  Random random(42);
  for (int trial = 0; trial < depth(40, 1000); ++trial) {
    const Scheme scheme = ring_scheme(random.pick(all_rings(random.between(1, 63))));
    for (std::size_t i = 0; i < scheme.p.size(); ++i) {
      for (std::size_t k = 0; k < scheme.p.size(); ++k) {
        ASSERT_EQ(format_cyclotomic(entry_of_product(scheme, i, k)),
                  std::to_string(i == k ? scheme.n : 0));
      }
    }
    std::map<std::pair<int, int>, int> sizes;
    for (const StructureConstant& c : scheme.structure_constants)
      sizes[{c.i, c.j}] += c.value * scheme.valencies[c.k];
    for (const auto& [pair, size] : sizes)
      ASSERT_EQ(size, scheme.valencies[pair.first] * scheme.valencies[pair.second]);
  }
}

TEST(Scheme, AWrongGeneratorIsCaught) {
  Scheme scheme = circulant_scheme({5, {1, 4}});

  scheme.aut_generators = {{0, 2, 4, 1, 3}};
  EXPECT_THROW(ring::check_generators(scheme), CheckError);
  std::swap(scheme.aut_generators, scheme.iso_generators);
  scheme.aut_generators.clear();
  EXPECT_NO_THROW(ring::check_generators(scheme));
  scheme.iso_generators = {{0, 1, 3, 2, 4}};
  EXPECT_THROW(ring::check_generators(scheme), CheckError);
}

}  // namespace
}  // namespace slattice::test
