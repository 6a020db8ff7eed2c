// The algebra of one ring, from its basic sets T_0 = {1}, T_1, ...
//
// The structure constant p(i,j,k) is the number of ways to write one element of T_k as xy with x in
// T_i and y in T_j. Over an abelian group, P(i,j) is the sum over T_j of a character in basic set i
// of the dual, and Q is the complex conjugate of the dual's P, so that PQ = nI. The multiplicities
// are the sizes of the dual's basic sets, and the Krein parameters are its structure constants.
#pragma once

#include "slattice/results.hpp"
#include "slattice/ring/list.hpp"

namespace slattice::ring {

/// Of the first ring of the list: all but the names.
Scheme scheme_of(const List& one, PropertySet left_out = {});

/// The eigenvalues of the Cayley digraph of a union of basic sets, each once, from the valency on.
std::vector<Eigenvalue> spectrum(const Characters& characters, const BasicSets& dual,
                                 const std::vector<int>& set);

/// Throws a CheckError unless each generator of Aut keeps every relation and each of Iso permutes
/// them.
void check_generators(const Scheme& scheme);

}  // namespace slattice::ring
