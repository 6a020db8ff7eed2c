#include "slattice/sources/cyclic/groups.hpp"

#include <set>

#include "slattice/sources/cyclic/enumerate.hpp"
#include "slattice/sources/cyclic/formula.hpp"
#include "slattice/sources/cyclic/measure.hpp"
#include "support/circulants.hpp"

namespace slattice::test {
namespace {

TEST(Groups, TheFormulaAgreesWithNauty) {
  for (const int n : range(1, depth(56, 200), {72, 81, 125})) {
    const cyclic::RingList rings = cyclic::enumerate(n);
    EXPECT_TRUE(cyclic::groups_of(rings) == cyclic::groups_of(rings, GroupMethod::nauty)) << n;
  }
}

TEST(Groups, TheFormulaAgreesWithNautyOnSamplesOfLargerOrders) {
  Random random(5);
  for (const int n : {120, 144, 180, 200, 210, 216, 225, 243, 256}) {
    const cyclic::RingList rings = cyclic::enumerate_unordered(n);
    int non_schurian = 0;
    for (int trial = 0; trial < depth(600, 20'000); ++trial) {
      const cyclic::SRing ring = rings[random.between(0, static_cast<int>(rings.size()) - 1)];
      const Groups found = cyclic::groups_by_formula(ring);
      if (trial % 60 != 0 && (found.schurian || ++non_schurian > depth(5, 200))) continue;
      ASSERT_TRUE(found == cyclic::measure_groups(cyclic::single_ring(labels_of(ring))).front())
          << n << " trial " << trial;
    }
  }
}

TEST(Groups, TheReductionsAgreeWithNautyOnTheWholeGraph) {
  for (const int n : range(1, depth(32, 72))) {
    const cyclic::RingList rings = cyclic::enumerate(n);
    const std::vector<Groups> groups = cyclic::measure_groups(rings);
    for (std::size_t i = 0; i < rings.size(); ++i) {
      ASSERT_EQ(groups[i].aut_order, cyclic::generate_group(rings[i], false).order) << n;
      ASSERT_EQ(groups[i].aut_order * groups[i].index, cyclic::generate_group(rings[i], true).order)
          << n;
    }
  }
}

TEST(Groups, EqualThoseOfASeparatePrototype) {
  for (const Row& row : reference("unpublished-groups.tsv")) {
    const cyclic::RingList ring = cyclic::single_ring(cyclic::labels_of(sets_of(row[4])));
    for (const GroupMethod backend : {GroupMethod::automatic, GroupMethod::nauty}) {
      const Groups found = cyclic::groups_of(ring, backend).front();
      EXPECT_EQ(found.aut_order, Integer(row[1])) << row[4];
      EXPECT_EQ(found.index, std::stoi(row[2])) << row[4];
      EXPECT_EQ(found.schurian, row[3] == "yes") << row[4];
    }
  }
  EXPECT_EQ(std::ranges::count(cyclic::groups_of(cyclic::enumerate(72)), false, &Groups::schurian),
            16);
}

/// The definitions, over all n! permutations.
Groups by_definition(const Labels& labels) {
  const int n = static_cast<int>(labels.size());
  std::set<std::vector<int>> automorphisms;
  std::vector<int> f = range(0, n - 1);
  do {
    bool fixes = true;
    for (int i = 0; i < n * n && fixes; ++i) {
      fixes = labels[(i / n - i % n + n) % n] == labels[(f[i / n] - f[i % n] + n) % n];
    }
    if (fixes) automorphisms.insert(f);
  } while (std::next_permutation(f.begin(), f.end()));
  std::size_t normalising = 0;
  std::vector<int> conjugate(n);
  do {
    const auto stays = [&](const std::vector<int>& g) {
      for (int x = 0; x < n; ++x) conjugate[f[x]] = f[g[x]];
      return automorphisms.contains(conjugate);
    };
    if (automorphisms.contains(f) || std::ranges::all_of(automorphisms, stays)) ++normalising;
  } while (std::next_permutation(f.begin(), f.end()));
  return {automorphisms.size(), normalising,
          static_cast<std::int64_t>(normalising / automorphisms.size()), true};
}

TEST(Groups, FollowTheDefinitions) {
  for (const int n : range(1, depth(7, 9))) {
    const cyclic::RingList rings = cyclic::enumerate(n);
    const std::vector<Groups> found = cyclic::groups_of(rings);
    for (std::size_t i = 0; i < rings.size(); ++i)
      EXPECT_TRUE(found[i] == by_definition(labels_of(rings[i]))) << n;
  }
}

// The index is the number of ways in which the group of the ring's key permutes the basic sets.
TEST(Groups, IndicesAgreeWithTheKeys) {
  for (const int n : range(2, depth(60, 200), {72})) {
    const cyclic::RingList rings = cyclic::enumerate(n);
    const std::vector<std::int64_t> indices = cyclic::indices_of(rings);
    for (std::size_t i = 0; i < rings.size(); ++i) {
      const Labels labels = labels_of(rings[i]);
      multiplier::Key key;
      multiplier::Key next;
      for (const std::vector<int>& set : cyclic::basic_sets(labels)) {
        multiplier::find_key(factorise(n), set, members({n, set}), key.empty() ? key : next);
        for (std::size_t p = 0; p < next.size(); ++p) {
          std::ranges::transform(key[p], next[p], key[p].begin(), std::ranges::min);
        }
      }
      const multiplier::Group group(n, key);
      const std::vector<int> elements = range(0, n - 1);
      const auto fixing = std::ranges::count_if(range(0, group.size() - 1), [&](int g) {
        return std::ranges::all_of(
            elements, [&](int x) { return labels[group.apply(g, group.point(x))] == labels[x]; });
      });
      ASSERT_EQ(indices[i], group.size() / fixing) << n << " ring " << i + 1;
    }
  }
}

}  // namespace
}  // namespace slattice::test
