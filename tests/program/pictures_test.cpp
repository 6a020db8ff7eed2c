#include "support/shell.hpp"

namespace slattice::test {
namespace {

using Pictures = Shell;

TEST_F(Pictures, GraphvizWritesPngAndPdf) {
  EXPECT_EQ(output("slattice --n 8 -o a.png && head -c 4 a.png | tail -c 3"), "PNG");
  EXPECT_THAT(output("slattice --n 8 -o a.pdf && pdftotext a.pdf -"), HasSubstr("10 S-rings"));
  EXPECT_THAT(run("slattice --n 36 -o a.svg").err, HasSubstr("FILE.html"));
  expect_failure("slattice --n 72 -o a.png", 2, "FILE.html");
}

TEST_F(Pictures, APagePastTheLimitPointsToAnInterval) {
  expect_failure("slattice --n 240 -o a.html", 2, "--below");
  EXPECT_THAT(output("PATH=$BUILD slattice --n 72 --below 500 --format html"),
              HasSubstr("of the 2311 S-rings"));
}

TEST_F(Pictures, ACirculantHasALineForEachEdge) {
  EXPECT_EQ(output("slattice inspect 'C12(1,5,6)' --format svg | grep -o 'M[-0-9. ]*L' | wc -l"),
            "30\n");
  succeed("slattice inspect 'Cay(8,{1,2,4,6})' -o c.tikz && pdflatex -halt-on-error c.tikz");
  expect_failure("slattice inspect 'C1001(1)' -o c.svg", 2, "limit");
}

TEST_F(Pictures, NamesOfVerticesStayText) {
  write_file("edges.csv", "source,target\n<a>,b&c\nb&c,\\x$\n\\x$,<a>\n");
  write_file("words.csv", "source,target\na,b\nb,c\nc,a\n");
  expect_failure("slattice inspect --input words.csv", 2, "--from edges");
  const std::string draw = "slattice inspect --undirected --from edges --input edges.csv ";
  EXPECT_THAT(output(draw + "--format svg"), HasSubstr(">&#60;a&#62;<"));
  EXPECT_THAT(
      output(draw + "-o c.tikz && pdflatex -halt-on-error c.tikz >log && pdftotext c.pdf -"),
      HasSubstr("\\x$"));
}

}  // namespace
}  // namespace slattice::test
