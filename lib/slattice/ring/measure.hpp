// The groups of a scheme and its isomorphism class, by nauty.
//
// Aut fixes every relation, Iso permutes them, and the index is [Iso : Aut]. The scheme is Schurian
// when its relations are the orbits of Aut on pairs.
//
// Most rings are wreath products: there are blocks of points such that all arcs from one block to
// another have one colour. The smallest such blocks are unique. Aut is then the wreath product of
// the groups of a block and of the quotient, the indices multiply, and the two factors tell the
// isomorphism class. So nauty sees only the factors, and those that repeat are remembered.
#pragma once

#include <map>
#include <mutex>
#include <string>

#include "slattice/ambient/colour_graph.hpp"

namespace slattice::ring {

/// The groups of the wreath product of a block's scheme with a quotient on this many points.
Groups wreath_product(const Groups& block, const Groups& quotient, int points);

/// By nauty on the whole scheme, with no use of its factors.
Groups measured_in_full(const ColourGraph& scheme);

/// For each relation, how many orbits Aut has on its pairs.
std::vector<int> orbitals_in_relations(const ColourGraph& scheme, bool is_known_transitive = true);

/// Any thread may ask. Unless Aut is known to be transitive, nauty first has to find out.
class Measurer {
 public:
  /// The normaliser of a scheme that is not Schurian takes two more runs of nauty, and no count
  /// needs it. Without it, that order is meaningless.
  explicit Measurer(bool finds_normalisers = true) : finds_normalisers_(finds_normalisers) {}

  Groups groups(const ColourGraph& scheme, bool is_known_transitive = true);
  /// Equal for two schemes exactly when they are isomorphic.
  std::string form(const ColourGraph& scheme, bool is_known_transitive = true);

 private:
  template <class Value, class Measure>
  std::vector<std::pair<int, Value>> of_factors(const ColourGraph& scheme,
                                                std::map<ColourGraph, Value>& known,
                                                const Measure& measure);

  bool finds_normalisers_;
  std::mutex in_use_;
  std::map<ColourGraph, Groups> groups_;
  std::map<ColourGraph, std::string> forms_;
};

}  // namespace slattice::ring
