#include "slattice/ring/closed_subsets.hpp"

#include <algorithm>

#include "slattice/base/orbits.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/base/row_set.hpp"
#include "slattice/group/subgroup.hpp"

namespace slattice::ring {
namespace {

// If y occurs in the product ab, then b occurs in a*y, so a* and b lie in one coset of any closed
// subset that has y.
Labels cosets_with(const BasedAlgebra& algebra, RowSet::Row cosets, const std::vector<int>& set) {
  const int n = algebra.size();
  Orbits joined(n);
  for (const int y : set) {
    if (joined.least(cosets[y]) == 0) continue;
    algebra.for_each_term(y, [&](int a, int b, Constant /*times*/) {
      joined.join(cosets[algebra.star(a)], cosets[b]);
    });
  }
  Labels result(n);
  for (int x = 0; x < n; ++x) result[x] = static_cast<std::uint16_t>(joined.least(cosets[x]));
  renumber(result);
  return result;
}

ClosedSubset subset_with_cosets(const BasedAlgebra& algebra, RowSet::Row cosets) {
  ClosedSubset subset{{cosets.begin(), cosets.end()}, 0};
  for (int x = 0; x < algebra.size(); ++x) subset.order += subset.has(x) ? algebra.weight(x) : 0;
  return subset;
}

}  // namespace

bool ClosedSubset::contains(const ClosedSubset& other) const {
  for (int x = 0; x < std::ssize(cosets); ++x) {
    if (other.has(x) && !has(x)) return false;
  }
  return true;
}

ClosedSubset generated_subset(const BasedAlgebra& algebra, const std::vector<int>& set) {
  return subset_with_cosets(algebra, cosets_with(algebra, discrete_partition(algebra.size()), set));
}

bool generates_all(const BasedAlgebra& algebra, const std::vector<int>& set) {
  if (algebra.group() == nullptr) return rank_of(generated_subset(algebra, set).cosets) == 1;
  Subgroup generated(*algebra.group());
  for (const int x : set) generated.add(x);
  return generated.is_whole();
}

std::vector<ClosedSubset> closed_subsets(const BasedAlgebra& algebra, const Labels& parts,
                                         std::size_t most) {
  const BasicSets sets = basic_sets(parts);
  RowSet found(algebra.size());
  found.insert(discrete_partition(algebra.size()));
  for (std::size_t i = 0; i < found.size(); ++i) {
    checkpoint();
    // Parts that meet the same coset add the same.
    std::vector<bool> is_tried(algebra.size());
    is_tried[0] = true;
    for (const std::vector<int>& set : sets) {
      if (is_tried[found[i][set[0]]] || found.size() >= most) continue;
      for (const int x : set) is_tried[found[i][x]] = true;
      found.insert(cosets_with(algebra, found[i], set));
    }
  }
  std::vector<ClosedSubset> subsets;
  for (std::size_t i = 0; i < found.size(); ++i)
    subsets.push_back(subset_with_cosets(algebra, found[i]));
  // Of two of one order, the first is the one that lacks the greatest element in which they differ.
  std::ranges::sort(subsets, [](const ClosedSubset& a, const ClosedSubset& b) {
    if (a.order != b.order) return a.order < b.order;
    int x = static_cast<int>(a.cosets.size()) - 1;
    while (x > 0 && a.has(x) == b.has(x)) --x;
    return !a.has(x) && b.has(x);
  });
  return subsets;
}

}  // namespace slattice::ring
