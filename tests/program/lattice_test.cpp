#include <map>
#include <set>

#include "support/shell.hpp"

namespace slattice::test {
namespace {

using Lattice = Shell;

TEST_F(Lattice, TextHasTheThesisTable) {
  const std::string text = output("slattice --n 27 --symmetric --polynomials");
  for (const char* figure :
       {"|Aut|         34992\n  |N(Aut)|      104976\n  index         3\n", "(1+t^2)^4 (1+t^18)",
        "t^2 + 2t^4 + t^6 + t^20 + 2t^22 + t^24", "graphs        928"}) {
    EXPECT_THAT(text, HasSubstr(figure));
  }
  EXPECT_THAT(output("slattice --n 27 --groups none"), Not(HasSubstr("Aut")));
  EXPECT_EQ(output("slattice --n 30 --groups nauty"), output("slattice --n 30"));
  EXPECT_EQ(output("slattice rings --n 4"), "⟨0; 1,2,3⟩\n⟨0; 1,3; 2⟩\n⟨0; 1; 2; 3⟩\n");
}

TEST_F(Lattice, JsonAndCsv) {
  const Json lattice = json("slattice --n 6 --json --polynomials");
  const Json first =
      R"({"id": 1, "basic_sets": [[0], [1, 2, 3, 4, 5]], "covers": [], "aut_order": "720",
                         "normalizer_order": "720", "index": 1, "schurian": true})"_json;
  for (const auto& field : first.items())
    EXPECT_EQ(lattice["rings"][0][field.key()], field.value());
  EXPECT_EQ(lattice["rings"][6]["polynomials"]["digraphs"]["f"],
            R"(["1","5","10","10","5","1"])"_json);
  EXPECT_EQ(lattice["by_valency"]["digraphs"], R"(["1","3","6","6","3","1"])"_json);
  EXPECT_THAT(output("slattice --n 4 --format csv"),
              HasSubstr("\n2,3,true,\"wreath 2\",\"[[0],[1,3],[2]]\",1,8,8,1,true,2,2,"));
}

TEST_F(Lattice, GraphvizPutsEachRankOnItsOwnLevel) {
  for (const std::string order : {"27", "27 --symmetric", "32", "72 --above 1478"}) {
    const Json rings = json("slattice --json --n " + order)["rings"];
    std::map<std::string, std::size_t> rank_of;
    std::size_t covers = 0;
    for (const Json& ring : rings) {
      rank_of["r" + ring["id"].dump()] = ring["basic_sets"].size();
      covers += ring["covers"].size();
    }
    std::map<double, std::set<std::size_t>> ranks_at;
    std::size_t edges = 0;
    for (const std::string& line :
         split(output("slattice --dot --n " + order + " | dot -Tplain"), '\n')) {
      const Row words = split(line, ' ');
      if (words[0] == "node") ranks_at[std::stod(words[3])].insert(rank_of.at(words[1]));
      edges += words[0] == "edge" ? 1 : 0;
    }
    EXPECT_EQ(edges, covers);
    std::size_t lower = 0;
    for (const auto& level : ranks_at) {
      EXPECT_THAT(level.second, ElementsAre(::testing::Gt(lower))) << order;
      lower = *level.second.begin();
    }
  }
}

TEST_F(Lattice, SvgHasMarksAndTooltips) {
  const std::string svg = output("slattice --n 27 -o z.svg && cat z.svg");
  for (const char* part : {"<svg", "27!", "0; 1,26; 2,25;", "Shaded: symmetric"})
    EXPECT_THAT(svg, HasSubstr(part));
  EXPECT_EQ(output("slattice --n 72 --dot -q | grep -c peripheries=2"), "16\n");
  succeed("slattice --n 9973 --format svg");  // its tooltips are longer than a Graphviz string
  expect_failure("PATH=$BUILD slattice --n 6 --format svg", 3, "install the graphviz package");
  expect_failure("slattice --n 96 --format svg", 2, "--below ID or --above ID");
}

TEST_F(Lattice, IntervalsKeepTheirIds) {
  const auto ids = [&](const std::string& cut) {
    std::vector<int> result;
    const Json lattice = json("slattice --n 6 --json " + cut);
    for (const Json& ring : lattice["rings"]) result.push_back(ring["id"]);
    return result;
  };
  EXPECT_THAT(ids("--below 6"), ElementsAre(1, 2, 3, 6));
  EXPECT_THAT(ids("--above 3"), ElementsAre(3, 4, 6, 7));
  EXPECT_THAT(ids("--above 3 --below 4"), ElementsAre(3, 4));
}

TEST_F(Lattice, PdflatexCompilesEveryDocument) {
  for (const std::string command :
       {"--n 27 --format tikz", "--n 72 --above 1478 --format tikz", "--n 1 --format tikz",
        "--n 27 --polynomials", "--n 72 --below 1478", "--n 5 --groups none",
        "count --n 1..60,2000 --family all", "count --n 6 --by-valency",
        "explain --n 125 --by-valency", "explain --n 72", "explain --n 13", "explain --n 1"}) {
    succeed("slattice " + command + " -o x.tex && pdflatex -halt-on-error x.tex && rm x.pdf");
  }
  write_file("paper.tex",
             "\\documentclass{article}\\usepackage{amssymb,array,booktabs,longtable,tikz}\n"
             "\\begin{document}\\input{a.tikz}\\input{b.tex}\\end{document}\n");
  succeed(
      "slattice --n 9 --fragment -o a.tikz && slattice count --n 1..9 --fragment -o b.tex && "
      "pdflatex -halt-on-error paper.tex");
}

TEST_F(Lattice, GapReadsWhatWeWrite) {
  write_file("check.g", R"(Read("z.g"); Read("c.g"); Read("n.g");
Print(Length(rings), " ", lattice.aut_order[1] = Factorial(27), " ", Sum(lattice.digraphs), " ", lattice.covers[2], " ",
      ForAll(rings, r -> Union(r) = [0..26]), " ", Length(circulants), " ", circulants[1].n, " ", ring_counts[2][2], "\n");
QUIT;
)");
  EXPECT_EQ(output("slattice --n 27 -o z.g && slattice generate --n 8 -o c.g && slattice rings "
                   "--count --n 7,8 -o n.g && "
                   "gap -q -b --quitonbreak check.g"),
            "25 true 3728891 [ 1 ] true 46 8 10\n");
}

}  // namespace
}  // namespace slattice::test
