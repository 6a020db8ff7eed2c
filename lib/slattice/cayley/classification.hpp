// The S-rings over a group with all that counts need, held as one ring of each orbit of Aut(G).
//
// Isomorphic Cayley digraphs generate isomorphic rings, and a class meets ring A in index_A
// connection sets. With h_A as in structural/shares.hpp, the count is therefore
//
//     the sum of h_A / index_A, with one A of each isomorphism class of rings.
//
// Up to Aut(G), take one A of each orbit, and in place of the index the number of ways in which its
// stabiliser permutes the basic sets. Isomorphic rings must have equal h, and each division is
// exact.
#pragma once

#include <mutex>

#include "slattice/arith/polynomial.hpp"
#include "slattice/cayley/characters.hpp"
#include "slattice/cayley/subrings.hpp"
#include "slattice/values/properties.hpp"

namespace slattice::cayley {

struct IsomorphismClass {
  std::string form;
  std::vector<std::size_t> orbits;
  Groups groups;
};

class Classification {
 public:
  /// From at least one symmetric candidate of each orbit. The automorphisms must outlive this.
  Classification(const Automorphisms& automorphisms, const std::vector<Set>& symmetric);

  [[nodiscard]] const Automorphisms& automorphisms() const { return automorphisms_; }
  [[nodiscard]] const Group& group() const { return automorphisms_.group(); }
  [[nodiscard]] const RingOrbits& orbits() const { return orbits_; }
  [[nodiscard]] std::size_t size() const { return orbits_.all().size(); }
  [[nodiscard]] const Partition& ring(std::size_t orbit) const {
    return orbits_.all()[orbit].ring.partition;
  }
  [[nodiscard]] std::size_t orbit_of(const Partition& ring) const;

  /// Only for an abelian group.
  [[nodiscard]] const Characters& characters() const;

  /// These need nauty, which runs when the first of them is called.
  [[nodiscard]] const std::vector<IsomorphismClass>& classes() const;
  [[nodiscard]] std::size_t class_of(std::size_t orbit) const;
  [[nodiscard]] const Groups& groups(std::size_t orbit) const {
    return classes()[class_of(orbit)].groups;
  }

  /// In how many ways the stabiliser permutes the basic sets.
  [[nodiscard]] std::int64_t ways_to_permute(std::size_t orbit) const;

  /// Those that make sense for this group.
  [[nodiscard]] PropertySet known_properties() const;

  /// The wanted ones, of one orbit and of each.
  [[nodiscard]] PropertySet properties(std::size_t orbit, PropertySet wanted) const;
  [[nodiscard]] std::vector<PropertySet> properties_by_orbit(PropertySet wanted) const;

  /// For each orbit h_A, at t = 1 or packed by valency.
  [[nodiscard]] std::vector<Integer> generating_sets(Family family, bool connected,
                                                     bool by_valency) const;

  /// The same for the arc-transitive Cayley digraphs alone.
  [[nodiscard]] Polynomial transitive_sets(std::size_t orbit, Family family, bool connected) const;

 private:
  void measure() const;

  const Automorphisms& automorphisms_;
  RingOrbits orbits_;
  std::optional<Characters> characters_;
  mutable std::mutex filling_;
  mutable std::atomic<bool> is_measured_ = false;
  mutable std::vector<IsomorphismClass> classes_;
  mutable std::vector<std::size_t> class_of_;
  mutable std::vector<std::vector<Subrings>> subrings_;
};

/// How many limbs a packed coefficient takes.
inline constexpr std::size_t packed_limbs = 1;

}  // namespace slattice::cayley
