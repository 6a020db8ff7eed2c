#include "slattice/sources/search/set_pattern.hpp"

namespace slattice::fusion {
namespace {

/// Colours by products cannot tell apart the many strongly regular graphs with equal parameters.
/// Over a group, the numbers of common neighbours of three vertices mostly can.
Colours colours_by_triples(const GroupTable& group, Set set, const Colours& colours) {
  std::vector<Set> common(group.order());  // the neighbours of 0 and of x
  for (int x = 0; x < group.order(); ++x) {
    for_each_in(set, [&](int s) { common[x] |= just(group.product(x, s)) & set; });
  }
  Colours finer = colours;
  for (int x = 0; x < group.order(); ++x) {
    for (int y = 0; y < group.order(); ++y) {
      const std::uint64_t sides = colours[y] + (std::uint64_t{colours[group.step(x, y)]} << 32U);
      finer[x] += static_cast<std::uint32_t>(mix(sides + size_of(common[x] & common[y])));
    }
  }
  return finer;
}

}  // namespace

Labels partition_around(const BasedAlgebra& algebra, Set set) {
  const Labels coarsest = algebra.coarsest_fusion();
  return partition_by(algebra.size(), 3, [&](int x) { return has(set, x) ? 2 : coarsest[x]; });
}

Pattern pattern_of_set(const Symmetries& symmetries, Set set, Set marked) {
  const Labels labels = partition_around(symmetries.algebra(), set);
  Pattern pattern = symmetries.pattern_of(labels);
  if (const GroupTable* group = symmetries.algebra().group())
    pattern.colours = colours_by_triples(*group, set, pattern.colours);
  for (int x = 0; x < std::ssize(labels); ++x)
    pattern.colours[x] = pattern.colours[x] << 1U | (has(marked, x) ? 1U : 0U);
  return pattern;
}

}  // namespace slattice::fusion
