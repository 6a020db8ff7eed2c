#include "slattice/engine/circulants.hpp"

#include <algorithm>

#include "slattice/algebra/arc_transitive.hpp"
#include "slattice/algebra/properties.hpp"
#include "slattice/automorphisms/groups.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/circulant/canonical.hpp"
#include "slattice/circulant/distances.hpp"
#include "slattice/circulant/images.hpp"
#include "slattice/engine/detail/cyclic_source.hpp"
#include "slattice/family/family.hpp"
#include "slattice/sring/closure.hpp"
#include "slattice/sring/construction.hpp"
#include "slattice/values/circulant.hpp"

namespace slattice::engine {
namespace {

std::vector<Family> families_of(const Circulant& canonical) {
  const int n = canonical.n;
  const std::vector<int>& set = canonical.connection_set;
  const bool symmetric = is_symmetric(n, set);
  const bool oriented =
      std::ranges::none_of(set, [&](int x) { return std::ranges::binary_search(set, n - x); });
  const bool self_complementary =
      2 * std::ssize(set) == n - 1 && circulant::canonical_set(n, complement(n, set)) == set;
  std::vector<Family> families{Family::digraphs};
  if (symmetric) families.push_back(Family::graphs);
  if (oriented) families.push_back(Family::oriented);
  if (oriented && 2 * std::ssize(set) == n - 1) families.push_back(Family::tournaments);
  if (self_complementary) families.push_back(Family::self_complementary_digraphs);
  if (self_complementary && symmetric) families.push_back(Family::self_complementary_graphs);
  return families;
}

PropertySet properties_with(const Circulant& circulant, const sring::RingList& ring,
                            PropertySet wanted) {
  PropertySet found = algebra::properties_of(ring, wanted).front();
  found.set(Property::arc_transitive, algebra::is_arc_transitive(circulant, ring[0]));
  return found;
}

}  // namespace

bool satisfies(const Circulant& circulant, const Where& where) {
  if (where.is_empty()) return true;
  return properties_with(circulant, cyclic(generated_ring(circulant)).list(),
                         PropertySet::asked_by(where))
      .satisfies(where);
}

Distances distances_of(const Circulant& circulant) {
  return circulant::distances_of(circulant);
}

Inspection inspect(const Circulant& circulant, bool with_sets) {
  const int n = circulant.n;
  circulant::Canonicaliser canonicaliser;
  const Circulant canonical{n, canonicaliser.canonical_set(n, circulant.connection_set)};
  const multiplier::Key& key = canonicaliser.key();
  Inspection result{circulant,
                    canonical,
                    is_connected(circulant),
                    families_of(canonical),
                    multiplier::key_name(n, key),
                    std::nullopt,
                    circulant::distances_of(circulant),
                    circulant::Images(circulant, key).count(),
                    circulant::Images(circulant, multiplier::zero_key(n)).count(),
                    {}};
  if (with_sets) result.sets = circulant::isomorphic_sets(circulant, key);
  if (n > limits::rings.largest) return result;

  const sring::RingList ring = sring::single_ring(sring::generated_ring(circulant));
  result.ring = {sring::basic_sets(ring[0]), sring::construction_of(ring[0]),
                 automorphisms::groups_of(ring).front(),
                 properties_with(circulant, ring, PropertySet::of_rings()).list()};
  if (result.isomorphic_sets != result.ring->groups.index) {
    throw CheckError("the two methods disagree on the number of isomorphic connection sets");
  }
  return result;
}

}  // namespace slattice::engine
