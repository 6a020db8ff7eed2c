#include <set>

#include "slattice/ring/axioms.hpp"
#include "slattice/ring/closure.hpp"
#include "slattice/sources/cyclic/construction.hpp"
#include "slattice/sources/cyclic/enumerate.hpp"
#include "support/circulants.hpp"
#include "support/rings.hpp"

namespace slattice::test {
namespace {

std::string fault_of(int n, const std::string& sets) {
  return fault_over_cyclic(n, sets_of(sets)).value_or("none");
}

TEST(Axioms, EachFaultIsNamedWithAWitness) {
  EXPECT_EQ(fault_of(6, "0; 1 4; 2 5; 3"), "none");
  EXPECT_THAT(fault_of(4, "0; 1 2 2"), HasSubstr("2 stands twice, in {1,2,2}, and 3 is missing"));
  EXPECT_THAT(fault_of(3, "0; 1 2 3"), HasSubstr("outside 0..2"));
  EXPECT_THAT(fault_of(4, "0 2; 1 3"), HasSubstr("0 must be a basic set"));
  EXPECT_THAT(fault_of(5, "0; 1; 2 3 4"), HasSubstr("the negative {4} of {1}"));
  EXPECT_THAT(fault_of(7, "0; 1 6; 2 3 4 5"),
              HasSubstr("{1,6} + {1,6} gives 2 with multiplicity 1 and 3 with multiplicity 0"));
}

TEST(Codes, SurviveTheTripThroughBasicSets) {
  for (const int n : range(1, 48)) {
    const cyclic::RingList rings = cyclic::enumerate(n);
    for (std::size_t i = 0; i < rings.size(); ++i) {
      const BasicSets sets = cyclic::basic_sets(rings[i]);
      ASSERT_TRUE(cyclic::basic_sets(cyclic::single_ring(cyclic::labels_of(sets))[0]) == sets);
      ASSERT_EQ(rank(rings[i]), std::ssize(sets));
    }
  }
}

/// Whether the basic sets are what the construction says.
bool is_built_as(const Labels& labels, const Construction& construction) {
  using Kind = Construction::Kind;
  const int n = static_cast<int>(labels.size());
  const std::vector<int>& given = construction.parameters;
  const std::vector<int> all = range(0, n - 1);
  const std::size_t rank = cyclic::basic_sets(labels).size();
  if (construction.kind == Kind::trivial || construction.kind == Kind::rank_two) return rank <= 2;
  if (construction.kind == Kind::tensor) {
    std::set<std::array<int, 3>> triples;
    std::set<std::array<int, 2>> pairs;
    for (const int x : all) {
      const int left = labels[x * idempotent(given[0], n) % n];
      const int right = labels[x * idempotent(given[1], n) % n];
      triples.insert({labels[x], left, right});
      pairs.insert({left, right});
    }
    return triples.size() == rank && pairs.size() == rank;
  }
  if (construction.kind == Kind::orbit) {
    std::set<int> group{1};
    for (int round = 0; round < n; ++round) {
      for (const int h : std::set(group)) {
        for (const int generator : given) group.insert(h * generator % n);
      }
    }
    return std::ranges::all_of(cyclic::basic_sets(labels), [&](const std::vector<int>& set) {
      std::set<int> orbit;
      for (const int h : group) orbit.insert(h * set[0] % n);
      return std::ranges::equal(orbit, set);
    });
  }
  return given.front() > 1 && given.back() < n && std::ranges::all_of(all, [&](int x) {
           return x % (n / given.back()) == 0 || labels[x] == labels[(x + n / given.front()) % n];
         });
}

TEST(Construction, DescribesTheBasicSets) {
  for (const int n : range(1, depth(48, 150))) {
    const cyclic::RingList rings = cyclic::enumerate(n);
    for (std::size_t i = 0; i < rings.size(); ++i) {
      ASSERT_TRUE(is_built_as(labels_of(rings[i]), construction_of(rings[i])))
          << n << " ring " << i + 1;
    }
  }
}

TEST(Closure, IsTheCoarsestRingThatHoldsTheSet) {
  Random random(3);
  for (const int n : range(1, 45)) {
    const cyclic::RingList rings = cyclic::enumerate(n);
    for (int trial = 0; trial < 4; ++trial) {
      const Circulant given = random_circulant(n, random);
      const std::vector<char> member = members(given);
      const auto is_whole = [&](const std::vector<int>& set) {
        return std::ranges::all_of(set, [&](int x) { return member[x] == member[set[0]]; });
      };
      std::size_t first = 0;
      while (!std::ranges::all_of(cyclic::basic_sets(rings[first]), is_whole)) ++first;
      EXPECT_EQ(ring::generated_ring(cyclic::cyclic_ambient(n)->algebra(), given.connection_set),
                labels_of(rings[first]))
          << n;
    }
  }
}

}  // namespace
}  // namespace slattice::test
