#include "slattice/ring/wreath_factors.hpp"

#include <algorithm>

#include "slattice/base/wide.hpp"
#include "slattice/group/permutation_group.hpp"

namespace slattice::ring {
namespace {

/// The points carry a quotient of the scheme. For each relation, whether it lies within the
/// smallest blocks of that quotient; all do if it is no wreath product.
///
/// A block that holds 0 and y holds every point that sees those two in different colours, so each
/// relation generates a block. The blocks that hold 0 form a chain, so once one is found, a smaller
/// one can only start inside it.
std::vector<char> smallest_block(const ColourGraph& scheme, const std::vector<int>& points) {
  const int rank = rank_of_scheme(scheme);
  std::vector<int> point_of(rank, -1);
  for (const int y : points) point_of[scheme(0, y)] = y;
  std::vector<char> smallest(rank, 1);
  std::size_t least = rank - std::ranges::count(point_of, -1);
  std::vector<char> is_inside(rank);
  std::vector<int> inside;
  for (int start = 1; start < rank; ++start) {
    if (point_of[start] < 0 || smallest[start] == 0) continue;
    std::ranges::fill(is_inside, 0);
    is_inside[0] = is_inside[start] = 1;
    inside = {0, start};
    // A block that holds an earlier start holds that one's block, and so is no smaller.
    bool is_futile = inside.size() >= least;
    for (std::size_t i = 1; i < inside.size() && !is_futile; ++i) {
      for (auto w = points.begin(); w != points.end() && !is_futile; ++w) {
        const int relation = scheme(0, *w);
        if (is_inside[relation] != 0 || relation == scheme(point_of[inside[i]], *w)) continue;
        is_inside[relation] = 1;
        inside.push_back(relation);
        is_futile = relation < start || inside.size() >= least;
      }
    }
    if (is_futile) continue;
    least = inside.size();
    smallest = is_inside;
  }
  return smallest;
}

}  // namespace

ColourGraph restricted(const ColourGraph& scheme, const std::vector<int>& points) {
  const int n = static_cast<int>(points.size());
  const Labels first_row =
      partition_by(n, scheme.n, [&](int y) { return scheme(points[0], points[y]); });
  const Labels places(points.begin(), points.end());
  Labels names(scheme.n);
  for (int y = 0; y < n; ++y) names[scheme(points[0], points[y])] = first_row[y];
  ColourGraph part{n, Labels(static_cast<std::size_t>(n) * n)};
  for (std::size_t x = 0; x < points.size(); ++x)
    look_up(scheme.row(points[x]), places, &part.colours[x * n]);
  look_up(names, part.colours, part.colours.data());
  return part;
}

std::vector<std::vector<int>> wreath_factors(const ColourGraph& scheme) {
  std::vector<std::vector<int>> factors;
  std::vector<int> points = identity_on(scheme.n);  // one of each block so far
  while (true) {
    const std::vector<char> is_inside = smallest_block(scheme, points);
    std::vector<int>& block = factors.emplace_back(points);
    std::erase_if(block, [&](int y) { return is_inside[scheme(0, y)] == 0; });
    if (block.size() == points.size()) return factors;
    std::vector<int> one_of_each;
    for (const int y : points) {
      if (std::ranges::none_of(one_of_each, [&](int x) { return is_inside[scheme(y, x)] != 0; }))
        one_of_each.push_back(y);
    }
    points = std::move(one_of_each);
  }
}

}  // namespace slattice::ring
