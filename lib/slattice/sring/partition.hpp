// Between a ring's code and its basic sets, and the order in which rings are listed.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "slattice/sring/sring.hpp"
#include "slattice/types.hpp"

namespace slattice::sring {

/// For each element the number of its set. The sets are numbered by least element.
using Labels = std::vector<std::uint16_t>;

Labels labels_of(const SRing& ring);

/// The sets must partition 0..n-1.
Labels labels_of(const BasicSets& sets);

BasicSets basic_sets(const Labels& labels);

inline BasicSets basic_sets(const SRing& ring) {
  return basic_sets(labels_of(ring));
}

/// The code of a partition that satisfies the axioms.
Code encode(RingSpace& space, const Labels& labels);

/// A list that holds this one ring.
RingList single_ring(const Labels& labels);

/// The positions of the rings, grouped by increasing rank.
std::map<int, std::vector<std::size_t>> rank_levels(const RingList& rings);

/// The positions of the rings when sorted by rank, then lexicographically by basic sets.
std::vector<std::size_t> listing_order(const RingList& rings);

}  // namespace slattice::sring
