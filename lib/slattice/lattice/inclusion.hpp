// The inclusion order: A lies below B when each basic set of A is a union of basic sets of B.
//
// In terms of codes this is one condition for each divisor d: if A has the subgroup of order d
// then so has B, and B's stabiliser on the elements of order d lies in A's. For each d and each
// value that B can take there, one bit column lists the rings A that pass. The rings below B are
// the intersection of its columns.
//
// Cost: (number of divisors) * (number of rings) / 64 for one ring. No pair is stored.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "slattice/lattice/ring_set.hpp"
#include "slattice/sring/sring.hpp"

namespace slattice::lattice {

class Inclusion {
 public:
  /// The rings must be distinct and sorted by rank.
  explicit Inclusion(const sring::RingList& rings);

  /// The same for rings over any group of order n. leaders(i) has, for each element, the least one
  /// of its basic set. A lies below B when each element is, in A, together with its leader in B.
  Inclusion(int n, std::size_t rings,
            const std::function<const std::uint8_t*(std::size_t)>& leaders);

  [[nodiscard]] std::size_t size() const { return column_of_.size() / slots_; }

  [[nodiscard]] RingSet strictly_below(std::size_t ring) const;

  /// Takes `lower` and its subrings out of a set of rings that all lie below `upper`, as it does.
  void remove_subrings(RingSet& rings, std::size_t upper, std::size_t lower) const;

  /// Whether `lower` is `upper` or lies below it.
  [[nodiscard]] bool contains(std::size_t upper, std::size_t lower) const;

  /// The maximal rings strictly below this one, in increasing order: of all, or among those given.
  [[nodiscard]] std::vector<std::size_t> covers(std::size_t ring,
                                                const BitRow* among = nullptr) const;

 private:
  [[nodiscard]] std::uint32_t column_of(std::size_t ring, std::size_t slot) const {
    return column_of_[ring * slots_ + slot];
  }

  void summarise();

  std::size_t slots_;
  std::vector<BitRow> columns_;
  std::vector<BitRow> summaries_;         // for each word of a column, whether it has any bit
  std::vector<std::uint32_t> column_of_;  // by ring and slot
};

}  // namespace slattice::lattice
