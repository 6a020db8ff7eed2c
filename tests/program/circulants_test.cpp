#include "support/circulants.hpp"

#include "support/shell.hpp"

namespace slattice::test {
namespace {

using Circulants = Shell;

TEST_F(Circulants, IsoSaysYesWithAMapOrNoWithAReason) {
  const Json yes = json("slattice iso 'Cay(8,{1,2,5})' 'Cay(8,{1,5,6})' --json");
  EXPECT_EQ(yes["isomorphic"], true);
  EXPECT_TRUE(is_isomorphism({8, {1, 2, 5}}, {8, {1, 5, 6}}, yes["map"]));
  succeed("slattice iso 'C16(1,2,7)' 'C16(2,3,5)' && slattice iso --n 9 1,3,4,7 -8,4,6,7");
  succeed("slattice iso 'C1000000(1,5,77)' 'C1000000(3,15,231)' > /dev/null");
  for (const auto& [pair, reason] : std::vector<std::pair<std::string, std::string>>{
           {"--n 9 1,3 1,6", "no generalised multiplier"},
           {"'C13(1,3,4)' 'C13(1,3,6)'", "no generalised multiplier"},
           {"'C5(1)' 'C6(1)'", "orders differ"},
           {"--n 9 1 1,2", "valencies differ"},
           {"--n 9 1,4,7 1,2,3", "keys differ"}}) {
    const Outcome outcome = run("slattice iso " + pair);
    EXPECT_EQ(outcome.code, 1);
    EXPECT_THAT(outcome.out,
                ::testing::AllOf(::testing::StartsWith("not isomorphic"), HasSubstr(reason)));
  }
}

// DUW is the pentagram 0-2-4-1-3, and DqK the pentagon 0-1-3-4-2.
TEST_F(Circulants, IsoMapsTheOriginalLabels) {
  const std::vector<int> map = json("slattice iso DqK DUW --json")["map"];
  const std::vector<int> pentagon{0, 1, 3, 4, 2, 0};
  for (std::size_t i = 0; i < 5; ++i)
    EXPECT_THAT(std::abs(map[pentagon[i]] - map[pentagon[i + 1]]), ::testing::AnyOf(2, 3));
}

TEST_F(Circulants, Inspect) {
  const Json exotic = json("slattice inspect 'C16(2,3,5)' --json");
  EXPECT_EQ(exotic["canonical"], R"([1,2,7,9,14,15])"_json);
  EXPECT_EQ(exotic["ci"], false);
  EXPECT_EQ(exotic["isomorphic_sets"], "4");
  EXPECT_EQ(json("slattice inspect 'C12(2,4)' --json")["connected"], false);
  EXPECT_EQ(json("slattice inspect 'C1()' --json")["basic_sets"], R"([[0]])"_json);
  EXPECT_THAT(output("slattice inspect \"C27($(seq -s, 13))\""), HasSubstr(decimal(factorial(27))));
  EXPECT_THAT(output("slattice inspect --n 7 1 2 4"),
              HasSubstr("oriented, tournaments, self-complementary-digraphs"));
  // This line of graph6, for C28(2,3,4,5), happens to stand in brackets.
  const std::string bracketed =
      R"([Uzrpw]BoN?]?]?N?Bo?]?@w?Bo?Bo?@w??]??Bo??NO??]o??]w??N]??Bro??])";
  EXPECT_EQ(json("slattice inspect --json '" + bracketed + "'")["valency"], 8);
  // Four copies of a digraph on 16 vertices, on which nauty's own digraph mode stalls.
  const Circulant part{16, {1, 2, 3, 5, 7, 9, 11, 12, 13, 14, 15}};
  EXPECT_EQ(json("slattice inspect --n 64 4,8,12,20,28,36,44,48,52,56,60 --json")["aut_order"],
            decimal(24 * power(16 * nauty::automorphism_group(rooted_graph(part), 0).order, 4)));
}

TEST_F(Circulants, CanonKeepsTheOrderAndGoesOnAfterABadLine) {
  write_file("list",
             "C13(1,3,6)\r\n\r\n# a comment\r\nIheA@GUAo\r\nC16(2,3,5)\r\nDh\r\nC13(1,2,4)");
  const Outcome outcome = run("slattice canon list");
  EXPECT_EQ(outcome.code, 2);
  EXPECT_EQ(outcome.out, "C13(1,2,4)\nC16(1,2,7)\nC13(1,2,4)\n");
  EXPECT_THAT(outcome.err,
              HasSubstr("list: line 4: the graph is vertex-transitive but not circulant"));
  EXPECT_THAT(outcome.err, HasSubstr("list: line 6: the graph6 line is cut short"));
  EXPECT_EQ(run("slattice canon --unique < list").out, "C13(1,2,4)\nC16(1,2,7)\n");
  succeed("cp list before; ! slattice canon list -o list && cmp list before");
  EXPECT_EQ(output("slattice canon < /dev/null"), "");
}

TEST_F(Circulants, CanonSkipsHeadersButNoBrokenData) {
  const Outcome table = run("slattice canon \"$ROOT/tests/fixtures/table.csv\"");
  EXPECT_EQ(table.code, 0);
  EXPECT_EQ(table.out, "C16(1,2,7)\nC16(1,2,3)\n");
  EXPECT_THAT(table.err, HasSubstr("skipped lines 1 to 2"));
  EXPECT_EQ(output("printf 'Signature\\nC5(2)\\n' | slattice canon"), "C5(1)\n");
  for (const std::string lines :
       {"Dh\\nDhc", "IheA@GUAo\\nC5(1)", "C5(0)\\nC5(1)", "Cay8(1,2)\\nC5(1)",
        "G = Kirk(16,{1,2})\\nC5(1)", "NaN,2,5\\nC5(1)", "KjYsxIjEubx\\nC5(1)", "just words"}) {
    const Outcome outcome = run("printf '" + lines + "' | slattice canon");
    EXPECT_EQ(outcome.code, 2) << lines;
    EXPECT_THAT(outcome.err, HasSubstr("line 1: ")) << lines;
  }
}

TEST_F(Circulants, CanonAnswersEachLineAsItComes) {
  EXPECT_EQ(output("coproc slattice canon; echo 'C5(2)' >&\"${COPROC[1]}\"; read -r -t 60 line "
                   "<&\"${COPROC[0]}\"; echo \"$line\""),
            "C5(1)\n");
}

TEST_F(Circulants, ShortgFindsNoTwoIsomorphic) {
  for (const auto& [request, classes] :
       std::vector<std::pair<std::string, std::string>>{{"--n 16 --directed", "4262"},
                                                        {"--n 18 --directed", "22040"},
                                                        {"--n 32 --undirected", "8364"},
                                                        {"--n 36 --undirected", "46784"}}) {
    EXPECT_EQ(output("slattice generate --format graph6 " + request +
                     " > all && wc -l < all && shortg -q all && wc -l < all"),
              classes + '\n' + classes + '\n');
  }
}

TEST_F(Circulants, NautysToolsAndOursReadEachOther) {
  EXPECT_EQ(output("echo 'Cay(3,{1})' | slattice canon --format graph6 | showg -eq | xargs"),
            "3 3 0 1 1 2 2 0\n");
  EXPECT_EQ(output("echo 'C4(1)' | slattice canon --format graph6 | showg -eq | xargs"),
            "4 4 0 1 0 3 1 2 2 3\n");
  EXPECT_EQ(output("genspecialg -q -C16,2,3,5 -c100 -k4 -e1 -b2,2 -Q2 -c5000 | slattice canon"),
            "C16(1,2,7)\nC100(1)\nC4(1,2)\nC1()\nC4(1)\nC4(1)\nC5000(1)\n");
  EXPECT_EQ(output("genspecialg -q -z -c70 | slattice canon"), "Cay(70,{1})\n");
  for (const std::string request :
       {"--n 12 --directed", "--n 16 --undirected", "--n 72 --undirected --valency 4"}) {
    succeed("slattice generate " + request +
            " > forms && slattice canon forms --format graph6 > graphs && "
            "ranlabg -q -S7 graphs | slattice canon | cmp - forms && labelg -q graphs | slattice "
            "canon | cmp - forms");
  }
  succeed(
      "slattice canon forms --format graph6 | ranlabg -q -S7 | copyg -qsh | slattice canon | cmp - "
      "forms");
}

TEST_F(Circulants, GenerateAnnouncesAnAstronomicOutput) {
  const Outcome outcome = run("slattice generate --n 125 --undirected | head -n 2");
  EXPECT_EQ(split(outcome.out, '\n').size(), 2);
  EXPECT_THAT(outcome.err, HasSubstr("92233720411499283 lines are coming"));
  EXPECT_EQ(output("slattice generate --n 8 --family tournaments"), "");
}

}  // namespace
}  // namespace slattice::test
