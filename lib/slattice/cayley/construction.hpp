// How a ring over any group is built, where one of the constructions over Z_n fits.
#pragma once

#include "slattice/cayley/automorphisms.hpp"
#include "slattice/results.hpp"

namespace slattice::cayley {

Construction construction_of(const Automorphisms& automorphisms, const Partition& ring);

}  // namespace slattice::cayley
