// Counts of the circulants that have given properties, or a given |Aut|.
//
// A circulant has the properties and the group of its ring, so such a count is the sum of the
// shares g_i of some rings. The arc-transitive circulants are counted stratum by stratum, and added
// or taken away.
#pragma once

#include <vector>

#include "slattice/algebra/arc_transitive.hpp"
#include "slattice/structural/solver.hpp"
#include "slattice/values/counts.hpp"

namespace slattice::algebra {

class RestrictedCount {
 public:
  /// As for a structural::Solver. The list and the inclusion must outlive this.
  RestrictedCount(const sring::RingList& rings, const lattice::Inclusion& inclusion,
                  std::vector<std::int64_t> indices, const Where& where);

  /// Whether each ring has the properties, arc-transitivity apart.
  [[nodiscard]] const std::vector<bool>& chosen() const { return chosen_; }

  /// The strata of arc-transitive sets in those rings, if the condition asks about that.
  [[nodiscard]] const std::vector<TransitiveStratum>& transitive() const { return transitive_; }

  /// Whether the shares of the chosen rings count, and not just their arc-transitive circulants.
  [[nodiscard]] bool counts_whole_rings() const { return factors_.all != 0; }

  [[nodiscard]] Count count(const Selection& selection, bool by_valency) const;
  [[nodiscard]] std::map<Integer, Integer> by_aut_order(const Selection& selection,
                                                        const std::vector<Groups>& groups) const;

 private:
  /// Calls visit(ring, valency, classes) for the arc-transitive circulants.
  template <class Visit>
  void for_each_transitive(const Selection& selection, const Visit& visit) const;

  const sring::RingList& rings_;
  const lattice::Inclusion& inclusion_;
  std::vector<std::int64_t> indices_;
  std::vector<bool> chosen_;
  structural::Solver solver_;
  std::vector<TransitiveStratum> transitive_;
  bool is_whole_;
  TransitivityFactors factors_;
};

}  // namespace slattice::algebra
