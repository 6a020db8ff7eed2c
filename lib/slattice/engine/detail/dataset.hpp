// The checks that the rings of a file must pass, whatever they are over.
#pragma once

#include "slattice/engine/rings.hpp"

namespace slattice::engine {

/// Puts basic sets in place of each relation matrix, and leaves out those for which there are none.
/// Returns the ids of those.
std::vector<int> convert_matrices(
    RingFile& file, const std::function<std::optional<BasicSets>(const BasicSets& rows)>& sets_of);

Rings checked_rings(const Source& source, RingFile& file, FileOptions options);

}  // namespace slattice::engine
