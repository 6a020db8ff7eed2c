// The verdicts on a group, or on all groups of an order.
#pragma once

#include "slattice/classification.hpp"
#include "slattice/engine/recognise.hpp"
#include "slattice/engine/source.hpp"

namespace slattice::engine {

/// The verdicts of survey.hpp for each source, with each group's number in the library.
std::vector<Classification> classify(const std::vector<Source>& sources,
                                     const GroupLibrary& library,
                                     std::int64_t max_rings = RingOptions().max_rings);

}  // namespace slattice::engine
