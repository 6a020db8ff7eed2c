// The structural count: of all graphs, of those with given properties, and for each order of Aut.
//
// A graph has the properties and the group of its ring, so each such count is the sum of the shares
// g_i of some rings (shares.hpp). Where isomorphic rings lie differently on the basis, a class
// counts if one of its rings has the properties. Only to be arc-transitive or distance-regular
// belongs to the graph: those graphs are few, and are added or taken away one by one.
#pragma once

#include "slattice/base/values/counts.hpp"
#include "slattice/count/structural/solver.hpp"
#include "slattice/ring/class_numbers.hpp"

namespace slattice::structural {

class Counter {
 public:
  /// The list is complete, and must outlive this. Indices may be given in place of its own.
  Counter(const ring::List& rings, Equivalence up_to, const Where& where,
          std::vector<std::int64_t> indices = {});

  [[nodiscard]] const ring::List& rings() const { return rings_; }
  /// Whether a ring is the one of its class whose share is added.
  [[nodiscard]] const std::vector<bool>& counted() const { return counted_; }
  /// The sets of those rings that are added or taken away one by one.
  [[nodiscard]] const std::vector<ring::TransitiveSets>& transitive() const { return transitive_; }
  /// Those of one ring.
  [[nodiscard]] BasicSets exceptions(std::size_t ring) const;
  /// Whether the shares of those rings count, less those sets; or else just those sets.
  [[nodiscard]] bool counts_whole_rings() const { return counts_whole_rings_; }
  [[nodiscard]] std::int64_t index(std::size_t ring) const { return indices_[ring]; }
  /// The weights, if the list is summed by them.
  [[nodiscard]] const Solver* solver() const { return solver_ ? &*solver_ : nullptr; }

  /// The condition and the equivalence of the question play no part.
  [[nodiscard]] Count count(Family family, const Question& question) const;
  /// What each ring adds: one number, or a coefficient for each valency. It is empty if not
  /// counted.
  [[nodiscard]] std::vector<Polynomial> shares(Family family, bool connected, bool by_valency,
                                               Palette palette = {}) const;

 private:
  [[nodiscard]] std::vector<Polynomial> colouring_shares(Family family, Palette palette) const;
  template <class Visit>
  void for_each_transitive(Family family, bool connected, const Visit& visit) const;

  const ring::List& rings_;
  Equivalence up_to_;
  bool is_restricted_;
  bool counts_whole_rings_;
  std::vector<std::size_t> classes_;
  std::vector<std::int64_t> indices_;
  std::vector<bool> counted_;
  std::optional<Solver> solver_;
  std::vector<ring::TransitiveSets> transitive_;
};

/// Whether the sets belong to the family, and are connected if that is asked for.
bool is_selected(const ring::TransitiveSets& sets, int n, Family family, bool connected);

/// Adds up the shares of several lists on equally many points, up to isomorphism. A ring that has
/// been met in another list is not counted again, but must have the same share.
class Pool {
 public:
  explicit Pool(Question question);

  void add(const ring::List& rings);
  [[nodiscard]] const std::vector<Count>& counts() const { return counts_; }

 private:
  Question question_;
  std::vector<Count> counts_;
  ring::ClassNumbers numbers_;
  std::unordered_map<std::size_t, Integer> seen_;  // the sum of a class's shares
};

}  // namespace slattice::structural
