// The groups of a scheme and its isomorphism class, by nauty.
//
// Aut fixes every relation, Iso permutes them, and the index is [Iso : Aut]. The scheme is Schurian
// when its relations are the orbits of Aut on pairs.
//
// Most rings are wreath products: there are blocks of points such that all arcs from one block to
// another have one colour. The smallest such blocks are unique. Aut is then the wreath product of
// the groups of a block and of the quotient, the indices multiply, and the two factors tell the
// isomorphism class. So nauty sees only the factors, and each is remembered under its standard copy
// (standard_copy.hpp), which the factors that are isomorphic to it mostly share.
#pragma once

#include <mutex>
#include <string>
#include <unordered_map>

#include "slattice/ambient/colour_graph.hpp"
#include "slattice/base/lazy.hpp"

namespace slattice::ring {

/// The groups of the wreath product of a block's scheme with a quotient on this many points.
Groups wreath_product(const Groups& block, const Groups& quotient, int points);

/// By nauty on the whole scheme, with no use of factors or of memory.
Groups measured_in_full(const ColourGraph& scheme);

/// For each relation, how many orbits Aut has on its pairs.
std::vector<int> orbitals_in_relations(const ColourGraph& scheme, bool is_known_transitive = true);

/// Any thread may ask. Unless Aut is known to be transitive, nauty first has to find out.
class Measurer {
 public:
  /// The normaliser of a scheme that is not Schurian takes two more runs of nauty, and no count
  /// needs it. Unless it is asked for, that order is meaningless.
  Groups groups(const ColourGraph& scheme, bool with_normaliser, bool is_known_transitive = true);
  /// Equal for two schemes exactly when they are isomorphic.
  std::string form(const ColourGraph& scheme, bool is_known_transitive = true);

 private:
  struct Known {
    Lazy<Groups> groups, with_normaliser;
    Lazy<std::string> form;
  };

  /// Calls visit(factor, what is known of it) for each wreath factor, from the innermost outwards.
  template <class Visit>
  void for_each_factor(const ColourGraph& scheme, const Visit& visit);

  std::mutex in_use_;
  std::unordered_map<std::string, Known> by_standard_copy_;
};

}  // namespace slattice::ring
