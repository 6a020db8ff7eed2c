#include <future>

#include <boost/graph/breadth_first_search.hpp>

#include "slattice/lattice_graph.hpp"
#include "slattice/slattice.hpp"
#include "support/circulants.hpp"

namespace slattice::test {
namespace {

TEST(Api, RingsLatticeAndGroups) {
  EXPECT_EQ(all_rings(27).size(), 25);
  EXPECT_EQ(all_rings(27, {.symmetric_only = true}).size(), 8);
  const std::vector<LatticeRing> rings = ring_lattice(4);
  ASSERT_EQ(rings.size(), 3);
  EXPECT_EQ(rings[1].basic_sets, sets_of("0; 1 3; 2"));
  EXPECT_THAT(rings[1].covers, ElementsAre(0));
  EXPECT_EQ(rings[1].groups.aut_order, 8);
  EXPECT_TRUE(ring_groups(sets_of("2; 3 1; 0")) == rings[1].groups);
}

TEST(Api, CountsByEachMethod) {
  for (const Method method : {Method::multiplier, Method::structural, Method::exhaustive}) {
    EXPECT_EQ(count_circulants(9, {}, method), 51);
    EXPECT_EQ(count_by_valency(6, {.family = Family::graphs}, method), coefficients("1 1 2 2 1 1"));
  }
}

TEST(Api, CirculantsInAnySpelling) {
  EXPECT_TRUE(canonical_form({16, {-2, 2, 3, -3, 21, 11, 11}}) ==
              (Circulant{16, {1, 2, 7, 9, 14, 15}}));
  const Circulant a{8, {1, 2, 5}};
  const Circulant b{8, {1, 5, 6}};
  EXPECT_TRUE(is_isomorphism(a, b, find_isomorphism(a, b).value()));
  EXPECT_FALSE(find_isomorphism({9, {1, 3}}, {9, {1, 6}}));
}

TEST(Api, GenerationStopsWhenAsked) {
  int seen = 0;
  generate_circulants(27, {.family = Family::graphs}, [&](const Circulant&) { return ++seen > 0; });
  EXPECT_EQ(seen, 928);
  generate_circulants(100, {}, [&](const Circulant&) { return ++seen < 1000; });
  EXPECT_EQ(seen, 1000);
  EXPECT_THROW(
      generate_circulants(20, {}, [](const Circulant&) -> bool { throw std::domain_error(""); }),
      std::domain_error);
}

TEST(Api, ErrorsAreTyped) {
  EXPECT_THROW(all_rings(0), InputError);
  EXPECT_THROW(all_rings(5040), LimitError);
  EXPECT_THROW(count_circulants(-1), InputError);
  EXPECT_THROW(count_circulants(1'000'001), LimitError);
  EXPECT_THROW(count_circulants(30, {}, Method::exhaustive), LimitError);
  EXPECT_THROW(ring_groups({}), InputError);
  EXPECT_THROW(ring_groups(sets_of("0; 1 6; 2 3 4 5")), InputError);
  EXPECT_THROW(canonical_form({8, {8}}), InputError);
  EXPECT_THROW(generate_circulants(8, {.shard = 2, .shards = 2}, {}), InputError);
}

TEST(Api, SeveralThreadsAtOnce) {
  std::vector<std::future<Polynomial>> results(6);
  for (auto& result : results) {
    result = std::async(std::launch::async, [] {
      return Polynomial{count_circulants(48, {Family::graphs}, Method::structural),
                        count_circulants(12, {}, Method::exhaustive), count_circulants(27),
                        ring_lattice(36).size()};
    });
  }
  for (auto& result : results) EXPECT_EQ(result.get(), coefficients("2122944 624 3728891 284"));
}

TEST(Api, AWatchHearsProgressAndStopsTheWork) {
  const std::vector<std::function<void()>> endless{
      [] { generate_circulants(100, {}, [](const Circulant&) { return true; }); },
      [] { count_by_valency(7776); }, [] { ring_lattice(1024); },
      [] { count_circulants(25, {}, Method::exhaustive); }};
  for (const std::function<void()>& work : endless) {
    std::stop_source source;
    const Watch watch([&](std::string_view, std::size_t, std::size_t) { source.request_stop(); },
                      source.get_token());
    EXPECT_THROW(work(), Cancelled);
  }
  EXPECT_EQ(count_circulants(27), 3728891);
}

TEST(Api, LimitsNameNoOption) {
  EXPECT_EQ(refusal<LimitError>([] { all_rings(5040); }),
            "Z_5040 has more than 500000 S-rings, which is the limit");
}

TEST(Api, ReadsNotationsAndInspects) {
  const Circulant given = parse_circulant("2 3 5", {.n = 16, .undirected = true});
  EXPECT_EQ(format_circulant(given), "C16(2,3,5)");
  EXPECT_EQ(format_circulant(canonical_form(parse_circulant("DUW"))), "C5(1)");
  const Inspection inspection = inspect_circulant(given);
  EXPECT_EQ(format_circulant(inspection.canonical), "C16(1,2,7)");
  EXPECT_FALSE(inspection.is_ci());
  EXPECT_THROW(parse_circulant("IheA@GUAo"), InputError);
  EXPECT_THROW(parse_circulant(""), InputError);
  EXPECT_THROW(parse_circulant("1", {.n = 0}), InputError);
}

// The symmetric rings of order 9, as in the thesis.
TEST(Api, SharesAndPolynomials) {
  const std::vector<RingShare> shares =
      ring_shares(9, Family::graphs, true, {.symmetric_only = true});
  ASSERT_EQ(shares.size(), 3);
  EXPECT_EQ(shares[0].count + shares[1].count + shares[2].count, 8);
  EXPECT_EQ(shares[2].unions, coefficients("1 0 4 0 6 0 4 0 1"));
  EXPECT_EQ(shares[2].by_valency, coefficients("0 0 1 0 2 0 1 0 0"));
  EXPECT_THROW(ring_shares(9, Family::digraphs, false, {.symmetric_only = true}), InputError);
  EXPECT_THROW(ring_shares(9, Family::self_complementary_graphs), InputError);
}

TEST(Api, ReadsAndVerifiesDatasets) {
  const std::string saved = file_text(source_path("tests/fixtures/version-1.json"));
  EXPECT_EQ(read_dataset(saved).rings.size(), 10);
  EXPECT_TRUE(verify_dataset(saved).agrees());
  EXPECT_TRUE(read_dataset("[[0],[1],[2]]").incomplete);
  EXPECT_THROW(verify_dataset("[[0],[1],[2]]"), InputError);
  EXPECT_FALSE(verify_dataset(R"({"rings":[{"basic_sets":[[1]],"aut_order":3}]})").agrees());
  const Verification report =
      verify_order(27, {.families = {Family::graphs}, .groups_by_nauty = true});
  EXPECT_TRUE(report.agrees());
  EXPECT_EQ(report.families.at(0).count, 928);
}

// Callers unpack these, so a struct that gains a field needs its entry in unpacking.hpp.
TEST(Api, ReleasedStructsKeepTheirFields) {
  const auto [symmetric_only, max_rings] = RingOptions();
  auto [with, without] = parse_where("normal,not-ci,rank=3");
  with.push_back(without.at(0));
  EXPECT_THAT(with, ElementsAre(Property::normal, Property::ci));
  const auto [order, undirected, directed, from, column] = ReadOptions();
  const auto [by, first, optimal_shard, optimal_shards] = OptimalOptions();
  const auto [verified, rings, families, faults, is_restricted, group, is_cyclic] = verify_order(5);
  const auto& [verified_family, count, methods, difference] = families.front();
  EXPECT_EQ(std::tuple(count, by, from), std::tuple(6, Objective::diameter, InputForm::automatic));
  const auto [family, connected, up_to] = Selection();
  const auto [generated_family, generated_connected, valency, shard, shards] = GenerateOptions();
  const auto [basic_sets, covers, groups] = ring_lattice(3).back();
  const auto [aut_order, normalizer_order, index, schurian] = groups;
  const auto [n, connection_set] = canonical_form({3, {2}});
  EXPECT_EQ(std::tuple(max_rings, up_to, shards), std::tuple(500'000, Equivalence::isomorphism, 1));
  EXPECT_EQ(std::tuple(aut_order, normalizer_order, index), std::tuple(3, 6, 2));
  EXPECT_THAT(connection_set, ElementsAre(1));
}

// The subrings of a ring are what a search along the covers reaches. Z_p has one for each divisor
// of p - 1.
TEST(Api, BoostsAlgorithmsRunOnTheLattice) {
  for (const RingLattice& lattice : {lattice_graph(61), lattice_graph(Group("Z61"))}) {
    std::vector<boost::default_color_type> colours(lattice.rings.size());
    boost::breadth_first_search(*lattice.graph, lattice.rings.size() - 1,
                                boost::color_map(colours.data()));
    EXPECT_EQ(std::ranges::count(colours, boost::black_color), 12);
    EXPECT_EQ(boost::num_edges(*lattice.graph), 20);
  }
}

TEST(Interface, PositionsAreTheRowsOfATable) {
  const Group group(std::vector<std::vector<int>>{{1, 0}, {0, 1}});  // the identity stands second
  EXPECT_EQ(group.element_at(2), 0);
  EXPECT_EQ(group.element_at(1), 1);
  EXPECT_THROW(std::ignore = group.element_at(0), InputError);
}

// S3 has 12 Cayley digraphs and 8 Cayley graphs, by the exhaustive method.
TEST(Evidence, AGroupGivesASecondWitnessAndACertificate) {
  const Group group("S3");
  const Verification report = group.verify_thoroughly();
  EXPECT_TRUE(report.agrees());
  EXPECT_THAT(report.families[0].methods,
              ElementsAre(Method::structural, Method::thorough, Method::exhaustive));
  EXPECT_THAT(group.certificate(), HasSubstr("digraphs := 12, graphs := 8"));
}

}  // namespace
}  // namespace slattice::test
