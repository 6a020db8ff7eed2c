#include "slattice/cayley/automorphisms.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/base/orbits.hpp"

namespace slattice::cayley {
namespace {

Set orbit_of(int point, const std::vector<Map>& generators) {
  Set orbit = just(point);
  for (Set before = 0; before != orbit;) {
    const Set fresh = orbit & ~std::exchange(before, orbit);
    for (const Map& generator : generators) orbit |= image_of(fresh, generator);
  }
  return orbit;
}

std::vector<Map> transversal_of(int point, const std::vector<Map>& generators) {
  std::vector<Map> maps{identity_map()};
  Set reached = just(point);
  for (std::size_t i = 0; i < maps.size(); ++i) {
    for (const Map& generator : generators) {
      if (has(reached, generator[maps[i][point]])) continue;
      maps.push_back(composed(maps[i], generator));
      reached |= just(maps.back()[point]);
    }
  }
  return maps;
}

}  // namespace

Map identity_map() {
  Map map;
  std::iota(map.begin(), map.end(), 0);
  return map;
}

Map composed(const Map& first, const Map& second) {
  Map map;
  for (std::size_t x = 0; x < map.size(); ++x) map[x] = second[first[x]];
  return map;
}

Partition orbits_of(const Group& group, const std::vector<Map>& generators) {
  Orbits orbits(group.order());
  for (const Map& generator : generators) {
    for (int x = 0; x < group.order(); ++x) orbits.join(x, generator[x]);
  }
  Partition partition{};
  for (int x = 0; x < group.order(); ++x) partition[x] = static_cast<std::uint8_t>(orbits.least(x));
  return partition;
}

struct Automorphisms::PartialMap {
  Map image = identity_map();
  Set images = just(0);
  Map part_image{};  // by leader; 0 while it is open
  Set part_images = just(0);

  bool put(int x, int y, const Pattern& from, const Pattern& to) {
    if (has(images, y) || from.colours[x] != to.colours[y]) return false;
    image[x] = static_cast<std::uint8_t>(y);
    images |= just(y);
    std::uint8_t& part = part_image[from.partition[x]];
    if (part != 0) return part == to.partition[y];
    part = to.partition[y];
    return !has(std::exchange(part_images, part_images | just(part)), part);
  }
};

Automorphisms::Automorphisms(const Group& group) : group_(group) {
  choose_base();
  Pattern plain{coarsest_ring(group), {}};
  for (int x = 0; x < group.order(); ++x) {
    plain.colours[x] += group.order_of(x);
    plain.colours[group.product(x, x)] += 1U << 8U;
    for (int y = 0; y < group.order(); ++y)
      plain.colours[x] += group.product(x, y) == group.product(y, x) ? 1U << 16U : 0;
  }
  plain.colours = refined_colours(group, plain.partition, plain.colours);
  whole_ = stabiliser(plain);
  element_orbits_ = orbits_of(group, whole_.generators);
  std::vector<Map> generators = whole_.generators;
  for (Level& level : chain_) {
    level.transversal = transversal_of(level.point, generators);
    std::erase_if(generators, [&](const Map& map) { return map[level.point] != level.point; });
    level.orbits = orbits_of(group, generators);
  }
}

// Each new point of the base enlarges the subgroup as much as any can.
void Automorphisms::choose_base() {
  for (Set span = just(0); span != group_.everything(); span = chain_.back().span) {
    const std::vector<int> others = elements_of(group_.everything() & ~span);
    const int point = *std::ranges::max_element(
        others, {}, [&](int x) { return size_of(group_.generated(span | just(x))); });
    chain_.push_back({point, span | just(point), {}, {}});
    std::vector<Step>& steps = steps_.emplace_back();
    std::vector<int> reached = elements_of(span | just(point));
    for (std::size_t i = 0; i < reached.size(); ++i) {
      for (const Level& level : chain_) {
        if (has(span, reached[i]) && level.point != point) continue;
        const int product = group_.product(reached[i], level.point);
        const bool is_new = !has(chain_.back().span, product);
        steps.push_back({static_cast<std::uint8_t>(product), static_cast<std::uint8_t>(reached[i]),
                         static_cast<std::uint8_t>(level.point), is_new});
        if (is_new) reached.push_back(product);
        chain_.back().span |= just(product);
      }
    }
  }
}

bool Automorphisms::assign(PartialMap& map, std::size_t level, int image, const Pattern& from,
                           const Pattern& to) const {
  return map.put(chain_[level].point, image, from, to) &&
         std::ranges::all_of(steps_[level], [&](const Step& step) {
           const int product = group_.product(map.image[step.factor], map.image[step.generator]);
           return step.defines ? map.put(step.product, product, from, to)
                               : map.image[step.product] == product;
         });
}

bool Automorphisms::complete(PartialMap& map, std::size_t level, const Pattern& from,
                             const Pattern& to) const {
  if (level == chain_.size()) return true;
  for (int image = 1; image < group_.order(); ++image) {
    if (to.colours[image] != from.colours[chain_[level].point] || has(map.images, image)) continue;
    PartialMap longer = map;
    if (!assign(longer, level, image, from, to) || !complete(longer, level + 1, from, to)) continue;
    map = longer;
    return true;
  }
  return false;
}

bool Automorphisms::are_equivalent(const Pattern& from, const Pattern& to) const {
  PartialMap map;
  return complete(map, 0, from, to);
}

// From the end of the base up: the generators found so far fix the earlier points, and one more is
// looked for wherever they do not yet take this point.
Subgroup Automorphisms::stabiliser(const Pattern& pattern) const {
  std::vector<PartialMap> identities(1);
  for (std::size_t level = 0; level + 1 < chain_.size(); ++level) {
    PartialMap longer = identities.back();
    assign(longer, level, chain_[level].point, pattern, pattern);
    identities.push_back(longer);
  }
  Subgroup result;
  for (std::size_t level = chain_.size(); level-- > 0;) {
    const int point = chain_[level].point;
    Set orbit = just(point);
    for (int image = 1; image < group_.order(); ++image) {
      if (has(orbit, image) || pattern.colours[image] != pattern.colours[point]) continue;
      PartialMap map = identities[level];
      if (!assign(map, level, image, pattern, pattern) ||
          !complete(map, level + 1, pattern, pattern))
        continue;
      result.generators.push_back(map.image);
      orbit = orbit_of(point, result.generators);
    }
    result.order *= size_of(orbit);
  }
  return result;
}

Subgroup Automorphisms::kernel(const Pattern& pattern) const {
  Pattern fixed = pattern;
  for (int x = 0; x < group_.order(); ++x)
    fixed.colours[x] = pattern.colours[x] << 6U | pattern.partition[x];
  return stabiliser(fixed);
}

Pattern Automorphisms::pattern_of(const Partition& ring) const {
  constexpr std::int64_t many = 1000;  // a search among fewer is quicker than a second round
  Pattern pattern{ring, {}};
  std::ranges::copy(element_orbits_, pattern.colours.begin());
  pattern.colours = refined_colours(group_, ring, pattern.colours);
  if (whole_.order > many) pattern.colours = refined_colours(group_, ring, pattern.colours);
  return pattern;
}

Map Automorphisms::random_element(std::mt19937_64& random) const {
  Map map = identity_map();
  for (const Level& level : chain_)
    map = composed(level.transversal[random() % level.transversal.size()], map);
  return map;
}

std::vector<Map> Automorphisms::sample(std::int64_t most) const {
  std::vector<Map> maps{identity_map()};
  if (whole_.order > most) {
    std::mt19937_64 random(group_.order());
    while (std::ssize(maps) < most) maps.push_back(random_element(random));
    return maps;
  }
  for (const Level& level : chain_) {
    for (std::size_t i = maps.size(); i-- > 0;) {
      for (std::size_t t = 1; t < level.transversal.size(); ++t)
        maps.push_back(composed(level.transversal[t], maps[i]));
    }
  }
  return maps;
}

}  // namespace slattice::cayley
