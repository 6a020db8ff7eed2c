// The fusions of schemes, through the public interface.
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
