// How schemes are read, refused, saved and written.
#include <fmt/format.h>

#include <set>

#include "support/shell.hpp"

namespace slattice::test {
namespace {

using FusionFiles = Shell;

TEST_F(FusionFiles, EachFormOfAMatrixIsRead) {
  for (const std::string text :
       {"0 1 2 1\n1 0 1 2\n2 1 0 1\n1 2 1 0\n", "0,1,2,1\r\n1,0,1,2\r\n2,1,0,1\r\n1,2,1,0\r\n",
        "0121\n1012\n2101\n1210\n", "[[0,1,2,1],[1,0,1,2],[2,1,0,1],[1,2,1,0]]",
        "AssociationScheme([[0,1,2,1],[1,0,1,2],[2,1,0,1],[1,2,1,0]]);",
        "!\"#\"\"!\"##\"!\"\"#\"!\n", "(1,2,3,4),(2,4)\n", "H(2,2)\n"}) {
    write_file("square", text);
    EXPECT_EQ(output("slattice rings --fusions square"), "⟨0; 1,2⟩\n⟨0; 1; 2⟩\n") << text;
  }
  EXPECT_EQ(output("echo '[[7,3,0,3],[3,7,3,0],[0,3,7,3],[3,0,3,7]]' | slattice rings --fusions -"),
            "⟨7; 0,3⟩\n⟨7; 0; 3⟩\n");
}

TEST_F(FusionFiles, LinesOfHanakiAndMiyamoto) {
  write_file("z3", "!\"##!\"\"#!\n");
  EXPECT_EQ(output("slattice rings --load z3"), "⟨0; 1; 2⟩\n");
  EXPECT_EQ(output("slattice rings --count --fusions z3"), "2\n");
  // The two groups of order 4, whose Cayley graphs are all the vertex-transitive ones.
  write_file("four", "!\"#$$!\"##$!\"\"#$!\n!\"#$\"!$##$!\"$#\"!\n");
  EXPECT_EQ(output("slattice count --directed --fusions four"), "6\n");
  EXPECT_EQ(output("slattice rings --count --fusions four --part 2"),
            output("slattice rings --count --over V4"));
}

TEST_F(FusionFiles, AGroupALineIsPooledAndPartTakesOne) {
  write_file("groups", "# Z6 and S3\n(1,2,3,4,5,6)\n\n(1,2,3)(4,5,6),(1,4)(2,6)(3,5)\n");
  EXPECT_EQ(output("slattice count --fusions groups --by-valency"),
            output("slattice count --over all --n 6 --by-valency"));
  EXPECT_EQ(output("slattice rings --fusions groups --part 1"), output("slattice rings --n 6"));
  EXPECT_EQ(output("slattice count --fusions groups --part 2 --directed"),
            output("slattice count --over S3 --directed"));
  EXPECT_THAT(output("slattice verify --fusions groups"), HasSubstr("PASSED"));
  expect_failure("slattice rings --fusions groups", 2, "--part");
  expect_failure("slattice rings --fusions groups --part 3", 2, "from 1 to 2");
  expect_failure("printf '(1,2,3)\\n(1,2,1)\\n' | slattice count --fusions -", 2, "line 2");
}

TEST_F(FusionFiles, TheFusionsOfARingAreItsSubrings) {
  for (const auto& [source, id] : std::vector<std::pair<std::string, int>>{
           {"--n 24", 120}, {"--over Z4xZ2", 22}, {"--over A4", 45}, {"--fusions 'H(6,2)'", 11}}) {
    const Json below = json(fmt::format("slattice {} --below {} --json", source, id))["rings"];
    const Json fusions = json(
        fmt::format("slattice scheme {} --id {} --json | slattice --json --fusions -", source, id));
    std::multiset<std::string> expected;
    std::multiset<std::string> found;
    for (const Json& ring : below) expected.insert(ring["aut_order"].dump() + ring["index"].dump());
    for (const Json& ring : fusions["rings"])
      found.insert(ring["aut_order"].dump() + ring["index"].dump());
    EXPECT_EQ(found, expected) << source;
  }
  // Every symmetric ring lies in this one, and its unions are the undirected circulants.
  write_file("ring", "[[0],[1,8],[2,7],[3,6],[4,5]]");
  EXPECT_EQ(output("slattice rings --count --over Z9 --fusions ring"),
            output("slattice rings --count --n 9 --symmetric"));
  EXPECT_EQ(output("slattice count --directed --over Z9 --fusions ring"),
            output("slattice count --undirected --n 9"));
  expect_failure("echo '[[1],[2,3,4,5,6,7]]' | slattice rings --over D8 --fusions -", 2,
                 "not closed");
}

// The closures are the distance scheme of the hexagon, and the orbitals of the groups of order 1
// and 2.
TEST_F(FusionFiles, AnIncoherentMatrixIsRefusedWithAWitness) {
  write_file("hexagon", "012221\n101222\n210122\n221012\n222101\n122210\n");
  expect_failure("slattice rings --fusions hexagon", 2, "relation 2 has (1,3) and (1,4)");
  expect_failure("slattice rings --fusions hexagon", 2, "closure has rank 4");
  expect_failure("echo '[[0,1],[0,0]]' | slattice rings --fusions -", 2, "a loop");
  write_file("three", "[[0,1,1],[1,0,1],[2,2,0]]");
  expect_failure("slattice rings --fusions three", 2, "reverses");
  expect_failure("slattice rings --fusions three", 2, "closure has rank 5");
  // A large matrix is checked in another way. One pair of H(9,2) gets the wrong distance.
  Json matrix = json("slattice rings --json --fusions 'H(9,2)'")["matrix"];
  matrix[200][300] = matrix[300][200] = matrix[200][300].get<int>() % 9 + 1;
  write_file("large", matrix.dump());
  expect_failure("slattice rings --fusions large", 2, "not coherent");
}

TEST_F(FusionFiles, PastALimitTheRefusalIsQuick) {
  const std::string rings = "timeout 20 slattice rings ";
  for (const std::string source : {"--fusions 'H(13,2)'", "--fusions 'J(100,50)'",
                                   "--fusions 'H(1,4097)'", "--orbitals \"($(seq -s , 4097))\""})
    expect_failure(rings + source, 2, "4096");
  for (const std::string source :
       {"--orbitals \"($(seq -s , 129))\"", "--over Z200 --central", "--orbitals '(1,100)'"})
    expect_failure(rings + source, 2, "rank 128");
  expect_failure(rings + "--over D248 --central", 2, "63");
  EXPECT_EQ(output(rings + "--count --orbitals \"($(seq -s , 128))\""),
            output(rings + "--count --n 128"));
  if (depth(0, 1) == 0) return;
  expect_failure(rings + "--over S30 --central", 2, "128 classes");
  expect_failure("slattice count --vertex-transitive --n 32", 2, "degree 32");
}

TEST_F(FusionFiles, GraphsAreCountedOnlyInAScheme) {
  expect_failure("slattice count --orbitals '(1,2,3)(4,5,6)'", 2, "2 fibres");
  expect_failure("slattice generate --orbitals '(1,2,3)(4,5,6)'", 2, "2 fibres");
  expect_failure("slattice count --load \"$ROOT/tests/fixtures/version-3-classes.json\"", 2,
                 "without points");
}

TEST_F(FusionFiles, ShardsMergeToTheSameResult) {
  write_file("groups", "(1,2,3,4,5,6,7,8)\n(1,2,3,4)(5,6,7,8),(1,5)(2,8)(3,7)(4,6)\n");
  for (const std::string command :
       {"lattice --json --fusions 'H(7,2)'", "rings --over D48 --central",
        "count --by-valency --fusions groups"}) {
    succeed("for i in 0 1 2; do slattice " + command + " --shard $i/3 > part$i || exit; done");
    EXPECT_EQ(output("slattice " + command + " --merge part2 part0 part1"),
              output("slattice " + command));
    expect_failure("slattice " + command + " --merge part0 part2", 2, "1/3 is missing");
  }
  expect_failure("slattice count --fusions 'H(6,2)' --merge part0 part1 part2", 2, "shards");
}

TEST_F(FusionFiles, SaveLoadSaveGivesTheSameBytes) {
  write_file("matrix", "[[7,3,0,3],[3,7,3,0],[0,3,7,3],[3,0,3,7]]");
  std::string files;
  int number = 0;
  for (const std::string source :
       {"--fusions 'J(8,4)'", "--fusions matrix", "--orbitals '(1,2,3)(4,5,6)'",
        "--over S4 --central", "--load \"$ROOT/tests/fixtures/version-3-classes.json\""}) {
    for (const char* command : {"lattice", "lattice --symmetric", "rings"}) {
      succeed(
          fmt::format("slattice {0} {1} -o {2}.json && slattice {0} --load {2}.json --json | "
                      "cmp - {2}.json",
                      command, source, ++number));
      files += fmt::format(" -i {}.json", number);
    }
  }
  succeed(
      "slattice --fusions 'J(8,4)' -o j.g && slattice rings --fusions 'J(8,4)' --load j.g | cmp - "
      "<(slattice rings --fusions 'J(8,4)')");
  expect_failure("slattice rings --load j.g", 2, "name the scheme");
  const auto validate = [&](const std::string& inputs) {
    return run("python=$(PATH=/usr/bin:$PATH command -v python3); \"$python\" -m jsonschema" +
               inputs + " \"$ROOT/data/schema/srings-3.schema.json\"")
        .code;
  };
  succeed(
      "slattice --fusions 'H(6,2)' --up-to isomorphism --polynomials -o classes.json && "
      "cp \"$ROOT\"/tests/fixtures/version-3*.json . && sed 's/\"matrix\"/\"m\"/' 1.json > "
      "no.json");
  EXPECT_EQ(validate(files + " -i classes.json -i version-3.json -i version-3-classes.json"), 0);
  EXPECT_EQ(validate(" -i no.json"), 1);
  expect_failure("slattice rings --load no.json", 2, "\"matrix\"");
  EXPECT_EQ(json("slattice --n 4 --json")["version"], 1);
  EXPECT_EQ(json("slattice --over Q8 --json")["version"], 2);
}

// The fixtures were saved when version 3 was new, and must never be written again.
TEST_F(FusionFiles, Version3OpensWhole) {
  succeed("cp \"$ROOT\"/tests/fixtures/version-3*.json .");
  EXPECT_EQ(json("slattice --json --load version-3.json")["rings"],
            json("slattice --json --fusions 'H(4,2)'")["rings"]);
  EXPECT_EQ(output("slattice rings --count --load version-3-classes.json"), "5\n");
  for (const std::string file : {"version-3.json", "version-3-classes.json"})
    EXPECT_THAT(output("slattice verify --load " + file), HasSubstr("PASSED"));
  EXPECT_EQ(run("sed 's/\"aut_order\": \"384/&1/' version-3.json | slattice verify --load -").code,
            1);
  expect_failure("sed '/\"id\": 2,/d' version-3.json | slattice count --load -", 2, "incomplete");
  expect_failure("sed 's/\"1584\"/\"1585\"/' version-3-classes.json | slattice rings --load -", 2,
                 "class");
}

TEST_F(FusionFiles, EveryFormatIsWritten) {
  std::string body;
  std::string program;
  int number = 0;
  for (const std::string source :
       {"--fusions 'H(4,2)'", "--orbitals '(1,2,3)(4,5,6)' --names", "--over S4 --central",
        "--load \"$ROOT/tests/fixtures/version-3-classes.json\""}) {
    succeed("for f in text csv dot svg html; do slattice " + source + " --format $f || exit; done");
    succeed("slattice scheme --id 2 " + source);
    for (const char* command :
         {"--format latex", "--format tikz", "scheme --id 2 --format latex"}) {
      succeed(fmt::format("slattice {} {} --fragment > {}.tex", command, source, ++number));
      body += fmt::format("\\input{{{}}}\\clearpage\n", number);
    }
    program += output("slattice --format gap " + source) +
               output("slattice scheme --id 2 --format gap " + source) +
               "Print(scheme.basic_sets = rings[2] and lattice.covers[2] = [1], \"\\n\");\n";
  }
  succeed(
      "classes() { slattice --fusions 'H(4,2)' --up-to isomorphism --format \"$@\" > "
      "\"classes.$1\"; }\n"
      "for f in text csv dot svg html gap; do classes $f || exit; done\n"
      "classes latex --fragment && classes tikz --fragment");
  body += "\\input{classes.latex}\\input{classes.tikz}\n";
  program += file_text(path("classes.gap")) +
             "Print(Length(rings) = Length(lattice.class_size), \"\\n\");\n";
  // One run of pdflatex sets all the bodies, with the packages that the documents ask for.
  write_file("body.tex", "\\begin{document}\n" + body + "\\end{document}\n");
  succeed(
      "for c in '--format latex' '--format tikz' 'scheme --id 2 --format latex'; do slattice $c "
      "--over S4 --central > x.tex && pdflatex -halt-on-error x > log && "
      "grep -E '^.use(package|tikz)' x.tex | grep -v geometry || exit; done > packages");
  succeed(
      "{ echo '\\documentclass{article}'; cat packages body.tex; } > all.tex && "
      "pdflatex -halt-on-error all");
  write_file("check.g", program + "QUIT;");
  EXPECT_EQ(output("gap -q -b --quitonbreak check.g"), "true\ntrue\ntrue\ntrue\ntrue\n");
}

TEST_F(FusionFiles, VerifyNamesItsWitnesses) {
  EXPECT_THAT(output("slattice verify --fusions 'H(6,2)'"),
              ::testing::AllOf(HasSubstr("structural = exhaustive for 48 digraphs, 48 graphs"),
                               HasSubstr("that were generated from it"), HasSubstr("PASSED")));
  EXPECT_THAT(output("slattice verify --orbitals '(1,2,3)(4,5,6)'"),
              HasSubstr("no counts to compare"));
  EXPECT_THAT(output("slattice verify --vertex-transitive --n 10"),
              HasSubstr("structural = exhaustive for 168 digraphs, 22 graphs"));
  EXPECT_EQ(json("slattice verify --over D24 --central --json")["agree"], true);
  for (const Row& row : reference("unpublished-orbitals.tsv")) {
    if (std::stoi(row[1]) > depth(28, 280)) continue;
    EXPECT_EQ(json("slattice verify --json --orbitals '" + row[9] + "'")["agree"], true) << row[0];
  }
}

}  // namespace
}  // namespace slattice::test
