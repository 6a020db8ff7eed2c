// The algebra of one S-ring over any group, from its basic sets T_0 = {1}, T_1, ...
//
// The structure constant p(i,j,k) is the number of ways to write one element of T_k as xy with x in
// T_i and y in T_j. Over an abelian group, P(i,j) is the sum over T_j of a character in basic set i
// of the dual, and Q is the complex conjugate of the dual's P, so that PQ = nI. The multiplicities
// are the sizes of the dual's basic sets, and the Krein parameters are its structure constants.
#pragma once

#include <functional>

#include "slattice/results.hpp"
#include "slattice/values/finite_group.hpp"

namespace slattice::algebra {

/// An abelian group as its own dual: the character u takes x to z^value(u, x), with z a root of
/// unity of this order. The pairing is symmetric.
struct Pairing {
  int root_order;
  std::function<int(int u, int x)> value;
};

/// Without the zeros, in lexicographic order.
std::vector<StructureConstant> structure_constants(const GroupTable& group, const BasicSets& sets);

/// Fills in the valencies, the relation matrix and the structure constants of scheme.basic_sets.
void add_constants(const GroupTable& group, Scheme& scheme);

/// Fills in what follows from scheme.dual_basic_sets, and checks that P has distinct rows.
void add_eigenmatrices(const GroupTable& group, const Pairing& pairing, Scheme& scheme);

/// The eigenvalues of the Cayley digraph of a union of basic sets, each once, from the valency on.
std::vector<Eigenvalue> spectrum(const Pairing& pairing, const BasicSets& dual,
                                 const std::vector<int>& set);

/// Throws a CheckError unless each generator of Aut keeps every relation and each of Iso permutes
/// them.
void check_generators(const GroupTable& group, const Scheme& scheme);

/// The number of permutations of the basic sets that keep the structure constants, by nauty.
Integer count_algebraic_automorphisms(int rank, const std::vector<StructureConstant>& constants);

}  // namespace slattice::algebra
