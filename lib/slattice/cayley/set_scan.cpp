#include "slattice/cayley/set_scan.hpp"

#include <algorithm>

namespace slattice::cayley {
namespace {

constexpr std::size_t points_compared = 6;
constexpr std::size_t lane_bits = 6;
constexpr std::size_t most_rows = 256;

/// The number of y in `right` with zy in `left`.
int ways(const Group& group, int z, Set left, Set right) {
  int count = 0;
  for_each_in(right, [&](int y) { count += static_cast<int>(has(left, group.product(z, y))); });
  return count;
}

/// Spread over the set, as neighbours often lie in one coset and tell less.
std::array<int, points_compared> some_points(Set points) {
  std::array<int, 64> all{};
  std::size_t count = 0;
  for_each_in(points, [&](int z) { all[count++] = z; });
  std::array<int, points_compared> chosen{};
  for (std::size_t i = 0; i < points_compared; ++i) chosen[i] = all[i * count / points_compared];
  return chosen;
}

/// What the fixed part adds to c(z): one term for the low bits of the choices, and one for the
/// high.
struct CrossTerms {
  std::array<std::uint8_t, std::size_t{1} << lane_bits> low{};
  std::array<std::uint8_t, most_rows> high{};

  void fill(const Group& group, int z, Set fixed, const std::vector<SetChoice>& choices) {
    const auto cross = [&](Set part) {
      return ways(group, z, fixed, part) + ways(group, group.inverse(z), fixed, part);
    };
    int constant = ways(group, z, fixed, fixed);
    for (std::size_t i = 0; i < choices.size(); ++i) {
      const int without = cross(choices[i].without);
      const auto gain = static_cast<std::uint8_t>(cross(choices[i].with) - without);
      constant += without;
      std::uint8_t* terms = i < lane_bits ? low.data() : high.data();
      const std::size_t known = std::size_t{1} << (i < lane_bits ? i : i - lane_bits);
      for (std::size_t k = 0; k < known; ++k) terms[known + k] = terms[k] + gain;
    }
    for (std::uint8_t& term : low) term += constant;
  }
};

}  // namespace

SetScan::SetScan(const Group& group, std::span<const SetChoice> choices, Set points)
    : group_(group), choices_(choices.begin(), choices.end()), unions_{0} {
  for (const SetChoice& choice : choices_) {
    const std::size_t known = unions_.size();
    for (std::size_t k = 0; k < known; ++k) unions_.push_back(unions_[k] | choice.with);
    for (std::size_t k = 0; k < known; ++k) unions_[k] |= choice.without;
  }
  for_each_in(points, [&](int z) {
    table_[z].resize(std::max(unions_.size(), lanes));
    std::ranges::transform(unions_, table_[z].begin(),
                           [&](Set set) { return ways(group, z, set, set); });
  });
}

void SetScan::scan(Set fixed, Set points, std::vector<Set>& passed) const {
  if (points == 0) {
    for (const Set chosen : unions_) passed.push_back(fixed | chosen);
    return;
  }
  const std::array<int, points_compared> compared = some_points(points);
  std::array<CrossTerms, points_compared> terms;
  for (std::size_t p = 0; p < points_compared; ++p)
    terms[p].fill(group_, compared[p], fixed, choices_);

  for (std::size_t start = 0; start < unions_.size(); start += lanes) {
    std::array<const std::uint8_t*, points_compared> rows{};
    std::array<std::uint8_t, points_compared> offsets{};
    for (std::size_t p = 0; p < points_compared; ++p) {
      rows[p] = &table_[compared[p]][start];
      offsets[p] = terms[p].high[start / lanes];
    }
    std::array<std::uint8_t, lanes> differs;
    std::uint8_t least = 0xFF;
    for (std::size_t i = 0; i < lanes; ++i) {
      const auto value = [&](std::size_t p) {
        return static_cast<std::uint8_t>(rows[p][i] + terms[p].low[i] + offsets[p]);
      };
      const std::uint8_t first = value(0);
      differs[i] = (value(1) ^ first) | (value(2) ^ first) | (value(3) ^ first) |
                   (value(4) ^ first) | (value(5) ^ first);
      least = std::min(least, differs[i]);
    }
    for (std::size_t i = 0; least == 0 && i < std::min(lanes, unions_.size()); ++i) {
      if (differs[i] == 0) passed.push_back(fixed | unions_[start + i]);
    }
  }
}

bool has_constant_coefficient(const Group& group, Set set, Set points) {
  if (points == 0) return true;
  const int value = ways(group, 63 - std::countl_zero(points), set, set);
  for (; points != 0; points &= points - 1) {
    if (ways(group, least_of(points), set, set) != value) return false;
  }
  return true;
}

}  // namespace slattice::cayley
