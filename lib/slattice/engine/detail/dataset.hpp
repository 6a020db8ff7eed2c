// The checks that the rings of a file must pass, whatever they are over.
#pragma once

#include "slattice/engine/rings.hpp"
#include "slattice/ring/ambient/based_algebra.hpp"

namespace slattice::engine {

/// Why these sets are no ring over what has this name, if they are none.
std::optional<std::string> fault_of(const BasedAlgebra& algebra, const BasicSets& sets,
                                    const std::string& name);

/// Puts basic sets in place of each relation matrix, and leaves out those for which there are none.
/// Returns the ids of those.
std::vector<int> convert_matrices(
    RingFile& file, const std::function<std::optional<BasicSets>(const BasicSets& rows)>& sets_of);

Rings checked_rings(const Source& source, RingFile& file, FileOptions options);

}  // namespace slattice::engine
