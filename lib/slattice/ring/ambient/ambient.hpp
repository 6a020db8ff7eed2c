// What is fused: a based algebra, with whatever more it can offer.
//
// Closure, the axioms and the search see the algebra alone. Groups, isomorphism and counts of
// graphs need points, and a dual needs characters.
#pragma once

#include "slattice/base/values/properties.hpp"
#include "slattice/base/wide.hpp"
#include "slattice/group/characters.hpp"
#include "slattice/ring/ambient/colour_graph.hpp"
#include "slattice/ring/ambient/symmetries.hpp"

namespace slattice {

class Ambient {
 public:
  explicit Ambient(BasedAlgebra algebra) : algebra_(std::move(algebra)) {}
  virtual ~Ambient() = default;

  [[nodiscard]] const BasedAlgebra& algebra() const { return algebra_; }
  /// A class algebra may have none. Whatever needs them then throws an InputError.
  [[nodiscard]] virtual int points() const = 0;
  /// The basis element that holds the pair (x, y).
  [[nodiscard]] virtual int relation(int x, int y) const = 0;
  /// The points, with each pair coloured by its basic set in this ring.
  [[nodiscard]] virtual ColourGraph colour_graph(const Labels& ring) const = 0;
  /// Whether the maps that keep every relation are transitive on the points.
  [[nodiscard]] virtual bool is_transitive() const { return true; }
  /// Generators of a transitive group of such maps, if some are at hand.
  [[nodiscard]] virtual std::vector<Permutation> translations() const = 0;

  /// Symmetries of the basis under which a ring keeps its isomorphism type.
  [[nodiscard]] virtual const Symmetries& symmetries() const = 0;
  /// What "up to automorphisms" means. It holds those, but a scheme may have more.
  [[nodiscard]] virtual const Symmetries& automorphisms() const { return symmetries(); }
  /// The user's number of each basis element. If this is empty, they are 0, 1, 2 and so on.
  [[nodiscard]] virtual std::span<const int> numbers() const { return {}; }
  [[nodiscard]] BasicSets in_users_numbers(BasicSets sets) const;
  /// The other way. Throws an InputError for a number that no relation has.
  [[nodiscard]] BasicSets in_own_numbers(BasicSets sets) const;
  /// Whether the basis is the conjugacy classes of a group.
  [[nodiscard]] virtual bool is_central() const { return false; }
  /// Null unless the basis is an abelian group.
  [[nodiscard]] virtual const Characters* characters() const { return nullptr; }
  /// Those that make sense for its rings.
  [[nodiscard]] virtual PropertySet properties() const = 0;

 private:
  BasedAlgebra algebra_;
};

/// The arc from x to xs has the colour of s.
inline ColourGraph cayley_colouring(const GroupTable& group, const Labels& colours) {
  const std::size_t n = group.order();
  ColourGraph graph{group.order(), Labels(n * n)};
  for (int x = 0; x < group.order(); ++x)
    look_up(colours, group.row(group.inverse(x)), &graph.colours[x * n]);
  return graph;
}

/// A group acting on itself: the pair (x, xs) lies in the relation s.
std::shared_ptr<const Ambient> group_ambient(std::shared_ptr<const GroupTable> group);

}  // namespace slattice
