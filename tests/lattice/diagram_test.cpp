#include "slattice/lattice/diagram.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/transitive_reduction.hpp>

#include "slattice/sources/cyclic/code_list.hpp"
#include "slattice/sources/cyclic/enumerate.hpp"
#include "slattice/sources/cyclic/partition.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

using Digraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

bool refines(const BasicSets& fine, const Labels& coarse) {
  return std::ranges::all_of(fine, [&](const std::vector<int>& set) {
    return std::ranges::all_of(set, [&](int x) { return coarse[x] == coarse[set[0]]; });
  });
}

void expect_plain_order(const cyclic::RingList& rings) {
  const lattice::Inclusion inclusion = cyclic::inclusion_of(rings);
  std::vector<Labels> labels(rings.size());
  Digraph order(rings.size());
  for (std::size_t i = 0; i < rings.size(); ++i) {
    labels[i] = labels_of(rings[i]);
    const BasicSets sets = cyclic::basic_sets(labels[i]);
    std::vector<std::size_t> expected;
    for (std::size_t j = 0; j < i; ++j) {
      if (!refines(sets, labels[j])) continue;
      expected.push_back(j);
      boost::add_edge(i, j, order);
    }
    std::vector<std::size_t> found;
    lattice::for_each_bit(inclusion.strictly_below(i),
                          [&](std::size_t place) { found.push_back(inclusion.ring_at(place)); });
    std::ranges::sort(found);
    ASSERT_EQ(found, expected);
  }

  Digraph reduced;
  std::vector<std::size_t> copy_of(rings.size());
  boost::transitive_reduction(order, reduced, copy_of.data(),
                              boost::get(boost::vertex_index, order));
  std::vector<std::size_t> all(rings.size());
  std::iota(all.begin(), all.end(), 0);
  const std::vector<bool> every(rings.size(), true);
  const lattice::Diagram diagram(inclusion, all);
  ASSERT_EQ(diagram.upwards(every), all);
  for (std::size_t top = 0; top < rings.size(); top += 5) {
    const std::vector<bool> inside = diagram.interval(top, top / 4);
    for (const std::size_t i : all)
      ASSERT_EQ(inside[i], slattice::refines(labels[top], labels[i]) &&
                               slattice::refines(labels[i], labels[top / 4]));
  }
  ASSERT_EQ(boost::num_edges(diagram.graph), boost::num_edges(reduced));
  for (std::size_t i = 0; i < rings.size(); ++i) {
    for (const std::size_t j : diagram.covers(i, every)) {
      ASSERT_TRUE(boost::edge(copy_of[i], copy_of[j], reduced).second);
    }
  }
}

TEST(Hasse, IsTheTransitiveReductionOfRefinement) {
  for (const int n : range(1, depth(45, 100), {64})) {
    SCOPED_TRACE(n);
    expect_plain_order(cyclic::enumerate(n));
    expect_plain_order(cyclic::enumerate(n, {true}));
  }
}

TEST(Hasse, WorksOnAPartOfTheRings) {
  Random random(4);
  const cyclic::RingList rings = cyclic::enumerate(60);
  std::vector<std::size_t> some;
  for (std::size_t i = 0; i < rings.size(); i += random.between(1, 9)) some.push_back(i);
  expect_plain_order(rings.select(some));
}

}  // namespace
}  // namespace slattice::test
