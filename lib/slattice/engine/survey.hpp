// All the groups of an order, one after another: the figures and the verdicts of each, and what
// they give together.
//
// One register holds the isomorphism classes of all their rings. So each class is measured once,
// its share counts once in the totals, and that share must be the same over every group.
//
// A run that is resumed, or spread over machines, keeps a record of each finished group. That has
// the figures and the verdicts, whichever of the two was asked for. Of the group's classes it needs
// only those that no earlier group had in that run. The earliest group with a class therefore
// always keeps it, however the groups were divided.
#pragma once

#include "slattice/base/values/counts.hpp"
#include "slattice/classification.hpp"
#include "slattice/engine/recognise.hpp"
#include "slattice/engine/source.hpp"

namespace slattice::engine {

/// The rings and the graphs of each part, and of all parts together.
OrderFigures figures_of(const Source& source, std::int64_t max_rings = RingOptions().max_rings);

/// One for each group of the source: Z_n, a group, or all the groups of an order. A single group is
/// compared with the others of its order, of which the library has those that are not abelian.
std::vector<Classification> verdicts_of(const Source& source, const GroupLibrary& library,
                                        std::int64_t max_rings);

/// Deals out whole groups of an order, and gives the record of each that falls to this shard.
/// Beside it comes the group's first stage, which lets any other question be asked of the shards.
void survey_shards(const Source& source, Shard shard, std::int64_t max_rings,
                   const std::function<void(const SearchShard&)>& visit);

}  // namespace slattice::engine
