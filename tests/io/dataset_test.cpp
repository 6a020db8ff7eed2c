#include "slattice/io/read/ring_file.hpp"

#include "slattice/base/errors.hpp"
#include "slattice/engine/detail/stored_figures.hpp"
#include "slattice/ring/list.hpp"
#include "slattice/sources/cyclic/enumerate.hpp"
#include "slattice/sources/cyclic/groups.hpp"
#include "slattice/sources/cyclic/partition.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

engine::Rings dataset_in(std::string_view bytes) {
  return *engine::source_of(io::read_ring_file(io::memory_source(bytes), "f", 1000), std::nullopt)
              .file;
}

TEST(Dataset, SpellingsOfTheRingsOfOrder5) {
  for (
      const char* text :
      {R"({"n": 5, "rings": [{"basic_sets": [[0],[1,2,3,4]]}, {"basic_sets": [[0],[1,4],[2,3]]}, {"basic_sets": [[0],[1],[2],[3],[4]]}]})",
       "\xEF\xBB\xBF{\"rings\":\r\n[{\"basic_sets\":[[\"4\"],[3],[2.0],[1]],\"x\":{\"n\":[1]},"
       "\"index\":null},\r\n"
       "{\"basic_sets\":[[3,2],[4,1]]},[[4,3,2,1]]],\"by\":\"M\xFCller\",\"n\":\"5\"}",
       R"([{"basic_sets": [[1,2,3,4]]}, {"basic_sets": [[1,4],[2,3]]}, {"basic_sets": [[1],[2],[3],[4]]}])",
       R"([[["0"],["1","2","3","4"]], [[0],[1,4],[2,3]], [[0],[1],[2],[3],[4]]])",
       "# all [\nrings := [ [ [ 0 ], [ 1 .. 4 ] ],\n [ [ 0 ], [ 1, 4 .. 4 ], [ 3, 2 .. 2 ] ], # "
       "more\n[[0],[0\\\n1],[2],[3],[4],] ];;",
       "```json\n{\"by\": \"\x95\\\x83\x44\", \"rings\": "
       "[[[1,2,3,4]],[[1,4],[2,3]],[[1],[2],[3],[4]]]}\n```\n",
       "S1 := [[0],[1..4]]; S2 := [[0],[1,4],[2,3]]; return [[0],[1],[2],[3],[4]];",
       "{{0},{1,2,3,4}}\n{{0},{1,4},{2,3}}\n{{0},{1},{2},{3},{4}}\n",
       "/* Magma */ {@ { {0}, {1..4} }, // two\n { {0}, {1..4 by 3}, {2,3} }, "
       "{{0},{1},{2},{3},{4}} @}",
       "⟨0; 1,2,3,4⟩\n⟨0; 1,4; 2,3⟩\n<0; 1; 2; 3; 4>\n"}) {
    const engine::Rings dataset = dataset_in(text);
    ASSERT_EQ(dataset.size, 3) << text;
    EXPECT_EQ(dataset.list->basic_sets(1), sets_of("0; 1 4; 2 3")) << text;
    EXPECT_FALSE(dataset.incomplete || dataset.symmetric_only) << text;
  }
}

TEST(Dataset, RefusalsNameTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "f: the file is empty"},
      {"[]", "no rings"},
      {"[[[1],[2,3,4,5]],[[1],[2,5],[3,4]]]", "ring 1 (line 1): its elements run 1..5"},
      {R"({"n":4,"rings":[[[4],[1,3],[2]]]})", "elements run 1..4"},
      {"[[0],[1,3,9],[2,6,5],[4,12,10],[7,8,9]]",
       "9 stands twice, in {1,3,9} and in {7,8,9}, and 11 is missing"},
      {"[[0],[1,6],[2,3,4,5]]", "not closed under products"},
      {"[[[0],[1,2]],\n[[0],[1],[2]],\n[[2,1]]]",
       "ring 3 (line 3) is a duplicate of ring 1 (line 1)"},
      {"[[[0],[1,2]],[[0],[1],[2]],[[0],[1,22]]]", "ring 3 (line 1): 22 in {1,22} is outside 0..2"},
      {"[[[0],[1,2]]", "cut short"},
      {R"({"n":3,"rings":[{"basic_sets":[[0],[1)", "cut short"},
      {R"({"n":3 "rings":[]})", "not valid JSON"},
      {R"({"rings":{"new":"shape"},"version":4})", "version 4"},
      {R"({"format":"other","rings":[]})", "the format is 'other'"},
      {R"({"n":1000000000,"rings":[]})", "limit of n <= 10000"},
      {R"({"n":3,"n":5})", "stands twice"},
      {R"({"n":3,"rings":[{"id":1}]})", "no \"basic_sets\""},
      {R"({"n":3,"rings":[{"basic_sets":[[0],[1.5,2]]}]})", "whole number"},
      {R"({"n":3,"rings":[{"basic_sets":[[1,2]],"aut_order":6e0}]})",
       "\"aut_order\" must be a whole number"},
      {R"({"n":3,"symmetric_only":true,"rings":[[[1],[2]]]})", "not symmetric"},
      {"[[0],[1..1000000000]]", "limit"},
      {"[[0],[-1,1]]", "negative"},
      {"[[0],[],[1]]", "empty"},
      {"[1,2,3]", "one list of numbers"},
      {std::string(100'000, '['), "nested past the limit of 32"},
      {R"({"x":)" + std::string(100'000, '['), "nested past the limit of 32"}};
  for (const auto& each : cases) {
    EXPECT_THAT(refusal([&] { dataset_in(each.first); }), HasSubstr(each.second))
        << each.first.substr(0, 80);
  }
}

TEST(Dataset, KnowsWhatIsMissing) {
  EXPECT_THAT(dataset_in("[[0],[1,2,3,4]] [[0],[1],[2],[3],[4]]").incomplete.value(),
              HasSubstr("⟨0; 1,4; 2,3⟩"));
  const engine::Rings symmetric = dataset_in("[[0],[1,2,3,4]] [[0],[1,4],[2,3]]");
  EXPECT_TRUE(symmetric.symmetric_only && !symmetric.incomplete);
  EXPECT_THAT(dataset_in("[[0],[1..5039]]").incomplete.value(),
              HasSubstr("more than 50000 symmetric"));
}

// The fixture was saved by release 1.0.0, and must never be written again.
TEST(Dataset, Version1StillOpensWhole) {
  const engine::Rings dataset = dataset_in(file_text(source_path("tests/fixtures/version-1.json")));
  EXPECT_EQ(dataset.size, 10);
  EXPECT_FALSE(dataset.incomplete);
  for (const StoredFigures& stored : dataset.stored->figures) {
    EXPECT_TRUE(stored.aut_order && stored.normalizer_order && stored.index && stored.schurian &&
                stored.covers);
  }
  EXPECT_THAT(engine::wrong_figures(dataset, dataset.list->groups(GroupMethod::nauty)),
              ElementsAre());
}

TEST(Dataset, StoredOrdersAreUsedButAWrongIndexIsNot) {
  const std::string start = R"({"n":3,"rings":[{"basic_sets":[[1,2]],)";
  EXPECT_EQ(
      engine::stored_groups(dataset_in(start + R"("aut_order":123456789012345678901234567890}]})"))
          .at(0)
          .aut_order,
      Integer("123456789012345678901234567890"));
  EXPECT_THAT(refusal<StoredFigureError>(
                  [&] { engine::stored_groups(dataset_in(start + R"("id":7,"index":2}]})")); }),
              HasSubstr("ring 7 ⟨0; 1,2⟩: the stored index is 2, but it is 1"));
}

TEST(Dataset, MagmaRangesAndUniverses) {
  for (const char* text :
       {"{{0},{1 .. 6 by 2},{2,4}}",
        "{ PowerSet(Integers()) | {Integers()|0}, {@ Z | 1,3,5 @}, {2..4 by 2}}"}) {
    EXPECT_EQ(dataset_in(text).list->basic_sets(0), sets_of("0; 1 3 5; 2 4")) << text;
  }
}

TEST(Dataset, BareIntegersOfAnyLength) {
  const std::string digits = decimal(factorial(300));
  const engine::Rings rings = dataset_in(
      R"({"note": "\": 123456789012345678901234", /* " */ "rings": [{"basic_sets": [[1,2]], "aut_order": )" +
      digits + ",\"normalizer_order\":" + digits + "}]}");
  EXPECT_EQ(rings.stored->figures.at(0).aut_order, factorial(300));
  EXPECT_EQ(rings.stored->figures.at(0).normalizer_order, factorial(300));
}

TEST(Dataset, SpellingsOfARelationMatrix) {
  for (const char* text :
       {"[[0,1,2],[2,0,1],[1,2,0]]",
        "rec(Name := \"a, b)\", RelationMatrix := [[0..2],[2,0,1],[1,2,0]], v := [1,1]);",
        "as[2] := AssociationScheme([[1,2,3],[3,1,2],[2,3,1]]);;", "# No. 2\n0 1 2\n2 0 1\n1 2 0\n",
        "Scheme no. 2\n021\n102\n210", R"({"relation_matrix": [[0,1,2],[2,0,1],[1,2,0]]})"}) {
    EXPECT_EQ(dataset_in(text).list->basic_sets(0), sets_of("0; 1; 2")) << text;
  }
}

TEST(Dataset, ARelationMatrixInAnyLabellingGivesItsRing) {
  Random random(33);
  for (const int n : range(2, depth(30, 72), {200})) {
    const cyclic::RingList rings = cyclic::enumerate(n);
    for (int trial = 0; trial < 3; ++trial) {
      const Labels labels = labels_of(rings[random.between(0, static_cast<int>(rings.size()) - 1)]);
      std::vector<int> point = range(0, n - 1);
      random.shuffle(point);
      std::string text;
      for (const int x : point) {
        for (const int y : point)
          text += std::to_string(labels[(y - x + n) % n]) + (y == point.back() ? '\n' : ' ');
      }
      ASSERT_EQ(dataset_in(text).list->basic_sets(0), cyclic::basic_sets(labels)) << text;
    }
  }
}

TEST(Dataset, SchemesThatAreNotCirculantAreNamed) {
  const std::string klein = "[[0,1,2,3],[1,0,3,2],[2,3,0,1],[3,2,1,0]]";
  EXPECT_THAT(refusal([&] { dataset_in(klein); }), HasSubstr("the scheme is not circulant"));
  const engine::Rings catalogue = dataset_in(
      "as04 := [[[0,1,1,1],[1,0,1,1],[1,1,0,1],[1,1,1,0]], "
      "[[0,1,2,2],[1,0,2,2],[2,2,0,1],[2,2,1,0]]," +
      klein + ", [[0,1,2,3],[1,0,3,2],[3,2,0,1],[2,3,1,0]]];");
  EXPECT_EQ(catalogue.size, 3);
  EXPECT_FALSE(catalogue.incomplete);
  EXPECT_THAT(catalogue.not_circulant, ElementsAre(3));
  EXPECT_THAT(refusal([] { dataset_in("[[0,1,1],[1,0,2],[1,2,0]]"); }), HasSubstr("no scheme"));
}

}  // namespace
}  // namespace slattice::test
