// The eigenvalues of a commutative scheme, exactly, from its structure constants alone.
//
// Let the scheme have rank r, valencies k_i and n points. If its eigenvalues are cyclotomic, they
// lie in the field of the N-th roots of unity, where N has the primes l of n and of the k_i, each
// to the highest power whose roots can lie in a field of degree r.
//
// 1. Modulo a large prime p = 1 (mod N) the algebra splits, and its idempotents give the characters
//    modulo p, as in Dixon's method for groups (1967).
// 2. The Galois automorphism that takes each root to its g-th power acts on the algebra, with
//    coefficients that are small multiples of 1 / (n k_i). Modulo a large prime q = g (mod N) it is
//    x -> x^q. That gives it exactly, and with it the way in which it permutes the characters.
// 3. An eigenvalue is known from the traces of its products with the roots of unity. Those are
//    small integers, and sums over its conjugates, so they are known from their residues.
//
// The result is checked against the structure constants modulo another prime.
#pragma once

#include <optional>

#include "slattice/results.hpp"
#include "slattice/ring/ambient/based_algebra.hpp"

namespace slattice::ring {

struct Eigenmatrix {
  std::vector<int> multiplicities;
  std::vector<std::vector<Cyclotomic>> rows;  ///< the valencies first, and then by multiplicity
};

/// Nothing if they are not cyclotomic. The algebra is commutative, has one identity, and n < 2^31.
std::optional<Eigenmatrix> eigenmatrix_of(const BasedAlgebra& algebra);

/// For the algebra of a central ring: the sums of chi(1) chi(g) over the characters that have one
/// row of the eigenmatrix.
std::vector<std::vector<Cyclotomic>> supercharacter_table(const BasedAlgebra& algebra,
                                                          const Eigenmatrix& matrix);

}  // namespace slattice::ring
