#include "slattice/sources/cyclic/dual.hpp"

#include <algorithm>

#include "slattice/sources/cyclic/construction.hpp"
#include "slattice/sources/cyclic/partition.hpp"

namespace slattice::cyclic {

Code Dualiser::dual_in_own_space(const SRing& ring) {
  UnitSubgroups& subgroups = own_.subgroups();
  Code code(ring.code.begin(), ring.code.end());
  for (SubgroupId& id : code) {
    if (id == absent || id == UnitSubgroups::whole) continue;
    const auto [place, is_new] = to_own_.try_emplace(id);
    if (is_new) place->second = subgroups.intern(given_.subgroups().elements(id));
    id = place->second;
  }
  Code dual(code.size(), absent);
  Code quotient(code.size());
  for (int slot = 0; slot < own_.slots(); ++slot) {
    if (code[slot] == absent) continue;
    const int kernel = own_.divisor(slot);
    std::ranges::fill(quotient, absent);
    for (const int above : own_.multiples(slot)) {
      const int d = own_.divisor(above) / kernel;
      if (code[above] != absent) quotient[own_.slot_of(d)] = subgroups.modulo(code[above], d);
    }
    SubgroupId stabiliser = UnitSubgroups::whole;
    for (int part = 0; part < own_.slots(); ++part) {
      if (quotient[part] == absent || quotient[part] == UnitSubgroups::whole) continue;
      if (radical({own_, quotient}, own_.divisor(part)) == 1)
        stabiliser = subgroups.intersection(stabiliser, quotient[part]);
    }
    dual[own_.slot_of(own_.n() / kernel)] = stabiliser;
  }
  if (rank(SRing{own_, dual}) != rank(ring))
    throw CheckError("the dual of a ring has another rank");
  return dual;
}

BasicSets Dualiser::basic_sets_of_dual(const SRing& ring) {
  return basic_sets(SRing{own_, dual_in_own_space(ring)});
}

std::optional<Code> Dualiser::code_of_dual(const SRing& ring) {
  Code code = dual_in_own_space(ring);
  for (SubgroupId& id : code) {
    if (id == absent || id == UnitSubgroups::whole) continue;
    const auto [place, is_new] = to_given_.try_emplace(id);
    if (is_new) place->second = given_.subgroups().find(own_.subgroups().elements(id));
    if (!place->second) return std::nullopt;
    id = *place->second;
  }
  return code;
}

}  // namespace slattice::cyclic
