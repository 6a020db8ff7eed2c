#include "support/shell.hpp"

namespace slattice::test {
namespace {

using OptimalCommand = Shell;

TEST_F(OptimalCommand, WritesEachFormat) {
  EXPECT_EQ(
      json("slattice optimal --n 13 --valency 4 --json"),
      Json::parse(
          R"([{"n": 13, "valency": 4, "diameter": 2, "distance_sum": 20, "classes": 1, "circulants": [[1,5,8,12]]}])"));
  EXPECT_EQ(output("slattice optimal --valency 4 --diameter 2 --format csv | slattice canon"),
            "C13(1,5)\n");
  EXPECT_THAT(output("slattice optimal --n 13 --valency 4 --format latex"), HasSubstr("C13(1, 5)"));
  EXPECT_THAT(output("slattice optimal --n 60 --valency 6 --shard 1/2"),
              HasSubstr("shard 1/2 alone"));
  succeed(
      "cmp <(slattice optimal --n 300 --valency 8 --threads 1) <(slattice optimal --n 300 "
      "--valency 8)");
}

TEST_F(OptimalCommand, SaysWhatItLeavesOutAndHowLongItIs) {
  const Outcome odd = run("slattice optimal --n 1..9 --valency 3 --json");
  EXPECT_EQ(Json::parse(odd.out).size(), 3);
  EXPECT_THAT(odd.err, HasSubstr("left out 6"));
  EXPECT_THAT(output("head -n 1 <(exec slattice optimal --n 5000 --valency 14 2>&1); kill $!"),
              HasSubstr("hours"));
  expect_failure("slattice optimal --n 9 --valency 3 --json", 2, "odd valency");
  expect_failure("slattice optimal --valency 4", 2, "--diameter");
  expect_failure("slattice optimal --n 10001 --valency 4", 2, "limit");
}

TEST_F(OptimalCommand, OneValencyByEveryRoute) {
  for (const std::string route :
       {"--n 12", "--n 12 --method structural", "--n 12 --method exhaustive", "--over Z12",
        "--over Z4xZ3 --method exhaustive"}) {
    EXPECT_EQ(output("slattice count --undirected --valency 4 " + route),
              output("slattice generate --n 12 --undirected --valency 4 | wc -l"))
        << route;
  }
  EXPECT_EQ(json("slattice count --n 12 --directed --valency 99 --json")[0]["valency"], 99);
}

// The rings are then looked up, and only a stranger gets the check of the axioms.
TEST_F(OptimalCommand, ALongListOfRingsIsStillChecked) {
  succeed("slattice rings --n 96 > all.txt");
  EXPECT_EQ(output("slattice count --load all.txt"), output("slattice count --n 96"));
  succeed("echo \"⟨0; 1,95; $(seq -s , 2 94)⟩\" >> all.txt");
  expect_failure("slattice count --load all.txt", 2, "not closed under products");
}

}  // namespace
}  // namespace slattice::test
