// Wreath factors, standard orders and the register of classes, against nauty on whole schemes.
#include "slattice/engine/source.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/ring/class_numbers.hpp"
#include "slattice/ring/measure.hpp"
#include "slattice/ring/standard_order.hpp"
#include "slattice/sources/source.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

/// Over most of these, some rings are not Schurian, and some not separable.
std::vector<std::string> groups_with_hard_rings() {
  std::vector<std::string> groups{"Z4xZ4", "D16", "Z9xZ3", "Z2^4", "Z5xZ5", "Z2xQ8"};
  if (depth(0, 1) == 1)
    groups.insert(groups.end(), {"Z8xZ4", "Z4xZ4xZ2", "Z2^5", "Z6xZ6", "Z7xZ7", "Z32xZ2"});
  return groups;
}

ring::ListPointer orbits_over(const std::string& group) {
  return engine::source_of(io::parse_group(group)).rings->representatives({});
}

ColourGraph scheme_of(const ring::List& rings, std::size_t ring) {
  return rings.ambient().colour_graph(rings.labels(ring));
}

/// A seeded copy of the scheme, with other numbers for its points and its relations.
ColourGraph shuffled(const ColourGraph& scheme, std::mt19937_64& random) {
  Permutation points = identity_on(scheme.n);
  Permutation relations = identity_on(rank_of_scheme(scheme));
  std::shuffle(points.begin(), points.end(), random);
  std::shuffle(relations.begin() + 1, relations.end(), random);
  return ColourGraph::of(scheme.n,
                         [&](int x, int y) { return relations[scheme(points[x], points[y])]; });
}

// Each figure is asked of a list of its own, so that none is taken from another's run of nauty.
TEST(RingClasses, HaveTheFiguresOfNautyOnTheWholeScheme) {
  for (const std::string& group : groups_with_hard_rings()) {
    const std::vector<Groups> in_full = orbits_over(group)->groups(GroupMethod::nauty);
    EXPECT_EQ(orbits_over(group)->groups(GroupMethod::automatic), in_full) << group;
    EXPECT_EQ(orbits_over(group)->indices(Equivalence::isomorphism), ring::indices_in(in_full))
        << group;
    const std::vector<bool> is_schurian = orbits_over(group)->satisfying({{Property::schurian}});
    EXPECT_TRUE(std::ranges::equal(is_schurian, in_full, {}, {}, &Groups::schurian)) << group;
  }
}

TEST(RingClasses, AreThoseOfTheCanonicalFormsAcrossGroups) {
  ring::ClassNumbers numbers;
  std::map<std::string, std::size_t> by_form;
  for (const std::string& group : groups_with_hard_rings()) {
    const ring::ListPointer rings = orbits_over(group);
    // This list has a register of its own before it meets the shared one.
    if (group == "D16") std::ignore = rings->classes(Equivalence::isomorphism);
    const std::vector<std::size_t> found = numbers.add(*rings);
    const std::vector<std::size_t> first = rings->classes(Equivalence::isomorphism);
    for (std::size_t i = 0; i < rings->size(); ++i) {
      const std::string form = ring::SchemeGraph(scheme_of(*rings, i)).canonical_form();
      ASSERT_EQ(found[i], by_form.try_emplace(form, by_form.size()).first->second) << group;
      ASSERT_EQ(first[i], std::ranges::find(found, found[i]) - found.begin()) << group;
    }
  }
}

TEST(StandardOrder, ProvesOnlyWhatIsTrueHoweverTheSchemeIsNumbered) {
  std::mt19937_64 random(5);
  std::map<std::string, int> outcomes;
  for (const char* group : {"Z4xZ4", "Z2xQ8", "Z5xZ5"}) {
    const ring::ListPointer rings = orbits_over(group);
    for (std::size_t i = 0; i < rings->size(); ++i) {
      const ColourGraph scheme = scheme_of(*rings, i);
      const ColourGraph copy = shuffled(scheme, random);
      const ring::StandardOrder order(copy);
      ASSERT_EQ(order.invariant(), ring::StandardOrder(scheme).invariant());
      const Groups groups = ring::measured_in_full(scheme);
      const std::optional<Integer> index = order.proven_index();
      const std::optional<bool> is_schurian = order.proven_schurian();
      ASSERT_EQ(index.value_or(groups.index), groups.index);
      ASSERT_EQ(is_schurian.value_or(groups.schurian), groups.schurian);
      ++outcomes[index ? "index" : "no index"];
      if (is_schurian) ++outcomes[*is_schurian ? "Schurian" : "not Schurian"];
    }
  }
  EXPECT_EQ(outcomes.size(), 4);
}

TEST(StandardOrder, AnIsomorphismKeepsEveryArc) {
  const ring::ListPointer rings = orbits_over("Z4xZ2");
  for (std::size_t i = 0; i < rings->size(); ++i) {
    const ColourGraph scheme = scheme_of(*rings, i);
    const Permutation all = identity_on(scheme.n);
    Permutation images = all;
    int isomorphisms = 0;  // that fix point 0
    do {
      isomorphisms += ring::is_isomorphism(scheme, all, scheme, images) ? 1 : 0;
    } while (std::next_permutation(images.begin() + 1, images.end()));
    EXPECT_EQ(isomorphisms, ring::SchemeGraph(scheme).stabiliser(true).order);
  }
}

}  // namespace
}  // namespace slattice::test
