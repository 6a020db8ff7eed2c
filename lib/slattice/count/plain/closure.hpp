// The S-ring that a partition generates, and the axioms, straight from the table of a group.
//
// This folder is a second witness for the search of sources/search/, the classes of ring/ and the
// recursion of count/structural/. So it repeats their work on purpose, in the plainest way, and
// tools/check-layout sees that it includes none of them.
#pragma once

#include <bit>

#include "slattice/base/values/finite_group.hpp"

namespace slattice::plain {

/// A set of elements has a bit for each, so a group may have order 64.
using Subset = std::uint64_t;
inline constexpr int largest_order = 64;

constexpr Subset single(int x) {
  return Subset{1} << x;
}

/// A number for each element, which it shares with the others of its part. Parts are numbered in
/// the order of their first elements.
using Partition = std::vector<std::uint16_t>;

std::vector<Subset> parts(const Partition& partition);
Partition permuted(const Partition& partition, const std::vector<int>& map);

/// The identity, and the rest.
Partition coarsest_ring(const GroupTable& group);

/// The ring that a ring generates with a subset of one of its basic sets, if that stays whole.
/// Products are compared by 64-bit hashes. A collision would leave a partition too coarse,
/// so the caller tests each result that it keeps.
std::optional<Partition> ring_with_basic_set(const GroupTable& group, Partition ring, Subset set);

bool is_ring(const GroupTable& group, const Partition& partition);

}  // namespace slattice::plain
