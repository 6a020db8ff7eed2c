// S-rings and Cayley digraphs over any small group.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "slattice/engine/rings.hpp"
#include "slattice/values/counts.hpp"
#include "slattice/values/given_group.hpp"

namespace slattice::engine {

struct SearchOptions {
  /// Hears the estimate, in seconds, for a search that takes over a minute.
  std::function<void(const std::string& group, std::int64_t seconds)> announce = {};

  /// If there are any, the costly half of the search is taken from these. None of its shards may be
  /// missing.
  std::vector<SearchShard> shards = {};
};

class GroupData;

/// A checked group. Its rings are searched for when a question first needs them, and then kept.
struct Cayley {
  std::shared_ptr<const GroupData> data;  ///< for the engine alone
  std::shared_ptr<const NamedGroup> group;
};

Cayley checked_group(const GivenGroup& given, const SearchOptions& options = {});

SearchShard search_shard(const Cayley& group, int shard, int shards);

/// With `up_to`, the first ring of each class alone.
Rings rings_over(const Cayley& group, const RingOptions& options,
                 std::optional<Equivalence> up_to = std::nullopt);

/// The rings with these properties. With `up_to`, the first of each class that has them, numbered
/// afresh.
LatticeReport select(const Cayley& group, const RingOptions& options, const Where& where,
                     std::optional<Equivalence> up_to);

/// A list of this one ring, after a check of the axioms.
Rings single_ring(const Cayley& group, const BasicSets& ring);

/// A file's rings over this group, which must be the file's own if it has one.
Rings checked_rings(const Cayley& group, RingFile file, const RingOptions& options);

/// The group that these rings are over, unless they are over Z_n.
std::optional<Cayley> group_of(const Rings& rings);

/// Lists no rings.
std::int64_t ring_count(const Cayley& group, bool symmetric_only, const Where& where,
                        std::optional<Equivalence> up_to);

/// Up to automorphisms, the multiplier method is Burnside's lemma. It counts nothing else here.
std::vector<Count> count(const Cayley& group, const Question& question, Method method);

/// Burnside's lemma where that will do, and else the structural method.
Method quickest_method(const Question& question);

struct OrderCounts {
  std::vector<Count> counts;
  std::size_t isomorphism_classes = 0;  ///< of rings
  std::vector<GroupFigures> groups;     ///< if asked for
};

/// The digraphs that are Cayley digraphs of any of these groups of one order, up to isomorphism.
/// One group is held at a time.
OrderCounts count_together(const std::vector<GivenGroup>& groups, const Question& question,
                           bool by_group, const SearchOptions& options);

GroupFigures figures_of(const Cayley& group);

/// The lattice against Burnside's lemma, against nauty on every set where that is cheap, and for a
/// cyclic group against the rings, groups and counts of Z_n.
Verification verify(const Cayley& group, const Question& asked);

}  // namespace slattice::engine
