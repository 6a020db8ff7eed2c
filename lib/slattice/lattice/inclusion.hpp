// The inclusion order: A lies below B when each basic set of A is a union of basic sets of B.
//
// That is a list of conditions, one for each *slot*. For partitions a slot is a basis element x,
// and the condition is that A has x together with the least element of x's basic set in B. For each
// slot and each value that B can take there, one bit column lists the rings A that pass. The rings
// below B are the intersection of its columns.
//
// In the columns each ring has a *place*, after those of its subrings. If rings of like structure
// have neighbouring places, the subrings of a ring fill few words, and no others are read. Over
// Z_1024 they fill about 260 of 5,189.
//
// Cost: (number of slots) * (number of rings) / 64 for one ring at worst. No pair is stored.
#pragma once

#include "slattice/base/values/partition.hpp"
#include "slattice/lattice/ring_set.hpp"

namespace slattice::lattice {

/// The rings must be distinct. A RingSet or a BitRow has the bits of their places.
class Inclusion {
 public:
  /// column_of[ring * slots + slot] is a position in `columns`.
  Inclusion(std::size_t slots, std::vector<BitRow> columns, std::vector<std::uint32_t> column_of,
            std::vector<std::uint32_t> ring_at);
  /// They must be sorted by rank, which gives them their places.
  static Inclusion of_partitions(std::size_t rings,
                                 const std::function<Labels(std::size_t)>& labels);

  [[nodiscard]] std::size_t size() const { return ring_at_.size(); }
  [[nodiscard]] std::size_t ring_at(std::size_t place) const { return ring_at_[place]; }
  [[nodiscard]] std::size_t place_of(std::size_t ring) const { return place_of_[ring]; }
  /// Rings that are taken in this order read much the same words, which then stay in the cache.
  [[nodiscard]] std::vector<std::size_t> by_place(std::vector<std::size_t> rings) const;
  [[nodiscard]] BitRow row_of(const std::vector<std::size_t>& rings) const;

  [[nodiscard]] RingSet strictly_below(std::size_t ring) const;

  /// Takes `lower` and its subrings out of a set of rings that all lie below `upper`, as it does.
  void remove_subrings(RingSet& rings, std::size_t upper, std::size_t lower) const;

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
  std::vector<std::uint32_t> ring_at_, place_of_;
};

}  // namespace slattice::lattice
