#include "slattice/lattice/hasse.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/transitive_reduction.hpp>

#include "slattice/sring/enumerate.hpp"
#include "slattice/sring/partition.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

using Digraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

bool refines(const BasicSets& fine, const sring::Labels& coarse) {
  return std::ranges::all_of(fine, [&](const std::vector<int>& set) {
    return std::ranges::all_of(set, [&](int x) { return coarse[x] == coarse[set[0]]; });
  });
}

void expect_plain_order(const sring::RingList& rings) {
  const lattice::Inclusion inclusion(rings);
  std::vector<sring::Labels> labels(rings.size());
  Digraph order(rings.size());
  for (std::size_t i = 0; i < rings.size(); ++i) {
    labels[i] = labels_of(rings[i]);
    const BasicSets sets = sring::basic_sets(labels[i]);
    std::vector<std::size_t> expected;
    for (std::size_t j = 0; j < i; ++j) {
      ASSERT_EQ(inclusion.contains(i, j), refines(sets, labels[j]));
      if (!inclusion.contains(i, j)) continue;
      expected.push_back(j);
      boost::add_edge(i, j, order);
    }
    std::vector<std::size_t> found;
    lattice::for_each_bit(inclusion.strictly_below(i), [&](std::size_t j) { found.push_back(j); });
    ASSERT_EQ(found, expected);
  }

  Digraph reduced;
  std::vector<std::size_t> copy_of(rings.size());
  boost::transitive_reduction(order, reduced, copy_of.data(),
                              boost::get(boost::vertex_index, order));
  const lattice::HasseDiagram diagram = lattice::hasse_diagram(inclusion);
  ASSERT_EQ(boost::num_edges(diagram), boost::num_edges(reduced));
  for (std::size_t i = 0; i < rings.size(); ++i) {
    for (const std::size_t j : lattice::covers_of(diagram, i)) {
      ASSERT_TRUE(boost::edge(copy_of[i], copy_of[j], reduced).second);
    }
  }
}

TEST(Hasse, IsTheTransitiveReductionOfRefinement) {
  for (const int n : range(1, depth(45, 100), {64})) {
    SCOPED_TRACE(n);
    expect_plain_order(sring::enumerate(n));
    expect_plain_order(sring::enumerate(n, {true}));
  }
}

TEST(Hasse, WorksOnAPartOfTheRings) {
  Random random(4);
  const sring::RingList rings = sring::enumerate(60);
  std::vector<std::size_t> some;
  for (std::size_t i = 0; i < rings.size(); i += random.between(1, 9)) some.push_back(i);
  expect_plain_order(rings.select(some));
}

}  // namespace
}  // namespace slattice::test
