// Cayley digraphs up to Aut(G) by Burnside's lemma: the mean number of connection sets that an
// automorphism fixes. It uses no rings.
//
// Conjugate automorphisms fix equally many. So once the images of the first points of the base are
// chosen, one image of the next is enough for each orbit of the automorphisms that fix all these
// points and images. That leaves a few million of the 20 billion automorphisms of Z_2^6.
#pragma once

#include "slattice/cayley/automorphisms.hpp"
#include "slattice/family/family.hpp"

namespace slattice::cayley {

/// With |G| coefficients.
Polynomial count_up_to_automorphisms(const Automorphisms& automorphisms, Family family,
                                     bool connected);

}  // namespace slattice::cayley
