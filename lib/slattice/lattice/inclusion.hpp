// The inclusion order: A lies below B when each basic set of A is a union of basic sets of B.
//
// In terms of codes this is one condition for each divisor d: if A has the subgroup of order d
// then so has B, and B's stabiliser on the elements of order d lies in A's. For each d and each
// value that B can take there, one bit column lists the rings A that pass. The rings below B are
// the intersection of its columns.
//
// Cost: (number of divisors) * (number of rings) / 64 for one ring. No pair is stored.
#pragma once

#include <bit>
#include <cstdint>
#include <functional>
#include <vector>

#include "slattice/sring/sring.hpp"

namespace slattice::lattice {

/// One bit for each ring.
using BitRow = std::vector<std::uint64_t>;

template <class Visit>
void for_each_bit(const BitRow& row, const Visit& visit) {
  for (std::size_t word = 0; word < row.size(); ++word) {
    for (std::uint64_t bits = row[word]; bits != 0; bits &= bits - 1) {
      visit(word * 64 + std::countr_zero(bits));
    }
  }
}

class Inclusion {
 public:
  /// The rings must be distinct and sorted by rank.
  explicit Inclusion(const sring::RingList& rings);

  /// The same for rings over any group of order n. leaders(i) has, for each element, the least one
  /// of its
  /// basic set. A lies below B when each element is, in A, together with its leader in B.
  Inclusion(int n, std::size_t rings,
            const std::function<const std::uint8_t*(std::size_t)>& leaders);

  [[nodiscard]] std::size_t size() const { return column_of_.size() / slots_; }

  [[nodiscard]] BitRow strictly_below(std::size_t ring) const;

  /// Whether `lower` is `upper` or lies below it.
  [[nodiscard]] bool contains(std::size_t upper, std::size_t lower) const {
    return ((word_below(upper, lower / 64) >> (lower % 64)) & 1U) != 0;
  }

  /// The maximal rings strictly below this one, in increasing order: of all, or among those given.
  [[nodiscard]] std::vector<std::size_t> covers(std::size_t ring,
                                                const BitRow* among = nullptr) const;

 private:
  [[nodiscard]] std::uint64_t word_below(std::size_t ring, std::size_t word) const;

  void summarise();

  std::size_t slots_;
  std::vector<BitRow> columns_;
  std::vector<BitRow> summaries_;         // for each word of a column, whether it has any bit
  std::vector<std::uint32_t> column_of_;  // by ring and slot
};

}  // namespace slattice::lattice
