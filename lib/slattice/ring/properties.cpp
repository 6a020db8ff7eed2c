// The properties of a ring. A graph has those of the ring that it generates. A ring is
//
//   symmetric   if each basic set is its own inverse;
//   primitive   if it has no closed subset but the identity and the whole;
//   schurian    if its relations are the orbits of Aut on pairs;
//   separable   if every algebraic isomorphism to a ring of the same ambient comes from a bijection
//               of the points;
//
// and over a group G, with K the automorphisms of G that fix every basic set, it is
//
//   normal      if G is normal in Aut, that is if |Aut| = |G| |K|;
//   ci          if Aut(G) induces every isomorphism to a ring over G;
//   rational    if G is abelian and each basic set holds all generators of <x> along with x;
//   self-dual   if G is abelian and an automorphism of G maps the ring to its dual.
#include <fmt/format.h>

#include <map>
#include <numeric>

#include "slattice/base/parallel.hpp"
#include "slattice/ring/closed_subsets.hpp"
#include "slattice/ring/list.hpp"
#include "slattice/ring/similarities.hpp"

namespace slattice::ring {
namespace {

bool is_rational(const GroupTable& group, const Labels& ring) {
  for (int x = 0; x < group.order(); ++x) {
    const std::vector<int> powers = group.powers(x);
    for (std::size_t k = 2; k < powers.size(); ++k) {
      if (ring[powers[k]] != ring[x] && std::gcd(k, powers.size()) == 1) return false;
    }
  }
  return true;
}

bool is_primitive(const BasedAlgebra& algebra, const Labels& ring) {
  if (algebra.identities() > 1)
    return is_primitive(algebra.fused(ring), discrete_partition(rank_of(ring)));
  return std::ranges::all_of(basic_sets(ring), [&](const std::vector<int>& set) {
    return set[0] == 0 || generates_all(algebra, set);
  });
}

std::string_view where_it_applies(Property property) {
  if (property == Property::rational || property == Property::self_dual) return "abelian groups";
  return property == Property::schurian ? "points" : "a group";
}

/// For each ring, whether all rings with its key lie in its class.
std::vector<bool> has_one_class(const std::vector<std::size_t>& keys,
                                const std::vector<std::size_t>& classes) {
  std::unordered_map<std::size_t, std::optional<std::size_t>> class_with;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    std::optional<std::size_t>& only = class_with.try_emplace(keys[i], classes[i]).first->second;
    if (only != classes[i]) only.reset();
  }
  std::vector<bool> result;
  result.reserve(keys.size());
  for (const std::size_t key : keys) result.push_back(class_with[key].has_value());
  return result;
}

/// The isomorphism classes of a complete list, sorted by the invariant of their constants.
class AlgebraicClasses {
 public:
  /// The class of each ring, which must outlive this, and the first ring of that class.
  AlgebraicClasses(const std::vector<RingClass>& classes, const std::vector<std::size_t>& first)
      : classes_(classes) {
    for (std::size_t i = 0; i < classes.size(); ++i) {
      if (first[i] == i) alike_[classes[i].invariant()].push_back(&classes[i]);
    }
  }

  [[nodiscard]] bool is_separable(std::size_t ring) const {
    const RingClass& own = classes_[ring];
    return own.induces_all() &&
           std::ranges::none_of(alike_.at(own.invariant()), [&](const RingClass* other) {
             return *other != own && other->has_constants_of(own);
           });
  }

 private:
  const std::vector<RingClass>& classes_;
  std::unordered_map<std::uint64_t, std::vector<const RingClass*>> alike_;
};

}  // namespace

std::vector<PropertySet> List::compared_properties(PropertySet wanted) const {
  std::vector<PropertySet> found(size());
  const std::vector<std::size_t> isomorphic = classes(Equivalence::isomorphism);
  const std::vector<std::int64_t> index = indices(Equivalence::isomorphism);
  if (wanted.has(Property::ci)) {
    const std::vector<bool> is_one_orbit =
        has_one_class(isomorphic, classes(Equivalence::multipliers));
    const std::vector<std::int64_t> induced = indices(Equivalence::multipliers);
    for (std::size_t i = 0; i < size(); ++i)
      found[i].set(Property::ci, is_one_orbit[i] && induced[i] == index[i]);
  }
  if (!wanted.has(Property::separable)) return found;
  const AlgebraicClasses algebraic(classified().classes, isomorphic);
  const auto decide = [&](std::size_t i) {
    found[i].set(Property::separable, algebraic.is_separable(i));
  };
  for_each_index(size(), decide, "algebraic isomorphisms");
  return found;
}

// A list that has decided `ci` without the classes has a quick way of its own.
std::optional<std::size_t> List::first_inseparable() const {
  constexpr std::size_t round = 64;
  std::vector<PropertySet> found;
  std::optional<AlgebraicClasses> algebraic;
  if (is_classified()) {
    algebraic.emplace(classified().classes, classified().first);
  } else {
    found = properties({Property::separable}, {});
  }
  for (std::size_t done = 0; done < size(); done += round) {
    const std::vector<int> are_separable =
        collect(std::min(round, size() - done), [&](std::size_t i) {
          return static_cast<int>(algebraic ? algebraic->is_separable(done + i)
                                            : found[done + i].has(Property::separable));
        });
    if (const auto first = std::ranges::find(are_separable, 0); first != are_separable.end())
      return done + (first - are_separable.begin());
  }
  return std::nullopt;
}

std::vector<PropertySet> List::properties(PropertySet wanted,
                                          const std::vector<Groups>& known) const {
  const Classified* measured = known.empty() && wanted.meets({Property::normal, Property::schurian})
                                   ? &classified()
                                   : nullptr;
  std::vector<PropertySet> found = wanted.meets({Property::ci, Property::separable})
                                       ? compared_properties(wanted)
                                       : std::vector<PropertySet>(size());
  const BasedAlgebra& algebra = ambient().algebra();
  const auto find_all = [&](std::size_t i) {
    const Labels ring = labels(i);
    const auto test = [&](Property property, const auto& holds) {
      found[i].set(property, wanted.has(property) && holds());
    };
    test(Property::symmetric, [&] { return ring::is_symmetric(algebra, ring); });
    test(Property::primitive, [&] { return is_primitive(algebra, ring); });
    test(Property::schurian, [&] {
      return measured != nullptr ? measured->classes[i].is_schurian() : known[i].schurian;
    });
    test(Property::rational, [&] { return is_rational(*algebra.group(), ring); });
    test(Property::normal, [&] {
      const Groups own = measured != nullptr ? measured->classes[i].groups(false) : known[i];
      return own.aut_order == algebra.size() * ambient().symmetries().kernel(pattern(i)).order;
    });
    test(Property::self_dual, [&] {
      const Symmetries& symmetries = ambient().symmetries();
      return symmetries.find_map(pattern(i), symmetries.pattern_of(List::dual(i))).has_value();
    });
  };
  for_each_index(size(), find_all, "properties");
  return found;
}

std::vector<PropertySet> List::any_properties(PropertySet wanted,
                                              const std::vector<Groups>& known) const {
  const PropertySet by_constants = wanted.among(PropertySet::of_constants());
  const PropertySet built = wanted.among(PropertySet::of_constructions());
  std::vector<PropertySet> found = properties(wanted.without(by_constants).without(built), known);
  const BasedAlgebra& algebra = ambient().algebra();
  const auto add = [&](std::size_t i) {
    if (!built.is_empty()) found[i] = found[i].with(kinds(i, built));
    if (wanted.has(Property::commutative))
      found[i].set(Property::commutative, is_commutative(algebra, labels(i)));
    if (wanted.has(Property::strongly_regular))
      found[i].set(Property::strongly_regular, rank(i) == 3 && is_symmetric(i));
    if (wanted.has(Property::distance_regular) && is_symmetric(i))
      found[i].set(Property::distance_regular,
                   !parameters_of(algebra, labels(i), true).intersection_arrays.empty());
  };
  if (!by_constants.with(built).is_empty()) for_each_index(size(), add, "properties");
  return found;
}

std::vector<TransitiveSets> List::exceptional_sets(const Where& where) const {
  using SetKind = std::tuple<std::size_t, int, bool, bool>;  // the fields of TransitiveSets
  std::map<SetKind, std::map<std::vector<int>, PropertySet>> found;
  const PropertySet wanted = PropertySet::asked_by(where);
  for (const TransitiveSets& each :
       wanted.has(Property::arc_transitive) ? transitive_sets() : std::vector<TransitiveSets>()) {
    for (const std::vector<int>& set : each.sets)
      found[{each.ring, each.valency, each.symmetric, each.connected}][set].set(
          Property::arc_transitive);
  }
  for (std::size_t i = 0; i < size() && wanted.has(Property::distance_regular); ++i) {
    if (!is_symmetric(i)) continue;
    const Labels ring = labels(i);
    const BasicSets sets = slattice::basic_sets(ring);
    for (const auto& array : parameters_of(ambient().algebra(), ring).intersection_arrays)
      found[{i, array.b[0].convert_to<int>(), true, true}][sets[array.basic_set]].set(
          Property::distance_regular);
  }
  std::vector<TransitiveSets> exceptions;
  for (const auto& [kind, sets] : found) {
    TransitiveSets each{
        std::get<0>(kind), std::get<1>(kind), std::get<2>(kind), std::get<3>(kind), {}};
    for (const auto& [set, has] : sets) {
      if (has.satisfies(where) != PropertySet().satisfies(where)) each.sets.push_back(set);
    }
    if (!each.sets.empty()) exceptions.push_back(std::move(each));
  }
  return exceptions;
}

std::vector<bool> List::satisfying(const Where& where) const {
  std::vector<bool> chosen(size(), true);
  if (where.is_empty()) return chosen;
  refuse_arc_transitivity(where);
  const PropertySet wanted = PropertySet::asked_by(where);
  PropertySet applicable = ambient().properties().with(PropertySet::of_constants());
  if (applicable.has(Property::normal))
    applicable = applicable.with(PropertySet::of_constructions());
  for (const Property property : wanted.without(applicable).list()) {
    throw InputError(fmt::format("the property {}{} is for rings over {}", property_name(property),
                                 property == Property::rational ? ", or integral," : "",
                                 where_it_applies(property)));
  }
  const std::vector<PropertySet> found = any_properties(wanted, {});
  for (std::size_t i = 0; i < size(); ++i) {
    chosen[i] =
        found[i].satisfies(where) &&
        (!where.bounds_rank() || (where.least_rank <= rank(i) && rank(i) <= where.most_rank));
  }
  return chosen;
}

std::int64_t List::count(const Where& where, std::optional<Equivalence> up_to) const {
  const std::vector<bool> chosen = satisfying(where);
  const std::vector<std::size_t> first = up_to ? classes(*up_to) : std::vector<std::size_t>();
  std::vector<bool> is_counted(size());
  std::int64_t total = 0;
  for (std::size_t i = 0; i < size(); ++i) {
    if (!chosen[i] || (up_to && is_counted[first[i]])) continue;
    if (up_to) is_counted[first[i]] = true;
    add_checked(total, up_to ? 1 : orbit_size(i));
  }
  return total;
}

}  // namespace slattice::ring
