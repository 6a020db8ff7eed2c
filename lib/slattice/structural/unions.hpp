// f_i(t): the connection sets of a family that are unions of basic sets of one ring, by size.
#pragma once

#include "slattice/family/block_product.hpp"
#include "slattice/sring/sring.hpp"

namespace slattice::structural {

/// Only the sets inside the ring's subgroup of this order.
inline BlockProduct unions_within(const sring::SRing& ring, Family family, int subgroup) {
  BlockProduct product(family);
  for (const sring::Stratum& stratum : strata(ring)) {
    if (stratum.subgroup > 1 && subgroup % stratum.subgroup == 0) {
      product.add_blocks(stratum.set_size, stratum.sets, stratum.symmetric);
    }
  }
  return product;
}

inline BlockProduct unions_of_basic_sets(const sring::SRing& ring, Family family) {
  return unions_within(ring, family, ring.space.n());
}

}  // namespace slattice::structural
