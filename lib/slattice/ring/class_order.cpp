#include "slattice/ring/class_order.hpp"

#include <set>

#include "slattice/base/arith/integer.hpp"

namespace slattice::ring {
namespace {

/// For each representative, the position of its class in the list, if it is there.
std::vector<std::optional<std::size_t>> places_of_orbits(const List& firsts, Equivalence up_to) {
  const std::vector<std::size_t> classes = firsts.representatives().classes(up_to);
  std::vector<std::optional<std::size_t>> places(classes.size());
  for (std::size_t i = 0; i < firsts.size(); ++i) places[classes[firsts.representative(i)]] = i;
  for (std::size_t orbit = 0; orbit < classes.size(); ++orbit)
    places[orbit] = places[classes[orbit]];
  return places;
}

}  // namespace

std::vector<std::vector<std::size_t>> classes_below(const List& firsts, Equivalence up_to) {
  const std::vector<std::optional<std::size_t>> places = places_of_orbits(firsts, up_to);
  std::vector<std::vector<std::size_t>> below;
  for (std::size_t i = 0; i < firsts.size(); ++i) {
    std::set<std::size_t> lower;
    for (const Subrings& each :
         firsts.representatives().subrings(WhichSubrings::all)->below[firsts.representative(i)]) {
      if (places[each.orbit]) lower.insert(*places[each.orbit]);
    }
    below.emplace_back(lower.begin(), lower.end());
  }
  return below;
}

ClassKey class_key(const List& firsts, Equivalence up_to) {
  const Ambient& ambient = firsts.ambient();
  ClassKey key{{ambient.numbers().begin(), ambient.numbers().end()},
               ambient.symmetries().whole().generators,
               {}};
  for (const std::optional<std::size_t>& place : places_of_orbits(firsts, up_to)) {
    const Labels ring = firsts.representatives().labels(key.orbits.size());
    key.orbits.emplace_back(std::vector<int>(ring.begin(), ring.end()), place);
  }
  return key;
}

std::vector<std::int64_t> class_sizes(const List& firsts, Equivalence up_to) {
  const std::vector<std::optional<std::size_t>> places = places_of_orbits(firsts, up_to);
  std::vector<std::int64_t> sizes(firsts.size());
  for (std::size_t orbit = 0; orbit < places.size(); ++orbit) {
    if (places[orbit])
      add_checked(sizes[*places[orbit]], firsts.representatives().orbit_size(orbit));
  }
  return sizes;
}

}  // namespace slattice::ring
