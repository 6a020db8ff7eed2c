// A Cayley graph: nauty gives its group, and the regular subgroups of that give the isomorphic
// sets.
#include "slattice/base/orbits.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/engine/detail/examination.hpp"
#include "slattice/graph/cayley_sets.hpp"
#include "slattice/graph/distances.hpp"
#include "slattice/ring/babai.hpp"

namespace slattice::engine {
namespace {

class ByNauty final : public CayleyExamination {
 public:
  explicit ByNauty(const Graph& graph)
      : CayleyExamination(graph),
        table_(graph.source.group, &graph.source.group->table),
        digraph_(cayley_digraph(*table_, graph.set)) {}

  [[nodiscard]] Integer aut_order() const override { return structure().aut.order; }
  [[nodiscard]] int inverse(int element) const override { return table_->inverse(element); }
  [[nodiscard]] Distances distances() const override { return graph::distances_of(digraph_); }
  [[nodiscard]] bool knows_ci() const override { return sets().is_ci().has_value(); }

  [[nodiscard]] bool is_self_complementary() const override {
    return graph::isomorphism_between(digraph_, complement_of(digraph_)).has_value();
  }

  [[nodiscard]] PropertySet listed_properties() const override {
    PropertySet all = PropertySet::of_rings().without({Property::separable, Property::self_dual});
    all.set(Property::rational, table_->is_abelian());
    return all.with({Property::arc_transitive});
  }

  [[nodiscard]] PropertySet properties(PropertySet wanted) const override {
    const PropertySet others = wanted.without(
        {Property::normal, Property::ci, Property::schurian, Property::arc_transitive});
    PropertySet found = others.is_empty() ? others : Examination::properties(others);
    const auto test = [&](Property property, const auto& holds) {
      found.set(property, wanted.has(property) && holds());
    };
    const std::vector<int>& set = graph_.set;
    test(Property::normal, [&] { return aut_order() == sets().stabilisers[0] * table_->order(); });
    test(Property::ci, [&] { return sets().is_ci() == true; });
    test(Property::schurian, [&] { return rank_of(suborbits()) == ring().rank(0); });
    test(Property::arc_transitive, [&] {
      return !set.empty() &&
             std::ranges::all_of(set, [&](int x) { return suborbits()[x] == suborbits()[set[0]]; });
    });
    return found;
  }

  void add_isomorphic_sets(GraphReport& report, bool /*are_listed*/) const override {
    CayleyInspection& facts = report.facts;
    std::tie(facts.multiplier_sets, facts.isomorphic_sets) =
        orbit_sizes(sets(), MarkedGroup(table_).automorphisms().order);
    facts.ci = sets().is_ci();
    if (facts.ci == false) facts.ci_witness = elements_with(sets().colourings[1], 1);
  }

 private:
  [[nodiscard]] const graph::Structure& structure() const {
    return structure_.get([&] { return graph::structure_of(digraph_).value(); });
  }

  [[nodiscard]] const ring::IsomorphicColourings& sets() const {
    return sets_.get([&] {
      return ring::isomorphic_colourings(table_, colours_of(table_->order(), {graph_.set}),
                                         graph::regular_subgroups_of(digraph_, structure()));
    });
  }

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

  std::shared_ptr<const GroupTable> table_;
  Digraph digraph_;
  Lazy<graph::Structure> structure_;
  Lazy<ring::IsomorphicColourings> sets_;
  Lazy<Labels> suborbits_;
};

}  // namespace

std::pair<Integer, std::optional<Integer>> orbit_sizes(const ring::IsomorphicColourings& found,
                                                       const Integer& automorphisms) {
  Integer all;
  for (const Integer& stabiliser : found.stabilisers) all += automorphisms / stabiliser;
  return {automorphisms / found.stabilisers[0],
          found.is_complete ? std::optional(all) : std::nullopt};
}

std::unique_ptr<CayleyExamination> examine_by_nauty(const Graph& graph) {
  return std::make_unique<ByNauty>(graph);
}

}  // namespace slattice::engine
