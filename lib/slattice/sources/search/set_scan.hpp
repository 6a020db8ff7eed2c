// The cheap test that rejects nearly every set, for thousands of sets at once.
//
// Let c_S(z) be the coefficient of z in the product S S*. In a ring that has S as a union of basic
// sets, c_S is constant on every basic set. Write S as a fixed part X and a part Y that is made by
// some choices. Then
//
//     c_S(z) = c_X(z) + c_Y(z) + (a term for each choice, which depends on X).
//
// With c_Y(z) in a table, comparing c_S at a few points z takes a few additions for each Y. They
// are done modulo 256, so that the compiler can do 16 or more at a time.
#pragma once

#include <span>

#include "slattice/sources/search/set.hpp"

namespace slattice::fusion {

/// The coefficients in the product of two sets, modulo 2^32.
class SetProducts {
 public:
  /// The algebra must outlive this.
  explicit SetProducts(const BasedAlgebra& algebra);

  [[nodiscard]] const BasedAlgebra& algebra() const { return algebra_; }
  /// The coefficient of z in the product of `left` with the inverse of `right`.
  [[nodiscard]] std::uint32_t ways(int z, Set left, Set right) const;
  /// The whole test: whether c_S is constant on these points.
  [[nodiscard]] bool is_constant_on(Set points, Set set) const;
  /// The sum of c_S over these points.
  [[nodiscard]] std::uint64_t weight_on(Set points, Set set) const;

 private:
  const BasedAlgebra& algebra_;
  std::vector<std::uint32_t> constants_;  // p(x, y*, z) by z, y and x; a group needs none
  /// Over a group of order up to 64: the set z^-1 X, by z, for each value of each byte of X.
  std::vector<std::array<std::uint64_t, 256>> quotients_;
};

inline std::uint32_t SetProducts::ways(int z, Set left, Set right) const {
  std::uint32_t sum = 0;
  if (const GroupTable* group = algebra_.group()) {
    const std::span<const std::uint16_t> row = group->row(z);
    const std::uint64_t but_first = low_word(right) & (low_word(right) - 1);
    const bool has_three = (but_first & (but_first - 1)) != 0;
    if (row.size() <= 64 && has_three) {
      std::uint64_t quotients = 0;
      for (std::size_t byte = 0, bytes = (row.size() + 7) / 8; byte < bytes; ++byte)
        quotients |= quotients_[z * bytes + byte][low_word(left) >> (8 * byte) & 0xFFU];
      sum = count_bits(quotients & low_word(right));
    } else if (row.size() <= 64) {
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

/// A set holds one of these parts. A choice has at most 64, and all choices of a scan equally many.
using SetChoice = std::vector<Set>;

class SetScan {
 public:
  /// The table has an entry for each way to take the choices, and must fit the processor's cache.
  static constexpr std::size_t most_rows = 256;
  static constexpr std::size_t lanes = 64;
  /// How many choices of so many parts fit.
  static std::size_t most_choices(std::size_t parts);

  /// Only elements of `points` will be compared.
  SetScan(const SetProducts& products, std::span<const SetChoice> choices, Set points);

  /// Appends each union of `fixed` with some Y on which c takes one value at a few of these points.
  void scan(Set fixed, Set points, std::vector<Set>& passed) const;

 private:
  const SetProducts& products_;
  std::vector<SetChoice> in_lanes_, in_rows_;
  std::vector<Set> lanes_, rows_;                 // Y is the union of one of each
  std::vector<std::vector<std::uint8_t>> table_;  // c_Y(z), by z, row and lane
};

}  // namespace slattice::fusion
