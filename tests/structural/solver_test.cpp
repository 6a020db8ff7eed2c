#include "slattice/structural/solver.hpp"

#include "slattice/automorphisms/groups.hpp"
#include "slattice/structural/catalogue.hpp"
#include "slattice/structural/shares.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

TEST(Solver, TheWeightsGiveTheSumOfTheShares) {
  for (const int n : range(1, depth(45, 100))) {
    const sring::RingList rings = sring::enumerate(n);
    const lattice::Inclusion inclusion(rings);
    const std::vector<std::int64_t> indices = automorphisms::indices_of(rings);
    const structural::Solver solver(rings, inclusion, indices);
    for (const Family family : all_families) {
      const bool has_polynomials = !is_self_complementary(family);
      const auto by_rings =
          structural::family_shares(std::make_shared<structural::CyclicCatalogue>(rings), inclusion,
                                    indices, family, has_polynomials);
      EXPECT_EQ(solver.total(family, false), by_rings.total) << n;
      if (!has_polynomials) continue;
      EXPECT_EQ(solver.by_valency(family, false), by_rings.by_valency) << n;
      EXPECT_THAT(by_rings.shares, ::testing::Each(::testing::Ge(0)));
    }
  }
}

TEST(Solver, AWrongIndexLeavesARemainder) {
  const sring::RingList rings = sring::enumerate(27);
  const lattice::Inclusion inclusion(rings);
  std::vector<std::int64_t> indices = automorphisms::indices_of(rings);
  indices.back() = 17;
  EXPECT_THAT(refusal<CheckError>([&] {
                structural::shares(structural::CyclicCatalogue(rings), inclusion, indices,
                                   Family::digraphs);
              }),
              HasSubstr("ring 25 is not divisible by 17"));
  const structural::Solver solver(rings, inclusion, indices);
  EXPECT_THROW(std::ignore = solver.total(Family::digraphs, false), CheckError);
}

}  // namespace
}  // namespace slattice::test
