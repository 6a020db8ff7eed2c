// `generate` over a group and over all groups of an order, and small valencies without a lattice.
#include <fmt/format.h>

#include <set>

#include "support/shell.hpp"

namespace slattice::test {
namespace {

class CayleyLists : public Shell {
 protected:
  [[nodiscard]] std::multiset<std::string> lines_of(const std::string& command) const {
    const Row lines = split(output(command), '\n');
    return {lines.begin(), lines.end()};
  }

  [[nodiscard]] std::size_t count_of(const std::string& options) const {
    return std::stoul(output("slattice count " + options));
  }

  /// nauty's canonical forms of the graphs that these options generate.
  [[nodiscard]] std::multiset<std::string> forms_of(const std::string& options) const {
    return lines_of("slattice generate --format digraph6 " + options + " | labelg -q");
  }

  void expect_one_of_each_class(const std::string& options, std::size_t classes) const {
    const std::multiset<std::string> forms = forms_of(options);
    EXPECT_EQ(forms.size(), classes) << options;
    EXPECT_EQ(std::set(forms.begin(), forms.end()).size(), classes) << options;
  }
};

TEST_F(CayleyLists, SmallValenciesGiveTheReference) {
  for (const Row& row : reference("unpublished-small-valencies.tsv")) {
    const bool is_all = row[0] == "all";
    const bool is_quick = is_all ? row[1] == "32" : row[0] != "SL(2,5)";
    if (!is_quick && depth(0, 1) == 0) continue;
    const std::string options = fmt::format(
        "--over '{}' --n {} --valency {} --undirected --connected", row[0], row[1], row[2]);
    expect_one_of_each_class(options, std::stoul(row[3]));
    if (is_all && depth(0, 1) == 0) continue;
    EXPECT_EQ(count_of(options), std::stoul(row[3])) << options;
    if (is_all) continue;
    EXPECT_EQ(lines_of("slattice generate --up-to automorphisms " + options).size(),
              std::stoul(row[4]));
    EXPECT_EQ(count_of(options + " --up-to automorphisms"), std::stoul(row[4])) << options;
  }
}

TEST_F(CayleyLists, EachFamilyHasOneGraphOfEachClass) {
  for (const char* group : {"D8", "Z3xZ3", "A4"}) {
    for (const char* family : {"digraphs", "graphs", "oriented", "tournaments",
                               "self-complementary-digraphs", "self-complementary-graphs"}) {
      const std::string options = fmt::format("--over {} --family {}", group, family);
      expect_one_of_each_class(options, count_of(options + " --method exhaustive"));
      EXPECT_EQ(lines_of("slattice generate --up-to automorphisms " + options).size(),
                count_of(options + " --up-to automorphisms --method exhaustive"))
          << options;
    }
  }
}

TEST_F(CayleyLists, AllGroupsOfAnOrderGiveA185959) {
  const std::vector<Row> published = reference("published-cayley-graphs.tsv");
  for (const int n : depth(0, 1) == 0 ? std::vector{16} : range(2, 31)) {
    expect_one_of_each_class(fmt::format("--over all --n {} --undirected", n),
                             std::stoul(published.at(n - 1)[1]));
  }
}

TEST_F(CayleyLists, ShardsAddUpToTheWhole) {
  Row requests = {"--over D12", "--over Z4xZ2 --up-to automorphisms",
                  "--over S5 --undirected --valency 3",
                  "--over A5 --valency 2 --up-to automorphisms"};
  if (depth(0, 1) == 1) {
    requests.emplace_back("--over all --n 12");
    requests.emplace_back("--over all --n 48 --undirected --valency 4");
  }
  for (const std::string& options : requests) {
    EXPECT_EQ(lines_of("for i in 0 1 2; do slattice generate --shard $i/3 " + options + "; done"),
              lines_of("slattice generate " + options))
        << options;
  }
}

TEST_F(CayleyLists, EveryLineReadsBackAsTheSameGraph) {
  Row requests = {"--over D8",
                  "--over Z4xZ2",
                  "--over Z8",
                  "--over A4",
                  "--over Z3xS3 --undirected",
                  "--over 'SL(2,3)' --valency 2",
                  "--over S5 --undirected --valency 3"};
  if (depth(0, 1) == 1) requests.emplace_back("--over all --n 12");
  for (const std::string& options : requests) {
    EXPECT_EQ(
        output("slattice generate " + options + " | slattice inspect --input - --format digraph6"),
        output("slattice generate --format digraph6 " + options))
        << options;
  }
  write_file("units.txt", "1 3 5 7\n3 1 7 5\n5 7 1 3\n7 5 3 1\n");
  for (const std::string group : {"--table units.txt", "--over '(1,2,3),(1,2)'"}) {
    EXPECT_EQ(
        output(fmt::format(
            "slattice generate {0} | slattice inspect {0} --input - --format digraph6", group)),
        output("slattice generate --format digraph6 " + group));
  }
}

TEST_F(CayleyLists, APropertySelectsTheGraphsThatHaveIt) {
  for (const char* property : {"ci", "not-ci", "normal", "arc-transitive"}) {
    const std::string options = fmt::format("--over D8 --directed --where {}", property);
    expect_one_of_each_class(options, count_of(options));
    EXPECT_EQ(
        lines_of(fmt::format("slattice generate {} | slattice pick --where {}", options, property)),
        lines_of("slattice generate " + options));
  }
}

// From order 32 on a small valency is listed directly, while --by-valency takes the lattice.
TEST_F(CayleyLists, ASmallValencyIsTheCoefficientOfTheLattice) {
  const Row groups = depth(0, 1) == 0 ? Row{"D34", "Z3xA4"} : Row{"Q32",   "Z4xZ8",  "D34", "Z3xA4",
                                                                  "Z6xZ6", "Z2xZ20", "D40"};
  for (const std::string& group : groups) {
    for (const char* kind : {"--directed", "--undirected --connected", "--family oriented"}) {
      const std::string options = fmt::format("--over {} {}", group, kind);
      const Json coefficients = json("slattice count --json --by-valency --method structural " +
                                     options)[0]["by_valency"];
      for (const int valency : range(0, depth(3, 4))) {
        const std::string one = fmt::format("{} --valency {}", options, valency);
        const std::size_t expected = std::stoul(coefficients[valency].get<std::string>());
        EXPECT_EQ(count_of(one), expected) << one;
        expect_one_of_each_class(one, expected);
      }
    }
  }
}

}  // namespace
}  // namespace slattice::test
