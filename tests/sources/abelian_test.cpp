// The descent from the rational rings, and the shortcuts for good sets, against the plain ways.
#include "slattice/engine/counts.hpp"
#include "slattice/engine/survey.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/ring/ambient/orbit_index.hpp"
#include "slattice/sources/search/ring_search.hpp"

#include "slattice/sources/search/symmetric_sets.hpp"
#include "slattice/sources/source.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

std::vector<BasicSets> searched_rings(const std::string& group, bool is_plain) {
  const engine::Rings rings =
      engine::rings_of(engine::source_of(io::parse_group(group), {.is_plain = is_plain}), {});
  std::vector<BasicSets> all(rings.size);
  for (std::size_t i = 0; i < rings.size; ++i) all[i] = rings.list->basic_sets(i);
  return all;
}

TEST(RankThree, TheEquationGivesTheRingsOfTheWholeSearch) {
  std::vector<std::string> groups{"Z2xZ2", "S3",     "Q8",    "Z3xZ3",
                                  "A4",    "D16",    "Z4xZ4", "Z2^4",
                                  "S4",    "Z5xZ5",  "D26",   "S3xS3",
                                  "Z6xZ6", "Z10xZ5", "Z7xZ7", "(1,2,3,4,5,6,7),(2,3,5)(4,7,6)"};
  if (depth(0, 1) == 1)
    groups.insert(groups.end(), {"Z10xZ10", "Z20xZ5", "D10xZ5", "D50", "Z15xZ3", "A4xZ3", "A4xZ4",
                                 "Z4^3", "Z8xZ8", "Z9xZ9", "Z3^4"});
  for (const std::string& name : groups) {
    const Fusions fusions{Group(name)};
    for (const std::optional<Equivalence> up_to :
         {std::optional<Equivalence>(), {Equivalence::multipliers}, {Equivalence::isomorphism}}) {
      // A bound of 4 needs the whole search.
      const std::int64_t expected = fusions.count_rings({.most_rank = 4}, up_to) -
                                    fusions.count_rings({.least_rank = 4, .most_rank = 4}, up_to);
      EXPECT_EQ(fusions.count_rings({.most_rank = 3}, up_to), expected) << name;
    }
  }
}

TEST(AbelianSearch, FindsTheRingsOfThePlainSearch) {
  std::vector<std::string> groups{"Z8xZ2", "Z10xZ2", "Z12xZ2", "Z5xZ5",
                                  "Z9xZ3", "Z14xZ2", "Z16xZ2"};
  if (depth(0, 1) == 1)
    groups.insert(groups.end(),
                  {"Z8xZ4", "Z18xZ2", "Z20xZ2", "Z15xZ3", "Z7xZ7", "Z10xZ5", "Z24xZ2", "Z18xZ3"});
  for (const std::string& group : groups)
    EXPECT_EQ(searched_rings(group, false), searched_rings(group, true)) << group;
}

TEST(AbelianSearch, FindsTheSameOrbitsWhateverPartOfTheGoodSetsIsListed) {
  for (const char* group : {"Z2^4", "Z4xZ4", "Z3^3", "Z2xQ8", "Z7xZ3", "S4"}) {
    const auto ambient = engine::source_of(io::parse_group(group)).rings->ambient();
    const Symmetries& symmetries = ambient->symmetries();
    const fusion::Multipliers maps(ambient->algebra(), true);
    const std::vector<fusion::Set> candidates = fusion::CandidateSearch(symmetries, maps).sets();
    OrbitIndex known(symmetries);
    std::size_t classes = 0;
    for (const std::int64_t bound : {1'000'000, 2000, 20, 1}) {
      const fusion::CosetRepresentatives cosets(symmetries, bound);
      EXPECT_EQ(cosets.size() == 1, symmetries.whole().order <= bound);
      const auto orbits = fusion::search_rings(cosets, fusion::good_sets(cosets, maps, candidates));
      for (const fusion::RingOrbit& orbit : orbits) known.add(orbit.ring);
      if (classes == 0) classes = orbits.size();
      EXPECT_EQ(orbits.size(), classes) << group << ", bound " << bound;
      EXPECT_EQ(known.size(), classes) << group << ", bound " << bound;
    }
  }
}

// Any partition of the 8 lines of this plane gives a ring. Here they all have the same colours.
TEST(AbelianSearch, TellsApartACrowdOfRingsWithTheSameColours) {
  const auto ambient = engine::source_of(io::parse_group("Z7xZ7")).rings->ambient();
  const Symmetries& symmetries = ambient->symmetries();
  const Labels lines = orbits_of(49, fusion::Multipliers(ambient->algebra(), true).maps());
  const std::vector<Permutation> elements = symmetries.chain().elements(2016);
  std::mt19937_64 random(7);
  OrbitIndex index(symmetries);
  std::map<Labels, std::size_t> by_least_image;
  for (int trial = 0; trial < 150; ++trial) {
    std::vector<int> parts(9);
    for (int& part : std::span(parts).subspan(1)) part = 1 + static_cast<int>(random() % 5);
    const Pattern ring{partition_by(49, 9, [&](int x) { return parts[lines[x]]; }), Colours(49)};
    Labels least = ring.labels;
    for (const Permutation& map : elements) least = std::min(least, image_of(ring.labels, map));
    const std::size_t orbit = by_least_image.try_emplace(least, index.size()).first->second;
    ASSERT_EQ(index.add(ring), orbit);
    ASSERT_EQ(index.find(ring), orbit);
  }
  EXPECT_GT(index.size(), 16);
}

// Z_p^3 and Z_p^4 are DCI-groups (Dobson; Hirasaka and Muzychuk).
TEST(AbelianSearch, CountsAsBurnsideDoesOverADciGroup) {
  for (const char* group : depth(0, 1) == 1 ? std::vector{"Z5^3", "Z3^4"} : std::vector{"Z3^3"}) {
    const GroupFigures figures =
        engine::figures_of(engine::source_of(io::parse_group(group))).groups[0];
    EXPECT_EQ(figures.digraphs, figures.digraphs_up_to_automorphisms) << group;
    EXPECT_EQ(figures.graphs, figures.graphs_up_to_automorphisms) << group;
  }
}

TEST(AbelianSearch, FindsTheRingsOfTheRecursionOverACyclicGroup) {
  for (const int n : depth(0, 1) == 1 ? range(65, 128) : std::vector{77, 91, 121, 125, 127}) {
    const engine::Source source = engine::source_of(io::parse_group("Z" + std::to_string(n)));
    const Verification report = engine::verify(source, {{Family::graphs}});
    EXPECT_TRUE(report.is_searched_too && report.agrees()) << n;
  }
}

}  // namespace
}  // namespace slattice::test
