// GAP as a child of the program, and the program as a child of GAP.
#include "support/shell.hpp"

namespace slattice::test {
namespace {

using Helpers = Shell;

TEST_F(Helpers, GapEndsWithTheProgram) {
  write_file("gap", "#!/bin/bash\necho $$ >started\nexec sleep 600\n");
  for (const std::string signal : {"TERM", "KILL"}) {
    // A process that has ended but is not yet reaped has the state Z.
    succeed(
        "chmod +x gap; rm -f started; PATH=$PWD:$PATH slattice group 'SmallGroup(8,3)' & "
        "until [[ -s started ]]; do sleep 0.02; done; kill -" +
        signal +
        " $!; "
        "for _ in {1..500}; do grep -qs '^State:.[^Z]' /proc/$(<started)/status || exit 0; sleep "
        "0.02; done; "
        "kill $(<started); exit 1");
  }
}

TEST_F(Helpers, WhatAUsersStartUpFilePrintsIsIgnored) {
  succeed(R"(mkdir gap .gap; echo 'Print("order 7\nError, none");' | tee gap/gaprc >.gap/gaprc)");
  EXPECT_EQ(output("HOME=$PWD slattice rings --count --over 'SmallGroup(8,3)'"),
            output("slattice rings --count --over D8"));
}

TEST_F(Helpers, EvenARefusedOptionCanBeReportedOnStandardOutput) {
  const Outcome refused = run("slattice count --no-such-option --messages-to-stdout");
  EXPECT_EQ(refused.code, 2);
  EXPECT_THAT(refused.out, HasSubstr("slattice: unknown option"));
  EXPECT_EQ(refused.err, "");
}

TEST_F(Helpers, TheGapPackageLeavesNoFiles) {
  write_file(
      "calls.g",
      R"(SetPackagePath("slattice", Concatenation(GAPInfo.SystemEnvironment.ROOT, "/apps/gap"));
    LoadPackage("slattice", false);
    Print(NrSchurRings(CyclicGroup(4)), "\n");
    SchurRings(CyclicGroup(4), rec(rank := 0));)");
  const Outcome outcome =
      run("mkdir scratch; cd scratch; SLATTICE=$(command -v slattice) TMPDIR=$PWD gap -q -b -r "
          "--quitonbreak ../calls.g "
          "</dev/null; ls -A");
  EXPECT_EQ(outcome.out, "3\n");
  EXPECT_THAT(outcome.err, HasSubstr("Error, slattice: "));
}

}  // namespace
}  // namespace slattice::test
