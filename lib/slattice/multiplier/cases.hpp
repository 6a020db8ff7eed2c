// The multiplier count taken apart for a reader: one case for each key, with its signed terms.
//
// For p^2 and p^3 the cases and terms carry the names of V. Gatt's thesis (arXiv:1703.06038).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "slattice/base/parallel.hpp"
#include "slattice/family/family.hpp"
#include "slattice/multiplier/key.hpp"

namespace slattice::multiplier {

inline constexpr int most_keys_explained = 200;

/// Whether the part of the set in a layer is fixed by the multiplier 1 + p^exponent.
struct Condition {
  PrimePower part;
  int layer;
  int exponent;
  bool invariant;
};

/// The multipliers of `layer` and of the layer below agree modulo p^exponent.
struct Congruence {
  PrimePower part;
  int layer;
  int exponent;
};

struct NamedCount {
  std::string name;
  Integer count;
  Polynomial by_valency;  ///< empty unless asked for
};

struct SignedTerm {
  NamedCount value;  ///< O(k, k'), without the sign
  int sign;
  Key classes;  ///< k'
};

struct Case {
  NamedCount value;
  Key key;
  std::vector<Condition> conditions;
  std::vector<Congruence> congruences;
  std::vector<SignedTerm> terms;

  /// The first term less the case's count, where the thesis gives that a name.
  std::optional<NamedCount> subtracted;
};

/// The group has `elements` elements with `cycles` cycles, all of length `length`.
struct CycleType {
  int elements;
  int length;
  int cycles;
};

struct Explanation {
  int n;
  Family family;
  NamedCount total;
  std::vector<Case> cases;

  /// For a prime: the units acting on 1..n-1, or on the pairs {x, -x} if the family is undirected.
  std::vector<CycleType> cycle_index;
};

Explanation explain(int n, Family family, bool by_valency);

}  // namespace slattice::multiplier
