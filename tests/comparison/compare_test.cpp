#include "slattice/comparison/compare.hpp"

#include "slattice/exhaustive/exhaustive.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

TEST(Compare, ConnectedAndMultiplierCountsAgreeToo) {
  for (const int n : range(34, depth(64, 200), {8, 9, 12, 13})) {
    const sring::RingList rings = sring::enumerate(n);
    for (const Equivalence up_to : {Equivalence::isomorphism, Equivalence::multipliers}) {
      for (const bool connected : {false, true}) {
        const Question question{{all_families.begin(), all_families.end()}, connected, up_to};
        if (n == 37 && depth(0, 1) == 0) continue;  // its exhaustive count is the slowest
        EXPECT_TRUE(comparison::verify_rings(rings, question, GroupMethod::automatic).agrees())
            << n;
      }
    }
  }
}

TEST(Compare, OneWrongIndexShowsAtTheFirstCoefficientItTouches) {
  const sring::RingList rings = sring::enumerate(27, {true});
  std::vector<std::int64_t> indices = automorphisms::indices_of(rings);
  indices.back() = 3;  // the finest ring has index 9, and one of the three classes of valency 2
  const Verification report = comparison::compare_methods(rings, indices, {{Family::graphs}});
  EXPECT_FALSE(report.agrees());
  ASSERT_TRUE(report.families.at(0).difference);
  EXPECT_EQ(report.families[0].difference->valency, 2);
  EXPECT_EQ(report.families[0].difference->found, "5");
  EXPECT_EQ(report.families[0].difference->expected, 3);
}

TEST(Compare, NoWrongIndexPasses) {
  const sring::RingList rings = sring::enumerate(27);
  const std::vector<std::int64_t> right = automorphisms::indices_of(rings);
  for (std::size_t i = 0; i < rings.size(); ++i) {
    std::vector<std::int64_t> indices = right;
    ++indices[i];
    EXPECT_FALSE(comparison::compare_methods(rings, indices, {{Family::digraphs}}).agrees()) << i;
  }
}

TEST(Exhaustive, KeepsToItsLimit) {
  exhaustive::check_exhaustive_limit(25, Family::digraphs);
  EXPECT_THAT(refusal<LimitError>([] { exhaustive::check_exhaustive_limit(26, Family::digraphs); }),
              HasSubstr("2^24"));
  EXPECT_EQ(coefficient_sum(exhaustive::count_exhaustively(1000, {Family::tournaments})), 0);
}

}  // namespace
}  // namespace slattice::test
