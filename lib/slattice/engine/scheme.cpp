#include "slattice/engine/scheme.hpp"

#include <numeric>

#include "slattice/algebra/arc_transitive.hpp"
#include "slattice/algebra/dual.hpp"
#include "slattice/algebra/properties.hpp"
#include "slattice/algebra/scheme.hpp"
#include "slattice/algebra/similarities.hpp"
#include "slattice/automorphisms/groups.hpp"
#include "slattice/automorphisms/measure.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/engine/detail/ring_source.hpp"

namespace slattice::engine {
namespace {

algebra::Pairing cyclic_pairing(int n) {
  return {n, [n](int u, int x) { return u * x % n; }};
}

/// nauty's generators, whose groups must have the orders that the formula gives.
void add_generators(const sring::SRing& ring, Scheme& scheme) {
  for (const bool is_iso : {false, true}) {
    automorphisms::GeneratedGroup group = automorphisms::generate_group(ring, is_iso);
    if (group.order != scheme.groups.aut_order * (is_iso ? scheme.groups.index : 1)) {
      throw CheckError("nauty and the formula differ on the order of a group");
    }
    (is_iso ? scheme.iso_generators : scheme.aut_generators) = std::move(group.generators);
  }
}

}  // namespace

BasicSets dual_of(const Rings& rings, std::size_t ring) {
  const sring::RingList& list = rings.source->list();
  return algebra::Dualiser(*list.space()).basic_sets_of_dual(list[ring]);
}

Scheme scheme_of(const Rings& rings, std::size_t ring) {
  limits::scheme.check(rings.n);
  const sring::RingList list = rings.source->list().select({ring});
  const GroupTable group = GroupTable::cyclic(rings.n);
  Scheme scheme;
  scheme.n = rings.n;
  scheme.group = "Z_" + std::to_string(rings.n);
  scheme.basic_sets = rings.source->basic_sets(ring);
  scheme.dual_basic_sets = dual_of(rings, ring);
  scheme.groups = automorphisms::groups_of(list).front();
  scheme.properties =
      algebra::properties_of(list, PropertySet::of_rings(), {scheme.groups}).front().list();
  scheme.algebraic_automorphisms = algebra::algebraic_automorphisms(list[0], scheme.groups.index);
  algebra::add_constants(group, scheme);
  algebra::add_eigenmatrices(group, cyclic_pairing(rings.n), scheme);
  add_generators(list[0], scheme);
  algebra::check_generators(group, scheme);
  return scheme;
}

Scheme scheme_of(const Circulant& circulant) {
  limits::scheme.check(circulant.n);
  const Rings ring = generated_ring(circulant);
  Scheme scheme = scheme_of(ring, 0);
  scheme.spectrum = algebra::spectrum(cyclic_pairing(circulant.n), scheme.dual_basic_sets,
                                      circulant.connection_set);
  if (algebra::is_arc_transitive(circulant, ring.source->list()[0]))
    scheme.properties.push_back(Property::arc_transitive);
  return scheme;
}

}  // namespace slattice::engine
