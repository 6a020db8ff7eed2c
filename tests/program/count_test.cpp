#include "support/shell.hpp"

namespace slattice::test {
namespace {

using Count = Shell;

TEST_F(Count, OneOrderAndOneFamilyPrintTheBareNumber) {
  EXPECT_EQ(output("slattice count --n 3^3 --family graphs"), "928\n");
  EXPECT_EQ(output("slattice --threads 1 count --n 27 --directed --method structural"),
            "3728891\n");
  EXPECT_EQ(output("slattice count --n 12 --family oriented --method exhaustive"), "70\n");
  EXPECT_EQ(output("slattice count --n 27 --undirected --connected"), "920\n");
  EXPECT_EQ(output("slattice count --n 27 --undirected --up-to multipliers"), "944\n");
  EXPECT_EQ(output("slattice count --n 8 --family tournaments"), "0\n");
  EXPECT_EQ(output("slattice rings --n 96 --count"), "6719\n");
  EXPECT_EQ(output("slattice generate --n 27 --family self-complementary-digraphs --count"),
            "457\n");
}

TEST_F(Count, TablesInEachFormat) {
  EXPECT_EQ(output("slattice count --n 5..6"),
            "n  digraphs  graphs\n5         6       3\n6        20       8\n");
  EXPECT_EQ(output("slattice count --n 8,6 --format csv"), "n,digraphs,graphs\n8,46,12\n6,20,8\n");
  EXPECT_EQ(output("slattice count --n 2 --by-valency --undirected --format csv"),
            "n,valency,graphs\n2,0,1\n2,1,1\n");
  EXPECT_EQ(output("slattice count --n 5..6 --directed --format bfile"), "5 6\n6 20\n");
  EXPECT_THAT(output("slattice count --n 6 --format latex --fragment"),
              HasSubstr("\\midrule\n6 & 20 & 8 \\\\\n\\bottomrule"));
  EXPECT_EQ(
      json("slattice count --n 6 --family graphs --by-valency --json"),
      R"([{"n": 6, "family": "graphs", "count": "8", "by_valency": ["1","1","2","2","1","1"]}])"_json);
  EXPECT_THAT(output("slattice count --n 27,500"),
              HasSubstr("n = 27, graphs: 928\nn = 500, digraphs: "));
  EXPECT_EQ(output("slattice rings --count --n 8,9 --format bfile"), "8 10\n9 7\n");
  EXPECT_EQ(output("slattice rings --count --n 72 --non-schurian --format csv"),
            "n,rings\n72,16\n");
  EXPECT_EQ(json("slattice rings --count --n 27 --symmetric --json"),
            R"([{"n": 27, "count": "8"}])"_json);
}

TEST_F(Count, ExplainUsesTheThesisNames) {
  const Json explanation = json("slattice explain --n 27 --family graphs --by-valency --json");
  EXPECT_EQ(explanation["count"], "928");
  std::string outline;
  for (const Json& each : explanation["cases"]) {
    outline += each["name"].get<std::string>() + '/' + each["key"].get<std::string>() + ':';
    for (const Json& term : each["terms"]) {
      outline += (term["sign"] == 1 ? "+" : "-") + term["name"].get<std::string>();
      EXPECT_EQ(term["by_valency"].size(), 27);
    }
    outline += ' ';
  }
  EXPECT_EQ(
      outline,
      "A1/012:+A1 A2/000:+A21-A22 A3/011:+A31-A32 A4/002:+A41-A42 A5/001:+A51-A521-A522+A523 ");
  EXPECT_EQ(explanation["cases"][4]["invariance"], R"x(["10 X(0) = X(0)"])x"_json);
  EXPECT_EQ(explanation["cases"][4]["non_invariance"],
            R"x(["4 X(0) != X(0)", "4 X(1) != X(1)"])x"_json);
  EXPECT_EQ(explanation["cases"][1]["congruences"],
            R"x(["m(1) = m(0) (mod 9)", "m(2) = m(1) (mod 3)"])x"_json);
  EXPECT_THAT(output("slattice explain --n 7"), HasSubstr("(x_1^6 + x_2^3 + 2 x_3^2 + 2 x_6) / 6"));
}

TEST_F(Count, VerifyPassesAndNamesItsMethods) {
  const Row lines = split(output("slattice verify --n 1..100"), '\n');
  ASSERT_EQ(lines.size(), 101);
  EXPECT_EQ(lines[8], "n = 9: 7 rings; structural = multiplier = exhaustive");
  EXPECT_EQ(lines[99], "n = 100: 563 rings; structural = multiplier");
  EXPECT_THAT(lines.back(), ::testing::StartsWith("PASSED"));
  const Json report = json("slattice verify --n 27 --groups nauty --connected --json");
  EXPECT_EQ(report["agree"], true);
  EXPECT_EQ(report["orders"][0]["families"][1]["count"], "920");
}

TEST_F(Count, VerifyWithoutOptionsTakesTheUsualOrders) {
  EXPECT_THAT(output("slattice verify"),
              HasSubstr("n = 125: 58 rings; structural = multiplier\nPASSED"));
}

TEST_F(Count, OutputIsTheSameForAnyNumberOfThreads) {
  for (const std::string command : {"--n 48 --json", "count --n 1..300 --family all",
                                    "generate --n 20", "generate --n 90 --valency 3"}) {
    EXPECT_EQ(output("slattice --threads 1 " + command), output("slattice --threads 8 " + command))
        << command;
  }
}

TEST_F(Count, WarnsBeforeAValencyThatMayTakeLong) {
  EXPECT_THAT(run("slattice count --n 15120 --undirected --valency 102").err,
              HasSubstr("may need minutes"));
  EXPECT_EQ(run("slattice count --n 15120 --undirected --valency 6").err, "");
}

}  // namespace
}  // namespace slattice::test
