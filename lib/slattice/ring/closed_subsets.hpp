// The closed subsets of a based algebra: the sets of basis elements that hold all their products.
// In a group they are the subgroups, and in a scheme the equivalence relations.
//
// The identity of the algebra must be one basis element.
#pragma once

#include "slattice/ring/ambient/based_algebra.hpp"

namespace slattice::ring {

struct ClosedSubset {
  Labels cosets;  ///< the partition into the sets xH, of which the first is H
  Constant order;

  [[nodiscard]] bool has(int x) const { return cosets[x] == 0; }
  [[nodiscard]] bool contains(const ClosedSubset& other) const;
};

/// The least one that holds this set.
ClosedSubset generated_subset(const BasedAlgebra& algebra, const std::vector<int>& set);
/// Whether that is the whole basis, so that the graph of the set is connected.
bool generates_all(const BasedAlgebra& algebra, const std::vector<int>& set);

/// Those that are unions of parts, by increasing order; the parts are the basic sets of a ring or
/// the cycles of a symmetry. Once there are `most`, no more are looked for.
std::vector<ClosedSubset> closed_subsets(const BasedAlgebra& algebra, const Labels& parts,
                                         std::size_t most = SIZE_MAX);

}  // namespace slattice::ring
