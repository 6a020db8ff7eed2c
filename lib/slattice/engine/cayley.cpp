#include "slattice/engine/cayley.hpp"

#include "slattice/base/orbits.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/engine/scheme.hpp"
#include "slattice/graph/cayley_sets.hpp"
#include "slattice/graph/distances.hpp"
#include "slattice/ring/closure.hpp"
#include "slattice/ring/scheme.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::engine {
namespace {

/// Answers questions about one Cayley graph, and keeps what several of them need.
class Examination {
 public:
  explicit Examination(const CayleyGraph& cayley)
      : cayley_(cayley),
        table_(cayley.group, &cayley.group->table),
        graph_(cayley_digraph(*table_, cayley.set)) {}

  [[nodiscard]] const Digraph& digraph() const { return graph_; }
  [[nodiscard]] const graph::Structure& structure() const {
    return structure_.get([&] { return graph::structure_of(graph_).value(); });
  }
  [[nodiscard]] const ring::List& ring() const {
    return *ring_.get([&] { return generated_ring(cayley_).list; });
  }
  [[nodiscard]] const graph::IsomorphicSets& sets() const {
    return sets_.get([&] { return graph::isomorphic_sets(table_, graph_, structure()); });
  }
  [[nodiscard]] std::optional<bool> is_ci() const {
    return sets().is_complete || sets().sets.size() > 1 ? std::optional(sets().sets.size() == 1)
                                                        : std::nullopt;
  }

  /// Those that depend on Aut come from the graph, which is far smaller than an encoding of its
  /// ring.
  [[nodiscard]] PropertySet properties(PropertySet wanted) const {
    const PropertySet of_graph{Property::normal, Property::ci, Property::schurian,
                               Property::arc_transitive, Property::distance_regular};
    PropertySet found = wanted.without(of_graph).is_empty()
                            ? PropertySet()
                            : ring().any_properties(wanted.without(of_graph), {}).front();
    const auto test = [&](Property property, const auto& holds) {
      found.set(property, wanted.has(property) && holds());
    };
    const std::vector<int>& set = cayley_.set;
    test(Property::normal,
         [&] { return structure().aut.order == sets().stabilisers[0] * table_->order(); });
    test(Property::ci, [&] { return is_ci().value_or(false); });
    test(Property::schurian, [&] { return rank_of(suborbits()) == ring().rank(0); });
    test(Property::arc_transitive, [&] {
      return !set.empty() &&
             std::ranges::all_of(set, [&](int x) { return suborbits()[x] == suborbits()[set[0]]; });
    });
    test(Property::distance_regular, [&] {
      return std::ranges::any_of(
          ring().exceptional_sets({{Property::distance_regular}}),
          [&](const ring::TransitiveSets& each) { return std::ranges::count(each.sets, set) > 0; });
    });
    return found;
  }

  [[nodiscard]] std::vector<Family> families() const {
    const int n = table_->order();
    const std::vector<int>& set = cayley_.set;
    const auto edges = std::ranges::count_if(
        set, [&](int x) { return std::ranges::binary_search(set, table_->inverse(x)); });
    const bool is_half = 2 * std::ssize(set) == n - 1;
    return families_with(edges == std::ssize(set), edges == 0, is_half,
                         is_half && graph::isomorphism_between(graph_, complement_of(graph_)));
  }

 private:
  /// The orbits of the stabiliser of the identity. Aut holds the translations, so each generator g
  /// gives the maps s -> g(x)^-1 g(xs), and those generate the stabiliser (Schreier).
  [[nodiscard]] const Labels& suborbits() const {
    return suborbits_.get([&] {
      const int n = table_->order();
      Orbits joined(n);
      for (const Permutation& g : structure().aut.order == n
                                      ? std::vector<Permutation>()
                                      : structure().aut_on_vertices().generators) {
        for (int x = 0; x < n; ++x) {
          checkpoint();
          for (int s = 0; s < n; ++s) joined.join(s, table_->step(g[x], g[table_->product(x, s)]));
        }
      }
      return partition_by(n, n, [&](int x) { return joined.least(x); });
    });
  }

  const CayleyGraph& cayley_;
  std::shared_ptr<const GroupTable> table_;
  Digraph graph_;
  Lazy<graph::Structure> structure_;
  Lazy<ring::ListPointer> ring_;
  Lazy<graph::IsomorphicSets> sets_;
  Lazy<Labels> suborbits_;
};

PropertySet properties_of_graphs(const GroupTable& group) {
  PropertySet all = PropertySet::of_rings().without({Property::separable, Property::self_dual});
  all.set(Property::rational, group.is_abelian());
  return all.with({Property::arc_transitive});
}

}  // namespace

CayleyInspection inspect(const CayleyGraph& cayley) {
  const Examination examination(cayley);
  const graph::IsomorphicSets& sets = examination.sets();
  const Integer all = MarkedGroup({cayley.group, &cayley.group->table}).automorphisms();
  CayleyInspection found;
  found.distances = graph::distances_of(examination.digraph());
  found.connected = found.distances.diameter.has_value();
  found.families = examination.families();
  found.basic_sets = examination.ring().basic_sets(0);
  found.aut_order = examination.structure().aut.order;
  found.properties = examination.properties(properties_of_graphs(cayley.group->table)).list();
  found.multiplier_sets = all / sets.stabilisers[0];
  found.ci = examination.is_ci();
  if (sets.sets.size() > 1) found.ci_witness = sets.sets[1];
  if (!sets.is_complete) return found;
  found.isomorphic_sets = 0;
  for (const Integer& stabiliser : sets.stabilisers) *found.isomorphic_sets += all / stabiliser;
  return found;
}

Distances distances_of(const CayleyGraph& cayley) {
  return graph::distances_of(cayley_digraph(cayley.group->table, cayley.set));
}

Integer aut_order_of(const CayleyGraph& cayley) {
  return Examination(cayley).structure().aut.order;
}

Rings generated_ring(const CayleyGraph& cayley) {
  return generated_ring(source_of(cayley.group), cayley.set);
}

Scheme scheme_of(const CayleyGraph& cayley) {
  limits::scheme.check(cayley.group->table.order());
  const Examination examination(cayley);
  const Rings ring = generated_ring(cayley);
  Scheme scheme = scheme_of(ring, 0, {Property::ci, Property::separable});
  if (const Characters* characters = ring.list->ambient().characters())
    scheme.spectrum = ring::spectrum(*characters, scheme.dual_basic_sets, cayley.set);
  if (examination.is_ci().has_value()) std::erase(scheme.undecided, Property::ci);
  std::ranges::copy(examination.properties({Property::ci, Property::arc_transitive}).list(),
                    std::back_inserter(scheme.properties));
  std::ranges::sort(scheme.properties);
  return scheme;
}

bool satisfies(const CayleyGraph& cayley, const Where& where) {
  if (where.is_empty()) return true;
  const PropertySet wanted = PropertySet::asked_by(where);
  for (const Property property : wanted.without(properties_of_graphs(cayley.group->table))
                                     .without(PropertySet::of_constants())
                                     .list())
    throw InputError("the property " + std::string(property_name(property)) +
                     " is not decided for one graph over this group");
  const Examination examination(cayley);
  if (wanted.has(Property::ci) && !examination.is_ci().has_value())
    throw LimitError(
        "whether the graph is CI is not known, as the search for regular subgroups is past its "
        "limit");
  const int rank = where.bounds_rank() ? examination.ring().rank(0) : 1;
  return where.least_rank <= rank && rank <= where.most_rank &&
         examination.properties(wanted).satisfies(where);
}

std::optional<std::vector<int>> isomorphism_between(const CayleyGraph& a, const CayleyGraph& b) {
  return graph::isomorphism_between(cayley_digraph(a.group->table, a.set),
                                    cayley_digraph(b.group->table, b.set));
}

Comparison compare(const GivenGraph& a, const GivenGraph& b) {
  if (a.circulant.n != b.circulant.n) return {false, {}, "the orders differ"};
  const std::optional<Digraph> first = digraph_of(a);
  const std::optional<Digraph> second = digraph_of(b);
  if (!first || !second || first->front().size() != second->front().size())
    return {false, {}, "the valencies differ"};
  if (std::optional<Permutation> map = graph::isomorphism_between(*first, *second))
    return {true, std::move(*map), ""};
  return {false, {}, "the canonical forms differ"};
}

std::string form_of(const GivenGraph& given) {
  return graph::structure_of(digraph_of(given).value()).value().form;
}

}  // namespace slattice::engine
