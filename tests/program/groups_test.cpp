#include <map>

#include <fmt/format.h>

#include "support/shell.hpp"

namespace slattice::test {
namespace {

using AnyGroup = Shell;

TEST_F(AnyGroup, GivesThePublishedCountsAndThoseOfThePrototype) {
  const int largest = depth(23, 48);
  const std::string table =
      output("slattice count --over all --by-group --format csv --n 1.." + std::to_string(largest));
  std::map<std::string, Json> by_name;
  for (const Json& order : json("slattice count --over all --by-group --json --directed --n 2.." +
                                std::to_string(std::min(largest, 32)))) {
    by_name["all " + order["n"].dump()] = {{"digraphs", order["count"]},
                                           {"isomorphism_classes", order["isomorphism_classes"]}};
    for (const Json& group : order["groups"]) by_name[group["group"]] = group;
  }
  int compared = 0;
  for (const Row& row : reference("unpublished-small-groups.tsv")) {
    if (!by_name.contains(row[0])) continue;
    EXPECT_EQ(by_name[row[0]][row[1]], row[2]) << row[0] << ' ' << row[1];
    ++compared;
  }
  EXPECT_GT(compared, 500);
  const std::string shipped = file_text(source_path("data/groups/by-order.csv"));
  for (const Row& row : reference("published-cayley-graphs.tsv")) {
    const std::string line = '\n' + row[0] + ",all,[,0-9]*," + row[1] + ",,,,\n";
    if (std::stoi(row[0]) <= largest) {
      EXPECT_THAT(table, ::testing::ContainsRegex(line));
    }
    EXPECT_THAT(shipped, ::testing::ContainsRegex('\n' + row[0] + ",[,0-9]*," + row[1] + '\n'));
  }
  write_file("fresh.csv", table);
  succeed(
      "grep -v ',all,' fresh.csv > groups.csv && head -n \"$(wc -l < groups.csv)\" "
      "\"$ROOT/data/groups/by-group.csv\" | cmp - groups.csv");
}

TEST_F(AnyGroup, ThreeEquivalences) {
  EXPECT_EQ(output("for e in '' automorphisms isomorphism; do slattice rings --over Z4xZ2 "
                   "${e:+--up-to $e} | wc -l; "
                   "slattice rings --count --over Z4xZ2 ${e:+--up-to $e}; done"),
            "28\n28\n17\n17\n13\n13\n");
  EXPECT_EQ(output("slattice rings --over Z4xZ4 --non-schurian --count"), "84\n");
  const Json lattice = json("slattice --over D8 --json");
  Integer sum;
  for (const Json& ring : lattice["rings"]) {
    if (ring["id"] == ring["isomorphism_class"])
      sum += Integer(ring["shares"]["graphs"].get<std::string>());
  }
  EXPECT_EQ(decimal(sum) + '\n',
            output("slattice count --over D8 --undirected --method exhaustive"));
  EXPECT_EQ(json("slattice --over D8 --symmetric --json")["counts"]["graphs"], decimal(sum));
}

// The fixture was saved by release 1.1.0, and must never be written again.
TEST_F(AnyGroup, Version2OpensWhole) {
  const std::string saved = "\"$ROOT/tests/fixtures/version-2.json\"";
  EXPECT_THAT(output("slattice verify --load " + saved), HasSubstr("PASSED"));
  EXPECT_EQ(json("slattice --json --load " + saved)["rings"],
            json("slattice --json --over D8")["rings"]);
  succeed("python=$(PATH=/usr/bin:$PATH command -v python3); \"$python\" -m jsonschema -i " +
          saved + " \"$ROOT/data/schema/srings-2.schema.json\"");
  EXPECT_EQ(run("sed 's/\"aut_order\": \"40320/&1/' " + saved + " | slattice verify --load -").code,
            1);
  expect_failure("sed '/\"id\": 2,/d' " + saved + " | slattice count --load -", 2, "incomplete");
  expect_failure("slattice count --over Q8 --load " + saved, 2, "another table");
  expect_failure("echo '[[1],[2,3,4,5,6,7]]' | slattice rings --over D8 --load -", 2, "not closed");
}

TEST_F(AnyGroup, EveryFormatIsWrittenAndTheDataIsReadBack) {
  for (const std::string format : {"text", "csv", "dot", "svg"})
    succeed("slattice --over Q8 --format " + format);
  succeed(
      "for f in latex tikz; do slattice --over 'C2^2xZ3' --format $f > x.tex && pdflatex "
      "-halt-on-error x || exit; done");
  succeed("slattice count --over all --n 8 --by-group -o x.tex && pdflatex -halt-on-error x");
  succeed(
      "slattice rings --over S3 > lines && for f in json gap; do slattice --over S3 --polynomials "
      "--format $f | slattice rings --load - | cmp - lines || exit; done");
  succeed(
      "slattice rings --over S3 --load lines | cmp - lines && slattice --over S3 -o s3.json && "
      "slattice rings --table s3.json | cmp - lines");
  succeed(
      "for f in json gap; do slattice scheme --over S3 --id 9 --format $f | slattice rings --load "
      "- | cmp - <(sed -n 9p lines) || exit; done");
}

TEST_F(AnyGroup, GapAgreesOnTheSchemes) {
  std::string program;
  for (const std::string ring : {"Z4xZ4 --id 100", "Z4xZ4 --id 537", "Z6xZ3 --id 200",
                                 "S4 --id 600", "Z2^4 --up-to isomorphism --id 20"}) {
    program += output("slattice scheme --format gap --over " + ring) + R"(
      Print(Size(scheme.aut) = scheme.aut_order and Size(scheme.iso) = scheme.aut_order * scheme.index
        and (not IsBound(scheme.P) or scheme.P * scheme.Q = scheme.n * IdentityMat(Length(scheme.P))), "\n");
    )";
  }
  write_file("check.g", program + "QUIT;");
  EXPECT_EQ(output("gap -q -b --quitonbreak check.g"), "true\ntrue\ntrue\ntrue\ntrue\n");
}

TEST_F(AnyGroup, ShardsMergeToTheSameResult) {
  succeed("for i in 0 1 2; do slattice count --over D36 --shard $i/3 -o part$i || exit; done");
  EXPECT_EQ(output("slattice count --over D36 --by-valency --merge part0 part1 part2"),
            output("slattice count --over D36 --by-valency"));
  EXPECT_EQ(output("\"$ROOT/tools/spread\" count jobs 2 --over all --n 12"),
            output("slattice count --over all --n 12"));
  expect_failure("slattice count --over D36 --merge part0 part2", 2, "shard 1/3 is missing");
  expect_failure("slattice count --over Z36 --merge part0", 2, "there are none");
  expect_failure("head -c 200 part0 | slattice count --over D36 --merge - part1 part2", 2,
                 "damaged");
}

TEST_F(AnyGroup, AMethodThatListsNothingIsNoWitness) {
  for (const std::string source : {"--over D8", "--n 40 --where normal"})
    EXPECT_THAT(output("slattice verify --family tournaments " + source),
                Not(HasSubstr("exhaustive")));
}

TEST_F(AnyGroup, VerifyCreditsAMethodOnlyWithWhatItComputed) {
  const Json digraphs = json("slattice verify --over S4 --json")["orders"][0]["families"][0];
  EXPECT_EQ(digraphs["count"], "351680");
  EXPECT_EQ(digraphs["methods"], Json({"structural"}));
  EXPECT_EQ(digraphs["second_witness"], false);
  EXPECT_EQ(digraphs["up_to_automorphisms"]["count"], "355968");
  EXPECT_EQ(digraphs["up_to_automorphisms"]["methods"], Json({"structural", "burnside"}));
  EXPECT_THAT(output("slattice verify --over S4"),
              HasSubstr("structural alone for 351680 digraphs"));

  const Json orbits =
      json("slattice verify --over D8 --up-to automorphisms --json")["orders"][0]["families"][0];
  EXPECT_EQ(orbits["count"], "36");
  for (const std::string method : orbits["methods"])
    EXPECT_EQ(
        output("slattice count --over D8 --directed --up-to automorphisms --method " + method),
        "36\n");
}

TEST_F(AnyGroup, ACyclicGroupIsLikeZn) {
  for (const std::string command :
       {"count --family all --format csv", "rings --count --format bfile",
        "rings --where separable", "count --where normal --by-aut-order --format csv",
        "count --method exhaustive --family tournaments"})
    EXPECT_EQ(output("slattice --over Z100 " + command), output("slattice --n 100 " + command))
        << command;
  EXPECT_EQ(output("slattice count --over Z25xZ4 --directed"),
            output("slattice count --n 100 --directed"));
  EXPECT_THAT(output("slattice verify --over Z4xZ9"), HasSubstr("the search finds the same rings"));
}

// The search over Z_2^6 takes minutes, so a prompt answer shows that it was not started.
TEST_F(AnyGroup, AQuestionAboutOneRingCostsOneRing) {
  const Json complete = json("echo '[[0],[1..63]]' | slattice scheme --json --over Z2^6 --load -");
  EXPECT_EQ(complete["aut_order"], decimal(factorial(64)));
  EXPECT_THAT(complete["properties"], ::testing::Contains("ci"));
  write_file("halves", "[[0],[1..31],[32..63]]");
  const Json halves = json("slattice scheme --json --over Z2^6 --load halves");
  EXPECT_EQ(halves["aut_order"], decimal(2 * factorial(32) * factorial(32)));
  EXPECT_THAT(halves["undecided"], ::testing::Contains("separable"));
  EXPECT_THAT(run("slattice --over Z2^6 --load halves").err, HasSubstr("the list is incomplete"));
  expect_failure("slattice count --over Z2^6 --load halves", 2, "incomplete");
}

TEST_F(AnyGroup, LabelsInAnyScriptStayApart) {
  const auto table = [](const std::string& a, const std::string& b) {
    return fmt::format("* e {0} {1}\ne e {0} {1}\n{0} {0} {1} e\n{1} {1} e {0}\n", a, b);
  };
  for (const std::string& text : {table("ρ", "σ"), table("a", "a'"), table("'a'", "'b'")}) {
    write_file("z3", text);
    EXPECT_EQ(output("slattice count --table z3 --directed"), "3\n") << text;
  }
  write_file("z3", table("a", "a"));
  expect_failure("slattice count --table z3", 2, "the label 'a' stands twice");
}

TEST_F(AnyGroup, RefusalsNameTheCause) {
  expect_failure("slattice count --over Z4xZ2 --n 5 --by-group", 2, "has order 8");
  expect_failure("PATH=$BUILD slattice count --over 'SmallGroup(8,3)'", 3, "gap-smallgrp");
  expect_failure("slattice count --over D8 --n 16", 2, "has order 8");
  expect_failure("slattice count --over D8 --where rational", 2, "abelian");
  expect_failure("slattice count --over D8 --method burnside", 2, "up to automorphisms only");
  expect_failure("slattice rings --over Z2^4 --max-rings 100", 2, "--up-to automorphisms");
  expect_failure("slattice --over all --n 8", 2, "choose one group");
}

}  // namespace
}  // namespace slattice::test
