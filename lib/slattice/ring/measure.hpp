// The groups of a scheme, by nauty.
//
// Aut fixes every relation, Iso permutes them, and the index is [Iso : Aut]. The scheme is Schurian
// when its relations are the orbits of Aut on pairs.
#pragma once

#include "slattice/ring/scheme_graph.hpp"

namespace slattice::ring {

/// The groups of the wreath product of a block's scheme with a quotient on this many points.
Groups wreath_product(const Groups& block, const Groups& quotient, int points);

/// By nauty on the whole scheme, with no shortcut. Aut must be transitive.
Groups measured_in_full(const ColourGraph& scheme);

/// Whether Aut is.
bool is_transitive(const ColourGraph& scheme);

/// Throws a LimitError if it is too large.
std::int64_t index_of(const Integer& aut_order, const Integer& iso_order);

/// Whether these automorphisms, which fix point 0, are transitive on its neighbours in each
/// relation.
bool has_relations_as_orbits(const ColourGraph& scheme, const GeneratedGroup& stabiliser);

/// The order of the normaliser of Aut. If the scheme is Schurian, that of Iso is quicker.
Integer normaliser_order(const ColourGraph& scheme);

/// For each relation, how many orbits Aut has on its pairs.
std::vector<int> orbitals_in_relations(const ColourGraph& scheme, bool is_known_transitive = true);

}  // namespace slattice::ring
