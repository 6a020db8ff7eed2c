#include "slattice/sources/cyclic/enumerate.hpp"

#include <map>
#include <set>

#include "slattice/ring/axioms.hpp"
#include "slattice/sources/cyclic/partition.hpp"
#include "slattice/sources/cyclic/ring_bound.hpp"
#include "support/rings.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

std::vector<BasicSets> listed_rings(int n, bool symmetric_only = false) {
  const cyclic::RingList rings = cyclic::enumerate(n, {symmetric_only});
  std::vector<BasicSets> result(rings.size());
  for (std::size_t i = 0; i < rings.size(); ++i) result[i] = cyclic::basic_sets(rings[i]);
  return result;
}

/// Tries every partition of next..n-1 on top of `sets`.
void collect_partitions(int n, int next, BasicSets& sets, std::set<BasicSets>& rings) {
  if (next == n) {
    if (!fault_over_cyclic(n, sets)) rings.insert(sets);
    return;
  }
  for (std::size_t i = 1; i <= sets.size(); ++i) {
    if (i == sets.size()) sets.emplace_back();
    sets[i].push_back(next);
    collect_partitions(n, next + 1, sets, rings);
    sets[i].pop_back();
    if (sets[i].empty()) sets.pop_back();
  }
}

TEST(Enumerate, FindsThePartitionsThatSatisfyTheAxioms) {
  for (const int n : range(1, depth(10, 13))) {
    BasicSets start{{0}};
    std::set<BasicSets> expected;
    collect_partitions(n, 1, start, expected);
    EXPECT_THAT(listed_rings(n), ::testing::UnorderedElementsAreArray(expected)) << n;
  }
}

TEST(Enumerate, GivesThePublishedNumbers) {
  for (const Row& row : reference("published-rings.tsv")) {
    const int n = std::stoi(row[1]);
    if (n > limits::rings.largest || std::stoll(row[2]) > depth(70'000, 10'000'000)) continue;
    EXPECT_EQ(cyclic::count_rings(n, {row[0] == "symmetric", 10'000'000}), std::stoull(row[2]))
        << row[0] << n;
  }
}

TEST(Enumerate, ListsDistinctRingsInOrder) {
  for (const int n : range(1, depth(50, 200), {72, 125})) {
    const std::vector<BasicSets> rings = listed_rings(n);
    for (std::size_t i = 0; i < rings.size(); ++i) {
      ASSERT_EQ(fault_over_cyclic(n, rings[i]), std::nullopt) << n;
      if (i == 0) continue;
      ASSERT_LT(std::pair(rings[i - 1].size(), rings[i - 1]), std::pair(rings[i].size(), rings[i]));
    }
  }
}

TEST(Enumerate, SymmetricRingsAreThoseOfTheFullList) {
  for (const int n : range(1, depth(60, 200))) {
    std::vector<BasicSets> expected = listed_rings(n);
    std::erase_if(expected, [&](const BasicSets& ring) {
      return std::ranges::any_of(ring, [&](const auto& set) {
        return !std::ranges::binary_search(set, (n - set[0]) % n);
      });
    });
    EXPECT_EQ(listed_rings(n, true), expected) << n;
  }
}

TEST(Enumerate, TheLowerBoundIsOne) {
  for (const bool symmetric : {false, true}) {
    std::map<int, std::int64_t> counts;
    for (const int n : range(1, 150)) {
      const auto count = static_cast<std::int64_t>(cyclic::count_rings(n, {symmetric}));
      EXPECT_LE(cyclic::ring_count_bound(n, {}), count) << n;
      EXPECT_LE(cyclic::ring_count_bound(n, counts), count) << n;
      counts[n] = count;
    }
  }
}

TEST(Enumerate, StopsExactlyAtTheLimit) {
  EXPECT_EQ(cyclic::count_rings(72, {false, 2311}), 2311);
  EXPECT_THAT(refusal<LimitError>([] {
                cyclic::count_rings(72, {false, 2310});
              }),
              HasSubstr("more than 2310"));
  for (const int n : {5040, 8192}) {
    EXPECT_THAT(refusal<LimitError>([&] { cyclic::check_within_reach({n}, {}); }),
                HasSubstr("500000"));
  }
}

}  // namespace
}  // namespace slattice::test
