// The connection sets of a family that are unions of given parts of the basis, one of each orbit of
// a group that permutes those parts. The parts are the basic sets of a ring, or single elements.
//
// A colouring is a set too: of pairs of a block and a colour, with one pair for each block. The
// least such set of an orbit has the least list of colours.
#pragma once

#include "slattice/base/values/generation.hpp"
#include "slattice/group/orderly.hpp"
#include "slattice/ring/ambient/based_algebra.hpp"

namespace slattice::ring {

class UnionWalk {
 public:
  /// The algebra has the parts as its basis, and must outlive this. Of the request, only the
  /// family, the valency, connectedness and the palette count.
  UnionWalk(const BasedAlgebra& algebra, const GeneratedGroup& group,
            const GenerationRequest& request);

  /// The walk falls into tasks of moderate length, which any thread may run.
  using Task = OrderlySets::Set;
  void for_each_task(const std::function<void(const Task&)>& visit) const;
  /// Visits each set of the task, as a sorted list of parts; or each colouring, with the colour of
  /// each part from 1.
  void run(Task task, const std::function<void(const std::vector<int>&)>& visit) const;

 private:
  /// Visits each least way to colour the next blocks, up to this many in all.
  template <class Visit>
  void colour_blocks(OrderlySets::Set& chosen, int end, const Visit& visit) const;
  [[nodiscard]] bool is_least_colouring(const OrderlySets::Set& chosen) const;
  [[nodiscard]] bool is_allowed(const OrderlySets::Set& chosen) const;
  [[nodiscard]] bool is_equivalent_to_complement(const OrderlySets::Set& chosen) const;

  const BasedAlgebra& algebra_;
  Family family_;
  Palette palette_;
  bool connected_;
  std::optional<int> valency_;
  BasicSets blocks_;  // what is chosen as a whole: a part, or for a graph a part with its inverse
  std::vector<int> sizes_;
  int first_in_task_ = 0;
  std::optional<OrderlySets> orderly_;
  std::vector<Permutation>
      elements_;  // the group on the blocks, for complements or for many colours
};

}  // namespace slattice::ring
