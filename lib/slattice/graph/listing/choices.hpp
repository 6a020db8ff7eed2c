// The sequences of choices from which ChoiceSearch builds each family.
#pragma once

#include <vector>

#include "slattice/count/multiplier/group.hpp"
#include "slattice/graph/listing/choice_search.hpp"
#include "slattice/types.hpp"

namespace slattice::listing {

/// For the unions of blocks that negation permutes, as digraphs, graphs, oriented graphs or
/// tournaments. For tournaments no block is its own negative.
std::vector<Choice> block_choices(int n, Family family, const BasicSets& blocks);

/// An element g of G_k, and the unions of classes of k that it maps to their complements: those
/// that take every other class along each cycle of g.
struct Complementer {
  int element;
  std::vector<Choice> choices;
};

/// Enough of them to give each self-complementary set with this key. If g maps a set to its
/// complement then so do its odd powers, so elements whose order is a power of 2 suffice.
std::vector<Complementer> complementers(int n, const multiplier::Key& key,
                                        const multiplier::Group& group, bool undirected);

}  // namespace slattice::listing
