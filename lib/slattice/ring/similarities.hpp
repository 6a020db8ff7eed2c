// Algebraic isomorphisms: the bijections between two bases that keep the structure constants. They
// are found by nauty, from a graph with a vertex for each constant that is not 0.
#pragma once

#include <string>

#include "slattice/ambient/based_algebra.hpp"
#include "slattice/group/permutation_group.hpp"

namespace slattice::ring {

GeneratedGroup algebraic_automorphisms(const BasedAlgebra& algebra);

/// Equal for two rings if they are algebraically isomorphic, and seldom otherwise.
std::uint64_t algebraic_invariant(const BasedAlgebra& algebra, const Labels& ring);

/// Equal for two algebras exactly when they are algebraically isomorphic.
std::string algebraic_form(const BasedAlgebra& algebra);

}  // namespace slattice::ring
