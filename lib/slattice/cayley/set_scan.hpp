// The cheap test that rejects nearly every set, for thousands of sets at once.
//
// Let c_S(z) be the number of y in S with zy in S, which is the coefficient of z in S S^-1. It is
// constant on every basic set of an S-ring that has S. Write S as a fixed part X and a part Y that
// some yes-or-no choices make. Then
//
//     c_S(z) = c_X(z) + c_Y(z) + (a term for each choice, which depends on X),
//
// so with c_Y(z) in a table, comparing a few points z takes a few byte operations for each Y. The
// compiler does 16 or more of them at a time.
#pragma once

#include <span>
#include <vector>

#include "slattice/cayley/group.hpp"

namespace slattice::cayley {

/// What a set holds if the choice is not taken, and if it is.
struct SetChoice {
  Set without;
  Set with;
};

class SetScan {
 public:
  /// Only elements of `points` will be compared.
  SetScan(const Group& group, std::span<const SetChoice> choices, Set points);

  /// Appends each union of `fixed` with some Y on which c takes one value at a few of these points.
  void scan(Set fixed, Set points, std::vector<Set>& passed) const;

 private:
  static constexpr std::size_t lanes = 64;

  const Group& group_;
  std::vector<SetChoice> choices_;
  std::vector<Set> unions_;                          // Y, by its choices as bits
  std::array<std::vector<std::uint8_t>, 64> table_;  // c_Y(z), by z and Y
};

/// The whole test: whether c_S is constant on these points.
bool has_constant_coefficient(const Group& group, Set set, Set points);

}  // namespace slattice::cayley
