// Where an S-ring forces its automorphisms to be affine, and with which slopes.
//
// Write each element by its base-p digits for each prime p. The *level* (p, j) is the digit that
// the subgroup of order p^j has and that of order p^(j-1) lacks.
//
// Let T be a basic set with stabiliser K of conductor f, in the stratum of U. By a theorem of
// Evdokimov and Ponomarenko, the ring on the section U / rad(T) is a tensor product of rings of
// rank 2 and of the orbit ring of K on Z_f, whose automorphisms are the maps x -> kx + c, k in K.
// The section Z_f takes up the top levels of U at each prime of f: call these levels *affine*.
//
// So a permutation is an automorphism exactly when it permutes the cosets of each subgroup of the
// ring and, on every coset, is affine on each such Z_f with a slope in K. Sections that overlap
// must agree on their slopes, and we take that to be all that ties them (see docs/proofs.md).
#pragma once

#include <cstdint>
#include <vector>

#include "slattice/sources/cyclic/sring.hpp"

namespace slattice::cyclic {

struct AffineLevel {
  int prime;
  int height;   ///< the j of (p, j)
  int modulus;  ///< the order of the longest affine section that has this as its lowest level
  int period;   ///< the largest subgroup on whose cosets the slope of that section is constant
};

/// A section of rank 2 with no affine level. Aut induces its symmetric group once on each coset.
struct FreeSection {
  int order;
  int kernel;  ///< the largest subgroup of the ring without these levels
};

struct AffineSections {
  std::vector<AffineLevel> levels;  ///< by prime, the highest level first
  std::vector<FreeSection> free;

  /// The number of ways to give each level a unit as slope so that overlapping sections agree.
  std::int64_t consistent_slopes = 1;

  /// Those ways in which each section's slope lies in its K. They form a group.
  std::vector<std::vector<int>> allowed_slopes;
};

AffineSections affine_sections(const SRing& ring);

/// Those alone, which takes no search for slopes.
std::vector<FreeSection> free_sections(const SRing& ring);

}  // namespace slattice::cyclic
