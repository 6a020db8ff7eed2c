// The members of an orbit and the counts of subrings, against all images and all pairs.
#include <set>

#include "slattice/engine/source.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/sources/search/long_orbits.hpp"
#include "slattice/sources/source.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

std::set<Labels> all_images(const Labels& ring, const std::vector<Permutation>& generators) {
  std::set<Labels> all{ring};
  for (std::vector<Labels> waiting{ring}; !waiting.empty();) {
    const Labels next = waiting.back();
    waiting.pop_back();
    for (const Permutation& generator : generators) {
      if (Labels image = image_of(next, generator); all.insert(image).second)
        waiting.push_back(std::move(image));
    }
  }
  return all;
}

using Counts = std::map<std::size_t, std::size_t>;  // by lower orbit

Counts counts_in(const std::vector<ring::Subrings>& below) {
  Counts counts;
  for (const auto [orbit, count] : below) counts[orbit] += count;
  return counts;
}

std::vector<fusion::RingOrbit> orbits_in(const ring::List& rings) {
  const Symmetries& symmetries = rings.ambient().symmetries();
  std::vector<fusion::RingOrbit> orbits;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    const Pattern ring = symmetries.pattern_of(rings.labels(i));
    orbits.push_back({ring, symmetries.stabiliser(ring)});
  }
  return orbits;
}

// Z2^4 and Z3^3 have stabilisers too large to list, and orbits that fill several batches. Z34xZ2
// has more elements than a word has bits.
TEST(Subrings, AreThoseOfAllPairsOfRings) {
  for (const char* group : {"Z2^4", "Z3^3", "Z8xZ2", "Z2xQ8", "S4", "Z5xZ5", "Z34xZ2", "S3"}) {
    SCOPED_TRACE(group);
    const ring::ListPointer rings =
        engine::source_of(io::parse_group(group)).rings->representatives({});
    std::vector<Counts> expected(rings->size());
    for (std::size_t lower = 0; lower < rings->size(); ++lower) {
      const std::set<Labels> images =
          all_images(rings->labels(lower), rings->ambient().symmetries().whole().generators);
      const RowSet members = rings->members(lower);
      ASSERT_EQ(members.size(), images.size());
      ASSERT_TRUE(std::ranges::all_of(
          images, [&](const Labels& image) { return members.find(image).has_value(); }));
      for (std::size_t upper = lower + 1; upper < rings->size(); ++upper) {
        const Labels ring = rings->labels(upper);
        const auto is_below = [&](const Labels& image) { return slattice::refines(ring, image); };
        if (const auto count = std::ranges::count_if(images, is_below); count > 0)
          expected[upper][lower] = count;
      }
    }
    const auto by_shorter_orbits =
        fusion::subrings_by_shorter_orbits(rings->ambient().symmetries(), orbits_in(*rings));
    for (std::size_t upper = 0; upper < rings->size(); ++upper) {
      ASSERT_EQ(counts_in(rings->subrings(ring::WhichSubrings::all)->below[upper]),
                expected[upper]);
      ASSERT_EQ(counts_in(by_shorter_orbits[upper]), expected[upper]);
    }
  }
}

TEST(SubringCounts, NeverWrapRound) {
  std::uint32_t count = UINT32_MAX - 1;
  ring::add_subrings(count, 1);
  EXPECT_EQ(count, UINT32_MAX);
  EXPECT_THROW(ring::add_subrings(count, 1), LimitError);
}

}  // namespace
}  // namespace slattice::test
