// All the groups of an order in one run, which may be interrupted or spread over machines.
#include "support/shell.hpp"

namespace slattice::test {
namespace {

using WholeOrder = Shell;

const std::string by_group = " --over all --n 16 --by-group --format csv -q";
const std::string verdicts = " --over all --n 16 --format json -q";

TEST_F(WholeOrder, AFinishedGroupIsNotComputedAgain) {
  const std::string figures = output("slattice count" + by_group);
  EXPECT_EQ(output("slattice count --resume kept" + by_group), figures);
  // The newest file is the order's, and the one before it the last group's.
  succeed("rm $(ls -t kept/* | sed -n 1,2p) && touch -d 2000-01-01 kept/*");
  EXPECT_EQ(output("slattice count --resume kept" + by_group), figures);
  EXPECT_LE(std::stoi(output("find kept -type f -newermt 2001-01-01 | wc -l")), 2);
}

TEST_F(WholeOrder, AnyFilesOfTheFolderMayBeLost) {
  const std::string expected = output("slattice classify" + verdicts);
  succeed("slattice count --resume kept" + by_group);
  for (const char* lost : {"1~2p", "1p;2~3p"}) {
    succeed(std::string("rm $(ls -t kept/* | sed -n '") + lost + "')");
    EXPECT_EQ(output("slattice classify --resume kept" + verdicts), expected);
  }
  // OEIS A185959.
  EXPECT_EQ(output("slattice count --over all --n 16 --undirected -q --resume kept"), "278\n");
}

TEST_F(WholeOrder, OneSetOfShardsAnswersEveryQuestion) {
  succeed("\"$ROOT/tools/spread\" count jobs 3" + by_group + " >merged");
  EXPECT_EQ(output("cat merged"), output("slattice count" + by_group));
  for (const std::string& question :
       {"classify" + verdicts, std::string("count --over all --n 16 --family oriented -q")})
    EXPECT_EQ(output("cat jobs/*.part | slattice " + question + " --merge -"),
              output("slattice " + question));
  expect_failure("slattice count --merge jobs/0.part jobs/2.part" + by_group, 2,
                 "the shards for SmallGroup(16,2)");
}

TEST_F(WholeOrder, OneProgressLineCountsTheGroups) {
  const Outcome shown =
      run("script -qfc 'echo $$ >pid; exec slattice count --over all --n 48 --threads 1' screen "
          ">/dev/null & for _ in {1..1200}; do grep -aos '[0-9]* of 52 groups finished' screen && "
          "break; sleep 0.1; done; kill $(<pid); wait");
  EXPECT_THAT(shown.out, HasSubstr(" of 52 groups finished"));
}

}  // namespace
}  // namespace slattice::test
