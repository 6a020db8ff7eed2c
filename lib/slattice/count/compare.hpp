// The methods side by side: every coefficient of every valency polynomial must agree. A report
// credits a method only with the numbers that it computed.
//
//   multiplier   counts over a cyclic group, up to isomorphism or up to automorphisms;
//   burnside     counts up to automorphisms only, and a list that lacks rings can pass it;
//   exhaustive   counts anything, if there are few sets, and else the smallest valencies.
#pragma once

#include "slattice/base/values/counts.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::comparison {

/// Notes the first valency at which numerators / denominator, which a method found, is not
/// expected.
void note_difference(Verification::FamilyReport& report, Method method,
                     const Polynomial& numerators, Method reference, const Polynomial& expected,
                     std::int64_t denominator = 1);

/// The largest valency up to which the exhaustive method is quick; n - 1 if it can list all sets.
std::optional<int> listed_valencies(const Ambient& ambient, Family family);

/// The structural method on a complete list from this source, beside every witness that applies.
/// The indices up to isomorphism may be given, in place of the list's own.
Verification compare_methods(const sources::RingSource& source, const ring::List& rings,
                             const Question& question,
                             const std::vector<std::int64_t>& indices = {});

}  // namespace slattice::comparison
