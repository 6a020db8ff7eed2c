// S-rings over any group, against the definition and against a separate prototype.
#include <set>

#include "slattice/engine/counts.hpp"
#include "slattice/group/build.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/slattice.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

using Table = std::vector<std::vector<int>>;

bool is_ring_by_definition(const Table& table, const std::vector<int>& label) {
  const int n = static_cast<int>(table.size());
  std::vector<std::multiset<std::pair<int, int>>> ways(n);
  std::vector<int> inverse(n);
  for (int x = 0; x < n; ++x) {
    for (int y = 0; y < n; ++y) {
      ways[table[x][y]].emplace(label[x], label[y]);
      if (table[x][y] == 0) inverse[x] = y;
    }
  }
  for (int x = 0; x < n; ++x) {
    for (int y = 0; y < x; ++y) {
      if (label[x] == label[y] && (ways[x] != ways[y] || label[inverse[x]] != label[inverse[y]]))
        return false;
    }
  }
  return true;
}

void add_rings_by_definition(const Table& table, std::vector<int>& label,
                             std::set<BasicSets>& rings) {
  const int rank = std::ranges::max(label) + 1;
  if (label.size() < table.size()) {
    for (int next = 1; next <= rank; ++next) {
      label.push_back(next);
      add_rings_by_definition(table, label, rings);
      label.pop_back();
    }
  } else if (is_ring_by_definition(table, label)) {
    BasicSets sets(rank);
    for (int x = 0; x < std::ssize(label); ++x) sets[label[x]].push_back(x);
    rings.insert(sets);
  }
}

bool refines(const BasicSets& upper, const BasicSets& lower) {
  return std::ranges::all_of(upper, [&](const std::vector<int>& set) {
    return std::ranges::any_of(
        lower, [&](const std::vector<int>& other) { return std::ranges::includes(other, set); });
  });
}

TEST(CayleyRings, AreThePartitionsThatSatisfyTheAxioms) {
  for (const char* name : {"Z1", "Z2", "V4", "S3", "Z7", "D8", "Q8", "Z4xZ2", "Z2^3", "Z3^2"}) {
    const Group group(name);
    std::set<BasicSets> expected;
    std::vector<int> label{0};
    add_rings_by_definition(group.table(), label, expected);
    std::vector<BasicSets> listed(expected.begin(), expected.end());
    std::ranges::stable_sort(listed, {}, &BasicSets::size);
    EXPECT_EQ(group.rings(), listed) << name;
  }
}

TEST(CayleyRings, CoversAreThoseOfPlainRefinement) {
  const std::vector<LatticeRing> rings = Group("D12").lattice();
  for (const LatticeRing& ring : rings) {
    std::vector<std::size_t> below;
    for (std::size_t j = 0; j < rings.size(); ++j) {
      if (&rings[j] != &ring && refines(ring.basic_sets, rings[j].basic_sets)) below.push_back(j);
    }
    std::vector<std::size_t> maximal;
    std::ranges::copy_if(below, std::back_inserter(maximal), [&](std::size_t j) {
      return std::ranges::none_of(below, [&](std::size_t k) {
        return k != j && refines(rings[k].basic_sets, rings[j].basic_sets);
      });
    });
    ASSERT_EQ(ring.covers, maximal);
  }
}

TEST(CayleyRings, AreTheSameUnderAnyRelabelling) {
  Random random(51);
  const auto summary = [](const Group& group) {
    const GroupFigures f = group.figures();
    return Polynomial{f.automorphisms,
                      f.rings,
                      f.symmetric,
                      f.non_schurian,
                      f.cayley_classes,
                      f.isomorphism_classes,
                      f.digraphs,
                      f.graphs,
                      group.count({Family::oriented, true}),
                      group.count({}, parse_where("normal"))};
  };
  for (const auto& [name, other] : std::vector<std::pair<std::string, std::string>>{
           {"D12", "S3xC2"},
           {"A4", "(1,2)(3,4),(1,2,3)"},
           {"Z4xZ4", "Group([(1,2,3,4),(5,6,7,8)])"},
           {"Z3xS3", "(1,2,3),(4,5,6),(1,4)(2,5)(3,6)"},
           {"Q16", "SmallGroup(16,9)"},
           {"QD16", "SmallGroup(16,8)"},
           {"SL(2,3)", "SmallGroup(24,3)"}}) {
    const Table table = Group(name).table();
    std::vector<int> label = range(0, static_cast<int>(table.size()) - 1);
    random.shuffle(label);
    Table relabelled = table;
    for (const int x : label) {
      for (const int y : label) relabelled[label[x]][label[y]] = label[table[x][y]];
    }
    const Polynomial expected = summary(Group(name));
    EXPECT_EQ(summary(Group(relabelled)), expected) << name;
    EXPECT_EQ(summary(Group(other)), expected) << name;
  }
}

TEST(CayleyRings, PassVerification) {
  for (const char* name : {"Z1", "Z2^3", "Q8", "A4", "Z4xZ4", "Z3xS3", "Z27", "Z4xZ9"}) {
    for (const bool connected : {false, true})
      EXPECT_TRUE(Group(name).verify(connected).agrees()) << name;
  }
  for (const int n : range(depth(45, 2), depth(48, 64)))
    EXPECT_TRUE(Group("Z" + std::to_string(n)).verify().agrees()) << n;
}

TEST(CayleyCounts, SelfComplementaryOnesAreThoseThatNautyLists) {
  for (const char* name : {"Z3^2", "(1,2,3,4,5,6,7),(2,3,5)(4,7,6)", "Z5^2", "Z9xZ3"}) {
    const engine::Source group = engine::source_of(io::parse_group(name));
    Question question{{Family::self_complementary_graphs}};
    if (group.setting.n <= depth(21, 25))
      question.families.push_back(Family::self_complementary_digraphs);
    for (const Equivalence up_to : {Equivalence::isomorphism, Equivalence::multipliers}) {
      question.up_to = up_to;
      EXPECT_TRUE(std::ranges::equal(engine::count(group, question, {Method::structural}),
                                     engine::count(group, question, {Method::exhaustive}), {},
                                     &Count::total, &Count::total))
          << name;
    }
  }
}

// The 4 x 4 rook's graph and the Shrikhande graph are both Cayley graphs of Z_4 x Z_4. They have
// equal parameters, and are not isomorphic (Shrikhande, 1959).
TEST(CayleyRings, TheShrikhandeRingIsNotSeparable) {
  const Group group("Z4xZ4");
  const BasicSets shrikhande = sets_of("0; 1 3 4 5 12 15; 2 6 7 8 9 10 11 13 14");
  EXPECT_THAT(group.rings(parse_where("not-separable,primitive")), ::testing::Contains(shrikhande));
  EXPECT_THAT(group.scheme(shrikhande).properties, Not(::testing::Contains(Property::separable)));
  // Every scheme on fewer than 15 points is determined by its constants (Hanaki and Miyamoto).
  for (const char* name : {"D8", "Z2^3", "A4", "D12"})
    EXPECT_THAT(Group(name).rings(parse_where("not-separable")), ::testing::IsEmpty()) << name;
}

// OEIS A000613.
TEST(CayleyCounts, BurnsideGivesTheSubsetsOfABinarySpace) {
  const Polynomial expected = coefficients("2 4 10 46 1372 475499108");
  for (int k = 1; k <= 6; ++k) {
    EXPECT_EQ(Group("Z2^" + std::to_string(k)).count({.up_to = Equivalence::multipliers}),
              expected[k - 1]);
  }
}

// OEIS A319372.
TEST(CayleyCounts, AllGraphsOfOrder12ByValency) {
  EXPECT_EQ(count_cayley_graphs(12, {Family::graphs}), coefficients("1 1 4 7 11 13 13 11 7 4 1 1"));
}

TEST(Groups, ATableThatIsNoGroupIsRefusedWithAWitness) {
  const std::vector<std::pair<Table, std::string>> cases{
      {{{0, 1}, {1, 1}}, "are both 1"},
      {{{0, 1}, {1, 2}}, "outside"},
      {{{0, 1}, {1}}, "a row of 1"},
      {{}, "empty"},
      {{{0, 1, 2, 3, 4}, {1, 0, 3, 4, 2}, {2, 4, 0, 1, 3}, {3, 2, 4, 0, 1}, {4, 3, 1, 2, 0}},
       "not associative, as ("}};
  for (const auto& each : cases)
    EXPECT_THAT(refusal<InputError>([&] { Group{each.first}; }), HasSubstr(each.second));
  for (const char* text : {"Z4097", "S7", "S50", "Z2^13", "Z2^1000000000", "D80xD160",
                           "(1,2),(1,2,3,4,5,6,7,8,9,10,11,12)", "SmallGroup(4097,1)"}) {
    EXPECT_THAT(refusal<LimitError>([&] { Group{text}; }), HasSubstr("order 4096")) << text;
  }
  EXPECT_THAT(refusal<LimitError>([] { std::ignore = Group("S5").count(); }),
              HasSubstr("limit of 2^63"));
  for (const char* text : {"", "D7", "Q6", "Z0", "Z4x", "G", "(1,2)(2,3)", "(123)",
                           "SmallGroup(4,3)", "SmallGroup(4,1);Exec(1)"}) {
    EXPECT_THROW(Group{text}, InputError) << text;
  }
}

TEST(Groups, SpellingsOfATable) {
  for (const char* text :
       {"0 1 2\n1 2 0\n2 0 1\n", "Z3\n1,2,3\r\n2,3,1\r\n3,1,2",
        "t := [ [ 1 .. 3 ], [ 2, 3, 1 ],\n [ 3, 1, 2 ] ];",
        R"({"name": [3], "table": [[0,1,2],[1,2,0],[2,0,1]]})",
        "*;e;b;a\ne;e;b;a\na;a;e;b\nb;b;a;e\n", ",0,1,2\n0,0,1,2\n1,1,2,0\n2,2,0,1\n",
        "0,1,2\n0,1,2\n1,2,0\n2,0,1\n", "2 3 1\n3 1 2\n1 2 3\n"}) {
    EXPECT_EQ(build_group(io::read_group_table(io::memory_source(text))).table,
              GroupTable::cyclic(3))
        << text;
  }
}

}  // namespace
}  // namespace slattice::test
