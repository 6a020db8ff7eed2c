#include "slattice/graph/circulant/distances.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "slattice/base/bits.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/base/values/circulant.hpp"

namespace slattice::circulant {
namespace {

/// The words of a string of bits that are not 0.
struct LevelWord {
  std::size_t position;
  std::uint64_t bits;
};
using Level = std::vector<LevelWord>;

/// A breadth-first search from 0 in a connected circulant.
class LevelSearch {
 public:
  explicit LevelSearch(const Circulant& circulant)
      : n_(circulant.n),
        set_(circulant.connection_set),
        unreached_(2 * n_ / 64 + 2),
        fresh_(n_ / 64 + 1),
        left_(n_ - 1) {
    for (std::size_t x = 1; x < n_; ++x) flip(x);
  }

  [[nodiscard]] bool is_finished() const { return left_ == 0; }

  /// Reaches the next level, and calls visit(x) for each of its vertices.
  template <class Visit>
  void advance(const Visit& visit) {
    std::vector<std::size_t> touched;
    for (const LevelWord& word : level_) {
      checkpoint();
      if (is_finished()) break;
      for (const int jump : set_) {
        const std::size_t start = 64 * word.position + jump;
        for (std::uint64_t bits = word.bits & word_at(unreached_.data(), start); bits != 0;
             bits &= bits - 1) {
          const std::size_t x = (start + std::countr_zero(bits)) % n_;
          flip(x);
          --left_;
          if (fresh_[x / 64] == 0) touched.push_back(x / 64);
          fresh_[x / 64] |= std::uint64_t{1} << x % 64;
          visit(static_cast<int>(x));
        }
      }
    }
    level_.clear();
    for (const std::size_t position : touched)
      level_.push_back({position, std::exchange(fresh_[position], 0)});
  }

  /// Whether an arc leads from the last level to a vertex that `other` has not reached.
  [[nodiscard]] bool has_arc_into(const LevelSearch& other) const {
    return std::ranges::any_of(level_, [&](const LevelWord& word) {
      checkpoint();
      return std::ranges::any_of(set_, [&](int jump) {
        return (word.bits & word_at(other.unreached_.data(), 64 * word.position + jump)) != 0;
      });
    });
  }

  /// Changes a vertex from unreached to reached, or back.
  void flip(std::size_t x) {
    for (const std::size_t copy : {x, x + n_})
      unreached_[copy / 64] ^= std::uint64_t{1} << copy % 64;
  }

 private:
  std::size_t n_;
  const std::vector<int>& set_;
  std::vector<std::uint64_t> unreached_;  // twice over, so that a shift needs no wrapping
  std::vector<std::uint64_t> fresh_;
  Level level_{{0, 1}};
  std::size_t left_;
};

bool has_triangle(const Circulant& graph) {
  LevelSearch neighbours(graph);
  neighbours.advance([](int) {});
  LevelSearch only_neighbours(graph);
  for (const int x : complement(graph.n, graph.connection_set)) only_neighbours.flip(x);
  return neighbours.has_arc_into(only_neighbours);
}

/// From valency 3 on, two jumps s and t that are not opposite give the 4-cycle s + t - s - t.
std::optional<int> girth_of_graph(const Circulant& graph, bool is_bipartite) {
  if (graph.connection_set.size() < 2) return std::nullopt;
  if (graph.connection_set.size() == 2) return graph.n;
  return !is_bipartite && has_triangle(graph) ? 3 : 4;
}

}  // namespace

Distances distances_of(const Circulant& circulant) {
  int copies = circulant.n;
  for (const int x : circulant.connection_set) copies = std::gcd(copies, x);
  Circulant component{circulant.n / copies, circulant.connection_set};
  for (int& x : component.connection_set) x /= copies;
  const int n = component.n;

  Distances result;
  result.bipartite =
      n == 1 || (n % 2 == 0 &&
                 std::ranges::all_of(component.connection_set, [](int x) { return x % 2 == 1; }));
  const std::vector<char> member = members(component);
  int depth = 0;
  std::int64_t sum = 0;
  for (LevelSearch search(component); !search.is_finished();) {
    ++depth;
    search.advance([&](int x) {
      sum += depth;
      if (!result.girth && member[n - x] != 0) result.girth = depth + 1;
    });
  }
  if (is_symmetric(n, component.connection_set))
    result.girth = girth_of_graph(component, result.bipartite);
  if (copies == 1) {
    result.diameter = depth;
    result.distance_sum = sum;
  }
  return result;
}

}  // namespace slattice::circulant
