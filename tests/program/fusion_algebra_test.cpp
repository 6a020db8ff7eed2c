// Ranks, parameters, posets of classes and eigenvalues, for every kind of source.
#include <fmt/format.h>

#include <map>
#include <set>

#include "support/shell.hpp"

namespace slattice::test {
namespace {

using FusionAlgebra = Shell;

/// The basic sets of the rings whose rank is in the range.
Json sets_of_ranks(const Json& dataset, std::size_t least = 0, std::size_t most = 4096) {
  Json sets = Json::array();
  for (const Json& ring : dataset["rings"]) {
    const std::size_t rank = ring["basic_sets"].size();
    if (rank >= least && rank <= most) sets.push_back(ring["basic_sets"]);
  }
  return sets;
}

TEST_F(FusionAlgebra, ARankSelectsFromTheWholeList) {
  for (const std::string source :
       {"--n 60", "--n 49", "--over Z4xZ4", "--over A4", "--fusions 'H(7,2)'",
        "--over D48 --central", "--orbitals '(1,2,3,4)(5,6,7,8)'"}) {
    const Json all = json("slattice rings --json " + source);
    for (const auto& [least, most] : {std::pair(2, 2), {3, 3}, {3, 5}, {4, 4}, {6, 128}}) {
      for (const char* command : {"rings", "lattice"}) {
        const std::string line =
            fmt::format("slattice {} --json --rank {}..{} {}", command, least, most, source);
        EXPECT_EQ(sets_of_ranks(json(line)), sets_of_ranks(all, least, most)) << line;
      }
    }
  }
  // For n that is no prime, rank 3 means a proper subgroup and the rest; 5040 has 60 divisors.
  EXPECT_EQ(output("slattice rings --n 5040 --rank 3 --count"), "58\n");
  EXPECT_EQ(output("slattice count --n 13 --rank 3 --undirected"), "1\n");
  expect_failure("slattice rings --n 8 --rank three", 2, "--rank");
}

// The parameters are in Brouwer, Cohen and Neumaier's Distance-Regular Graphs.
TEST_F(FusionAlgebra, KnownGraphsHaveTheirParameters) {
  const auto last = [&](const std::string& options) {
    return json("slattice rings --json " + options)["rings"].back();
  };
  EXPECT_EQ(last("--fusions 'J(5,2)' --where strongly-regular")["strongly_regular"],
            "[[10,6,3,4],[10,3,0,1]]"_json);
  EXPECT_EQ(last("--n 13 --where strongly-regular")["strongly_regular"][0], "[13,6,2,3]"_json);
  EXPECT_EQ(last("--fusions 'J(7,3)' --where distance-regular")["intersection_arrays"],
            "[[1,[12,6,2],[1,4,9]],[3,[4,3,3],[1,1,2]]]"_json);
  EXPECT_EQ(last("--n 6 --where distance-regular")["intersection_arrays"],
            "[[1,[2,1,1],[1,1,2]]]"_json);
  // The lattice graph and Shrikhande's graph are both Cayley graphs of Z4 x Z4.
  EXPECT_EQ(output("slattice rings --over Z4xZ4 --where strongly-regular --up-to isomorphism | "
                   "grep -c '(16, 6, 2, 2)'"),
            "2\n");
  // Miklavič and Potočnik (2003): the distance-regular circulants are the cycles, the complete and
  // complete multipartite graphs, K(m,m) without a matching for odd m, and the Paley graphs.
  for (const auto& [n, count] : {std::pair(12, 6), {13, 3}, {14, 5}}) {
    for (const char* command : {"count", "generate --count"}) {
      EXPECT_EQ(output(fmt::format("slattice {} --n {} --undirected --where distance-regular",
                                   command, n)),
                fmt::format("{}\n", count))
          << command << ' ' << n;
    }
  }
}

TEST_F(FusionAlgebra, WhereAgreesWithTheStructureConstants) {
  for (const std::string source : {"--over S3", "--over D8", "--orbitals '(1,2,3)(4,5,6)'"}) {
    Json commutative = Json::array();
    Json strongly_regular = Json::array();
    const Json all = json("slattice rings --json " + source);
    for (const Json& ring : all["rings"]) {
      const Json scheme = json("slattice scheme --json " + source + " --id " + ring["id"].dump());
      std::set<Json> products;
      std::set<Json> reversed;
      for (const Json& p : scheme["structure_constants"]) {
        products.insert(p);
        reversed.insert(Json{p[1], p[0], p[2], p[3]});
      }
      if (products == reversed) commutative.push_back(ring["basic_sets"]);
      if (ring["symmetric"] == true && ring["basic_sets"].size() == 3)
        strongly_regular.push_back(ring["basic_sets"]);
      if (products == reversed) continue;
      EXPECT_FALSE(scheme.contains("P")) << source;
    }
    const std::string select = "slattice rings --json " + source + " --where ";
    EXPECT_EQ(sets_of_ranks(json(select + "commutative")), commutative) << source;
    EXPECT_EQ(sets_of_ranks(json(select + "strongly-regular")), strongly_regular) << source;
  }
}

/// For each ring's id, the ids of the rings strictly below it. Covers have smaller ids.
std::map<int, std::set<int>> ids_below(const Json& rings) {
  std::map<int, std::set<int>> below;
  for (const Json& ring : rings) {
    std::set<int>& own = below[ring["id"]];
    for (const int cover : ring["covers"]) {
      own.insert(cover);
      own.insert(below[cover].begin(), below[cover].end());
    }
  }
  return below;
}

/// One class is below another if some member is below some member.
void expect_poset_of_classes(const Json& whole, const Json& classes, const std::string& field) {
  std::map<Json, int> class_of_sets;
  for (const Json& ring : whole) class_of_sets[ring["basic_sets"]] = ring[field];
  std::map<int, int> id_of_class;
  std::map<int, int> sizes;
  for (const Json& ring : classes) {
    id_of_class[class_of_sets.at(ring["basic_sets"])] = ring["id"];
    sizes[ring["id"]] = ring["class_size"];
  }
  const auto id_of = [&](int member) { return id_of_class.at(whole[member - 1][field]); };
  std::map<int, int> expected_sizes;
  std::map<int, std::set<int>> expected;
  for (const auto& [member, lower] : ids_below(whole)) {
    ++expected_sizes[id_of(member)];
    std::set<int>& own = expected[id_of(member)];
    for (const int other : lower) own.insert(id_of(other));
  }
  EXPECT_EQ(sizes, expected_sizes);
  EXPECT_EQ(ids_below(classes), expected);
}

TEST_F(FusionAlgebra, ThePosetOfClassesIsTheQuotientOfTheLattice) {
  for (const std::string source : {"--over Z4xZ2", "--over Z2^3", "--over Z4xZ4", "--over A4",
                                   "--fusions 'H(6,2)'", "--over D24 --central"}) {
    SCOPED_TRACE(source);
    const Json whole = json("slattice --json " + source);
    for (const auto& [up_to, field] :
         {std::pair("automorphisms", "cayley_class"), {"isomorphism", "isomorphism_class"}}) {
      const Json classes = json("slattice --json " + source + " --up-to " + up_to);
      expect_poset_of_classes(whole["rings"], classes["rings"], field);
      EXPECT_EQ(classes["counts"], whole["counts"]);
    }
  }
  // Muzychuk (1994): different rings over a cyclic group are never isomorphic.
  EXPECT_EQ(sets_of_ranks(json("slattice --json --n 24 --up-to isomorphism")),
            sets_of_ranks(json("slattice --json --n 24")));
}

TEST_F(FusionAlgebra, GapAgreesOnTheEigenvaluesAndTheSupercharacters) {
  std::string program = R"(
    # Each row of P is a character of the algebra, and the rows are orthogonal.
    has_eigenmatrix := function(s)
      local r, n;
      r := [1 .. Length(s.valencies)];
      n := Sum(s.valencies);
      return ForAll(s.P, row -> ForAll(r, i -> ForAll(r, j -> row[i] * row[j] =
          Sum(Filtered(s.structure_constants, p -> p{[1, 2]} + 1 = [i, j]), p -> p[4] * row[p[3] + 1]))))
        and s.P * DiagonalMat(List(s.valencies, k -> 1 / k)) * TransposedMat(ComplexConjugate(s.P))
          = DiagonalMat(List(s.multiplicities, m -> n / m));
    end;;
    has_groups := s -> Size(s.aut) = s.aut_order and Size(s.iso) = s.aut_order * s.index;;
    # The finest theory has the rows chi(1) chi, in some order of rows and columns.
    is_finest := {s, G} -> TransformingPermutations(s.supercharacters,
      List(Irr(G), chi -> chi[1] * ValuesOfClassFunction(chi))) <> fail;;
  )";
  const std::string m11 = "--load \"$ROOT/tests/fixtures/version-3-classes.json\"";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"--fusions 'J(8,4)' --id 4", "has_groups(scheme)"},
      {"--fusions 'H(6,2)' --id 9", "has_groups(scheme)"},
      {"--orbitals '(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16)' --id 37", "has_groups(scheme)"},
      {"--over A5 --central --id 3", "is_finest(scheme, AlternatingGroup(5))"},
      {"--over S5 --central --id 5", "is_finest(scheme, SymmetricGroup(5))"},
      {"--over D48 --central --id 158", "is_finest(scheme, DihedralGroup(48))"},
      {"--over D48 --central --id 120", "has_groups(scheme)"},
      {m11 + " --id 5", "is_finest(scheme, MathieuGroup(11))"},
      {m11 + " --id 2", "Sum(scheme.supercharacters) = [7920, 0, 0, 0, 0, 0, 0, 0]"}};
  for (const auto& [source, check] : cases) {
    program += output("slattice scheme --format gap " + source) +
               "Print(has_eigenmatrix(scheme) and " + check + ", \"\\n\");\n";
  }
  write_file("check.g", program + "QUIT;");
  EXPECT_EQ(split(output("gap -q -b --quitonbreak check.g"), '\n'), Row(cases.size(), "true"));
}

/// The relations of the graph on the 28 pairs from 0..7 that meet, switched at the given pairs.
BasicSets chang_relations(const BasicSets& switched) {
  BasicSets pairs;
  for (int b = 1; b < 8; ++b) {
    for (int a = 0; a < b; ++a) pairs.push_back({a, b});
  }
  BasicSets matrix;
  for (const auto& p : pairs) {
    matrix.emplace_back();
    for (const auto& q : pairs) {
      const bool meet = std::ranges::find_first_of(p, q) != p.end();
      const bool crosses = std::ranges::count(switched, p) != std::ranges::count(switched, q);
      const int relation = meet != crosses ? 1 : 2;
      matrix.back().push_back(p == q ? 0 : relation);
    }
  }
  return matrix;
}

// The three Chang graphs have the parameters of J(8,2), and groups that are not transitive.
TEST_F(FusionAlgebra, TheGroupOfASchemeNeedNotBeTransitive) {
  for (const auto& [switched, order] : {std::pair("0 1; 2 3; 4 5; 6 7", "384"),
                                        {"0 1; 1 2; 0 2; 3 4; 4 5; 5 6; 6 7; 3 7", "360"},
                                        {"0 1; 1 2; 2 3; 3 4; 4 5; 5 6; 6 7; 0 7", "96"}}) {
    write_file("chang", Json(chang_relations(sets_of(switched))).dump() + '\n');
    const Json ring = json("slattice --json --fusions chang && cat chang >> all")["rings"][1];
    EXPECT_EQ(ring["aut_order"], order);
    EXPECT_EQ(ring["schurian"], false);
    EXPECT_EQ(ring["strongly_regular"][0], "[28,12,6,4]"_json);
    EXPECT_EQ(json("slattice scheme --json --id 2 --fusions chang")["aut_order"], order);
    EXPECT_THAT(output("slattice generate --fusions chang --undirected --valency 12 | countg --a"),
                HasSubstr(fmt::format("groupsize={}\n", order)));
  }
  // Each graph and its complement, and the empty and the complete graph once.
  EXPECT_EQ(output("slattice count --undirected --fusions all"), "8\n");
}

}  // namespace
}  // namespace slattice::test
