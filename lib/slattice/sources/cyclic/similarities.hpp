// The algebraic automorphisms of an S-ring over Z_n: the permutations of the basic sets that keep
// the structure constants.
//
// Each acts on each stratum as a unit does (Muzychuk, 1994), so it is a coset c_U of the stabiliser
// K_U for each stratum. Such cosets give an algebraic automorphism exactly when any two act alike
// on the section that their affine sections (affine_sections.hpp) have in common. That is the
// theory of outer multipliers of Evdokimov and Ponomarenko (arXiv:1501.06534), in our terms. An
// element of Iso needs more: units that agree there, and not only their cosets. With one prime, or
// with two maximal sections, such units can always be chosen.
#pragma once

#include <cstdint>

#include "slattice/sources/cyclic/sring.hpp"

namespace slattice::cyclic {

/// `index` is the ring's [Iso : Aut], which divides the result.
std::int64_t algebraic_automorphisms(const SRing& ring, std::int64_t index);

}  // namespace slattice::cyclic
