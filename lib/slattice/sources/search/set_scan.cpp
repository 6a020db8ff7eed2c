#include "slattice/sources/search/set_scan.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace slattice::fusion {
namespace {

/// Each further point costs time for all sets, and lets about a fifth as many through.
constexpr std::size_t points_compared = 6;
/// How many choices of so many parts have at most this many outcomes.
std::size_t choices_within(std::size_t outcomes, std::size_t parts) {
  return outcomes < parts ? 0 : 1 + choices_within(outcomes / parts, parts);
}

/// The first choice runs fastest.
std::vector<Set> outcomes_of(const std::vector<SetChoice>& choices) {
  std::vector<Set> outcomes{0};
  for (const SetChoice& parts : choices) {
    const std::vector<Set> known = std::exchange(outcomes, {});
    for (const Set part : parts) {
      for (const Set set : known) outcomes.push_back(set | part);
    }
  }
  return outcomes;
}

/// Spread over the set, as neighbours often lie in one coset and tell less.
std::array<int, points_compared> some_points(Set points) {
  std::array<std::uint8_t, largest_basis> all{};
  std::size_t count = 0;
  for_each_in(points, [&](int z) { all[count++] = z; });
  std::array<int, points_compared> chosen{};
  for (std::size_t i = 0; i < points_compared; ++i) chosen[i] = all[i * count / points_compared];
  return chosen;
}

/// What the fixed part adds to c(z): one term for the lane, and one for the row.
struct CrossTerms {
  std::array<std::uint8_t, SetScan::lanes> low{};
  std::array<std::uint8_t, SetScan::most_rows> high;

  /// For each outcome of the choices, `first` and the products of its parts with the fixed part.
  static void fill(const SetProducts& products, int z, Set fixed,
                   const std::vector<SetChoice>& choices, std::uint32_t first,
                   std::uint8_t* terms) {
    const int inverse = products.algebra().star(z);
    terms[0] = static_cast<std::uint8_t>(first);
    std::size_t known = 1;
    for (const SetChoice& parts : choices) {
      for (std::size_t i = parts.size(); i-- > 0;) {
        if (parts[i] == 0 && i == 0) continue;
        const auto gain = static_cast<std::uint8_t>(products.ways(z, fixed, parts[i]) +
                                                    products.ways(inverse, fixed, parts[i]));
        for (std::size_t k = 0; k < known; ++k) terms[i * known + k] = terms[k] + gain;
      }
      known *= parts.size();
    }
  }
};

}  // namespace

SetProducts::SetProducts(const BasedAlgebra& algebra) : algebra_(algebra) {
  const std::size_t n = algebra.size();
  if (const GroupTable* group = algebra.group()) {
    for (int z = 0; z < algebra.size() && n <= 64; ++z) {
      for (int first = 0; first < algebra.size(); first += 8) {
        auto& sets = quotients_.emplace_back();
        for (int bit = 0; bit < 8 && first + bit < algebra.size(); ++bit) {
          for (int lower = 0; lower < 1 << bit; ++lower)
            sets[lower + (1 << bit)] = sets[lower] | std::uint64_t{1}
                                                         << group->step(z, first + bit);
        }
      }
    }
    return;
  }
  constants_.resize(n * n * n);
  for (int z = 0; z < algebra.size(); ++z) {
    algebra.for_each_term(z, [&](int x, int y, Constant times) {
      constants_[(z * n + algebra.star(y)) * n + x] = static_cast<std::uint32_t>(times);
    });
  }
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

std::uint64_t SetProducts::weight_on(Set points, Set set) const {
  std::uint64_t sum = 0;
  for_each_in(points, [&](int z) { sum += ways(z, set, set); });
  return sum;
}

std::size_t SetScan::most_choices(std::size_t parts) {
  return choices_within(lanes, parts) + choices_within(most_rows, parts);
}

SetScan::SetScan(const SetProducts& products, std::span<const SetChoice> choices, Set points)
    : products_(products), table_(products.algebra().size()) {
  for (const SetChoice& parts : choices)
    (in_lanes_.size() < choices_within(lanes, parts.size()) ? in_lanes_ : in_rows_)
        .push_back(parts);
  lanes_ = outcomes_of(in_lanes_);
  rows_ = outcomes_of(in_rows_);
  // c_Y(z) is itself the sum of a term for the row, one for the lane and their cross terms.
  for_each_in(points, [&](int z) {
    std::array<std::uint8_t, lanes> of_lane{};
    std::ranges::transform(lanes_, of_lane.begin(),
                           [&](Set set) { return products.ways(z, set, set); });
    table_[z].resize(rows_.size() * lanes);
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      std::uint8_t* entries = &table_[z][row * lanes];
      CrossTerms::fill(products, z, rows_[row], in_lanes_, products.ways(z, rows_[row], rows_[row]),
                       entries);
      for (std::size_t i = 0; i < lanes; ++i) entries[i] += of_lane[i];
    }
  });
}

void SetScan::scan(Set fixed, Set points, std::vector<Set>& passed) const {
  if (points == 0) {
    for (const Set row : rows_) {
      for (const Set lane : lanes_) passed.push_back(fixed | row | lane);
    }
    return;
  }
  const std::array<int, points_compared> compared = some_points(points);
  std::array<CrossTerms, points_compared> terms;
  for (std::size_t p = 0; p < points_compared; ++p) {
    CrossTerms::fill(products_, compared[p], fixed, in_lanes_,
                     products_.ways(compared[p], fixed, fixed), terms[p].low.data());
    CrossTerms::fill(products_, compared[p], fixed, in_rows_, 0, terms[p].high.data());
  }

  for (std::size_t row = 0; row < rows_.size(); ++row) {
    std::array<const std::uint8_t*, points_compared> rows{};
    std::array<std::uint8_t, points_compared> offsets{};
    for (std::size_t p = 0; p < points_compared; ++p) {
      rows[p] = &table_[compared[p]][row * lanes];
      offsets[p] = terms[p].high[row];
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
    for (std::size_t i = 0; least == 0 && i < lanes_.size(); ++i) {
      if (differs[i] == 0) passed.push_back(fixed | rows_[row] | lanes_[i]);
    }
  }
}

}  // namespace slattice::fusion
