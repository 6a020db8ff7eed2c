#include "slattice/sources/cyclic/code_list.hpp"

#include "slattice/sources/cyclic/arc_transitive.hpp"
#include "slattice/sources/cyclic/construction.hpp"
#include "slattice/sources/cyclic/dual.hpp"
#include "slattice/sources/cyclic/formula.hpp"
#include "slattice/sources/cyclic/groups.hpp"
#include "slattice/sources/cyclic/measure.hpp"
#include "slattice/sources/cyclic/properties.hpp"
#include "slattice/sources/cyclic/similarities.hpp"
#include "slattice/sources/cyclic/unions.hpp"

namespace slattice::cyclic {

std::shared_ptr<const Ambient> cyclic_ambient(int n) {
  return group_ambient(std::make_shared<const GroupTable>(GroupTable::cyclic(n)));
}

Labels CodeList::labels(std::size_t ring) const {
  return on_elements(labels_of(codes_[ring]));
}

BasicSets CodeList::basic_sets(std::size_t ring) const {
  const std::optional<SetTable>& table = sets_.get([&] { return SetTable::of(codes_); });
  return table ? table->basic_sets(codes_[ring]) : List::basic_sets(ring);
}

bool CodeList::is_symmetric(std::size_t ring) const {
  return cyclic::is_symmetric(codes_[ring]);
}

Construction CodeList::construction(std::size_t ring) const {
  return construction_of(codes_[ring]);
}

FactoredOrder CodeList::factored(std::size_t ring, const Integer& order) const {
  return factored_order(codes_[ring], order);
}

std::vector<SignedUnions> CodeList::selected_unions(std::size_t ring, Family family,
                                                    bool connected) const {
  return cyclic::selected_unions(codes_[ring], family, connected);
}

Labels CodeList::dual(std::size_t ring) const {
  return on_elements(labels_of(Dualiser(*codes_.space()).basic_sets_of_dual(codes_[ring])));
}

GeneratedGroup CodeList::group(std::size_t ring, bool is_iso) const {
  return generate_group(codes_[ring], is_iso);
}

Integer CodeList::algebraic_automorphisms(std::size_t ring) const {
  return cyclic::algebraic_automorphisms(codes_[ring], index_by_formula(codes_[ring]));
}

Integer CodeList::aut_order(std::size_t ring) const {
  return groups_by_formula(codes_[ring]).aut_order;
}

PropertySet CodeList::kinds(std::size_t ring, PropertySet wanted) const {
  return kinds_of(codes_[ring]).among(wanted);
}

std::vector<Groups> CodeList::groups(GroupMethod method) const {
  return groups_of(codes_, method);
}

std::vector<std::int64_t> CodeList::indices(Equivalence up_to) const {
  if (up_to == Equivalence::isomorphism) return indices_of(codes_);
  const std::int64_t units = totient(codes_.n());
  return collect(size(), [&](std::size_t i) { return units / fixing_units(codes_[i]); });
}

std::vector<std::size_t> CodeList::classes(Equivalence /*up_to*/) const {
  return identity_on<std::size_t>(size());
}

std::vector<PropertySet> CodeList::properties(PropertySet wanted,
                                              const std::vector<Groups>& known) const {
  std::vector<PropertySet> found = properties_of(codes_, wanted, known);
  if (!wanted.has(Property::self_dual)) return found;
  const std::vector<std::optional<std::size_t>> dual = duals();
  for (std::size_t i = 0; i < size(); ++i) found[i].set(Property::self_dual, dual[i] == i);
  return found;
}

std::vector<std::optional<std::size_t>> CodeList::duals() const {
  return duals_.get([&] { return dual_positions(codes_); });
}

std::vector<ring::TransitiveSets> CodeList::transitive_sets() const {
  std::vector<ring::TransitiveSets> all;
  for (const TransitiveStratum& each : transitive_strata(codes_)) {
    const SRing ring = codes_[each.ring];
    // Outside the stratum, everything goes with 0.
    Labels within = labels_of(ring);
    for (int x = 0; x < codes_.n(); ++x) {
      if (ring.space.divisor(stratum_slot(ring, ring.space.layer(x))) != each.stratum.subgroup)
        within[x] = 0;
    }
    renumber(within);
    const BasicSets sets = slattice::basic_sets(on_elements(std::move(within)));
    all.push_back({each.ring,
                   each.stratum.set_size,
                   each.stratum.symmetric,
                   each.stratum.subgroup == codes_.n(),
                   {sets.begin() + 1, sets.end()}});
  }
  return all;
}

}  // namespace slattice::cyclic
