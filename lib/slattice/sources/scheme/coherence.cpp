#include "slattice/sources/scheme/coherence.hpp"

#include <fmt/format.h>

#include <map>
#include <set>
#include <unordered_map>

#include "slattice/base/hash.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/base/parallel.hpp"

namespace slattice::scheme {
namespace {

using Word = std::uint64_t;
using Pair = std::pair<int, int>;

constexpr int most_points_counted = 256;
/// A round of the closure takes n^3 steps.
constexpr int most_points_closed = 1024;

/// By Weisfeiler and Leman's refinement, with the product of two random sums of the present
/// colours.
std::size_t rank_of_closure(const ColourGraph& matrix) {
  const std::size_t n = matrix.n;
  std::vector<Word> colours(n * n);
  for (std::size_t at = 0; at < n * n; ++at)
    colours[at] = mix(2 * matrix.colours[at] + (at % (n + 1) == 0 ? 2 : 1));
  for (std::size_t rank = 0;;) {
    std::vector<Word> sorted = colours;
    std::ranges::sort(sorted);
    const auto distinct =
        static_cast<std::size_t>(std::unique(sorted.begin(), sorted.end()) - sorted.begin());
    if (std::exchange(rank, distinct) == distinct || rank == n * n) return rank;
    std::vector<Word> right(n * n);
    std::ranges::transform(colours, right.begin(), mix);
    std::vector<Word> next(n * n);
    for_each_index(n, [&](std::size_t x) {
      Word* row = &next[x * n];
      for (std::size_t w = 0; w < n; ++w) {
        const Word left = colours[x * n + w];
        for (std::size_t y = 0; y < n; ++y) row[y] += left * right[w * n + y];
      }
      for (std::size_t y = 0; y < n; ++y)
        row[y] = mix(mix(row[y] + colours[x * n + y]) + colours[y * n + x]);
    });
    colours = std::move(next);
  }
}

[[noreturn]] void refuse_matrix(const ColourGraph& matrix, const std::string& witness) {
  throw InputError(
      fmt::format("the matrix is not coherent: {}, with the points counted from 1; {}", witness,
                  matrix.n <= most_points_closed
                      ? fmt::format("its coherent closure has rank {}", rank_of_closure(matrix))
                      : fmt::format("the rank of its coherent closure is found only to {} points",
                                    most_points_closed)));
}

std::string pair_text(Pair pair) {
  return fmt::format("({},{})", pair.first + 1, pair.second + 1);
}

/// The first pair of each relation, after the checks of loops and reverses. It is (-1,-1) for a
/// number that no relation has.
std::vector<Pair> first_pairs(const ColourGraph& matrix) {
  std::vector<Pair> first(std::ranges::max(matrix.colours) + 1, {-1, -1});
  int rank = 0;
  for (int x = 0; x < matrix.n; ++x) {
    for (int y = 0; y < matrix.n; ++y) {
      Pair& pair = first[matrix(x, y)];
      if (pair.first < 0) {
        pair = {x, y};
        check_rank(++rank);
      }
      const bool loops_agree = (x == y) == (pair.first == pair.second);
      if (loops_agree && matrix(y, x) == matrix(pair.second, pair.first)) continue;
      refuse_matrix(matrix, fmt::format("relation {} has {} and {}, {}", matrix(x, y),
                                        pair_text(pair), pair_text({x, y}),
                                        loops_agree ? "whose reverses lie in different relations"
                                                    : "of which one is a loop"));
    }
  }
  return first;
}

/// The relations of (x,w) and (w,y) for each w, sorted.
std::vector<Pair> paths_of(const ColourGraph& matrix, Pair pair) {
  std::vector<Pair> paths(matrix.n);
  for (int w = 0; w < matrix.n; ++w) paths[w] = {matrix(pair.first, w), matrix(w, pair.second)};
  std::ranges::sort(paths);
  return paths;
}

std::vector<int> rows_to_count(const ColourGraph& matrix,
                               const std::vector<std::vector<Pair>>& expected) {
  const int n = matrix.n;
  if (n <= most_points_counted) return identity_on(n);
  const auto random = [](Word kind, int number) {
    return mix(kind << 32U | static_cast<Word>(number));
  };
  std::vector<Word> product(expected.size());
  for (std::size_t k = 0; k < expected.size(); ++k) {
    for (const auto& [i, j] : expected[k]) product[k] += random(1, i) * random(2, j);
  }
  std::vector<Word> halfway(n);
  for (int w = 0; w < n; ++w) {
    for (int y = 0; y < n; ++y) halfway[w] += random(2, matrix(w, y)) * random(3, y);
  }
  for (int x = 0; x < n; ++x) {
    Word difference = 0;
    for (int y = 0; y < n; ++y)
      difference += random(1, matrix(x, y)) * halfway[y] - product[matrix(x, y)] * random(3, y);
    if (difference != 0) return {x};
  }
  return {};
}

void check_constants(const ColourGraph& matrix, const std::vector<Pair>& first) {
  std::vector<std::vector<Pair>> expected(first.size());
  for (std::size_t k = 0; k < first.size(); ++k) {
    if (first[k].first >= 0) expected[k] = paths_of(matrix, first[k]);
  }
  for (const int x : rows_to_count(matrix, expected)) {
    checkpoint();
    for (int y = 0; y < matrix.n; ++y) {
      const int k = matrix(x, y);
      const std::vector<Pair> found = paths_of(matrix, {x, y});
      const auto [own, other] = std::ranges::mismatch(found, expected[k]);
      if (own == found.end()) continue;
      const Pair path = std::min(*own, *other);
      refuse_matrix(matrix, fmt::format("relation {} has {} and {}, but the paths through "
                                        "relations {} and {} between them number {} and {}",
                                        k, pair_text(first[k]), pair_text({x, y}), path.first,
                                        path.second, std::ranges::count(expected[k], path),
                                        std::ranges::count(found, path)));
    }
  }
}

}  // namespace

Configuration checked_configuration(const ColourGraph& matrix) {
  limits::points.check(matrix.n);
  const std::vector<Pair> first = first_pairs(matrix);
  check_constants(matrix, first);
  std::vector<int> numbers;
  std::vector<int> own(first.size());
  for (const bool loops : {true, false}) {
    for (int k = 0; k < std::ssize(first); ++k) {
      if (first[k].first < 0 || (first[k].first == first[k].second) != loops) continue;
      own[k] = static_cast<int>(numbers.size());
      numbers.push_back(k);
    }
  }
  if (numbers == identity_on(static_cast<int>(numbers.size()))) numbers.clear();
  return {ColourGraph::of(matrix.n, [&](int x, int y) { return own[matrix(x, y)]; }), numbers};
}

}  // namespace slattice::scheme
