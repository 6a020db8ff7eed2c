// The inclusion order: A lies below B when each basic set of A is a union of basic sets of B.
//
// That is a list of conditions, one for each *slot*. For partitions a slot is a basis element x,
// and the condition is that A has x together with the least element of x's basic set in B. For each
// slot and each value that B can take there, one bit column lists the rings A that pass. The rings
// below B are the intersection of its columns.
//
// Cost: (number of slots) * (number of rings) / 64 for one ring. No pair is stored.
#pragma once

#include "slattice/lattice/ring_set.hpp"
#include "slattice/values/partition.hpp"

namespace slattice::lattice {

/// The rings must be distinct and sorted by rank.
class Inclusion {
 public:
  /// column_of[ring * slots + slot] is a position in `columns`.
  Inclusion(std::size_t slots, std::vector<BitRow> columns, std::vector<std::uint32_t> column_of);
  static Inclusion of_partitions(std::size_t rings,
                                 const std::function<Labels(std::size_t)>& labels);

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

  std::size_t slots_;
  std::vector<BitRow> columns_;
  std::vector<BitRow> summaries_;         // for each word of a column, whether it has any bit
  std::vector<std::uint32_t> column_of_;  // by ring and slot
};

}  // namespace slattice::lattice
