// The kinds of input that people bring: what can mean one thing is read, and nothing is guessed.
#include <array>

#include "support/shell.hpp"

namespace slattice::test {
namespace {

struct Sample {
  std::string options;
  std::string text;
  std::string expected;  ///< the output, or a part of the one refusal
};

class Reading : public Shell {
 protected:
  void expect_read(const std::vector<Sample>& samples) const {
    for (const Sample& sample : samples) {
      write_file("in", sample.text);
      EXPECT_EQ(output("slattice canon in " + sample.options), sample.expected) << sample.text;
    }
  }

  void expect_refused_once(const std::vector<Sample>& samples) const {
    for (const Sample& sample : samples) {
      SCOPED_TRACE(sample.text);
      write_file("in", sample.text);
      expect_failure("slattice canon in " + sample.options, 2, sample.expected);
      EXPECT_EQ(split(run("slattice canon -q in " + sample.options).err, '\n').size(), 1);
    }
  }
};

TEST_F(Reading, FirstRows) {
  for (const std::string row : {"--n 5 01001", "--n 5 0 1 0 0 1", "--n 5 --from row 1001", "01001",
                                "--n 5 --from row --undirected 10"}) {
    EXPECT_THAT(output("slattice inspect " + row), ::testing::StartsWith("C5(1)\n")) << row;
  }
  EXPECT_EQ(run("slattice iso --n 7 --undirected 0100001 0110011").code, 1);
  expect_failure("slattice inspect --n 5 1 0 0 1", 2, "--from row");
  expect_failure("slattice inspect --n 5 '0 1 2 2 1'", 2, "colours");
  expect_failure("slattice inspect 0110100", 2, "--from row");
  expect_read({{"--n 5", "01001\n00110\n01000\n", "C5(1)\nC5(1)\nCay(5,{1})\n"},
               {"--n 5 --column 2", "run,01001\n", "C5(1)\n"},
               {"--n 5 --from set", "1 2 2 1\n1001\n", "Cay(5,{1,2})\nCay(5,{1})\n"},
               {"--n 200", "101\n10,11\n", "Cay(200,{1})\nCay(200,{1,110})\n"}});
  expect_refused_once({{"--n 5", "0110\n1110\n", "--from row"},
                       {"--n 3", "0 1 1\n0 0 1\n0 1 0\n", "--from matrix"}});
}

// Release 1.0 read each of these as elements modulo n: 100 = 14 * 7 + 2, and 1001 = 200 * 5 + 1.
TEST_F(Reading, AListOfElementsStaysOneWhateverElseItLooksLike) {
  for (const auto& [arguments, circulant, advice] :
       std::vector<std::array<std::string, 3>>{{"--n 7 100", "Cay(7,{2})", "--from row"},
                                               {"--n 7 '{100}'", "Cay(7,{2})", "--from row"},
                                               {"--n 7 --undirected 100", "C7(2)", "--from row"},
                                               {"--n 5 1001", "Cay(5,{1})", "--from row"},
                                               {"--n 7 1,1", "Cay(7,{1})", "--from row"},
                                               {"--n 5 1 2 2 1", "Cay(5,{1,2})", "colours"},
                                               {"--n 5 1221", "Cay(5,{1})", "colours"},
                                               {"--n 13 1 5,2", "Cay(13,{1,2,5})", "--column"}}) {
    SCOPED_TRACE(arguments);
    const Outcome outcome = run("slattice inspect " + arguments);
    EXPECT_EQ(outcome.code, 0);
    EXPECT_THAT(outcome.out, ::testing::StartsWith(circulant + '\n'));
    EXPECT_THAT(outcome.err, ::testing::AllOf(HasSubstr("note: "), HasSubstr(advice)));
    EXPECT_EQ(run("slattice inspect --quiet " + arguments).err, "");
    EXPECT_EQ(run("slattice inspect --from set " + arguments).err, "");
  }
  EXPECT_EQ(run("slattice inspect --n 200 101").err, "");
  EXPECT_THAT(run("echo 100 | slattice iso --n 7 - 2").err, HasSubstr("--from row"));
}

TEST_F(Reading, AFileOfSuchListsGetsOneRemark) {
  write_file("in", "1,2\n100\n101\n");
  const Outcome outcome = run("slattice canon --n 7 in");
  EXPECT_EQ(outcome.out, "Cay(7,{1,2})\nCay(7,{1})\nCay(7,{1})\n");
  EXPECT_EQ(split(outcome.err, '\n').size(), 1);
  EXPECT_THAT(outcome.err, ::testing::AllOf(HasSubstr("line 2"), HasSubstr("--from row")));
  expect_read({{"--n 3", "011\n001\n010\n", "Cay(3,{1})\nCay(3,{1})\nCay(3,{1})\n"},
               {"--n 3", "011\n101\n", "Cay(3,{1})\nCay(3,{1})\n"},
               {"--n 7", "first,diameter\n\"1,6\"\n", "C7(1)\n"},
               {"--n 7", "first,diameter\n1,6\n", "C7(1)\n"}});
  EXPECT_THAT(run("slattice canon --n 7 in").err, HasSubstr("--column"));
}

// Release 1.1 read these as a row and as a matrix, and release 1.0 as elements.
TEST_F(Reading, PackedRowsStayRowsWithARemark) {
  for (const Sample& sample : std::vector<Sample>{{"--n 5", "01001\n", "C5(1)\n"},
                                                  {"--n 3", "011\n101\n110\n", "C3(1)\n"}}) {
    expect_read({sample});
    EXPECT_THAT(run("slattice canon in " + sample.options).err, HasSubstr("--from set"));
  }
  expect_read({{"--n 5 --from set", "01001\n", "Cay(5,{1})\n"}});
  // As an element, 110 would be a loop modulo 5, so there is no second meaning.
  EXPECT_EQ(run("slattice inspect --n 5 00110").err, "");
}

TEST_F(Reading, DimacsCommentsAndColours) {
  const std::string head = "p edge 3 3\n";
  const std::string edges = "e 1 2\ne 2 3\ne 1 3\n";
  expect_read({{"", "c (5,2)\n" + head + edges, "C3(1)\n"},
               {"", "c (5,2)\nc (7,2)\n", "C5(1)\nC7(1)\n"},
               {"", head + "n 1 4\nn 2 4\nn 3 4\n" + edges, "C3(1)\n"},
               {"", head + edges + "x 1 4\nx 2 4\nx 3 4\n", "C3(1)\n"},
               {"", head + "n 2 0\nx SEED 12\n" + edges, "C3(1)\n"}});
  expect_refused_once({{"", head + "n 1 1\nn 2 1\nn 3 2\n" + edges, "colours '1' and '2'"},
                       {"", head + "x 1 2\n" + edges, "coloured graphs"},
                       {"", head + "n 4 1\n" + edges, "outside 1..3"}});
}

TEST_F(Reading, TablesWithMisleadingHeadersOrNone) {
  const std::string paley = "C13(1,5)\n";
  expect_read(
      {{"--undirected", "Nodes,Gen set,Diameter,Connections\n10,1 4,2,20\n", "C10(1,4)\n"},
       {"--undirected", "Nodes,Gen set,Connections\n5,1,5\n10,1 4,20\n", "C5(1)\nC10(1,4)\n"},
       {"--undirected", "row,N,s1,s2\n7,13,1,5\n", paley},
       {"--undirected", "N s1 s2\n13,1,5\n", paley},
       {"--undirected", "N s1 s2\n13, 1, 5\n", paley},
       {"--undirected --n 13", "N,s1,s2\n13\t1\t5\n", paley},
       {"--undirected --n 13 --column x", "id x\n7;1,5\n", paley},
       {"--n 5 --column 2", "run_1 01001\n", "C5(1)\n"},
       {"--n 5 --column bits", "name bits\nrun_1 01001\nrun_2 00110\n", "C5(1)\nC5(1)\n"},
       {"--undirected --n 13 --column 2", "run_a 5\nrun_b 2\n", "C13(1)\nC13(1)\n"},
       {"--undirected --n 13 --column 2", "Table 1\nrun;1,5\n", paley}});
}

TEST_F(Reading, ADifferenceSetWithTheIdentityIsALoop) {
  for (const std::string advice : {"a loop", "remove it", "translate it", "different circulants"})
    expect_failure("slattice inspect --n 7 0,1,3", 2, advice);
}

TEST_F(Reading, AnUnwrittenJump) {
  for (const std::string table : {"N,s,diameter\n13,5,2\n", "N,s2,s3\n13,5,8\n"}) {
    expect_read(
        {{"--undirected", table, "C13(1)\n"}, {"--undirected --with-jump 1", table, "C13(1,5)\n"}});
    EXPECT_THAT(run("slattice canon in --undirected").err, HasSubstr("--with-jump 1"));
    EXPECT_THAT(run("slattice canon in --with-jump 1").err,
                ::testing::Not(HasSubstr("--with-jump")));
  }
  expect_read(
      {{"--with-jump 1", "C13(5)\nCay(13,{5})\nC13(1,5)\n", "C13(1,5)\nCay(13,{1,5})\nC13(1,5)\n"},
       {"--with-jump 1 --undirected", "00110\n", "C5(1,2)\n"}});
  expect_refused_once({{"--with-jump 13", "C13(5)\n", "loop"},
                       {"--with-jump 1", "Dhc\nDhc\n", "labelling"},
                       {"--with-jump 1", "0 1 1\n1 0 1\n1 1 0\n", "labelling"}});
  EXPECT_THAT(output("slattice optimal --n 12 --valency 4 --with-jump 1"), HasSubstr("diameter 3"));
}

TEST_F(Reading, WholeNumbersWithExponents) {
  expect_read({{"--undirected", "N,s1,s2\n1.3E+01,1,5\n1.300e+01,1.000e+00,5.000e+00\n",
                "C13(1,5)\nC13(1,5)\n"}});
  for (const std::string order : {"1.3E+02", "1.35E+01"}) {
    write_file("in", "N,s1,s2\n13,1,5\n" + order + ",1,5\n");
    EXPECT_THAT(run("slattice canon in").err, HasSubstr("is no order"));
  }
}

TEST_F(Reading, Notations) {
  std::vector<Sample> samples{{"", "digraphs.Circulant(7,[1,2,4])", "Cay(7,{1,2,4})\n"},
                              {"--directed", "C7(1,2)", "Cay(7,{1,2})\n"},
                              {"", "'DUW'\nC7(1)\n", "C5(1)\nC7(1)\n"},
                              {"", "Cay(ℤ₅,{±1})\nC7(1)\n", "C5(1)\nC7(1)\n"}};
  for (const char* line :
       {"CirculantGraph[13,{1,5}]", "Circ(13,{1,5})", "Circ13(1,5)", "C₁₃(1,5)", "$C_{13}(1,5)$",
        "C_{13}\\langle 1,5\\rangle", "G(13;1,5)", "Cay(Z_13,±{1,5})",
        "nx.circulant_graph(13,[1,5])", "CirculantGraph(13,[1,5]);", "G := Circ(13,{1,5});",
        "`C13(1,5)`", "C13（1，5）", R"($\mathrm{Cay}(\mathbb{Z}_{13}, \{\pm 1, \pm 5\})$)",
        "Cay(Z/13Z, {1,5,8,12})"}) {
    samples.push_back({"", line, "C13(1,5)\n"});
  }
  expect_read(samples);
  for (const char* line :
       {"G(13,5)", "\\overline{C_{13}(1,5)}", "C_{13}(1,\\dots,5)", "complement of C13(1,5)",
        "C13(1₂)", "C13(1,5)^2", "nx.circulant_graph(13,[1,5],create_using=nx.DiGraph)"}) {
    expect_refused_once({{"", line, "line 1"}});
  }
}

TEST_F(Reading, Tables) {
  const std::string one = "C13(1,5)\n";
  const std::string bare = "--n 13 --undirected";
  expect_read(
      {{bare, "jumps,diameter\n1 5,2\n2 3,2\n", one + one},
       {bare, "jumps\tdiameter\n1 5\t2\n2,3\t2\n", one + one},
       {"", "n,k,graph,diameter\n13,2,C(13;1;5),2\n", one},
       {"", "13;C(13, 2, 3);2\n", one},
       {"", "13,C(13,2,3),2\n", one},
       {"", "13 C(13, 2, 3) 2\n", one},
       {"--undirected", "Vertices,Gen set,Mean\n13,2 3,1.67\n", one},
       {"--undirected", "Vertices;Gen set;Mean\n13;2,3;1,67\n", one},
       {"--undirected", "n,s1,s2,diameter\n13,1,5,2\n", one},
       {"--undirected", "# n,jumps\n13,\"1,5\"\n", one},
       {"", "DUW,5\n", "C5(1)\n"},
       {"", "name,graph,CI\npentagon,DUW,yes\n", "C5(1)\n"},
       {"", "pentagon,DUW\nsquare,Cr\n", "C5(1)\nC4(1)\n"},
       {"", "note,graph\n\"two\nlines, \"\"C7(1)\"\"\",\"C13(1,5)\"\nx,C13(2,3)\n", one + one},
       {"", "```csv\nn,graph\n13,C13(1,5)\n```\n", one},
       {"", "| n | graph |\n|---|---|\n| 13 | `C13(1,5)` |\n", one},
       {"",
        "\\begin{tabular}{ll}\n$n$ & graph \\\\\n\\hline\n13 & $C_{13}(1,5)$ "
        "\\\\\n\\end{tabular}\n",
        one},
       {"", "n,graph\n13,C13(1,5)\nn,graph\n13,C13(2,3)\n", one + one},
       {"", "n,graph\n", ""},
       {"--undirected", "n,jumps,time\n-,-,s\n13,1 5,2\n", one},
       {"", "n,graph\n#N/A,C13(1,5)\n# 5,C5(1)\n13,C13(1,5)\n", one + one},
       {"--undirected", "n,Gen set,Note\n13,2 3,\"Paley, almost\"\n", one},
       {"--column b", "a,b\nC5(1),C13(1,5)\n", one},
       {bare + " --column 2", "7,1 5,2\n", one},
       {bare + " --column 2,3", "7,1,5,2\n", one},
       {bare, "\"2,3\",4,note\n", one},
       {bare, "1,\"2,3\"\n", one},
       {bare, "Circulants, found in May\n1,5,12\n", one},
       {bare, "a,b\n1,5\n", one},
       {"", "C13(1,5),2\nC13(2,3) a note\nC13(1,5)\n", one + one + one}});
  expect_refused_once({{"", "a,b\nC5(1),C13(1,5)\nC5(1),C13(1,5)\n", "--column"},
                       {bare, "2,3,5;4;1,6\n", "--column"},
                       {"", "first,diameter\n1,6\n2,6\n", "--column"},
                       {"", "jumps,diameter\n1,5,2\n2,3,2\n", "--column"},
                       {"", "jumps diameter\n1 5 2\n", "--column"},
                       {"", "jumps,diameter\n1 5,2\n2 3,2\n", "--n"},
                       {"--column x", "n,graph\n13,C13(1,5)\n", "no column 'x'"},
                       {"--n 12", "n,jumps\n13,1 5\n", "--n is 12"}});
}

TEST_F(Reading, ALineThatMightBeDataIsNeverAHeader) {
  for (const std::string text :
       {"13,C(13;1;x),2\n13,C(13;1;5),2\n", "pentagon,Dh,5\npentagon,DUW,5\n",
        "n,graph\n#1,C5(1)\n2,C5(1)\n", "n,graph\n13,\n13,C13(1,5)\n",
        "graph,note\nC3(1),a\nC5(1),\"open\nC7(1),\"x\"\n"}) {
    write_file("in", text);
    EXPECT_EQ(run("slattice canon in").code, 2) << text;
  }
}

TEST_F(Reading, MatricesEdgesAndDimacs) {
  const std::string triangle = "C3(1)\n";
  expect_read(
      {{"--n 3", "011\n101\n110\n", triangle},
       {"", "011\n101\n110\n", triangle},
       {"--n 3", "0 1 1\n1 0 1\n1 1 0\n", triangle},
       {"", "0 1 1\n1 0 1\n1 1 0\n", triangle},
       {"", "[[0,1,1],[1,0,1],[1,1,0]]", triangle},
       {"", "A = np.array([[0., 1., 1.],\n  [1., 0.,\n 1.],\n  [1., 1., 0.]], dtype=float)\n",
        triangle},
       {"", "[0 1 1]\n[1 0 1]\n[1 1 0]\n", triangle},
       {"", "[0 1 1; 1 0 1; 1 1 0]", triangle},
       {"", ",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\n", triangle},
       {"", ",0,1,2\n0,0,1,1\n1,1,0,1\n2,1,1,0\n", triangle},
       {"", "3\n0 1 1\n1 0 1\n1 1 0\n\nGraph 2, order 2.\n01\n10\n", triangle + "C2(1)\n"},
       {"", "c a triangle\np edge 3 3\ne 1 2\nc more\ne 2 3\ne 1 3\n", triangle},
       {"", "p sp 3 3\na 1 2\na 2 3\na 3 1\n", "Cay(3,{1})\n"},
       {"--from edges --undirected", "Source;Target\n1;2\n2;3\n3;1\n", triangle},
       {"--from edges", "é ü\nü ö\nö é\n", "Cay(3,{1})\n"},
       {"--from edges --undirected", "[(0, 1), (0, 2),\n (1, 2)]\n", triangle},
       {"--from edges --undirected", "0 1 {}\n0 2 {}\n1 2 {}\n", triangle}});
  expect_refused_once({{"", "Source;Target\n1;2\n2;3\n3;1\n", "--from edges"},
                       {"--n 3", "Source;Target\n0;1\n1;2\n2;0\n", "--from edges"},
                       {"", "0 1\n1 2\n2 0\n", "--from edges"},
                       {"--from edges", "1 2 5\n2 1 5\n", "weights"},
                       {"", "0 1 1\n1 0 1\n", "cut short"},
                       {"", "0 1 0\n1 0 1\n0 1 0\n", "not circulant"},
                       {"", "p edge 3 3\ne 1 2\ne 2 3\n", "promises 3"},
                       {"", "p edge 3 3\ne 0 1\n", "outside 1..3"},
                       {"", "p edge 2000000 1\n", "limit"}});
  expect_failure("printf '01%04998d\\n' 0 | sed 'p;s/01/10/' | slattice canon --from matrix", 2,
                 "4096");
}

TEST_F(Reading, AFractionOfZerosMakesNoOtherVertex) {
  expect_read({{"--from edges", "0 1.00 1.00\n1 2.00 1.0\n2 0.00 1\n", "Cay(3,{1})\n"}});
}

TEST_F(Reading, NoEdgeIsTakenForATitle) {
  const std::string edges = "--from edges --undirected";
  expect_read(
      {{edges, "a 1\n1 2\n2 a\n", "C3(1)\n"},
       {edges, "a b\n1 a\n1 b\n", "C3(1)\n"},
       {edges, "-1 0\n0 1\n1 -1\n", "C3(1)\n"},
       {edges, "Nodes: 4\n0e+00 2e+00\n1e+00 3e+00\n", "C4(2)\n"},
       {edges, "a -> b,\nb -> c,\nc -> a,\n", "C3(1)\n"},
       {"--from edges", "a <-> b\nb <-> c\nc <-> a\n", "C3(1)\n"},
       {"--from edges",
        "Source\tTarget\tColor\tType\n0\t1\t#f00\tUndirected\n1\t2\t#f00\tUndirected\n2\t0\t#"
        "f00\tUndirected\n",
        "C3(1)\n"},
       {edges, "a b\nb c\nc a\n0 1\n1 2\n2 0\n", "C6(2)\n"},
       {edges, "0 1 # the first\n1 2\n2 0\n", "C3(1)\n"},
       {edges, "a b {'color': 'red'}\nb c {'weight': 1.0}\nc a {}\n", "C3(1)\n"},
       {edges, "A triangle, and no more than that; see below\nu v\n0 1\n1 2\n2 0\n", "C3(1)\n"}});
  expect_refused_once({{edges, "a 0\n0 1\n1 2\n2 0\n", "a title or an edge"},
                       {edges, "a b 1 red\nb c\nc a\n", "line 1: 'a b 1 red' is no edge"},
                       {edges + " --n 3", "a b 1 red\nb c 1 red\n", "is no edge"},
                       {edges, "a b\nc d\n0 1\n2 3\n", "a title or an edge"},
                       {edges + " --n 3", "a<-b\nb<-c\n", "is no edge"},
                       {edges, "0 1 {'weight': 2}\n", "weights other than 1"},
                       {edges, "0 -- 1 -- 2 -- 0\n", "one edge a line"},
                       {edges, "1->2, 2->1\n", "one edge a line"}});
  write_file("in", "u v\n0 1\n1 0\n");
  EXPECT_THAT(run("slattice canon in --from edges").err, HasSubstr("skipped line 1 as a header"));
}

TEST_F(Reading, AMatrixLosesNoLabelAndNoLineBehindIt) {
  const std::string top = ",a,b,c,d,e\na,0,1,0,0,1\n";
  const std::string bottom = "e,1,0,0,1,0\n";
  expect_read({{"", top + "b,1,0,1,0,0\nc,0,1,0,1,0\nd,0,0,1,0,1\n" + bottom, "C5(1)\n"}});
  expect_refused_once({{"", top + "d,0,0,1,0,1\nc,0,1,0,1,0\nb,1,0,1,0,0\n" + bottom,
                        "line 3: the row 'd' stands where the columns have 'b'"}});
  expect_read({{"--from matrix", "C2(1):\n0 1\n1 0\n", "C2(1)\n"}});
  for (const std::string circulant : {"C5(1)", "Dhc"}) {
    write_file("in", "0 1\n1 0\n" + circulant + '\n');
    const Outcome outcome = run("slattice canon in");
    EXPECT_EQ(outcome.code, 2);
    EXPECT_THAT(outcome.err, HasSubstr("a circulant among matrices"));
  }
}

TEST_F(Reading, AWordOrAnOrderIsNotTakenForTheCirculant) {
  const std::string table = "month,n,jumps\nDec,13,\"1,5\"\n";
  expect_refused_once({{"", table, "1 ('month') and 3 ('jumps') may each hold"}});
  expect_read({{"--column jumps", table, "Cay(13,{1,5})\n"},
               {"", "graph6,n,jumps\nDhc,5,1\n", "C5(1)\n"},
               {"", "n,s1,s2,canon\n5,1,2,D~{\n", "C5(1,2)\n"},
               {"", "n,s\n10000,7\n", "Cay(10000,{1})\n"}});
}

TEST_F(Reading, DimacsArcsAreCountedOneByOne) {
  const std::string arcs = "a 1 2\na 2 3\na 3 1\n";
  expect_read({{"", "p edge 3 3\n" + arcs, "Cay(3,{1})\n"}});
  expect_refused_once({{"", "p edge 3 1\n" + arcs, "promises 1 edges, but lists 3"},
                       {"", "p edge 3 2\n" + arcs, "promises 2 edges, but lists 3"}});
}

TEST_F(Reading, PickKeepsLinesAsTheyAre) {
  const std::string head = "\xEF\xBB\xBFgraph;Größe\r\n";
  write_file("in.csv", head + "C13(2,3);\"ü\r\nx\"\r\nC13(1,5);b\r\nC13(1,2);c\r\n");
  EXPECT_EQ(output("slattice pick --unique in.csv -o out.csv && cat out.csv"),
            head + "C13(2,3);\"ü\r\nx\"\r\nC13(1,2);c\r\n");
  succeed("iconv -f utf-8 -t utf-16le in.csv | slattice pick | cmp - in.csv");
  // Of the 12346 graphs on 8 vertices, 12 are circulants (OEIS A000088 and A049287).
  const Outcome picked = run("geng -q 8 | slattice pick");
  EXPECT_EQ(picked.code, 0);
  EXPECT_EQ(split(picked.out, '\n').size(), 12);
  EXPECT_EQ(picked.err, "slattice: note: left out 12334 graphs that are not circulant\n");
  const Row errors = split(run("geng -q 8 | slattice canon").err, '\n');
  ASSERT_EQ(errors.size(), 21);
  EXPECT_THAT(errors.back(), HasSubstr("12314 more"));
  expect_failure("echo 'C5(0)' | slattice pick", 2, "loop");
}

TEST_F(Reading, InspectAndIsoTakeFiles) {
  write_file("table", "n,graph\n13,C13(1,5)\n12,\"Cay(12,{2})\"\n");
  const Json both = json("slattice inspect --input table --json");
  ASSERT_EQ(both.size(), 2);
  EXPECT_EQ(both[0]["distance_sum"], 20);
  EXPECT_EQ(both[0]["girth"], 4);
  EXPECT_EQ(both[1]["diameter"], nullptr);
  EXPECT_EQ(both[1]["girth"], 6);
  EXPECT_EQ(split(output("slattice inspect --input table --format csv"), '\n').size(), 3);
  EXPECT_EQ(json("slattice inspect --n 8 1,2,5 --sets --json")["sets"],
            "[[[1,2,5],[3,6,7]],[[1,5,6],[2,3,7]]]"_json);

  write_file("a", "p sp 3 3\na 1 3\na 3 2\na 2 1\n");
  write_file("b", "010\n001\n100\n");
  EXPECT_THAT(output("slattice iso --input a --input b"), HasSubstr("map: 1->0 2->2 3->1"));
  succeed("slattice iso --input b 'Cay(3,{2})'");
  expect_failure("slattice iso --input table --input b", 2, "more circulants");
}

TEST_F(Reading, InspectReachesAMillionWithoutTheRing) {
  const Outcome large = run("slattice inspect 'C1000000(1)' --json");
  EXPECT_THAT(large.err, HasSubstr("left out"));
  EXPECT_EQ(Json::parse(large.out)["distance_sum"], 250'000'000'000);
  EXPECT_EQ(Json::parse(large.out)["isomorphic_sets"], "200000");
  EXPECT_FALSE(Json::parse(large.out).contains("aut_order"));
  EXPECT_EQ(json("slattice inspect 'C10000(1)' --json")["aut_order"], "20000");
}

}  // namespace
}  // namespace slattice::test
