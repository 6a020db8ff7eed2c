// The shortcuts of the search that large groups need, on small groups and against the plain ways.
#include <set>

#include "slattice/base/wide.hpp"
#include "slattice/engine/survey.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/ring/ambient/orbit_index.hpp"
#include "slattice/sources/search/set_pattern.hpp"
#include "slattice/sources/search/symmetric_sets.hpp"
#include "slattice/sources/source.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

TEST(Shortcuts, FindTheCandidatesOfThePlainScan) {
  std::vector<std::string> groups{"Z2^4", "Z2^5", "Z4xZ2^3", "Z3^3", "D8xZ2", "Z2xQ8",
                                  "S4",   "D32",  "Z5xZ5",   "D30",  "S3xS3", "D8xZ4"};
  if (depth(0, 1) == 1) groups.insert(groups.end(), {"S4xZ2", "D48", "D8xS3", "Q64", "Z4xQ16"});
  for (const std::string& group : groups) {
    const auto ambient = engine::source_of(io::parse_group(group)).rings->ambient();
    const Symmetries& symmetries = ambient->symmetries();
    const fusion::Multipliers maps(ambient->algebra(), true);
    OrbitIndex known(symmetries);
    const auto orbits_with = [&](const fusion::Shortcuts& shortcuts) {
      std::set<std::size_t> orbits;
      for (const fusion::Set set : fusion::CandidateSearch(symmetries, maps, shortcuts).sets())
        orbits.insert(known.add(fusion::pattern_of_set(symmetries, set, set)));
      return orbits;
    };
    const std::set<std::size_t> plain = orbits_with(fusion::Shortcuts::none());
    for (const fusion::Shortcuts shortcuts : {fusion::Shortcuts{1, SIZE_MAX},
                                              {8, SIZE_MAX},
                                              {INT64_MAX, 3},
                                              {INT64_MAX, 7},
                                              {8, 5},
                                              {}})
      EXPECT_EQ(orbits_with(shortcuts), plain) << group << ", " << shortcuts.least_solved;
  }
}

// On a processor without AVX-512 the two runs are the same.
TEST(Shortcuts, WideRegistersChangeNoFigure) {
  const auto figures_with = [](const char* name, bool are_wanted) {
    want_wide_registers(are_wanted);
    const GroupFigures group =
        engine::figures_of(engine::source_of(io::parse_group(name))).groups.front();
    return std::tuple(group.rings, group.symmetric, group.non_schurian, group.cayley_classes,
                      group.isomorphism_classes, group.digraphs, group.graphs);
  };
  for (const char* name : {"S3", "D8xZ2", "S4", "Q32", "Z8xZ4", "Z7:_2Z3", "Z32xZ2"}) {
    const auto plain = figures_with(name, false);
    EXPECT_EQ(figures_with(name, true), plain) << name;
  }
}

}  // namespace
}  // namespace slattice::test
