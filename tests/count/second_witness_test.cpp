// The plain search against published numbers, and against lists that are wrong.
#include "slattice/count/second_witness.hpp"

#include "slattice/count/plain/census.hpp"
#include "slattice/engine/source.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/sources/source.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

// Gatt's thesis has the counts.
TEST(PlainSearch, NeedsNoAutomorphismsToCountTheCirculantsOfOrder27) {
  const GroupTable group = GroupTable::cyclic(27);
  const plain::Census census(group, {});
  EXPECT_EQ(census.rings().rings.size(), 25);
  EXPECT_EQ(coefficient_sum(census.count(Family::digraphs).value()), 3728891);
  EXPECT_EQ(coefficient_sum(census.count(Family::graphs).value()), 928);
}

TEST(PlainSearch, RefusesAMapThatIsNoAutomorphism) {
  EXPECT_THROW(plain::all_rings(GroupTable::cyclic(4), {{0, 2, 1, 3}}), CheckError);
}

TEST(PlainSearch, KnowsTheAxioms) {
  const GroupTable group = GroupTable::cyclic(7);
  EXPECT_TRUE(plain::is_ring(group, {0, 1, 1, 2, 1, 2, 2}));
  EXPECT_FALSE(plain::is_ring(group, {0, 1, 2, 2, 2, 2, 1}));
  EXPECT_FALSE(plain::is_ring(group, {0, 0, 0, 0, 0, 0, 0}));
}

TEST(PlainSearch, NoticesAListWithARingMissingOrTwice) {
  const ring::ListPointer all =
      engine::source_of(io::parse_group("Z12")).rings->representatives({});
  std::vector<Labels> rings(all->size());
  for (std::size_t i = 0; i < rings.size(); ++i) rings[i] = all->labels(i);
  const auto faults = [&] {
    Verification report;
    comparison::add_second_witness(ring::PlainList(all->shared_ambient(), rings), report);
    return report.faults;
  };
  EXPECT_THAT(faults(), ElementsAre());
  rings[2] = rings[1];
  EXPECT_THAT(faults(), ElementsAre(HasSubstr("the Cayley class")));
  rings.erase(rings.begin() + 2);
  EXPECT_THAT(faults(), ElementsAre(HasSubstr("finds 32 Cayley classes, and not 31")));
}

}  // namespace
}  // namespace slattice::test
