// Meeting in the middle, against trying every choice.
#include "slattice/sources/search/matching_sums.hpp"

#include "support/support.hpp"

namespace slattice::test {
namespace {

using Lists = std::vector<std::vector<std::uint64_t>>;

std::vector<fusion::Choice> every_choice_with_sum(const Lists& lists, std::uint64_t sum) {
  if (lists.empty()) return std::vector<fusion::Choice>(sum == 0 ? 1 : 0);
  const Lists earlier(lists.begin(), lists.end() - 1);
  std::vector<fusion::Choice> all;
  for (std::size_t place = 0; place < lists.back().size(); ++place) {
    for (fusion::Choice& choice : every_choice_with_sum(earlier, sum - lists.back()[place])) {
      choice.push_back(place);
      all.push_back(std::move(choice));
    }
  }
  return all;
}

TEST(MatchingSums, GivesEachChoiceOnce) {
  Random random(100);
  for (int trial = 0; trial < depth(200, 5000); ++trial) {
    // Negative numbers make the sums wrap around. Some lists are empty, and many repeat a number.
    Lists lists(random.between(0, 5));
    for (std::vector<std::uint64_t>& list : lists) {
      for (int size = random.between(0, 6); size > 0; --size) list.push_back(random.between(-3, 3));
    }
    const std::uint64_t sum = random.between(-2, 2);
    std::vector<fusion::Choice> found;
    fusion::for_each_choice_with_sum(
        lists, sum, [&](const fusion::Choice& choice) { found.push_back(choice); });
    EXPECT_THAT(found, ::testing::UnorderedElementsAreArray(every_choice_with_sum(lists, sum)));
  }
}

}  // namespace
}  // namespace slattice::test
