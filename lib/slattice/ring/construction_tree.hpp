// A ring taken apart again and again, by decomposition.hpp, down to factors that are no products.
//
// Each factor is a ring over a section of the group. The rings over one group have few different
// factors, so these are remembered.
#pragma once

#include <mutex>
#include <string>
#include <unordered_map>

#include "slattice/base/row_set.hpp"
#include "slattice/classification.hpp"
#include "slattice/ring/decomposition.hpp"

namespace slattice::ring {

/// Any thread may ask.
class ConstructionTrees {
 public:
  explicit ConstructionTrees(std::shared_ptr<const GroupTable> group);

  ConstructionTree of(const Labels& ring);

 private:
  using Branch = std::shared_ptr<const ConstructionTree>;

  struct KnownSection {
    Section section;
    RowSet rings{section.least.size()};
    std::vector<Branch> trees = {};  // of those
  };

  ConstructionTree tree_over(const Section& section, const Labels& ring);
  /// The section U/L of `outer`. Null stands for all of it as U, and for its identity as L.
  KnownSection& section_of(const Section& outer, const Subgroup* upper, const Subgroup* lower);
  /// The ring that one over `outer` induces on a section of that.
  Branch factor(const Section& outer, const Labels& ring, KnownSection& inner);

  std::shared_ptr<const GroupTable> group_;
  Section whole_;
  std::mutex in_use_;
  /// A key has a character for each element, which says in how many of U and L it lies.
  std::unordered_map<std::string, KnownSection> known_;
};

}  // namespace slattice::ring
