#include "slattice/sources/search/matching_sums.hpp"

#include <algorithm>

#include "slattice/base/parallel.hpp"
#include "slattice/base/values/permutation.hpp"

namespace slattice::fusion {
namespace {

/// Numbers in increasing order, each with the place that it had.
using Sorted = std::vector<std::pair<std::uint64_t, std::size_t>>;

class SumSearch {
 public:
  SumSearch(const std::vector<std::vector<std::uint64_t>>& lists,
            const std::function<void(const Choice&)>& visit)
      : visit_(visit), numbers_(lists.size()), choice_(lists.size()) {
    for (const std::vector<std::uint64_t>& list : lists) {
      Sorted& sorted = sorted_.emplace_back();
      for (const std::uint64_t number : list) sorted.emplace_back(number, sorted.size());
      std::ranges::sort(sorted);
      std::vector<std::uint64_t>& distinct = distinct_.emplace_back();
      for (const auto& entry : sorted) {
        if (distinct.empty() || distinct.back() != entry.first) distinct.push_back(entry.first);
      }
    }
    divide_the_lists();
    keep_sums();
  }

  /// Takes a number from each list that is not kept, from this one on.
  void run(std::size_t next, std::uint64_t missing) {
    if (next == walked_.size()) return look_up(missing);
    for (const std::uint64_t number : distinct_[walked_[next]]) {
      numbers_[walked_[next]] = number;
      run(next + 1, missing - number);
    }
  }

 private:
  /// The longest list that is left goes to the half with fewer sums, while memory allows it.
  void divide_the_lists() {
    constexpr std::size_t most_kept = 1U << 22U;
    std::vector<std::size_t> order = identity_on<std::size_t>(distinct_.size());
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t list) { return distinct_[list].size(); });
    std::size_t kept_sums = 1;
    std::size_t walked_sums = 1;  // or most_kept, if there are more
    for (const std::size_t list : order) {
      const std::size_t size = distinct_[list].size();
      if (kept_sums < walked_sums && kept_sums * size <= most_kept) {
        kept_.push_back(list);
        kept_sums *= size;
      } else {
        walked_.push_back(list);
        walked_sums = std::min(most_kept, walked_sums * size);
      }
    }
  }

  /// The place of a sum has a digit for each kept list, and the first list has the lowest.
  void keep_sums() {
    sums_ = {{0, 0}};
    for (const std::size_t list : kept_) {
      Sorted longer;
      for (const std::uint64_t number : distinct_[list]) {
        for (const auto& entry : sums_) longer.emplace_back(entry.first + number, longer.size());
      }
      sums_ = std::move(longer);
    }
    std::ranges::sort(sums_);
  }

  template <class Visit>
  void for_each_place(const Sorted& sorted, std::uint64_t number, const Visit& visit) {
    if (++steps_ % (1U << 16U) == 0) checkpoint();
    auto entry = std::ranges::lower_bound(sorted, number, {}, &Sorted::value_type::first);
    for (; entry != sorted.end() && entry->first == number; ++entry) visit(entry->second);
  }

  void look_up(std::uint64_t missing) {
    for_each_place(sums_, missing, [&](std::size_t digits) {
      for (const std::size_t list : kept_) {
        numbers_[list] = distinct_[list][digits % distinct_[list].size()];
        digits /= distinct_[list].size();
      }
      choose_places(0);
    });
  }

  /// A number may stand in several places of its list.
  void choose_places(std::size_t list) {
    if (list == choice_.size()) return visit_(choice_);
    for_each_place(sorted_[list], numbers_[list], [&](std::size_t place) {
      choice_[list] = place;
      choose_places(list + 1);
    });
  }

  const std::function<void(const Choice&)>& visit_;
  std::vector<Sorted> sorted_;                        // by list
  std::vector<std::vector<std::uint64_t>> distinct_;  // by list
  std::vector<std::size_t> kept_, walked_;            // the two halves
  Sorted sums_;                                       // of the kept half
  std::vector<std::uint64_t> numbers_;                // by list, the one that is taken
  Choice choice_;
  std::uint64_t steps_ = 0;
};

}  // namespace

void for_each_choice_with_sum(const std::vector<std::vector<std::uint64_t>>& lists,
                              std::uint64_t sum, const std::function<void(const Choice&)>& visit) {
  SumSearch(lists, visit).run(0, sum);
}

}  // namespace slattice::fusion
