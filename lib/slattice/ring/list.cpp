// The general answers about the rings of a list, apart from their properties (properties.cpp).
#include "slattice/ring/list.hpp"

#include <fmt/format.h>

#include "slattice/base/parallel.hpp"
#include "slattice/ring/ambient/orbit_index.hpp"
#include "slattice/ring/closed_subsets.hpp"
#include "slattice/ring/closure.hpp"
#include "slattice/ring/construction.hpp"
#include "slattice/ring/decomposition.hpp"
#include "slattice/ring/measure.hpp"
#include "slattice/ring/similarities.hpp"
#include "slattice/ring/unions.hpp"

namespace slattice::ring {

std::vector<std::int64_t> indices_in(const std::vector<Groups>& groups) {
  std::vector<std::int64_t> indices(groups.size());
  std::ranges::transform(groups, indices.begin(), &Groups::index);
  return indices;
}

std::int64_t small_count(const Integer& number, std::string_view what) {
  if (number > INT64_MAX) throw LimitError(fmt::format("{} is past the limit of 2^63", what));
  return number.convert_to<std::int64_t>();
}

BasicSets List::basic_sets(std::size_t ring) const {
  return ambient().in_users_numbers(slattice::basic_sets(labels(ring)));
}

int List::rank(std::size_t ring) const {
  return rank_of(labels(ring));
}

bool List::is_symmetric(std::size_t ring) const {
  return ring::is_symmetric(ambient().algebra(), labels(ring));
}

Construction List::construction(std::size_t ring) const {
  return construction_of(ambient(), labels(ring));
}

FactoredOrder List::factored(std::size_t ring, const Integer& order) const {
  const int n = ambient().points();
  if (rank(ring) == 2 && n > 4 && order == factorial(n)) return {{}, {{n, 1}}, 1};
  FactoredOrder result{{}, {}, order};
  result.primes = remove_primes(result.rest, n);
  return result;
}

BlockProduct List::unions(std::size_t ring, Family family) const {
  return std::move(selected_unions(ring, family, false).front().sets);
}

std::vector<SignedUnions> List::selected_unions(std::size_t ring, Family family,
                                                bool connected) const {
  return ring::selected_unions(ambient().algebra(), labels(ring), family, connected);
}

Labels List::dual(std::size_t ring) const {
  const Characters* characters = ambient().characters();
  if (characters == nullptr) throw InputError("only a ring over an abelian group has a dual");
  return characters->dual_of(labels(ring));
}

GeneratedGroup List::group(std::size_t ring, bool is_iso) const {
  const ColourGraph scheme = ambient().colour_graph(labels(ring));
  const std::vector<Permutation> translations = ambient().translations();
  if (translations.empty()) return SchemeGraph(scheme).whole_group(is_iso);
  GeneratedGroup group = SchemeGraph(scheme).stabiliser(is_iso);
  group.generators.insert(group.generators.begin(), translations.begin(), translations.end());
  group.order *= ambient().points();
  return group;
}

GeneratedGroup List::group_on_sets(std::size_t ring, Equivalence up_to, std::int64_t index) const {
  const Labels own = labels(ring);
  const bool moves_points = up_to == Equivalence::isomorphism;
  GeneratedGroup induced{index, {}};
  if (index == 1) return induced;
  for (const Permutation& map :
       (moves_points ? group(ring, true) : ambient().automorphisms().stabiliser(pattern(ring)))
           .generators) {
    Permutation& on_sets = induced.generators.emplace_back(rank_of(own));
    for (int x = 0; x < std::ssize(map); ++x) {
      on_sets[own[moves_points ? ambient().relation(0, x) : x]] =
          own[moves_points ? ambient().relation(map[0], map[x]) : map[x]];
    }
  }
  return induced;
}

Integer List::algebraic_automorphisms(std::size_t ring) const {
  return ring::algebraic_automorphisms(ambient().algebra().fused(labels(ring))).order;
}

Integer List::aut_order(std::size_t ring) const {
  return classified().classes[ring].groups(false).aut_order;
}

PropertySet List::kinds(std::size_t ring, PropertySet wanted) const {
  return Decomposition(ambient().algebra().shared_group(), labels(ring)).kinds(wanted);
}

List::Classified List::classify(std::shared_ptr<ClassRegister> known) const {
  std::ignore = ambient().is_transitive();  // before the threads would wait for it
  std::vector<RingClass> classes = collect(
      size(), [&](std::size_t i) { return known->class_of(ambient_, labels(i)); },
      "isomorphism classes");
  std::map<RingClass, std::size_t> first_of;
  std::vector<std::size_t> first(size());
  for (std::size_t i = 0; i < size(); ++i)
    first[i] = first_of.try_emplace(classes[i], i).first->second;
  return {std::move(known), std::move(classes), std::move(first)};
}

const List::Classified& List::classified() const {
  return classified_.get([&] { return classify(std::make_shared<ClassRegister>()); });
}

std::vector<RingClass> List::classes_in(const std::shared_ptr<ClassRegister>& known) const {
  const Classified& own = classified_.get([&] { return classify(known); });
  return own.known == known ? own.classes : classify(known).classes;
}

std::vector<Groups> List::groups(GroupMethod method) const {
  if (method == GroupMethod::nauty && ambient().is_transitive())
    return collect(
        size(), [&](std::size_t i) { return measured_in_full(ambient().colour_graph(labels(i))); },
        "groups");
  const std::vector<RingClass>& classes = classified().classes;
  return collect(
      size(), [&](std::size_t i) { return classes[i].groups(true); }, "groups");
}

Pattern List::pattern(std::size_t ring) const {
  return ambient().automorphisms().pattern_of(labels(ring));
}

Integer List::stabiliser_order(std::size_t ring) const {
  return ambient().automorphisms().stabiliser(pattern(ring)).order;
}

std::vector<std::int64_t> List::indices(Equivalence up_to) const {
  if (up_to == Equivalence::isomorphism) {
    const std::vector<RingClass>& classes = classified().classes;
    return collect(
        size(), [&](std::size_t i) { return classes[i].index(); }, "groups");
  }
  const Symmetries& symmetries = ambient().automorphisms();
  return induced_indices_.get([&] {
    return collect(size(), [&](std::size_t i) {
      return small_count(stabiliser_order(i) / symmetries.kernel(pattern(i)).order, "an index");
    });
  });
}

std::vector<std::size_t> List::classes(Equivalence up_to) const {
  if (up_to == Equivalence::isomorphism && ambient().points() == 0)
    throw InputError("this class algebra has no points, and so no isomorphism");
  std::vector<std::size_t> first(size());
  if (size() == 1) return first;
  if (up_to == Equivalence::isomorphism) return classified().first;
  OrbitIndex orbits(ambient().automorphisms());
  std::vector<std::size_t> first_of_orbit;
  for (std::size_t i = 0; i < size(); ++i) {
    const std::size_t orbit = orbits.add(pattern(i));
    if (orbit == first_of_orbit.size()) first_of_orbit.push_back(i);
    first[i] = first_of_orbit[orbit];
  }
  return first;
}

std::vector<std::optional<std::size_t>> List::duals() const {
  std::ignore = find(labels(0));  // before the threads would wait for its table
  return collect(
      size(), [&](std::size_t i) { return find(dual(i)); }, "duals");
}

// The connection set of an arc-transitive digraph is an orbit of the stabiliser of a point, and so
// a basic set of the ring that it generates.
std::vector<TransitiveSets> List::transitive_sets() const {
  const BasedAlgebra& algebra = ambient().algebra();
  const auto sets_of_ring = [&](std::size_t ring) {
    const Labels own = labels(ring);
    std::optional<std::vector<int>> orbits_within;  // by basic set
    std::map<std::tuple<int, bool, bool>, BasicSets> by_kind;
    for (const std::vector<int>& set : slattice::basic_sets(own)) {
      if (set[0] == 0 || generated_ring(algebra, set) != own) continue;
      if (!orbits_within)
        orbits_within =
            orbitals_in_relations(ambient().colour_graph(own), ambient().is_transitive());
      if ((*orbits_within)[own[set[0]]] != 1) continue;
      by_kind[{static_cast<int>(algebra.valency(set)), own[algebra.star(set[0])] == own[set[0]],
               generates_all(algebra, set)}]
          .push_back(set);
    }
    std::vector<TransitiveSets> found;
    found.reserve(by_kind.size());
    for (const auto& [kind, sets] : by_kind)
      found.push_back({ring, std::get<0>(kind), std::get<1>(kind), std::get<2>(kind), sets});
    return found;
  };
  return collect_all(size(), sets_of_ring, "arc-transitive sets");
}

const lattice::Inclusion& List::inclusion() const {
  return inclusion_.get([&] { return build_inclusion(); });
}

lattice::Inclusion List::build_inclusion() const {
  return lattice::Inclusion::of_partitions(size(), [&](std::size_t i) { return labels(i); });
}

RowSet List::members(std::size_t ring) const {
  RowSet one(ambient().algebra().size());
  one.insert(labels(ring));
  return one;
}

std::optional<std::size_t> List::find(const Labels& ring) const {
  const auto all_rings = [&] {
    RowSet all(ring.size());
    for (std::size_t i = 0; i < size(); ++i) all.insert(labels(i));
    return all;
  };
  return positions_.get(all_rings).find(ring);
}

}  // namespace slattice::ring
