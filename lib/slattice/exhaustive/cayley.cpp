#include "slattice/exhaustive/cayley.hpp"

#include <algorithm>
#include <unordered_set>

#include "slattice/base/errors.hpp"
#include "slattice/base/orbits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/nauty/nauty.hpp"

namespace slattice::exhaustive {
namespace {

/// For each pair {x, x^-1}, the ways in which a member of the family can meet it.
std::vector<std::vector<std::vector<int>>> ways_by_pair(const GroupTable& group, Family family) {
  std::vector<std::vector<std::vector<int>>> pairs;
  for (int x = 1; x < group.order(); ++x) {
    const int inverse = group.inverse(x);
    if (inverse < x) continue;
    std::vector<std::vector<int>>& ways = pairs.emplace_back();
    if (family != Family::tournaments) ways.emplace_back();
    if (family != Family::graphs && inverse != x) ways.insert(ways.end(), {{x}, {inverse}});
    if (family == Family::graphs || family == Family::digraphs)
      ways.push_back(inverse == x ? std::vector{x} : std::vector{x, inverse});
  }
  return pairs;
}

/// The adjacency matrix in canonical order; empty if the set is not wanted.
std::vector<bool> cayley_form(const GroupTable& group, const std::vector<int>& set, bool symmetric,
                              bool connected) {
  const int n = group.order();
  std::vector<std::pair<int, int>> arcs;
  Orbits components(n);
  std::vector<bool> member(n);
  for (const int s : set) {
    member[s] = true;
    for (int x = 0; x < n; ++x)
      components.join(x, arcs.emplace_back(x, group.product(x, s)).second);
  }
  for (int x = 0; x < n && connected; ++x) {
    if (components.least(x) != 0) return {};
  }
  nauty::ColouredGraph graph = nauty::encode_digraph(n, arcs, symmetric);
  graph.fix(0);
  const nauty::Permutation order = nauty::canonical_order(graph);
  std::vector<bool> form;
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) form.push_back(member[group.step(order[i], order[j])]);
  }
  return form;
}

}  // namespace

Integer candidate_count(const GroupTable& group, Family family) {
  Integer count = 1;
  for (const auto& ways : ways_by_pair(group, family)) count *= ways.size();
  return count;
}

Polynomial count_cayley_digraphs(const GroupTable& group, Family family, bool connected) {
  if (candidate_count(group, family) > 1 << 20)
    throw LimitError("over any group, the exhaustive method has a limit of 2^20 candidate sets");
  const auto pairs = ways_by_pair(group, family);
  std::vector<std::vector<bool>> forms(candidate_count(group, family).convert_to<std::size_t>());
  const auto find_form = [&](std::size_t i) {
    std::vector<int> set;
    std::size_t digits = i;
    for (const auto& ways : pairs) {
      set.insert(set.end(), ways[digits % ways.size()].begin(), ways[digits % ways.size()].end());
      digits /= ways.size();
    }
    forms[i] = cayley_form(group, set, family == Family::graphs, connected);
  };
  for_each_index(forms.size(), find_form, "connection sets");
  Polynomial result(group.order());
  for (const std::vector<bool>& form :
       std::unordered_set<std::vector<bool>>(forms.begin(), forms.end())) {
    if (!form.empty()) ++result[std::count(form.begin(), form.begin() + group.order(), true)];
  }
  return result;
}

}  // namespace slattice::exhaustive
