#include "slattice/ring/standard_copy.hpp"

#include <algorithm>

#include "slattice/base/hash.hpp"
#include "slattice/group/permutation_group.hpp"

namespace slattice::ring {
namespace {

using Colour = std::uint32_t;

Colour mixed(std::uint64_t first, std::uint64_t second) {
  return static_cast<Colour>(mix(first << 32U | second) >> 32U);
}

/// Colours that depend on the scheme and on the points singled out, but not on any numbering.
class PointColours {
 public:
  explicit PointColours(const ColourGraph& scheme)
      : scheme_(scheme), points_(scheme.n), relations_(scheme.n), cell_sizes_(scheme.n, scheme.n) {
    // Colours cannot see which sides of a triangle lie in one and the same relation.
    for (int y = 0; y < scheme.n; ++y) {
      const int relation = scheme(0, y);
      std::uint64_t coincidences = relation == scheme(y, 0) ? 1 : 0;
      for (int w = 0; w < scheme.n; ++w) {
        coincidences += scheme(0, w) == scheme(w, y) ? 2 : 0;
        coincidences += scheme(0, w) == scheme(y, w) ? 1U << 10U : 0;
        coincidences += scheme(0, w) == relation && scheme(w, y) == relation ? 1U << 20U : 0;
      }
      points_[y] = mixed(0, coincidences);
    }
  }

  void single_out(int point) {
    points_[point] = mixed(points_[point], 1);
    colour_relations();
    for (int y = 0; y < scheme_.n; ++y)
      points_[y] = mixed(points_[y], relations_[scheme_(point, y)]);
    for (std::size_t cells = 0, finer = count_cells(); finer > cells; finer = count_cells()) {
      cells = finer;
      refine();
    }
  }

  /// A point of a largest cell, and of the one with the greatest colour. Its cell may be itself.
  [[nodiscard]] int next_point() const {
    int best = 0;
    for (int y = 1; y < scheme_.n; ++y) {
      if (std::pair(cell_sizes_[y], points_[y]) > std::pair(cell_sizes_[best], points_[best]))
        best = y;
    }
    return best;
  }

  [[nodiscard]] bool is_alone(int point) const { return cell_sizes_[point] == 1; }
  Colour operator[](int point) const { return points_[point]; }

 private:
  /// A relation is known by the points that it joins to point 0.
  void colour_relations() {
    std::ranges::fill(relations_, 0);
    for (int y = 0; y < scheme_.n; ++y) relations_[scheme_(0, y)] += points_[y];
    for (Colour& colour : relations_) colour = mixed(colour, 2);
  }

  void refine() {
    colour_relations();
    before_ = points_;
    for (int x = 0; x < scheme_.n; ++x) {
      if (is_alone(x)) continue;
      Colour seen = 0;
      for (int y = 0; y < scheme_.n; ++y) seen += before_[y] * relations_[scheme_(x, y)];
      points_[x] = mixed(before_[x], seen);
    }
  }

  std::size_t count_cells() {
    std::size_t cells = 0;
    for (int x = 0; x < scheme_.n; ++x) {
      if (is_alone(x)) {
        ++cells;
        continue;
      }
      int earlier = 0;
      int later = 0;
      const Colour own = points_[x];
      for (int y = 0; y < x; ++y) earlier += points_[y] == own ? 1 : 0;
      for (int y = x; y < scheme_.n; ++y) later += points_[y] == own ? 1 : 0;
      cell_sizes_[x] = earlier + later;
      cells += earlier == 0 ? 1 : 0;
    }
    return cells;
  }

  const ColourGraph& scheme_;
  std::vector<Colour> points_, relations_, before_;
  std::vector<int> cell_sizes_;  // by point
};

}  // namespace

// The first column tells the reverse of each relation, so one half of the matrix is enough.
std::string scheme_bytes(const ColourGraph& scheme, const Permutation& order) {
  const int n = scheme.n;
  std::vector<int> names(n, -1);
  int named = 0;
  for (int j = 0; j < n; ++j) {
    if (int& name = names[scheme(order[0], order[j])]; name < 0) name = named++;
  }
  const bool is_wide = n > 256;
  std::string bytes(static_cast<std::size_t>(n) * (n + 1) / (is_wide ? 1 : 2), '\0');
  auto next = bytes.begin();
  const auto write = [&](int i, int j) {
    const int name = names[scheme(order[i], order[j])];
    *next++ = static_cast<char>(name);
    if (is_wide) *next++ = static_cast<char>(name >> 8);
  };
  for (int i = 0; i < n; ++i) {
    write(i, 0);
    for (int j = i + 1; j < n; ++j) write(i, j);
  }
  return bytes;
}

std::string standard_copy(const ColourGraph& scheme) {
  PointColours colours(scheme);
  for (int point = 0, steps = 0; !colours.is_alone(point) && steps < scheme.n; ++steps) {
    colours.single_out(point);
    point = colours.next_point();
  }
  Permutation order = identity_on(scheme.n);
  std::sort(order.begin() + 1, order.end(), [&](int x, int y) { return colours[x] < colours[y]; });
  return scheme_bytes(scheme, order);
}

}  // namespace slattice::ring
