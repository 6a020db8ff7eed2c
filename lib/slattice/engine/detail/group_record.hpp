// What one group adds to the survey of its order, and how that is kept for a later run.
#pragma once

#include "slattice/base/values/counts.hpp"
#include "slattice/classification.hpp"
#include "slattice/engine/source.hpp"
#include "slattice/ring/list.hpp"

namespace slattice::engine {

/// An isomorphism class of rings, by its first ring over the group.
struct ClassShares {
  Labels ring;
  Integer digraphs, graphs;  ///< that generate it; 0 unless the record has figures
};

struct GroupRecord {
  std::optional<GroupFigures> figures;
  /// Without the separability among other groups. Its remark says if a limit was passed.
  Classification verdicts;
  /// There are none if the rings are past a limit, or are not compared with other groups.
  std::optional<std::vector<ClassShares>> classes;
};

/// What the records of all the groups of an order give together.
struct OrderRecord {
  std::optional<OrderFigures> figures;
  std::vector<Classification> verdicts;
  /// For each group. Of these a packed verdict has only the first.
  std::vector<Classification::Separability> separability = {};
};

/// The list has one ring of each Cayley class. Also fills in the shares of the classes, if the
/// record has them, which must be in the order of the list.
void add_figures(const Source& group, const ring::List& rings, GroupRecord& record);

/// Of either kind of record. A group's name, description, elements and table are left out.
template <class Record>
std::vector<std::uint64_t> packed(Record& record);
template <class Record>
Record unpacked(const std::vector<std::uint64_t>& words);

/// Fills in those.
void describe(const Source& source, GroupFigures& group);
void describe(const Source& source, Classification& group);

}  // namespace slattice::engine
