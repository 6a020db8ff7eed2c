#include "slattice/engine/detail/cyclic_source.hpp"

#include "slattice/algebra/dual.hpp"
#include "slattice/algebra/properties.hpp"
#include "slattice/algebra/similarities.hpp"
#include "slattice/automorphisms/groups.hpp"
#include "slattice/automorphisms/measure.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/structural/shares.hpp"

namespace slattice::engine {

std::vector<Groups> CyclicSource::groups(GroupMethod method) const {
  return automorphisms::groups_of(list(), method);
}

std::vector<std::int64_t> CyclicSource::indices() const {
  return automorphisms::indices_of(list());
}

std::vector<bool> CyclicSource::satisfying(const Where& where) const {
  return algebra::rings_with(list(), where);
}

void CyclicSource::add_properties(const std::vector<Groups>& groups, LatticeReport& report) const {
  PropertySet wanted = PropertySet::of_rings();
  wanted.set(Property::self_dual, false);
  report.properties = algebra::properties_of(list(), wanted, groups);
  report.duals = algebra::dual_positions(list());
  for (std::size_t i = 0; i < size(); ++i)
    report.properties[i].set(Property::self_dual, report.duals[i] == i);
}

FamilyShares CyclicSource::shares(const std::vector<Groups>& groups, Family family,
                                  bool with_polynomials) const {
  return structural::family_shares(shared_from_this(), inclusion(),
                                   automorphisms::indices_in(groups), family, with_polynomials);
}

BasicSets CyclicSource::dual_of(std::size_t ring) const {
  return algebra::Dualiser(*list().space()).basic_sets_of_dual(list()[ring]);
}

algebra::Pairing CyclicSource::pairing() const {
  return {n(), [order = n()](int u, int x) { return u * x % order; }};
}

// The generators are nauty's, and their groups must have the orders that the formula gives.
Scheme CyclicSource::scheme_of(std::size_t ring) const {
  limits::scheme.check(n());
  const sring::RingList one = list().select({ring});
  const GroupTable table = GroupTable::cyclic(n());
  Scheme scheme;
  scheme.n = n();
  scheme.group = "Z_" + std::to_string(n());
  scheme.basic_sets = basic_sets(ring);
  scheme.dual_basic_sets = dual_of(ring);
  scheme.groups = automorphisms::groups_of(one).front();
  scheme.properties =
      algebra::properties_of(one, PropertySet::of_rings(), {scheme.groups}).front().list();
  scheme.algebraic_automorphisms = algebra::algebraic_automorphisms(one[0], scheme.groups.index);
  algebra::add_constants(table, scheme);
  algebra::add_eigenmatrices(table, pairing(), scheme);
  for (const bool is_iso : {false, true}) {
    automorphisms::GeneratedGroup generated = automorphisms::generate_group(one[0], is_iso);
    if (generated.order != scheme.groups.aut_order * (is_iso ? scheme.groups.index : 1)) {
      throw CheckError("nauty and the formula differ on the order of a group");
    }
    (is_iso ? scheme.iso_generators : scheme.aut_generators) = std::move(generated.generators);
  }
  algebra::check_generators(table, scheme);
  return scheme;
}

}  // namespace slattice::engine
