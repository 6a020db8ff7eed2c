#include "slattice/ring/measure.hpp"

#include "slattice/base/arith/integer.hpp"
#include "slattice/ring/list.hpp"

namespace slattice::ring {

Groups wreath_product(const Groups& block, const Groups& quotient, int points) {
  const Integer base = power(block.aut_order, points);
  return {base * quotient.aut_order,
          base * (block.normalizer_order / block.aut_order) * quotient.normalizer_order,
          index_of(1, Integer(block.index) * quotient.index), block.schurian && quotient.schurian};
}

Groups measured_in_full(const ColourGraph& scheme) {
  if (rank_of_scheme(scheme) <= 2) return {factorial(scheme.n), factorial(scheme.n), 1, true};
  const SchemeGraph graph(scheme);
  const GeneratedGroup iso = graph.stabiliser(true);
  const GeneratedGroup aut = keeps_relations(scheme, iso) ? iso : graph.stabiliser(false);
  const bool is_schurian = has_relations_as_orbits(scheme, aut);
  return {aut.order * scheme.n, is_schurian ? iso.order * scheme.n : normaliser_order(scheme),
          index_of(aut.order, iso.order), is_schurian};
}

bool is_transitive(const ColourGraph& scheme) {
  return rank_of_scheme(scheme) <= 2 ||
         has_one_orbit(scheme.n, SchemeGraph(scheme).whole_group(false).generators);
}

std::int64_t index_of(const Integer& aut_order, const Integer& iso_order) {
  if (iso_order % aut_order != 0) throw CheckError("the order of Aut does not divide that of Iso");
  return small_count(iso_order / aut_order, "the index of the ring");
}

bool has_relations_as_orbits(const ColourGraph& scheme, const GeneratedGroup& stabiliser) {
  return rank_of(orbits_of(scheme.n, stabiliser.generators)) == rank_of_scheme(scheme);
}

// The normaliser of Aut permutes its orbits on pairs, and whatever does so normalises Aut.
Integer normaliser_order(const ColourGraph& scheme) {
  const GeneratedGroup aut = SchemeGraph(scheme).whole_group(false);
  const std::vector<int> orbitals = *orbitals_of(scheme.n, aut.generators);
  if (!has_one_orbit(scheme.n, aut.generators))
    return configuration_group(scheme.n, orbitals, true).order;
  const ColourGraph closure{scheme.n, {orbitals.begin(), orbitals.end()}};
  return SchemeGraph(closure).stabiliser(true).order * scheme.n;
}

std::vector<int> orbitals_in_relations(const ColourGraph& scheme, bool is_known_transitive) {
  std::vector<int> orbitals(scheme.n);
  if (is_known_transitive || rank_of_scheme(scheme) <= 2) {
    for (const std::vector<int>& orbit :
         basic_sets(orbits_of(scheme.n, SchemeGraph(scheme).stabiliser(false).generators)))
      ++orbitals[scheme(0, orbit[0])];
    return orbitals;
  }
  const std::vector<int> numbers =
      *orbitals_of(scheme.n, SchemeGraph(scheme).whole_group(false).generators);
  std::vector<bool> is_seen(numbers.size());
  for (std::size_t pair = 0; pair < numbers.size(); ++pair) {
    if (!is_seen[numbers[pair]]) ++orbitals[scheme.colours[pair]];
    is_seen[numbers[pair]] = true;
  }
  return orbitals;
}

}  // namespace slattice::ring
