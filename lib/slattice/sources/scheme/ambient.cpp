#include "slattice/sources/scheme/ambient.hpp"

#include "slattice/base/errors.hpp"
#include "slattice/ring/ambient/generated_symmetries.hpp"
#include "slattice/ring/ambient/group_automorphisms.hpp"
#include "slattice/ring/measure.hpp"
#include "slattice/ring/scheme_graph.hpp"
#include "slattice/ring/similarities.hpp"

namespace slattice::scheme {
namespace {

/// The relations of a scheme whose valencies are all 1 form a group, which has quicker products.
BasedAlgebra quickest_algebra(const ColourGraph& relations) {
  const int n = relations.n;
  BasedAlgebra algebra = algebra_of(relations);
  if (algebra.identities() > 1 || algebra.size() < n) return algebra;
  std::vector<int> point_of(n);
  for (int y = 0; y < n; ++y) point_of[relations(0, y)] = y;
  // The arc from x^-1 to y is labelled xy.
  const auto product = [&](int x, int y) {
    return relations(point_of[algebra.star(x)], point_of[y]);
  };
  return BasedAlgebra(std::make_shared<const GroupTable>(GroupTable::of(n, product)));
}

class SchemeAmbient final : public Ambient {
 public:
  SchemeAmbient(BasedAlgebra algebra, Configuration given)
      : Ambient(std::move(algebra)), given_(std::move(given)) {
    if (points() == 0 || !has_one_orbit(points(), given_.automorphisms))
      given_.automorphisms.clear();
  }

  [[nodiscard]] int points() const override { return given_.relations.n; }
  [[nodiscard]] int relation(int x, int y) const override { return given_.relations(x, y); }
  [[nodiscard]] std::span<const int> numbers() const override { return given_.numbers; }
  [[nodiscard]] bool is_central() const override { return given_.is_central; }
  [[nodiscard]] std::vector<Permutation> translations() const override {
    return given_.automorphisms;
  }

  [[nodiscard]] ColourGraph colour_graph(const Labels& ring) const override {
    if (points() == 0)
      throw InputError("this class algebra has no points, and so no groups and no isomorphism");
    return ColourGraph::of(points(), [&](int x, int y) { return ring[relation(x, y)]; });
  }

  [[nodiscard]] bool is_transitive() const override {
    if (given_.is_known_transitive || !given_.automorphisms.empty() || algebra().group() != nullptr)
      return true;
    return algebra().identities() == 1 && is_transitive_.get([&] {
      return points() == 0 || ring::is_transitive(given_.relations);
    });
  }

  [[nodiscard]] const Symmetries& automorphisms() const override {
    return *algebraic_.get([&]() -> std::unique_ptr<Symmetries> {
      if (algebra().group() != nullptr) return std::make_unique<GroupAutomorphisms>(algebra());
      return std::make_unique<GeneratedSymmetries>(algebra(),
                                                   ring::algebraic_automorphisms(algebra()));
    });
  }

  [[nodiscard]] const Symmetries& symmetries() const override {
    const Integer& all = automorphisms().whole().order;
    if (all == 1 || points() == 0 || algebra().group() != nullptr) return automorphisms();
    // Up to rank 3 no symmetry moves a fusion, so nauty could only delay the search.
    const Symmetries& induced = *induced_.get([&] {
      return std::make_unique<GeneratedSymmetries>(
          algebra(), algebra().size() <= 3 ? GeneratedGroup{1, {}} : induced_group());
    });
    return induced.whole().order == all ? automorphisms() : induced;
  }

  [[nodiscard]] PropertySet properties() const override {
    PropertySet all = PropertySet::of_constants().with({Property::symmetric, Property::primitive});
    all.set(Property::schurian, points() > 0);
    return all;
  }

 private:
  /// Iso, or else Aut; if they are transitive, only their stabiliser of a point.
  [[nodiscard]] GeneratedGroup group_on_points(bool is_iso) const {
    const ColourGraph& relations = given_.relations;
    if (algebra().identities() > 1)
      return ring::configuration_group(
          points(), {relations.colours.begin(), relations.colours.end()}, is_iso);
    const ring::SchemeGraph graph(relations);
    return is_transitive() ? graph.stabiliser(is_iso) : graph.whole_group(is_iso);
  }

  /// Iso / Aut, as it permutes the relations.
  [[nodiscard]] GeneratedGroup induced_group() const {
    const GeneratedGroup iso = group_on_points(true);
    GeneratedGroup induced{iso.order / group_on_points(false).order, {}};
    const int rows = algebra().identities() > 1 ? points() : 1;
    for (const Permutation& map : iso.generators) {
      Permutation& on_relations = induced.generators.emplace_back(algebra().size());
      for (int x = 0; x < rows; ++x) {
        for (int y = 0; y < points(); ++y) on_relations[relation(x, y)] = relation(map[x], map[y]);
      }
    }
    return induced;
  }

  Configuration given_;
  Lazy<bool> is_transitive_;
  Lazy<std::unique_ptr<Symmetries>> algebraic_, induced_;
};

}  // namespace

std::shared_ptr<const Ambient> ambient_of(Configuration configuration) {
  BasedAlgebra algebra = quickest_algebra(configuration.relations);
  return std::make_shared<const SchemeAmbient>(std::move(algebra), std::move(configuration));
}

std::shared_ptr<const Ambient> ambient_without_points(BasedAlgebra classes) {
  return std::make_shared<const SchemeAmbient>(std::move(classes),
                                               Configuration{.relations = {}, .is_central = true});
}

}  // namespace slattice::scheme
