#include "slattice/sources/cyclic/ring_graph.hpp"

#include <algorithm>
#include <map>

namespace slattice::cyclic {
namespace {

/// The least d dividing n with T + d = T, which is the index of the radical.
int period_of(const std::vector<int>& set, const Labels& labels) {
  const int n = static_cast<int>(labels.size());
  const std::vector<int> candidates = divisors(n);
  return *std::ranges::find_if(candidates, [&](int d) {
    return std::ranges::all_of(set, [&](int x) { return labels[(x + d) % n] == labels[x]; });
  });
}

}  // namespace

std::vector<DrawnSets> split_strata(const SRing& ring) {
  const Labels labels = labels_of(ring);
  std::map<int, BasicSets> by_stratum;
  for (std::vector<int>& set : basic_sets(labels))
    by_stratum[stratum_slot(ring, ring.space.layer(set[0]))].push_back(std::move(set));
  std::vector<DrawnSets> result;
  for (const auto& [slot, sets] : by_stratum) {
    if (sets.size() > 1) result.push_back({sets, period_of(sets[0], labels)});
  }
  return result;
}

int set_count(const std::vector<DrawnSets>& drawn) {
  std::size_t count = 0;
  for (const DrawnSets& stratum : drawn) count += stratum.sets.size();
  return static_cast<int>(count);
}

nauty::ColouredGraph ring_graph(const SRing& ring, const std::vector<DrawnSets>& drawn) {
  const int n = ring.space.n();
  nauty::ColouredGraph graph;
  graph.add_cell(n);
  graph.fix(0);
  int set_vertex = graph.add_cell(set_count(drawn));

  std::map<int, int> cosets{{n, 0}};  // the first vertex for the cosets, by the subgroup's index
  for (const Stratum& stratum : strata(ring)) {
    const int index = n / stratum.subgroup;
    if (index == n) continue;
    cosets[index] = graph.add_cell(index);
    for (int x = 0; x < n; ++x) graph.edges.emplace_back(x, cosets[index] + x % index);
  }

  for (const auto& [sets, period] : drawn) {
    const int copies = graph.add_cell(period);
    for (int c = 0; c < period; ++c) graph.edges.emplace_back(cosets.at(period) + c, copies + c);
    int vertex = graph.add_cell(period * static_cast<int>(sets.size()));
    for (const std::vector<int>& set : sets) {
      for (int c = 0; c < period; ++c, ++vertex) {
        graph.edges.emplace_back(vertex, set_vertex);
        graph.edges.emplace_back(vertex, cosets.at(period) + c);
        for (const int x : set) {
          if (x < period) graph.edges.emplace_back(vertex, copies + (c + x) % period);
        }
      }
      ++set_vertex;
    }
  }
  return graph;
}

}  // namespace slattice::cyclic
