// Output that must arrive whole: through descriptors, on LaTeX's pages, and in b-files.
#include "support/shell.hpp"

namespace slattice::test {
namespace {

using WholeOutput = Shell;

TEST_F(WholeOutput, ADescriptorIsSharedWithItsOtherWriters) {
  succeed("ln -s /dev/stdout link");
  for (const std::string name : {"/dev/fd/1", "/proc/self/fd/1", "/dev/stdout", "/dev/./stdout",
                                 "link", "/dev/fd/3", "/proc/$BASHPID/fd/1"}) {
    EXPECT_EQ(output("(echo a; slattice count --n 6 --directed -o " + name +
                     "; echo z) >log 3>&1; cat log"),
              "a\n20\nz\n")
        << name;
  }
  EXPECT_EQ(output("(echo a >&2; slattice count --n 6 --directed -o /dev/stderr; echo z >&2) "
                   "2>log; cat log"),
            "a\n20\nz\n");
  expect_failure("echo kept >log; slattice count --n 6 -o /dev/fd/3 3<log", 3, "cannot write");
  EXPECT_EQ(output("cat log"), "kept\n");
}

TEST_F(WholeOutput, ClosedStreamsNeverLeadIntoTheFile) {
  for (const std::string closed : {"2>&-", ">&- 2>&-", "<&- >&- 2>&-"}) {
    EXPECT_EQ(output("slattice count --n 6,8 --directed -o b.bfile " + closed + "; cat b.bfile"),
              "6 20\n8 46\n");
  }
  expect_failure("slattice count --n 6 >&-", 3, "cannot write");
}

TEST_F(WholeOutput, LatexStaysOnItsPages) {
  for (const std::string command :
       {"count --n 10000", "count --n 2000,3 --family all", "--n 3721 --symmetric",
        "--n 4099 --below 2", "--n 48", "--n 81 --family digraphs,graphs,oriented,tournaments",
        "explain --n 900"}) {
    EXPECT_THAT(output("slattice " + command + " -o x.tex && pdflatex -halt-on-error x"),
                Not(HasSubstr("Overfull")))
        << command;
  }
  EXPECT_EQ(output("slattice count --n 10000 --directed -o x.tex && pdflatex x >log && "
                   "pdftotext x.pdf - | tr -cd 0-9"),
            "10000" + output("slattice count --n 10000 --directed | tr -cd 0-9"));
}

TEST_F(WholeOutput, ABFileThatTheOeisWouldRefuseGetsARemark) {
  EXPECT_EQ(run("slattice count --n 1..3000 --directed --format bfile").err, "");
  EXPECT_THAT(run("slattice count --n 3400..3402 --directed --format bfile").err,
              HasSubstr("n = 3400 has"));
  EXPECT_THAT(run("slattice count --n 8,27 --directed --format bfile").err, HasSubstr("gaps"));
  EXPECT_THAT(run("slattice rings --count --n 3,2 --format bfile").err, HasSubstr("gaps"));
}

}  // namespace
}  // namespace slattice::test
