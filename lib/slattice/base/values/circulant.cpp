#include "slattice/base/values/circulant.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "slattice/base/limits.hpp"

namespace slattice {

void normalise(Circulant& circulant, bool symmetric) {
  const int n = circulant.n;
  limits::connection_sets.check(n);
  std::vector<int>& set = circulant.connection_set;
  for (int& x : set) {
    if (x <= 0 || x >= n) x = (x % n + n) % n;
    if (x == 0) {
      throw InputError(fmt::format(
          "an element is 0 modulo {}, which is a loop; remove it, or if this is a difference set, "
          "translate it so that it misses the identity 0; the two give different circulants",
          n));
    }
    if (symmetric) x = std::min(x, n - x);
  }
  if (!std::ranges::is_sorted(set)) std::ranges::sort(set);
  if (symmetric) {
    for (std::size_t i = set.size(); i-- > 0;) set.push_back(n - set[i]);
  }
  set.erase(std::unique(set.begin(), set.end()), set.end());
}

bool is_symmetric(int n, std::span<const int> set) {
  return std::equal(set.begin(), set.end(), set.rbegin(), [&](int x, int y) { return x + y == n; });
}

std::vector<int> complement(int n, std::span<const int> set) {
  std::vector<int> result;
  result.reserve(n - 1 - set.size());
  auto next = set.begin();
  for (int x = 1; x < n; ++x) {
    if (next != set.end() && *next == x) {
      ++next;
    } else {
      result.push_back(x);
    }
  }
  return result;
}

std::vector<char> members(const Circulant& circulant) {
  std::vector<char> member(circulant.n);
  for (const int x : circulant.connection_set) member[x] = 1;
  return member;
}

AdjacencyMatrix::AdjacencyMatrix(int n) : n_(n) {
  limits::nauty.check(n);
  arcs_.resize(static_cast<std::size_t>(n) * n);
}

bool AdjacencyMatrix::has_equal_valencies() const {
  const auto valency = [&](int vertex) {
    const auto row = arcs_.begin() + static_cast<std::ptrdiff_t>(vertex) * n_;
    return std::accumulate(row, row + n_, 0);
  };
  const int first = valency(0);
  for (int vertex = n_ - 1; vertex > 0; --vertex) {
    if (valency(vertex) != first) return false;
  }
  return true;
}

std::string GivenGraph::loop_text() const {
  if (!loop) return "";
  return "vertex " + (names.empty() ? std::to_string(*loop) : quote(names[*loop])) + " has a loop";
}

void GivenGraph::clear() {
  circulant.connection_set.clear();
  group.reset();
  matrix.reset();
  arcs.clear();
  colouring.reset();
  loop.reset();
  is_irregular = false;
  names.clear();
  doubt = {};
}

void check_arc_count(std::int64_t count) {
  if (count > std::int64_t{1} << 24)
    throw LimitError("the graph is past the limit of 2^24 edges; give its connection set");
}

std::size_t graph_from_arcs(int n, std::vector<std::pair<int, int>> arcs, GivenGraph& result) {
  std::ranges::sort(arcs);
  arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
  result.clear();
  result.circulant.n = n;
  std::vector<int> of_length(n);
  std::vector<int> valencies(n);
  for (const auto& [from, to] : arcs) {
    ++of_length[to >= from ? to - from : to - from + n];
    ++valencies[from];
    if (from == to) result.loop = from;
  }
  for (int length = 1; length < n; ++length) {
    if (of_length[length] == n) result.circulant.connection_set.push_back(length);
  }
  result.is_irregular = std::ranges::count(valencies, valencies[0]) != n;
  const std::size_t count = arcs.size();
  if (result.is_irregular || result.loop) {
    result.arcs = std::move(arcs);
  } else if (result.circulant.connection_set.size() * n != count) {
    result.matrix.emplace(n);
    for (const auto& [from, to] : arcs) result.matrix->add_arc(from, to);
  }
  return count;
}

}  // namespace slattice
