#include "slattice/sources/search/shards.hpp"

#include <gtest/gtest.h>

#include <map>

#include "slattice/base/progress.hpp"
#include "slattice/base/values/packing.hpp"
#include "slattice/engine/source.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/sources/search/ring_search.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::test {
namespace {

// The two plans stand for two builds of one version.
TEST(SearchShards, DoNotMergeIfTheirTasksWereCutOtherwise) {
  const auto ambient = engine::source_of(io::parse_group("Z2^4")).rings->ambient();
  const fusion::Multipliers multipliers(ambient->algebra(), true);
  const fusion::CandidateSearch sampled(ambient->symmetries(), multipliers,
                                        fusion::Shortcuts::none());
  const fusion::CandidateSearch exact(ambient->symmetries(), multipliers, {.least_exact_gain = 2});
  const std::uint64_t key = fusion::fingerprint_of(ambient->symmetries(), sampled);
  const std::uint64_t other = fusion::fingerprint_of(ambient->symmetries(), exact);
  const std::vector shards{fusion::shard_of(key, {0, 2}, sampled.sets({{0, 2}})),
                           fusion::shard_of(other, {1, 2}, exact.sets({{1, 2}}))};
  EXPECT_THROW(fusion::merged_sets(ambient->algebra(), key, shards, "G"), InputError);
}

TEST(SearchShards, ASearchGoesOnFromAnyInstalmentOfItsJournal) {
  const auto ambient = engine::source_of(io::parse_group("Z8xZ4")).rings->ambient();
  const fusion::Multipliers maps(ambient->algebra(), true);
  const fusion::CosetRepresentatives cosets(ambient->symmetries(), INT64_MAX);
  const fusion::GoodSets good =
      fusion::good_sets(cosets, maps, fusion::CandidateSearch(ambient->symmetries(), maps).sets());
  std::vector<SearchShard> kept;
  const PartStore store{[&](const SearchShard& wanted) {
                          const auto found = std::ranges::find(kept, wanted.fingerprint,
                                                               &SearchShard::fingerprint);
                          return found == kept.end() ? std::nullopt : std::optional(*found);
                        },
                        [&](const SearchShard& part) { kept.push_back(part); }};
  const auto rings_with = [&](std::optional<fusion::Journal> journal) {
    std::vector<Labels> rings;
    for (const auto& orbit : fusion::search_rings(cosets, good, INT_MAX, std::move(journal)))
      rings.push_back(orbit.ring.labels);
    return rings;
  };
  const fusion::Journal eager(store, 7, std::chrono::seconds(0));
  const std::vector<Labels> expected = rings_with({});
  ASSERT_EQ(rings_with(eager), expected);
  const std::size_t instalments = kept.size();
  ASSERT_GT(instalments, 8);
  for (const std::size_t left : {instalments, instalments / 2, std::size_t{1}}) {
    kept.resize(left);
    EXPECT_EQ(rings_with(eager), expected);
    EXPECT_EQ(kept.size(), instalments) << "a step was done twice";
  }
}

TEST(SearchShards, PackedValuesComeBackAndShortWordsAreRefused) {
  using Values = std::vector<std::optional<Integer>>;
  Values values{Integer(1) << 200U, std::nullopt, 0, 127, 128};
  std::uint64_t largest = UINT64_MAX;
  Packer packer;
  packer.add(largest);
  packer.add(values);
  Unpacker whole(packer.words);
  EXPECT_EQ(whole.next<std::uint64_t>(), largest);
  EXPECT_EQ(whole.next<Values>(), values);
  Unpacker cut{std::span(packer.words).first(3)};
  EXPECT_EQ(cut.next<std::uint64_t>(), largest);
  EXPECT_THROW(cut.next<Values>(), InputError);
}

TEST(SearchShards, DurationsHaveHumanUnits) {
  EXPECT_EQ(duration_text(119), "119 seconds");
  EXPECT_EQ(duration_text(std::int64_t{20} * 86'400), "20 days");
  EXPECT_EQ(duration_text(std::int64_t{1411} * 86'400), "3 years");
}

}  // namespace
}  // namespace slattice::test
