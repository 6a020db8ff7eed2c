// The exhaustive method over any group: every connection set, told apart by nauty's canonical form.
#pragma once

#include "slattice/family/family.hpp"
#include "slattice/values/finite_group.hpp"

namespace slattice::exhaustive {

Integer candidate_count(const GroupTable& group, Family family);

/// Up to isomorphism, with |G| coefficients. Throws a LimitError past 2^20 candidates.
Polynomial count_cayley_digraphs(const GroupTable& group, Family family, bool connected);

}  // namespace slattice::exhaustive
