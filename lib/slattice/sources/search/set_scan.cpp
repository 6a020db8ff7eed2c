#include "slattice/sources/search/set_scan.hpp"

#include <algorithm>
#include <array>

namespace slattice::fusion {
namespace {

/// Each further point costs time for all sets, and lets about a fifth as many through.
constexpr std::size_t points_compared = 6;
constexpr std::size_t lane_bits = 6;
constexpr std::size_t most_rows = std::size_t{1} << (SetScan::most_choices - lane_bits);

/// Spread over the set, as neighbours often lie in one coset and tell less.
std::array<int, points_compared> some_points(Set points) {
  std::array<std::uint8_t, largest_basis> all{};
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

  void fill(const SetProducts& products, int z, Set fixed, const std::vector<SetChoice>& choices) {
    const int inverse = products.algebra().star(z);
    const auto cross = [&](Set part) {
      return part == 0 ? 0 : products.ways(z, fixed, part) + products.ways(inverse, fixed, part);
    };
    std::uint32_t constant = products.ways(z, fixed, fixed);
    for (std::size_t i = 0; i < choices.size(); ++i) {
      const std::uint32_t without = cross(choices[i].without);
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

SetProducts::SetProducts(const BasedAlgebra& algebra) : algebra_(algebra) {
  const std::size_t n = algebra.size();
  if (algebra.group() != nullptr) return;
  constants_.resize(n * n * n);
  for (int z = 0; z < algebra.size(); ++z) {
    algebra.for_each_term(z, [&](int x, int y, Constant times) {
      constants_[(z * n + algebra.star(y)) * n + x] = static_cast<std::uint32_t>(times);
    });
  }
}

inline std::uint32_t SetProducts::ways(int z, Set left, Set right) const {
  std::uint32_t sum = 0;
  if (const GroupTable* group = algebra_.group()) {
    const std::span<const std::uint16_t> row = group->row(z);
    if (row.size() <= 64) {
      for_each_in(low_word(right), [&](int y) { sum += low_word(left) >> row[y] & 1U; });
    } else {
      for_each_in(right, [&](int y) { sum += has(left, row[y]) ? 1 : 0; });
    }
    return sum;
  }
  const std::size_t n = algebra_.size();
  for_each_in(right, [&](int y) {
    const std::uint32_t* row = &constants_[(z * n + y) * n];
    for_each_in(left, [&](int x) { sum += row[x]; });
  });
  return sum;
}

bool SetProducts::is_constant_on(Set points, Set set) const {
  if (points == 0) return true;
  const std::uint32_t value = ways(least_of(points), set, set);
  // From the other end, as neighbours often lie in one coset and tell less.
  for (int z = algebra_.size() - 1; z > least_of(points); --z) {
    if (has(points, z) && ways(z, set, set) != value) return false;
  }
  return true;
}

SetScan::SetScan(const SetProducts& products, std::span<const SetChoice> choices, Set points)
    : products_(products),
      choices_(choices.begin(), choices.end()),
      unions_{0},
      table_(products.algebra().size()) {
  for (const SetChoice& choice : choices_) {
    const std::size_t known = unions_.size();
    for (std::size_t k = 0; k < known; ++k) unions_.push_back(unions_[k] | choice.with);
    for (std::size_t k = 0; k < known; ++k) unions_[k] |= choice.without;
  }
  for_each_in(points, [&](int z) {
    table_[z].resize(std::max(unions_.size(), lanes));
    std::ranges::transform(unions_, table_[z].begin(),
                           [&](Set set) { return products.ways(z, set, set); });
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
    terms[p].fill(products_, compared[p], fixed, choices_);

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

}  // namespace slattice::fusion
