#include "slattice/ring/construction.hpp"

#include <climits>
#include <set>

#include "slattice/ring/closed_subsets.hpp"

namespace slattice::ring {
namespace {

using Kind = Construction::Kind;

/// More than any group of order 64 has subgroups. Past it, a construction may be overlooked.
constexpr std::size_t most_closed_subsets = 3000;

/// Whether each basis element of one subset commutes with each of the other, as far as their
/// product's basis elements show.
bool commute(const BasedAlgebra& algebra, const ClosedSubset& a, const ClosedSubset& b) {
  for (int z = 0; z < algebra.size(); ++z) {
    std::set<std::pair<int, int>> ab;
    std::set<std::pair<int, int>> ba;
    algebra.for_each_term(z, [&](int x, int y, Constant /*times*/) {
      if (a.has(x) && b.has(y)) ab.emplace(x, y);
      if (b.has(x) && a.has(y)) ba.emplace(y, x);
    });
    if (ab != ba) return false;
  }
  return true;
}

bool is_tensor(const BasedAlgebra& algebra, const BasicSets& sets, const ClosedSubset& a,
               const ClosedSubset& b) {
  std::size_t in_a = 1;
  std::size_t in_b = 1;
  for (const std::vector<int>& set : std::span(sets).subspan(1)) {
    if (a.has(set[0]) && b.has(set[0])) return false;
    in_a += a.has(set[0]) ? 1 : 0;
    in_b += b.has(set[0]) ? 1 : 0;
  }
  return in_a * in_b == sets.size() && commute(algebra, a, b);
}

/// Whether each basic set outside `upper` is a union of left cosets of `lower`. Then so it is of
/// right cosets, as the inverses are basic sets too.
bool is_wedge(const Labels& ring, const ClosedSubset& lower, const ClosedSubset& upper) {
  Labels outside = ring;
  for (int x = 0; x < std::ssize(ring); ++x) outside[x] = upper.has(x) ? 0 : ring[x];
  return refines(lower.cosets, outside);
}

std::optional<Construction> as_product(const BasedAlgebra& algebra, const Labels& ring) {
  const BasicSets sets = basic_sets(ring);
  const Constant whole = algebra.order();
  std::vector<ClosedSubset> proper = closed_subsets(algebra, ring, most_closed_subsets);
  std::erase_if(proper, [&](const ClosedSubset& each) {
    return each.order == 1 || each.order == whole || each.order > INT_MAX;
  });
  const auto order = [](const ClosedSubset& subset) { return static_cast<int>(subset.order); };
  for (const ClosedSubset& a : proper) {
    for (const ClosedSubset& b : proper) {
      if (a.order * b.order == whole && is_tensor(algebra, sets, a, b))
        return Construction{Kind::tensor, {order(a), order(b)}};
    }
  }
  for (const ClosedSubset& upper : proper) {
    if (is_wedge(ring, upper, upper)) return Construction{Kind::wreath, {order(upper)}};
  }
  for (const ClosedSubset& upper : proper) {
    for (auto lower = proper.rbegin(); lower != proper.rend(); ++lower) {
      if (upper.contains(*lower) && is_wedge(ring, *lower, upper))
        return Construction{Kind::wedge, {order(*lower), order(upper)}};
    }
  }
  return std::nullopt;
}

}  // namespace

Construction construction_of(const Ambient& ambient, const Labels& ring) {
  const int rank = rank_of(ring);
  if (rank <= 2) return {rank == 1 ? Kind::trivial : Kind::rank_two, {}};
  // The factors of an S-ring must commute element by element, and those of a scheme as relations.
  const BasedAlgebra& algebra = ambient.algebra();
  if (const auto product = ambient.properties().has(Property::normal)
                               ? as_product(algebra, ring)
                               : as_product(algebra.fused(ring), discrete_partition(rank)))
    return *product;
  const Symmetries& symmetries = ambient.automorphisms();
  const GeneratedGroup kernel = symmetries.kernel(symmetries.pattern_of(ring));
  return {orbits_of(algebra.size(), kernel.generators) == ring ? Kind::orbit : Kind::other, {}};
}

}  // namespace slattice::ring
