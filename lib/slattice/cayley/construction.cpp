#include "slattice/cayley/construction.hpp"

#include <algorithm>

#include "slattice/cayley/unions.hpp"

namespace slattice::cayley {
namespace {

bool commute(const Group& group, Set a, Set b) {
  bool all = true;
  for_each_in(a, [&](int x) {
    for_each_in(b, [&](int y) { all = all && group.product(x, y) == group.product(y, x); });
  });
  return all;
}

/// Whether each basic set outside `upper` is a union of left cosets of `lower`. Then so it is of
/// right cosets, as the inverses are basic sets too.
bool is_wedge(const Group& group, const std::vector<Set>& parts, Set lower, Set upper) {
  return std::ranges::all_of(parts, [&](Set part) {
    bool holds = true;
    for_each_in(part & ~upper,
                [&](int x) { holds = holds && is_within(group.translate(x, lower), part); });
    return holds;
  });
}

}  // namespace

Construction construction_of(const Automorphisms& automorphisms, const Partition& ring) {
  const Group& group = automorphisms.group();
  const std::vector<Set> parts = parts_of(group, ring);
  if (parts.size() <= 2)
    return {parts.size() == 1 ? Construction::Kind::trivial : Construction::Kind::rank_two, {}};
  std::vector<Set> proper = subgroups_of(group, parts);
  proper = {proper.begin() + 1, proper.end() - 1};
  const auto rank_within = [&](Set subgroup) {
    return std::ranges::count_if(parts, [&](Set part) { return is_within(part, subgroup); });
  };
  for (const Set a : proper) {
    for (const Set b : proper) {
      if ((a & b) != just(0) || size_of(a) * size_of(b) != group.order()) continue;
      if (rank_within(a) * rank_within(b) == std::ssize(parts) && commute(group, a, b))
        return {Construction::Kind::tensor, {size_of(a), size_of(b)}};
    }
  }
  for (const Set upper : proper) {
    if (is_wedge(group, parts, upper, upper)) return {Construction::Kind::wreath, {size_of(upper)}};
  }
  for (const Set upper : proper) {
    for (auto lower = proper.rbegin(); lower != proper.rend(); ++lower) {
      if (is_within(*lower, upper) && is_wedge(group, parts, *lower, upper))
        return {Construction::Kind::wedge, {size_of(*lower), size_of(upper)}};
    }
  }
  const bool is_orbit_ring =
      orbits_of(group, automorphisms.kernel(automorphisms.pattern_of(ring)).generators) == ring;
  return {is_orbit_ring ? Construction::Kind::orbit : Construction::Kind::other, {}};
}

}  // namespace slattice::cayley
