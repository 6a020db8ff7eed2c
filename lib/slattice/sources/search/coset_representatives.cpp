#include "slattice/sources/search/coset_representatives.hpp"

#include <algorithm>

#include "slattice/base/orbits.hpp"

namespace slattice::fusion {
namespace {

/// Where a representative and then another symmetry take these points.
std::string images_of(const std::vector<int>& points, const Permutation& coset,
                      const Permutation& then) {
  std::string images;
  for (const int x : points) images += static_cast<char>(then[coset[x]]);
  return images;
}

}  // namespace

CosetRepresentatives::CosetRepresentatives(const Symmetries& symmetries, std::int64_t bound)
    : symmetries_(symmetries),
      listing_(symmetries.whole().generators),
      representatives_{identity_on(symmetries.algebra().size())} {
  constexpr std::size_t most_cosets = 1 << 14;  // each ring sorts them all into orbits
  const std::vector<PermutationGroup::Level>& chain = symmetries.chain().chain();
  for (std::size_t depth = 0; symmetries.whole().order / size() > bound &&
                              size() * chain[depth].transversal.size() <= most_cosets;
       ++depth) {
    for (const Permutation& coset : std::exchange(representatives_, {})) {
      for (const Permutation& step : chain[depth].transversal)
        representatives_.push_back(composed(step, coset));
    }
    fixed_.push_back(chain[depth].point);
    listing_ = symmetries.chain().fixing_first(depth + 1);
  }
  for (const Permutation& coset : representatives_) {
    by_images_.emplace(images_of(fixed_, coset, representatives_[0]), inverses_.size());
    inverses_.push_back(slattice::inverse_of(coset));
  }
}

std::vector<std::size_t> CosetRepresentatives::orbits_under(const GeneratedGroup& group) const {
  if (size() == 1) return {0};
  Orbits orbits(size());
  for (const Permutation& generator : group.generators) {
    for (std::size_t i = 0; i < size(); ++i)
      orbits.join(i, by_images_.at(images_of(fixed_, representatives_[i], generator)));
  }
  std::vector<std::size_t> least(size());
  for (std::size_t i = 0; i < size(); ++i) least[i] = orbits.least(i);
  return least;
}

std::vector<std::size_t> CosetRepresentatives::up_to(const GeneratedGroup& group) const {
  const std::vector<std::size_t> least = orbits_under(group);
  std::vector<std::size_t> first_cosets;
  for (std::size_t coset = 0; coset < size(); ++coset) {
    if (least[coset] == coset) first_cosets.push_back(coset);
  }
  return first_cosets;
}

std::size_t CosetRepresentatives::least_moved_by(const GeneratedGroup& group) const {
  const std::vector<std::size_t> least = orbits_under(group);
  std::vector<std::size_t> lengths(size());
  for (const std::size_t coset : least) ++lengths[coset];
  return std::ranges::min(least, {}, [&](std::size_t coset) { return lengths[coset]; });
}

GeneratedGroup CosetRepresentatives::keeping(std::size_t coset, Pattern ring) const {
  return symmetries_.stabiliser(
      with_fixed_points(std::move(ring), composed(fixed_, representatives_[coset])));
}

}  // namespace slattice::fusion
