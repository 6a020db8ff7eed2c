// Automorphisms of a group that map one partition to another.
//
// An automorphism is known by the images of a few generators, the *base*. A search tries those
// images one after another, and after each extends the map to the subgroup generated so far, where
// it must be injective, keep products and colours, and map parts to parts. The same search gives
// all of Aut(G), the stabiliser of a ring, and whether two rings are Cayley isomorphic. No group is
// listed.
#pragma once

#include <random>

#include "slattice/cayley/partition.hpp"

namespace slattice::cayley {

/// A partition, with colours that the automorphisms which are looked for must keep.
struct Pattern {
  Partition partition;
  Colours colours;
};

struct Subgroup {
  std::int64_t order = 1;
  std::vector<Map> generators;
};

Map identity_map();

/// `first`, and then `second`.
Map composed(const Map& first, const Map& second);

/// For each element the least one of its orbit.
Partition orbits_of(const Group& group, const std::vector<Map>& generators);

class Automorphisms {
 public:
  /// One step of the stabiliser chain of Aut(G).
  struct Level {
    int point;                     ///< of the base
    Set span;                      ///< what the base generates up to here
    std::vector<Map> transversal;  ///< fixing the earlier points, one for each image of this one
    Partition orbits;  ///< of the automorphisms that fix this point and the earlier ones
  };

  /// The group must outlive this.
  explicit Automorphisms(const Group& group);

  [[nodiscard]] const Group& group() const { return group_; }
  [[nodiscard]] const Subgroup& whole() const { return whole_; }
  [[nodiscard]] const std::vector<Level>& chain() const { return chain_; }

  /// Uniform.
  [[nodiscard]] Map random_element(std::mt19937_64& random) const;

  /// All automorphisms, or that many random ones if there are more.
  [[nodiscard]] std::vector<Map> sample(std::int64_t most) const;

  /// With colours that every automorphism keeps.
  [[nodiscard]] Pattern pattern_of(const Partition& ring) const;

  [[nodiscard]] bool are_equivalent(const Pattern& from, const Pattern& to) const;

  /// Those that permute the parts.
  [[nodiscard]] Subgroup stabiliser(const Pattern& pattern) const;

  /// Those that fix every part.
  [[nodiscard]] Subgroup kernel(const Pattern& pattern) const;

 private:
  /// product = factor * generator, which either defines the image of the product or checks it.
  struct Step {
    std::uint8_t product, factor, generator;
    bool defines;
  };
  struct PartialMap;

  void choose_base();
  bool assign(PartialMap& map, std::size_t level, int image, const Pattern& from,
              const Pattern& to) const;
  bool complete(PartialMap& map, std::size_t level, const Pattern& from, const Pattern& to) const;

  const Group& group_;
  std::vector<Level> chain_;
  std::vector<std::vector<Step>> steps_;  // by level
  Subgroup whole_;
  Partition element_orbits_{};
};

}  // namespace slattice::cayley
