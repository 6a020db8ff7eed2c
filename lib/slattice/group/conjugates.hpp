// The elements of a permutation group, with one in place of several conjugate ones.
//
// Once the images of the first base points are chosen, one image of the next is enough for each
// orbit of the elements that fix all these points and images. That leaves a few million of the 20
// billion automorphisms of Z_2^6.
#pragma once

#include "slattice/group/permutation_group.hpp"

namespace slattice {

class Conjugates {
 public:
  explicit Conjugates(const PermutationGroup& group) : chain_(group.chain()) {
    for (std::size_t level = 1; level <= chain_.size(); ++level) {
      const Labels& orbits =
          orbits_.emplace_back(orbits_of(group.degree(), group.fixing_first(level)));
      std::vector<int>& sizes = orbit_sizes_.emplace_back(orbits.size());
      for (const std::uint16_t orbit : orbits) ++sizes[orbit];
    }
  }

  /// Calls visit(symmetry, weight) for one symmetry in place of `weight` conjugate ones. `fixed` is
  /// the last level whose base point must stay, so that the earlier images do.
  template <class Visit>
  void visit_from(std::size_t level, std::size_t fixed, const Permutation& so_far,
                  const Integer& weight, const Visit& visit) const {
    if (level == chain_.size()) return visit(so_far, weight);
    fixed = std::max(fixed, level);
    struct Image {
      const Permutation* map = nullptr;
      std::size_t level = 0;  // the first whose stabiliser fixes it
      int orbit_size = 0;
    };
    std::vector<Image> by_orbit(so_far.size());
    for (const Permutation& map : chain_[level].transversal) {
      const int image = so_far[map[chain_[level].point]];
      std::size_t needed = fixed;
      while (orbit_sizes_[needed][orbits_[needed][image]] > 1) ++needed;
      Image& best = by_orbit[orbits_[fixed][image]];
      if (best.map == nullptr || needed < best.level) best = {&map, needed, best.orbit_size};
      ++best.orbit_size;
    }
    for (const Image& image : by_orbit) {
      if (image.map != nullptr)
        visit_from(level + 1, image.level, composed(*image.map, so_far), weight * image.orbit_size,
                   visit);
    }
  }

 private:
  const std::vector<PermutationGroup::Level>& chain_;
  std::vector<Labels> orbits_;  // of the stabiliser of the base points up to each level
  std::vector<std::vector<int>> orbit_sizes_;
};

/// Calls visit(element, weight) for one element in place of `weight` conjugate ones.
template <class Visit>
void for_each_up_to_conjugacy(const PermutationGroup& group, const Visit& visit) {
  Conjugates(group).visit_from(0, 0, identity_on(group.degree()), 1, visit);
}

}  // namespace slattice
