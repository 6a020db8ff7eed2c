// The algebra of one ring. Apart from `ci` and `separable`, none of it looks at any other ring.
#pragma once

#include "slattice/engine/rings.hpp"
#include "slattice/results.hpp"

namespace slattice::engine {

/// Of the ring at this position.
BasicSets dual_of(const Rings& rings, std::size_t ring);
Parameters parameters_of(const Rings& rings, std::size_t ring);
Scheme scheme_of(const Rings& rings, std::size_t ring);

/// Of the ring that the circulant generates, with the circulant's spectrum.
Scheme scheme_of(const Circulant& circulant);

}  // namespace slattice::engine
