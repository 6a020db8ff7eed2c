// A quick renumbering of a scheme, under which isomorphic schemes mostly become equal.
//
// Points and relations get colours, which are refined by what each point sees. Then one point is
// singled out, the colours are refined again, and so on until all points differ. That is one path
// of nauty's search tree, with no search. It gives the same copy for two isomorphic schemes
// whenever each point was singled out from a whole orbit, which is the rule.
//
// So equal copies prove an isomorphism, and different copies prove nothing. Whatever is known about
// a scheme can be remembered under its copy, and nauty then runs about once for each class.
//
// Cost: n^2 for each round, and two or three rounds for each point that is singled out.
#pragma once

#include <string>

#include "slattice/values/colour_graph.hpp"
#include "slattice/values/partition.hpp"

namespace slattice::ring {

/// The scheme as bytes, with its points in this order, and its relations numbered as they are met.
/// Two schemes have the same bytes only if they are isomorphic.
std::string scheme_bytes(const ColourGraph& scheme, const Permutation& order);

/// Those bytes for the order described above, which starts with point 0.
std::string standard_copy(const ColourGraph& scheme);

}  // namespace slattice::ring
