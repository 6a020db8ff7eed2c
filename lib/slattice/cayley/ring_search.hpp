// All S-rings over a group, one of each orbit of Aut(G). The idea is Ziv-Av's (2014): refine rings
// by good sets.
//
// Let B be a proper subring of A, and S a smallest basic set of A that B lacks. Then S is at most
// half of a basic set of B, the ring that B and S generate lies in A, and it has no new basic set
// that is smaller than S. So every ring is reached from rank 2 by sets of growing size, and a
// refinement is given up as soon as it splits S or splits off less. One B of each orbit is enough,
// and one S of each orbit of B's stabiliser.
#pragma once

#include <unordered_map>

#include "slattice/cayley/good_sets.hpp"

namespace slattice::cayley {

struct RingOrbit {
  Pattern ring;
  Subgroup stabiliser;  ///< in Aut(G)
};

class RingOrbits {
 public:
  /// Runs the search. The automorphisms must outlive this.
  RingOrbits(const Automorphisms& automorphisms, const GoodSets& good);

  /// By increasing rank.
  [[nodiscard]] const std::vector<RingOrbit>& all() const { return orbits_; }
  [[nodiscard]] std::int64_t size_of_orbit(std::size_t orbit) const;

  /// The position of a ring's orbit.
  [[nodiscard]] std::optional<std::size_t> find(const Pattern& ring) const;

  /// Every ring of one orbit.
  [[nodiscard]] std::vector<Partition> members(std::size_t orbit) const;

 private:
  [[nodiscard]] std::vector<Pattern> new_refinements(const RingOrbit& orbit,
                                                     const std::array<std::vector<Set>, 64>& sets,
                                                     int size) const;
  void add(const std::vector<std::vector<Pattern>>& rings);

  const Automorphisms& automorphisms_;
  std::vector<RingOrbit> orbits_;
  std::unordered_multimap<std::uint64_t, std::size_t> by_invariant_;
};

}  // namespace slattice::cayley
