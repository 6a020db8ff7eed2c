// The fusions of schemes, through the public interface.
#include <filesystem>

#include "slattice/lattice_graph.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

TEST(FusionsInterface, ASchemeInAnyFormHasTheSameLattice) {
  const Fusions named = Fusions::of_schemes("H(3,2)");
  const Group cube("Z2^3");
  const BasicSets by_weight{{0}, {1, 2, 4}, {3, 5, 6}, {7}};
  for (const Fusions& other : {Fusions::of_ring(cube, by_weight),
                               Fusions::of_matrix(cube.scheme(by_weight).relation_matrix)}) {
    EXPECT_EQ(other.rings(), named.rings());
    EXPECT_EQ(other.count_by_valency(), named.count_by_valency());
  }
  EXPECT_TRUE(named.verify().agrees());
  EXPECT_EQ(boost::num_vertices(*lattice_graph(named).graph), named.rings().size());
}

TEST(FusionsInterface, TheGeneratedGraphsHaveTheirValencies) {
  const Fusions fusions = Fusions::central("S4");
  std::vector<Integer> by_valency(24);
  fusions.generate({}, [&](const GeneratedGraph& graph) {
    by_valency[std::ranges::count_if(range(0, 23), [&](int y) { return graph.has_arc(5, y); })] +=
        1;
    return true;
  });
  EXPECT_EQ(by_valency, fusions.count_by_valency());
}

TEST(FusionsInterface, AResumedSearchKeepsAShardForEachPart) {
  const std::filesystem::path folder = std::filesystem::path(SLATTICE_BINARY_DIR) / "resumed";
  std::filesystem::remove_all(folder);
  const auto shards = [&] {
    return std::ranges::distance(std::filesystem::directory_iterator(folder));
  };
  EXPECT_EQ(Group("D8").resuming(folder).rings(), Group("D8").rings());
  EXPECT_EQ(shards(), 1);
  // Of the five groups of order 8, the cyclic one needs no search. Each has a record, and so has
  // the order.
  std::filesystem::remove_all(folder);
  EXPECT_EQ(Fusions::all_groups(8).resuming(folder).count(), Fusions::all_groups(8).count());
  EXPECT_EQ(shards(), 4 + 5 + 1);
  EXPECT_EQ(classify_all_groups_resuming(8, folder).size(), 5);
  EXPECT_EQ(shards(), 4 + 5 + 1);
  EXPECT_THROW(std::ignore = Group("D8").resuming(""), InputError);
}

// Each scheme has eight directions of the plane of order 11, and the rest. Any partition of those
// nine relations is a fusion, but the two schemes have different symmetries.
TEST(FusionsInterface, SchemesWithEqualConstantsShareNoShards) {
  constexpr int p = 11;
  constexpr int bell_9 = 21147;
  const std::filesystem::path folder = std::filesystem::path(SLATTICE_BINARY_DIR) / "planes";
  std::filesystem::remove_all(folder);
  for (const int last_slope : {7, 8}) {
    const auto relation = [&](int run, int rise) {
      for (int i = 0; i < 8 && run != 0; ++i) {
        if (run * (i == 7 ? last_slope : i) % p == rise) return i + 1;
      }
      return run == 0 && rise == 0 ? 0 : 9;
    };
    BasicSets matrix;
    for (const int x : range(0, p * p - 1)) {
      std::vector<int>& row = matrix.emplace_back();
      for (const int y : range(0, p * p - 1))
        row.push_back(relation((y / p - x / p + p) % p, (y % p - x % p + p) % p));
    }
    EXPECT_EQ(Fusions::of_matrix(matrix).resuming(folder).count_rings(), bell_9);
  }
}

// Each eigenmatrix that is found modulo primes must be the one that sums of characters give.
TEST(FusionsInterface, EigenvaluesAreThoseOfTheCharacters) {
  for (const char* name : {"Z16", "Z27", "Z21", "Z20", "Z4xZ2", "Z3xZ3", "Z37"}) {
    const Group group(name);
    for (const BasicSets& ring : group.rings()) {
      const Fusions subrings = Fusions::of_ring(group, ring);
      BasicSets itself;
      for (const int x : range(0, static_cast<int>(ring.size()) - 1)) itself.push_back({x});
      EXPECT_THAT(subrings.scheme(itself).p,
                  ::testing::UnorderedElementsAreArray(group.scheme(ring).p))
          << name;
    }
  }
}

}  // namespace
}  // namespace slattice::test
