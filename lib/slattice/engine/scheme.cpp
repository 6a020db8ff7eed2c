#include "slattice/engine/scheme.hpp"

#include "slattice/algebra/arc_transitive.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/engine/detail/cyclic_source.hpp"

namespace slattice::engine {

BasicSets dual_of(const Rings& rings, std::size_t ring) {
  return rings.source->dual_of(ring);
}

Scheme scheme_of(const Rings& rings, std::size_t ring) {
  return rings.source->scheme_of(ring);
}

Scheme scheme_of(const Circulant& circulant) {
  limits::scheme.check(circulant.n);
  const Rings ring = generated_ring(circulant);
  Scheme scheme = scheme_of(ring, 0);
  scheme.spectrum =
      algebra::spectrum(cyclic(ring).pairing(), scheme.dual_basic_sets, circulant.connection_set);
  if (algebra::is_arc_transitive(circulant, cyclic(ring).list()[0]))
    scheme.properties.push_back(Property::arc_transitive);
  return scheme;
}

}  // namespace slattice::engine
