// A complete digraph with coloured arcs: the relations of a scheme on its points.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace slattice {

/// Whether an isomorphism must keep each colour, or may permute them.
enum class ColourNames { kept, interchangeable };

struct ColourGraph {
  int n = 0;
  std::vector<std::uint16_t> colours = {};  ///< row after row

  template <class ColourOf>
  static ColourGraph of(int n, const ColourOf& colour_of) {
    ColourGraph graph{n, std::vector<std::uint16_t>(static_cast<std::size_t>(n) * n)};
    auto next = graph.colours.begin();
    for (int x = 0; x < n; ++x) {
      for (int y = 0; y < n; ++y) *next++ = static_cast<std::uint16_t>(colour_of(x, y));
    }
    return graph;
  }

  [[nodiscard]] std::vector<std::vector<int>> rows() const {
    std::vector<std::vector<int>> all;
    for (auto row = colours.begin(); row != colours.end(); row += n) all.emplace_back(row, row + n);
    return all;
  }

  [[nodiscard]] std::span<const std::uint16_t> row(int x) const {
    return std::span(colours).subspan(static_cast<std::size_t>(x) * n, n);
  }
  int operator()(int x, int y) const { return colours[x * n + y]; }
  auto operator<=>(const ColourGraph&) const = default;
};

/// The number of colours of a scheme, every row of which has them all.
inline int rank_of_scheme(const ColourGraph& scheme) {
  return *std::max_element(scheme.colours.begin(), scheme.colours.begin() + scheme.n) + 1;
}

}  // namespace slattice
