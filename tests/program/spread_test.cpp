#include "support/shell.hpp"

namespace slattice::test {
namespace {

using Spread = Shell;

TEST_F(Spread, ShardsMergeIntoTheWholeAndAFailedOneIsResumed) {
  write_file("flaky",
             "#!/bin/bash\necho \"$*\" >> \"$LOG\"\n[[ $* == *' 2/5 '* && -e $LOG.fail ]] && exit "
             "3\nexec slattice \"$@\"\n");
  const std::string spread =
      "LOG=$PWD/calls SLATTICE=$PWD/flaky \"$ROOT/tools/spread\" generate 'a {} b' 5 --n 16";
  expect_failure("chmod +x flaky; touch calls.fail; " + spread, 3, "again");
  succeed("rm calls calls.fail; " + spread + " | sort | cmp - <(slattice generate --n 16 | sort)");
  EXPECT_EQ(output("grep -c shard calls"), "1\n");
  expect_failure(spread + " --undirected", 2, "another command");
}

TEST_F(Spread, ARefusedJobIsBadUsage) {
  expect_failure("\"$ROOT/tools/spread\" generate jobs 2 --n 0", 2, "at least 1");
}

TEST_F(Spread, VerifyMergesIntoOneReport) {
  EXPECT_EQ(output("\"$ROOT/tools/spread\" verify jobs 8..12,3^3 --undirected"),
            output("slattice verify --n 8..12,27 --undirected"));
}

}  // namespace
}  // namespace slattice::test
