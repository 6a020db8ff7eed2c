// Aut(G), from the multiplication table.
//
// The base is a few generators of G. Their images so far settle the map on the subgroup that they
// generate, and there it must keep every product of an element with a generator.
#pragma once

#include "slattice/ambient/symmetries.hpp"

namespace slattice {

/// A few generators. Each makes the subgroup generated so far as large as any element can.
std::vector<int> few_generators(const GroupTable& group);

class GroupAutomorphisms final : public Symmetries {
 public:
  /// The algebra is a group ring, and must outlive this.
  explicit GroupAutomorphisms(const BasedAlgebra& algebra);

 private:
  /// The equation product = factor * generator either defines the image of the product or checks
  /// it.
  struct Step {
    int product, factor, generator;
    bool defines;
  };

  bool settle(Permutation& map, std::size_t level) const override;

  const GroupTable& group_;
  std::vector<std::vector<Step>> steps_;  // by level
};

}  // namespace slattice
