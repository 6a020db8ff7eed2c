// The fusions of orbitals, class algebras and transitive groups, against other people's figures.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>

#include "support/shell.hpp"

namespace slattice::test {
namespace {

/// In the reference's form, "2:1 3:4".
std::string fusions_by_rank(const Json& rings) {
  std::map<std::size_t, int> counts;
  for (const Json& ring : rings) ++counts[ring["basic_sets"].size()];
  Row parts;
  for (const auto& [rank, count] : counts) parts.push_back(fmt::format("{}:{}", rank, count));
  return fmt::format("{}", fmt::join(parts, " "));
}

/// The columns of unpublished-orbitals.tsv from `points` to `graphs`.
Row figures_of_fusions(const Json& lattice) {
  std::set<int> relations;
  for (const Json& row : lattice["matrix"]) {
    for (const int relation : row) relations.insert(relation);
  }
  int classes = 0;
  int non_schurian = 0;
  for (const Json& ring : lattice["rings"]) {
    if (ring["id"] != ring["isomorphism_class"]) continue;
    ++classes;
    if (ring["schurian"] == false) ++non_schurian;
  }
  Row figures = {lattice["n"].dump(), std::to_string(relations.size()),
                 std::to_string(lattice["rings"].size()), fusions_by_rank(lattice["rings"]),
                 std::to_string(classes)};
  const Json counts = lattice.value("counts", Json::object());
  figures.push_back(counts.empty() ? "-" : std::to_string(non_schurian));
  for (const char* family : {"digraphs", "graphs"}) figures.push_back(counts.value(family, "-"));
  return figures;
}

/// What no numbering of the points or the relations can change, for each ring.
std::multiset<std::string> invariants_of_fusions(const Json& lattice) {
  std::multiset<std::string> all;
  for (const Json& ring : lattice["rings"]) {
    all.insert(Json{ring["basic_sets"].size(), ring["covers"].size(), ring["aut_order"],
                    ring["index"], ring["schurian"], ring["symmetric"],
                    ring.value("shares", Json::object())}
                   .dump());
  }
  return all;
}

using FusionFigures = Shell;

TEST_F(FusionFigures, OrbitalsGiveThoseOfThePrototype) {
  for (const Row& row : reference("unpublished-orbitals.tsv")) {
    const Json lattice = json("slattice --json --orbitals '" + row[9] + "'");
    EXPECT_EQ(figures_of_fusions(lattice), Row(row.begin() + 1, row.begin() + 9)) << row[0];
    const Row name = split(row[0].substr(1), '_');
    if (row[0][0] != 'J' && row[0][0] != 'H') continue;
    const Json named =
        json(fmt::format("slattice --json --fusions '{}({},{})'", row[0][0], name[0], name[1]));
    EXPECT_EQ(figures_of_fusions(named), figures_of_fusions(lattice)) << row[0];
    EXPECT_EQ(invariants_of_fusions(named), invariants_of_fusions(lattice)) << row[0];
  }
}

TEST_F(FusionFigures, NoNumberingOfPointsOrRelationsChangesThem) {
  Random random(21);
  for (const Row& row : reference("unpublished-orbitals.tsv")) {
    const int n = std::stoi(row[1]);
    if (n > depth(105, 280)) continue;
    const Json given = json("slattice --json --orbitals '" + row[9] + "'");
    std::vector<int> points = range(0, n - 1);
    // The numbers have gaps, and 0 is seldom on the diagonal.
    std::vector<int> numbers = range(0, std::stoi(row[2]) + 3);
    random.shuffle(points);
    random.shuffle(numbers);
    Json matrix;
    for (int x = 0; x < n; ++x) {
      for (int y = 0; y < n; ++y)
        matrix[x][y] = numbers[given["matrix"][points[x]][points[y]].get<int>()];
    }
    write_file("matrix", matrix.dump());
    const Json found = json("slattice --json --fusions matrix");
    EXPECT_EQ(figures_of_fusions(found), Row(row.begin() + 1, row.begin() + 9)) << row[0];
    EXPECT_EQ(invariants_of_fusions(found), invariants_of_fusions(given)) << row[0];
    EXPECT_EQ(found["matrix"], matrix) << row[0];
  }
}

TEST_F(FusionFigures, ARegularGroupHasItsRings) {
  for (const std::string group : {"Z6xZ2", "Z4xZ2", "Z3xZ3", "Q8", "A4", "Z4xZ4", "D18"}) {
    const Json over = json("slattice --json --over " + group);
    Row generators;
    for (const Json& row : over["table"]) {
      std::string cycles;
      std::set<int> seen;
      for (int first = 0; first < static_cast<int>(row.size()); ++first) {
        std::vector<int> cycle;
        for (int x = first; seen.insert(x).second; x = row[x]) cycle.push_back(x + 1);
        if (cycle.size() > 1) cycles += fmt::format("({})", fmt::join(cycle, ","));
      }
      if (!cycles.empty()) generators.push_back(cycles);
    }
    const Json orbitals =
        json(fmt::format("slattice --json --orbitals '{}'", fmt::join(generators, ",")));
    EXPECT_EQ(invariants_of_fusions(orbitals), invariants_of_fusions(over)) << group;
    EXPECT_EQ(orbitals["counts"], over["counts"]) << group;
  }
}

TEST_F(FusionFigures, EveryRingOverAnAbelianGroupIsCentral) {
  for (const std::string group : {"Z1", "Z2", "Z12", "Z2^3", "Z3xZ3", "Z4xZ4", "Z6xZ3"}) {
    const Json over = json("slattice --json --over " + group);
    const Json central = json("slattice --json --central --over " + group);
    EXPECT_EQ(invariants_of_fusions(central), invariants_of_fusions(over)) << group;
    EXPECT_EQ(output("slattice rings --central --over " + group),
              output("slattice rings --over " + group));
    EXPECT_EQ(output("slattice count --by-valency --family all --central --over " + group),
              output("slattice count --by-valency --family all --over " + group));
  }
}

TEST_F(FusionFigures, SupercharacterTheories) {
  for (const Row& row : reference("unpublished-class-algebras.tsv")) {
    if (std::stoi(row[1]) > depth(25, 128)) continue;
    const Json rings = json("slattice rings --json --central --over '" + row[0] + "'")["rings"];
    EXPECT_EQ(std::to_string(rings.size()), row[2]) << row[0];
    EXPECT_EQ(fusions_by_rank(rings), row[3]) << row[0];
  }
  if (depth(0, 1) == 0) return;
  for (const Row& row : reference("published-supercharacter-theories.tsv"))
    EXPECT_EQ(output("slattice rings --count --central --over '" + row[0] + "'"), row[1] + '\n');
}

class VertexTransitive : public Shell {
 protected:
  /// The results by order, with one start of GAP. Its library lacks the degree 32.
  std::map<std::string, Json> by_order(const std::string& command, int largest) {
    const std::string orders =
        largest < 32 ? fmt::format("1..{}", largest) : fmt::format("1..31,33..{}", largest);
    std::map<std::string, Json> results;
    for (const Json& row :
         json("slattice " + command + " --vertex-transitive --json --n " + orders))
      results[row["n"].dump()].push_back(row);
    EXPECT_EQ(results.size(), largest < 32 ? largest : largest - 1);
    return results;
  }
};

TEST_F(VertexTransitive, TheCountsAreThoseOfTheOeisAndThePrototype) {
  const auto all = by_order("count --by-valency", depth(20, 47));
  for (const Row& row : reference("published-vertex-transitive.tsv")) {
    if (!all.contains(row[0])) continue;
    const Json& graphs = all.at(row[0])[1];
    EXPECT_EQ(graphs["count"], row[1]) << row[0];
    if (row[3] == "-") continue;
    EXPECT_EQ(graphs["by_valency"].get<Row>(), split(row[3], ' ')) << row[0];
  }
  for (const Row& row : reference("unpublished-vertex-transitive.tsv")) {
    if (!all.contains(row[0])) continue;
    EXPECT_EQ(all.at(row[0])[0]["count"], row[4]) << row[0];
  }
}

TEST_F(VertexTransitive, TheConnectedCountsAreThoseOfTheOeis) {
  const auto connected = by_order("count --undirected --connected", depth(20, 47));
  for (const Row& row : reference("published-vertex-transitive.tsv")) {
    if (!connected.contains(row[0])) continue;
    EXPECT_EQ(connected.at(row[0])[0]["count"], row[2]) << row[0];
  }
}

TEST_F(VertexTransitive, TheClassesOfSchemesAreThoseOfThePrototype) {
  const std::string command = "rings --count --up-to isomorphism";
  const auto all = by_order(command, depth(18, 28));
  const auto non_schurian = by_order(command + " --non-schurian", depth(18, 28));
  for (const Row& row : reference("unpublished-vertex-transitive.tsv")) {
    if (!all.contains(row[0])) continue;
    EXPECT_EQ(all.at(row[0])[0]["count"], row[2]) << row[0];
    EXPECT_EQ(non_schurian.at(row[0])[0]["count"], row[3]) << row[0];
  }
}

TEST_F(VertexTransitive, TheShippedTableHasThePublishedFigures) {
  std::map<std::string, Row> table;
  for (const std::string& line : split(file_text(source_path("data/vertex-transitive.csv")), '\n'))
    table[split(line, ',')[0]] = split(line, ',');
  ASSERT_EQ(table.size(), 47) << "a heading, and the orders to 47 without 32";
  for (const Row& row : reference("published-vertex-transitive.tsv")) {
    if (row[0] == "32") continue;
    const Row& ours = table.at(row[0]);
    EXPECT_EQ((Row{ours[0], ours[3], ours[5], row[3] == "-" ? "-" : ours[6]}), row);
  }
  for (const Row& row : reference("unpublished-vertex-transitive.tsv"))
    EXPECT_EQ((Row{table.at(row[0])[1], table.at(row[0])[2]}), (Row{row[1], row[4]})) << row[0];
  const int largest = depth(1, 20);
  succeed(fmt::format(
      "SLATTICE=slattice \"$ROOT/tools/tabulate-vertex-transitive\" {} parts fresh.csv && "
      "head -n {} \"$ROOT/data/vertex-transitive.csv\" | cmp - fresh.csv",
      largest, largest + 1));
}

TEST_F(VertexTransitive, NautyFindsEachGeneratedGraphTransitiveAndNew) {
  const auto expect_graphs = [&](const std::string& options, const std::string& count) {
    EXPECT_EQ(output("slattice generate --vertex-transitive " + options +
                     " > all && wc -l < all && pickg -q -o1 all | wc -l && "
                     "labelg -q all | sort -u | wc -l"),
              fmt::format("{0}\n{0}\n{0}\n", count))
        << options;
  };
  for (const Row& row : reference("published-vertex-transitive.tsv")) {
    const int n = std::stoi(row[0]);
    if (n == 16 || n <= depth(0, 20)) expect_graphs("--undirected --n " + row[0], row[1]);
  }
  for (const Row& row : reference("unpublished-vertex-transitive.tsv")) {
    const int n = std::stoi(row[0]);
    if (n == 10 || n <= depth(0, 16)) expect_graphs("--directed --n " + row[0], row[4]);
  }
}

}  // namespace
}  // namespace slattice::test
