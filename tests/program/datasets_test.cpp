#include "support/shell.hpp"

namespace slattice::test {
namespace {

using Datasets = Shell;

TEST_F(Datasets, SaveLoadSaveGivesTheSameBytes) {
  for (const std::string command :
       {"lattice", "lattice --symmetric", "lattice --groups none", "rings", "rings --symmetric"}) {
    for (const char* n : {"1", "2", "30", "72"}) {
      succeed("slattice " + command + " --n " + n + " -o a.json && slattice " + command +
              " --load - --json < a.json | cmp - a.json");
    }
  }
  succeed(
      "slattice --load \"$ROOT/data/z27-symmetric.json\" --json | cmp - "
      "\"$ROOT/data/z27-symmetric.json\"");
}

TEST_F(Datasets, OurOtherListsLoadToo) {
  for (const std::string command :
       {"rings --n 27", "rings --n 27 --format gap", "--n 27 --format gap"}) {
    EXPECT_EQ(output("slattice " + command + " | slattice count --load - --directed"), "3728891\n");
  }
  EXPECT_EQ(
      output("slattice --n 27 --json | iconv -t UTF-16 | slattice count --load - --undirected"),
      "928\n");
}

TEST_F(Datasets, CountsOfTheThesis) {
  EXPECT_EQ(output("slattice count --load \"$ROOT/data/z125.json\" --format csv"),
            "n,digraphs,graphs\n125,212676479325586539710725989876778596,92233720411499283\n");
  const std::string load = " --load \"$ROOT/tests/fixtures/z27-symmetric.magma\"";
  EXPECT_EQ(output("slattice count" + load), "928\n");
  EXPECT_THAT(output("slattice verify" + load), HasSubstr("PASSED"));
  expect_failure("slattice count --directed" + load, 2, "undirected families only");
}

TEST_F(Datasets, AnIncompleteListIsDrawnButNotCounted) {
  const std::string load = " --load \"$ROOT/tests/fixtures/z6-six-rings.g\"";
  expect_failure("slattice count" + load, 2, "⟨0; 1,4; 2,5; 3⟩");
  expect_failure("slattice verify" + load, 2, "incomplete");
  for (const char* command : {"slattice rings", "slattice --dot", "slattice"}) {
    const Outcome outcome = run(command + load);
    EXPECT_EQ(outcome.code, 0);
    EXPECT_THAT(outcome.err, HasSubstr("incomplete"));
    EXPECT_THAT(outcome.out, Not(HasSubstr("graphs")));
  }
}

TEST_F(Datasets, VerifyNamesTheRingWithAWrongFigure) {
  for (const auto& [field, value] :
       std::vector<std::pair<std::string, Json>>{{"index", 5},
                                                 {"aut_order", "7"},
                                                 {"normalizer_order", "7"},
                                                 {"schurian", false},
                                                 {"covers", {1}}}) {
    Json dataset = Json::parse(file_text(source_path("data/z27.json")));
    dataset["rings"][17][field] = value;
    write_file("wrong.json", dataset.dump(1));
    const Outcome outcome = run("slattice verify --load wrong.json");
    EXPECT_EQ(outcome.code, 1);
    EXPECT_THAT(outcome.out, ::testing::AllOf(HasSubstr("wrong.json: ring 18 "), HasSubstr(field),
                                              HasSubstr("FAILED")));
    if (field != "index") continue;
    EXPECT_THAT(outcome.out, HasSubstr("digraphs: first difference at t^8: structural"));
    expect_failure("slattice count --load wrong.json", 1, "ring 18");
  }
}

TEST_F(Datasets, TheShippedFilesAreCurrent) {
  const std::string largest = std::to_string(depth(150, 500));
  succeed("SLATTICE=slattice \"$ROOT/tools/regenerate-data\" fresh " + largest +
          " && diff -r -x vertex-transitive.csv -x reference -x schema -x groups -x optimal.csv "
          "fresh \"$ROOT/data\"");
  succeed("awk -F , 'NR == 1 || $1 <= " + largest +
          "' \"$ROOT/data/optimal.csv\" | cmp - fresh/optimal.csv");
}

TEST_F(Datasets, TheSchemaTakesOurFilesAndRefusesWrongOnes) {
  const auto validate = [&](const std::string& file) {
    return run("python=$(PATH=/usr/bin:$PATH command -v python3); \"$python\" -m jsonschema -i " +
               file + " \"$ROOT/data/schema/srings-1.schema.json\"")
        .code;
  };
  succeed(
      "slattice --n 8 --polynomials -o full.json && slattice rings --n 1 -o bare.json && "
      "sed 's/\"index\": 1,/\"index\": 0,/' full.json > wrong.json");
  EXPECT_EQ(validate("full.json"), 0);
  EXPECT_EQ(validate("bare.json"), 0);
  EXPECT_EQ(validate("\"$ROOT/tests/fixtures/version-1.json\""), 0);
  EXPECT_EQ(validate("wrong.json"), 1);
}

}  // namespace
}  // namespace slattice::test
