#include "slattice/sources/scheme/coherence.hpp"

#include <fmt/format.h>

#include <map>
#include <set>
#include <unordered_map>

#include "slattice/base/hash.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/sources/scheme/closure.hpp"

namespace slattice::scheme {
namespace {

using Word = std::uint64_t;
using Pair = std::pair<int, int>;

constexpr int most_points_counted = 256;
/// A round of the closure takes n^3 steps.
constexpr int most_points_closed = 1024;

[[noreturn]] void refuse_matrix(const ColourGraph& matrix, const std::string& witness) {
  throw NotCoherent(fmt::format(
      "the matrix is not coherent: {}, with the points counted from 1; {}", witness,
      matrix.n <= most_points_closed
          ? fmt::format("its coherent closure has rank {}", coherent_closure(matrix).rank)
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

/// Compares the paths between two points with a list, without sorting them.
class PathTally {
 public:
  PathTally(const ColourGraph& matrix, const std::vector<Pair>& first) : matrix_(matrix) {
    for (const Pair& pair : first) place_.push_back(pair.first < 0 ? 0 : rank_++);
    times_.resize(static_cast<std::size_t>(rank_) * rank_);
  }

  /// After a no, it cannot be asked again.
  bool are_paths_of(Pair pair, const std::vector<Pair>& paths) {
    for (int w = 0; w < matrix_.n; ++w) ++times(matrix_(pair.first, w), matrix_(w, pair.second));
    return std::ranges::all_of(paths,
                               [&](Pair path) { return --times(path.first, path.second) >= 0; });
  }

 private:
  int& times(int i, int j) { return times_[place_[i] * rank_ + place_[j]]; }

  const ColourGraph& matrix_;
  int rank_ = 0;
  std::vector<int> place_, times_;
};

void check_constants(const ColourGraph& matrix, const std::vector<Pair>& first) {
  std::vector<std::vector<Pair>> expected(first.size());
  for (std::size_t k = 0; k < first.size(); ++k) {
    if (first[k].first >= 0) expected[k] = paths_of(matrix, first[k]);
  }
  PathTally tally(matrix, first);
  for (const int x : rows_to_count(matrix, expected)) {
    checkpoint();
    for (int y = 0; y < matrix.n; ++y) {
      const int k = matrix(x, y);
      if (tally.are_paths_of({x, y}, expected[k])) continue;
      const std::vector<Pair> found = paths_of(matrix, {x, y});
      const auto [own, other] = std::ranges::mismatch(found, expected[k]);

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
  if (numbers == identity_on(numbers.size())) numbers.clear();
  return {ColourGraph::of(matrix.n, [&](int x, int y) { return own[matrix(x, y)]; }), numbers};
}

}  // namespace slattice::scheme
