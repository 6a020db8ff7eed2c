// All S-rings over a group, each spelled out.
//
// Let B be a proper subring of A. Some basic set of B is a union of several basic sets of A, and
// the smallest of those is at most half of it. With B it generates a larger subring of A, of which
// it is a basic set. So refining by every possible set, again and again, leads from the coarsest
// ring to A.
//
// Automorphisms save work, as only one ring of each orbit is refined. The list is complete
// whichever automorphisms are given.
#pragma once

#include "slattice/base/row_set.hpp"
#include "slattice/count/plain/closure.hpp"

namespace slattice::plain {

struct AllRings {
  RowSet rings;  ///< orbit after orbit
  /// The position of the first ring of each orbit, and then the number of rings.
  std::vector<std::size_t> starts;

  [[nodiscard]] std::size_t orbits() const { return starts.size() - 1; }
  [[nodiscard]] Partition first_of(std::size_t orbit) const {
    const RowSet::Row ring = rings[starts[orbit]];
    return {ring.begin(), ring.end()};
  }
  [[nodiscard]] std::size_t size_of(std::size_t orbit) const {
    return starts[orbit + 1] - starts[orbit];
  }
  [[nodiscard]] std::optional<std::size_t> orbit_of(const Partition& ring) const;
};

/// Throws a CheckError if a map is no automorphism, and a LimitError past 50 million rings.
AllRings all_rings(const GroupTable& group, const std::vector<std::vector<int>>& automorphisms);

}  // namespace slattice::plain
