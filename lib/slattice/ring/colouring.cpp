#include "slattice/ring/colouring.hpp"

#include <algorithm>

#include "slattice/group/permutation_group.hpp"
#include "slattice/nauty/nauty.hpp"

namespace slattice::ring {

bool is_isomorphism(const ColourGraph& from, const ColourGraph& to, const Permutation& map,
                    ColourNames names) {
  const int n = from.n;
  if (to.n != n || !is_permutation_of(n, map)) return false;
  std::vector<int> image(std::ranges::max(from.colours) + 1, -1);
  std::vector<int> source(std::ranges::max(to.colours) + 1, -1);
  for (int x = 0; x < n; ++x) {
    for (int y = 0; y < n; ++y) {
      const int before = from(x, y);
      const int after = to(map[x], map[y]);
      if (image[before] < 0 && source[after] < 0) image[source[after] = before] = after;
      if (image[before] != after || (names == ColourNames::kept && before != after)) return false;
    }
  }
  return true;
}

std::optional<Permutation> isomorphism_between(const ColourGraph& from, const ColourGraph& to,
                                               ColourNames names) {
  if (from.n != to.n) return std::nullopt;
  const auto canonical_points = [&](const ColourGraph& graph) {
    Permutation order = nauty::sparse_canonical_order(nauty::encode_colouring(
        graph.n, [&](int x, int y) { return graph(x, y); }, names));
    order.resize(graph.n);
    return order;
  };
  Permutation map = composed(inverse_of(canonical_points(from)), canonical_points(to));
  if (!is_isomorphism(from, to, map, names)) return std::nullopt;
  return map;
}

}  // namespace slattice::ring
