// The structural count g = sum of g_i, without the single g_i.
//
// The recursion of shares.hpp is linear, so g = sum of w_i f_i, where the rational weights solve
// the transposed system: the w_j of the rings j at or above ring i add up to 1 / index_i. One set
// of weights serves every family, and equal f_i are expanded once.
//
// Cost: one machine addition for each comparable pair whose upper ring has a weight. Few do.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "slattice/base/parallel.hpp"
#include "slattice/family/block_product.hpp"
#include "slattice/lattice/inclusion.hpp"
#include "slattice/sring/enumerate.hpp"

namespace slattice::structural {

class Solver {
 public:
  /// The list is sorted by rank and holds all rings, or all symmetric ones if only undirected
  /// families are asked for. With `chosen`, only the shares of those rings are added up.
  Solver(const sring::RingList& rings, const lattice::Inclusion& inclusion,
         const std::vector<std::int64_t>& indices, const std::vector<bool>& chosen = {});

  [[nodiscard]] Integer total(Family family, bool connected) const;

  /// With n coefficients.
  [[nodiscard]] Polynomial by_valency(Family family, bool connected) const;

  /// by_valency() times denominator(), before the division that wrong indices would spoil.
  [[nodiscard]] Polynomial numerators(Family family, bool connected) const;
  [[nodiscard]] std::int64_t denominator() const { return denominator_; }

 private:
  [[nodiscard]] std::map<BlockProduct, std::int64_t> terms(Family family, bool connected) const;
  [[nodiscard]] Integer total_numerator(Family family, bool connected) const;

  sring::RingList rings_;  // those whose weight is not 0
  std::vector<std::int64_t> weights_;
  std::int64_t denominator_ = 1;
};

/// In place of the indices, to count up to multipliers: the number of ways in which the units
/// permute each ring's basic sets.
std::vector<std::int64_t> multiplier_indices(const sring::RingList& rings);

}  // namespace slattice::structural
