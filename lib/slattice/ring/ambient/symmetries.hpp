// The symmetries of a based algebra that map one partition of its basis to another. For a group G
// they are the elements of Aut(G).
//
// A symmetry is known by the images of a few basis elements, the *base*. A search tries those
// images one after another. Each choice settles the images of some more elements, which must keep
// their colours and map parts to parts. The same search gives the whole group, the stabiliser of a
// ring, and whether two rings lie in one orbit. No group is listed.
#pragma once

#include <optional>

#include "slattice/base/lazy.hpp"
#include "slattice/base/wide.hpp"
#include "slattice/group/permutation_group.hpp"
#include "slattice/ring/ambient/based_algebra.hpp"

namespace slattice {

/// A number for each basis element, which the maps that are looked for must keep.
using Colours = std::vector<std::uint32_t>;

/// Finer colours, by the products in which each element stands. Any map that keeps the structure
/// constants, the given colours and the partition keeps these too.
Colours refined_colours(const BasedAlgebra& algebra, const Labels& ring, const Colours& colours);

/// A partition, with colours that shorten the search.
struct Pattern {
  Labels labels;
  Colours colours;
};

/// The pattern that only those maps keep which also fix each of these points, at most 255.
Pattern with_fixed_points(Pattern pattern, const std::vector<int>& points);

class Symmetries {
 public:
  virtual ~Symmetries() = default;

  [[nodiscard]] const BasedAlgebra& algebra() const { return algebra_; }
  /// For each base point, the elements whose images are settled along with its own. It comes first.
  [[nodiscard]] const std::vector<std::vector<int>>& levels() const { return levels_; }
  /// The elements that stand in no level.
  [[nodiscard]] const std::vector<int>& unmoved() const;
  [[nodiscard]] const GeneratedGroup& whole() const { return whole_; }
  /// The same group as a chain of stabilisers along the base.
  [[nodiscard]] const PermutationGroup& chain() const;

  /// The transversals of that chain, for a basis of at most 128 elements.
  [[nodiscard]] const std::vector<std::vector<Bytes>>& short_transversals() const;

  /// The ring with colours that every symmetry keeps.
  [[nodiscard]] Pattern pattern_of(const Labels& ring) const;
  /// A symmetry that maps one pattern to the other.
  [[nodiscard]] std::optional<Permutation> find_map(const Pattern& from, const Pattern& to) const;
  /// Those that permute the parts.
  [[nodiscard]] GeneratedGroup stabiliser(const Pattern& pattern) const;
  /// Those that fix every part.
  [[nodiscard]] GeneratedGroup kernel(Pattern pattern) const;

 protected:
  /// The algebra must outlive this.
  explicit Symmetries(const BasedAlgebra& algebra) : algebra_(algebra) {}
  void set_whole(GeneratedGroup whole);

  std::vector<std::vector<int>> levels_;

 private:
  class Search;

  /// Given the images up to the base point of this level, fills in those of the level's first
  /// `count` elements. Once that is all of them, returns false if no symmetry has these images. The
  /// search itself sees to it that they are distinct.
  virtual bool settle(Permutation& map, std::size_t level, std::size_t count) const = 0;

  const BasedAlgebra& algebra_;
  GeneratedGroup whole_;
  Lazy<std::vector<int>> unmoved_;
  Labels element_orbits_;
  Lazy<PermutationGroup> chain_;
  Lazy<std::vector<std::vector<Bytes>>> short_transversals_;
};

}  // namespace slattice
