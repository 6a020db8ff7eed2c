#include "slattice/cayley/burnside.hpp"

#include <map>

#include "slattice/base/progress.hpp"
#include "slattice/cayley/unions.hpp"

namespace slattice::cayley {
namespace {

/// Calls visit(automorphism, weight) for one automorphism in place of `weight` conjugate ones.
/// `fixed` is the last level of the chain that the earlier images need.
template <class Visit>
void visit_up_to_conjugacy(const std::vector<Automorphisms::Level>& chain, std::size_t level,
                           std::size_t fixed, const Map& so_far, std::int64_t weight,
                           const Visit& visit) {
  if (level == chain.size()) return visit(so_far, weight);
  fixed = std::max(fixed, level);
  struct Image {
    const Map* map = nullptr;
    std::size_t level = 0;  // the first whose span holds it
    int orbit_size = 0;
  };
  std::array<Image, 64> by_orbit;
  for (const Map& map : chain[level].transversal) {
    const int image = so_far[map[chain[level].point]];
    std::size_t needed = fixed;
    while (!has(chain[needed].span, image)) ++needed;
    Image& best = by_orbit[chain[fixed].orbits[image]];
    if (best.map == nullptr || needed < best.level) best = {&map, needed, best.orbit_size};
    ++best.orbit_size;
  }
  for (const Image& image : by_orbit) {
    if (image.map != nullptr)
      visit_up_to_conjugacy(chain, level + 1, image.level, composed(*image.map, so_far),
                            weight * image.orbit_size, visit);
  }
}

std::vector<Set> cycles_of(const Group& group, const Map& map) {
  std::vector<Set> cycles;
  for (Set rest = group.everything(); rest != 0; rest &= ~cycles.back()) {
    Set& cycle = cycles.emplace_back(0);
    for (int x = least_of(rest); !has(cycle, x); x = map[x]) cycle |= just(x);
  }
  return cycles;
}

}  // namespace

Polynomial count_up_to_automorphisms(const Automorphisms& automorphisms, Family family,
                                     bool connected) {
  const Group& group = automorphisms.group();
  std::map<BlockProduct, std::int64_t> weights;
  visit_up_to_conjugacy(automorphisms.chain(), 0, 0, identity_map(), 1,
                        [&](const Map& map, std::int64_t weight) {
                          checkpoint();
                          for (const auto& [sets, sign] :
                               selected_unions(group, cycles_of(group, map), family, connected))
                            weights[sets] += sign * weight;
                        });
  Polynomial sum(group.order());
  for (const auto& [sets, weight] : weights)
    add_multiple(sum, sets.expand(group.order() - 1), weight);
  divide_exactly(sum, automorphisms.whole().order, "a Burnside sum");
  return sum;
}

}  // namespace slattice::cayley
