#include "slattice/count/second_witness.hpp"

#include <fmt/format.h>

#include "slattice/base/values/quoting.hpp"
#include "slattice/count/compare.hpp"
#include "slattice/count/plain/census.hpp"
#include "slattice/count/structural/counter.hpp"

namespace slattice::comparison {
namespace {

/// The first difference between the two lists, if there is one.
std::optional<std::string> ring_fault(const ring::List& rings, const plain::Census& census) {
  const plain::AllRings& all = census.rings();
  if (rings.size() != all.orbits())
    return fmt::format("the plain search finds {} Cayley classes, and not {}", all.orbits(),
                       rings.size());
  // The index of the whole group ring is the order of Aut(G).
  const std::optional<std::size_t> whole =
      all.orbit_of(discrete_partition(rings.ambient().points()));
  if (!whole || census.figures(*whole).index != rings.ambient().symmetries().whole().order)
    return "nauty differs on the number of automorphisms of the group";
  const std::vector<std::int64_t> indices = rings.indices(Equivalence::isomorphism);
  const std::vector<std::size_t> classes = rings.classes(Equivalence::isomorphism);
  const std::vector<bool> schurian = rings.satisfying({{Property::schurian}});
  std::vector<bool> is_met(all.orbits());
  std::vector<std::optional<std::size_t>> first_of_class(all.orbits());
  for (std::size_t i = 0; i < rings.size(); ++i) {
    const auto fault = [&](std::string_view what) {
      return fmt::format("the plain search differs on {} of {}", what,
                         quote_ring(rings.basic_sets(i)));
    };
    const std::optional<std::size_t> orbit = all.orbit_of(rings.labels(i));
    if (!orbit || is_met[*orbit] || std::cmp_not_equal(all.size_of(*orbit), rings.orbit_size(i)))
      return fault("the Cayley class");
    is_met[*orbit] = true;
    const plain::RingFigures& figures = census.figures(*orbit);
    if (figures.index != indices[i] || figures.is_schurian != schurian[i] ||
        figures.aut_order != rings.aut_order(i))
      return fault("the groups");
    std::optional<std::size_t>& first = first_of_class[figures.isomorphism_class];
    if (!first) first = i;
    if (*first != classes[i]) return fault("the isomorphism class");
  }
  return std::nullopt;
}

}  // namespace

void add_second_witness(const ring::List& rings, Verification& report) {
  const plain::Census census(*rings.ambient().algebra().group(),
                             rings.ambient().symmetries().whole().generators);
  if (std::optional<std::string> fault = ring_fault(rings, census))
    report.faults.push_back(std::move(*fault));

  const structural::Counter counter(rings, Equivalence::isomorphism, {});
  for (Verification::FamilyReport& family : report.families) {
    const std::optional<Polynomial> found = census.count(family.family);
    if (!found) continue;
    family.methods.insert(family.methods.begin() + 1, Method::thorough);
    if (const Integer total = coefficient_sum(*found); total != family.count)
      report.faults.push_back(
          fmt::format("the plain search counts {} {}", decimal(total), name_of(family.family)));
    const Polynomial expected =
        counter.count(family.family, {.families = {}, .by_valency = true}).by_valency;
    note_difference(family, Method::thorough, *found, Method::structural, expected);
  }
}

}  // namespace slattice::comparison
