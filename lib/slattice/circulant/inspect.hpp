// All that the theory says about one circulant.
#pragma once

#include <vector>

#include "slattice/multiplier/key.hpp"
#include "slattice/sring/construction.hpp"
#include "slattice/types.hpp"

namespace slattice::circulant {

struct Inspection {
  Circulant given;
  Circulant canonical;
  bool connected;
  std::vector<Family> families;
  multiplier::Key key;
  BasicSets basic_sets;  ///< of its S-ring
  sring::Construction construction;
  Groups groups;
  int isomorphic_sets;  ///< itself included
  int multiplier_sets;  ///< those of them that a multiplier reaches

  /// The Cayley isomorphism property.
  [[nodiscard]] bool is_ci() const { return isomorphic_sets == multiplier_sets; }
};

Inspection inspect(const Circulant& circulant);

}  // namespace slattice::circulant
