// Counts of Cayley digraphs from the classification of the rings.
#pragma once

#include <map>
#include <string>

#include "slattice/cayley/classification.hpp"
#include "slattice/values/counts.hpp"

namespace slattice::cayley {

/// Throws an InputError for a family that is not counted over any group.
void check_question(const Question& question);

/// For each orbit, whether its rings satisfy the condition. Throws an InputError for a property
/// that is not for this group.
std::vector<bool> orbits_with(const Classification& rings, const Where& where);

/// For each orbit, how many classes of the family have its ring: by valency, or else one number.
/// Isomorphic rings have the same.
std::vector<Polynomial> shares_of(const Classification& rings, const Question& question,
                                  Family family);

/// Adds up the shares of one group or of several of one order. Up to isomorphism, a ring that has
/// been met over another group is not counted again, but must have the same share.
class Tally {
 public:
  explicit Tally(Question question);

  /// Returns the counts of this group alone.
  std::vector<Count> add(const Classification& rings);

  [[nodiscard]] const std::vector<Count>& counts() const { return counts_; }

  /// The isomorphism classes of rings so far.
  [[nodiscard]] std::size_t classes() const { return seen_.size(); }

 private:
  Question question_;
  std::vector<Count> counts_;
  std::map<std::string, Integer> seen_;  // the sum of a form's shares
};

}  // namespace slattice::cayley
