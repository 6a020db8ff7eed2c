// The ways to take one number from each of several lists, so that they have a given sum.
//
// The two halves meet in the middle: the sums of some lists are kept in order, and each sum of the
// other lists is looked up among them. That takes about the square root of the number of choices.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

namespace slattice::fusion {

/// A place in each list.
using Choice = std::vector<std::size_t>;

/// Sums are taken modulo 2^64.
void for_each_choice_with_sum(const std::vector<std::vector<std::uint64_t>>& lists,
                              std::uint64_t sum, const std::function<void(const Choice&)>& visit);

}  // namespace slattice::fusion
