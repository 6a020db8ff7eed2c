#include "slattice/algebra/dual.hpp"

#include <algorithm>

#include "slattice/sring/construction.hpp"
#include "slattice/sring/partition.hpp"

namespace slattice::algebra {

sring::Code Dualiser::dual_in_own_space(const sring::SRing& ring) {
  sring::UnitSubgroups& subgroups = own_.subgroups();
  sring::Code code(ring.code.begin(), ring.code.end());
  for (sring::SubgroupId& id : code) {
    if (id == sring::absent || id == sring::UnitSubgroups::whole) continue;
    const auto [place, is_new] = to_own_.try_emplace(id);
    if (is_new) place->second = subgroups.intern(given_.subgroups().elements(id));
    id = place->second;
  }
  sring::Code dual(code.size(), sring::absent);
  sring::Code quotient(code.size());
  for (int slot = 0; slot < own_.slots(); ++slot) {
    if (code[slot] == sring::absent) continue;
    const int kernel = own_.divisor(slot);
    std::ranges::fill(quotient, sring::absent);
    for (const int above : own_.multiples(slot)) {
      const int d = own_.divisor(above) / kernel;
      if (code[above] != sring::absent)
        quotient[own_.slot_of(d)] = subgroups.modulo(code[above], d);
    }
    sring::SubgroupId stabiliser = sring::UnitSubgroups::whole;
    for (int part = 0; part < own_.slots(); ++part) {
      if (quotient[part] == sring::absent || quotient[part] == sring::UnitSubgroups::whole)
        continue;
      if (sring::radical({own_, quotient}, own_.divisor(part)) == 1)
        stabiliser = subgroups.intersection(stabiliser, quotient[part]);
    }
    dual[own_.slot_of(own_.n() / kernel)] = stabiliser;
  }
  if (rank(sring::SRing{own_, dual}) != rank(ring))
    throw CheckError("the dual of a ring has another rank");
  return dual;
}

BasicSets Dualiser::basic_sets_of_dual(const sring::SRing& ring) {
  return sring::basic_sets(sring::SRing{own_, dual_in_own_space(ring)});
}

std::optional<sring::Code> Dualiser::code_of_dual(const sring::SRing& ring) {
  sring::Code code = dual_in_own_space(ring);
  for (sring::SubgroupId& id : code) {
    if (id == sring::absent || id == sring::UnitSubgroups::whole) continue;
    const auto [place, is_new] = to_given_.try_emplace(id);
    if (is_new) place->second = given_.subgroups().find(own_.subgroups().elements(id));
    if (!place->second) return std::nullopt;
    id = *place->second;
  }
  return code;
}

}  // namespace slattice::algebra
