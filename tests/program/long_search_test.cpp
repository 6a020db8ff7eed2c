// Groups past order 63, and searches that are interrupted.
#include "support/shell.hpp"

namespace slattice::test {
namespace {

using LongSearch = Shell;

TEST_F(LongSearch, AbelianGroupsPast63HaveTheFiguresOfThePrototype) {
  for (const Row& row : reference("unpublished-abelian-groups.tsv")) {
    if (std::stoi(row[1]) > depth(3000, 100'000)) continue;
    const Row found = split(
        output("slattice count --by-group --format csv --over " + row[0] + " | tail -n 1"), ',');
    EXPECT_EQ(Row(found.begin() + 4, found.begin() + 13), Row(row.begin() + 1, row.end()))
        << row[0];
  }
}

TEST_F(LongSearch, TheTablePast63IsWhatTheProgramComputes) {
  constexpr std::size_t rings = 4;  // the column
  for (const std::string& line : split(file_text(source_path("data/groups/past-63.csv")), '\n')) {
    const Row row = split(line, ',');
    if (row.size() < 2 || !row[1].starts_with('Z') || std::stoll(row[rings]) > depth(150, 100'000))
      continue;
    EXPECT_EQ(output("slattice count --by-group --format csv --over " + row[1] + " | tail -n 1"),
              line + '\n');
  }
}

TEST_F(LongSearch, AFinishedShardIsNotComputedAgain) {
  const std::string command = "slattice rings --over D46 --count --resume kept";
  const std::string count = output("slattice rings --over D46 --count");
  EXPECT_EQ(output(command + " -o count && cat count"), count);
  succeed("rm kept/*-5-of-64.shard && touch -d 2000-01-01 kept/*");
  EXPECT_EQ(output(command), count);
  EXPECT_EQ(output("find kept -type f -newermt 2001-01-01 | wc -l"), "1\n");
}

TEST_F(LongSearch, APartThatIsCutOrForeignIsNamedAndDoneAgain) {
  const std::string command = "slattice rings --over D46 --count --resume kept";
  const std::string count = output(command);
  const Outcome again =
      run("cp -r kept whole; truncate -s 30 kept/*-1-of-64.shard; : >$(echo kept/*-2-of-64.shard); "
          "cp kept/*-4-of-64.shard kept/*-3-of-64.shard; " +
          command + " && diff -r kept whole");
  EXPECT_EQ(again.code, 0);
  EXPECT_EQ(again.out, count);
  for (const char* part : {"-1-of-64", "-2-of-64", "-3-of-64"})
    EXPECT_THAT(again.err, HasSubstr(part));
  expect_failure("slattice rings --over D8 --resume ''", 2, "name of a folder");
}

// Over Z32xZ4 the first stage takes moments, and the rest takes minutes.
TEST_F(LongSearch, ATerminalShowsAnEstimateForTheWorkAfterTheScan) {
  const Outcome shown =
      run("script -qfc 'echo $$ >pid; exec slattice count --over Z32xZ4 --threads 1' screen "
          ">/dev/null & "
          "for _ in {1..1200}; do grep -aos '\\(rings, by\\|classes\\)[^(]* to go' screen && "
          "break; sleep 0.1; "
          "done; kill $(<pid); wait");
  EXPECT_THAT(shown.out, HasSubstr(", about "));
}

TEST_F(LongSearch, AGroupIsRefusedByItsSearchAndNotByItsOrder) {
  expect_failure("slattice count --over D128", 2, "past the limit of 2^63 sets");
  expect_failure("slattice count --over Z16xZ16", 2, "n <= 128");
  const Outcome tried =
      run("slattice count --over D80 2>remarks & for _ in {1..600}; do grep 'will take' remarks && "
          "break; sleep 0.1; done; kill $!; wait");
  EXPECT_THAT(tried.out, HasSubstr("divides it into parts of about"));
}

}  // namespace
}  // namespace slattice::test
