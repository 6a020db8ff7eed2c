#include "slattice/graph/circulant/relations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <map>

#include "slattice/graph/circulant/full_cycle.hpp"

namespace slattice::circulant {
namespace {

using Relations = std::vector<std::vector<int>>;

bool is_cyclic_in(const Relations& rows, const std::vector<int>& order) {
  const std::size_t n = rows.size();
  for (std::size_t x = 1; x < n; ++x) {
    for (std::size_t y = 0; y < n; ++y) {
      if (rows[order[x]][order[y]] != rows[order[0]][order[(y + n - x) % n]]) return false;
    }
  }
  return true;
}

/// The relations are numbered from the largest down, and each bit of that number has its own tails
/// and heads. The largest relation then needs no edges.
nauty::ColouredGraph encode_relations(const Relations& rows) {
  const int n = static_cast<int>(rows.size());
  std::map<int, int> valency;
  for (int y = 1; y < n; ++y) ++valency[rows[0][y]];
  std::vector<std::pair<int, int>> by_size(valency.begin(), valency.end());
  std::ranges::stable_sort(by_size, std::greater<>(), &std::pair<int, int>::second);
  std::map<int, unsigned> number;
  for (const auto& [relation, size] : by_size) number.emplace(relation, number.size());

  nauty::ColouredGraph graph;
  graph.add_cell(n);
  for (unsigned bit = 1; bit < number.size(); bit *= 2) {
    const int tails = graph.add_cell(n);
    const int heads = graph.add_cell(n);
    for (int x = 0; x < n; ++x) {
      graph.edges.emplace_back(x, tails + x);
      graph.edges.emplace_back(x, heads + x);
      for (int y = 0; y < n; ++y) {
        if (x != y && (number.at(rows[x][y]) & bit) != 0)
          graph.edges.emplace_back(tails + x, heads + y);
      }
    }
  }
  return graph;
}

void check_rows_are_alike(const Relations& rows) {
  std::vector<int> first = rows[0];
  std::ranges::sort(first);
  if (std::ranges::count(first, rows[0][0]) > 1) {
    throw InputError(
        fmt::format("this relation matrix is no scheme: {} stands both on its diagonal and off it",
                    rows[0][0]));
  }
  for (std::size_t x = 1; x < rows.size(); ++x) {
    std::vector<int> row = rows[x];
    std::ranges::sort(row);
    if (row != first)
      throw InputError(fmt::format(
          "this relation matrix is no scheme: its rows 1 and {} have different valencies", x + 1));
  }
}

}  // namespace

bool is_relation_matrix(const Relations& rows) {
  for (std::size_t x = 0; x < rows.size(); ++x) {
    if (rows[x].size() != rows.size() || rows[x][x] != rows[0][0]) return false;
  }
  return rows.size() > 1;
}

nauty::ColouredGraph encoding_of_scheme(const Relations& rows) {
  check_rows_are_alike(rows);
  return encode_relations(rows);
}

std::optional<BasicSets> cyclic_partition(const Relations& rows) {
  check_rows_are_alike(rows);
  const int n = static_cast<int>(rows.size());
  Permutation order = identity_on(n);
  if (!is_cyclic_in(rows, order)) {
    std::optional<std::vector<int>> cycle = find_full_cycle(encode_relations(rows), n).cycle;
    if (!cycle) return std::nullopt;
    order = std::move(*cycle);
    if (!is_cyclic_in(rows, order)) throw CheckError("a cyclic labelling failed its check");
  }
  std::map<int, std::vector<int>> by_relation;
  for (int x = 0; x < n; ++x) by_relation[rows[order[0]][order[x]]].push_back(x);
  BasicSets sets;
  for (auto& entry : by_relation) sets.push_back(std::move(entry.second));
  return sets;
}

}  // namespace slattice::circulant
