// Constructions against their definitions, and rings rebuilt from their constructions.
#include "slattice/ring/decomposition.hpp"

#include <set>

#include "slattice/base/orbits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/engine/released/forwarding.hpp"
#include "slattice/engine/requests/rings.hpp"
#include "slattice/ring/closed_subsets.hpp"
#include "slattice/ring/construction_tree.hpp"
#include "slattice/sources/cyclic/code_list.hpp"
#include "slattice/sources/cyclic/enumerate.hpp"
#include "slattice/sources/source.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

using Elements = std::set<int>;
using Partition = std::set<Elements>;

Partition as_partition(const BasicSets& sets) {
  Partition all;
  for (const std::vector<int>& set : sets) all.emplace(set.begin(), set.end());
  return all;
}

Elements times(const GroupTable& group, const Elements& a, const Elements& b) {
  Elements product;
  for (const int x : a) {
    for (const int y : b) product.insert(group.product(x, y));
  }
  return product;
}

Elements union_of(const Partition& sets) {
  Elements all;
  for (const Elements& set : sets) all.insert(set.begin(), set.end());
  return all;
}

Partition tensor_of(const GroupTable& group, const Partition& first, const Partition& second) {
  Partition product;
  for (const Elements& a : first) {
    for (const Elements& b : second) product.insert(times(group, a, b));
  }
  return product;
}

/// The sets of the inner ring, and those of the outer one that lie outside it.
Partition wedge_of(Partition inner, const Partition& outer) {
  const Elements upper = union_of(inner);
  for (const Elements& set : outer) {
    if (!upper.contains(*set.begin())) inner.insert(set);
  }
  return inner;
}

Partition rebuilt(const GroupTable& group, const RingConstruction& how) {
  if (how.kind == Property::cyclotomic) {
    for (const Permutation& map : how.automorphisms) {
      for (int pair = 0, n = group.order(); pair < n * n; ++pair) {
        if (map[group.product(pair / n, pair % n)] != group.product(map[pair / n], map[pair % n]))
          return {};
      }
    }
    return as_partition(basic_sets(orbits_of(group.order(), how.automorphisms)));
  }
  const Partition first = as_partition(how.factors[0]);
  const Partition second = as_partition(how.factors[1]);
  return how.kind == Property::tensor ? tensor_of(group, first, second) : wedge_of(first, second);
}

/// As unions of cosets. Only a leaf that says nothing else gives its own basic sets.
Partition rebuilt(const GroupTable& group, const ConstructionTree& tree) {
  using Kind = ConstructionTree::Kind;
  if (tree.kind == Kind::tensor)
    return tensor_of(group, rebuilt(group, *tree.factors[0]), rebuilt(group, *tree.factors[1]));
  if (!tree.factors.empty())
    return wedge_of(rebuilt(group, *tree.factors[0]), rebuilt(group, *tree.factors[1]));
  const std::vector<int> upper = group.generated(tree.upper);
  Orbits joined(group.order());
  for (const int x : upper) {
    for (const int l : tree.lower) joined.join(x, group.product(x, l));
  }
  for (const int x : upper) {
    if (tree.kind == Kind::rank_two && joined.least(x) != 0) joined.join(x, tree.basic_sets[1][0]);
  }
  for (const std::vector<int>& set :
       tree.kind >= Kind::exceptional ? tree.basic_sets : BasicSets()) {
    for (const int x : set) joined.join(x, set[0]);
  }
  for (const std::vector<int>& images : tree.automorphisms) {
    std::map<int, int> image_of{{0, 0}};
    for (const int x : upper) {
      for (std::size_t g = 0; g < images.size(); ++g)
        image_of.emplace(group.product(x, tree.upper[g]), group.product(image_of.at(x), images[g]));
      joined.join(x, image_of.at(x));
    }
  }
  std::map<std::size_t, Elements> sets;
  for (const int x : upper) sets[joined.least(x)].insert(x);
  Partition all;
  for (const auto& entry : sets) all.insert(entry.second);
  return all;
}

/// The three products, from all pairs of subgroups of the ring.
PropertySet products_by_definition(const BasedAlgebra& algebra, const Labels& ring) {
  const GroupTable& group = *algebra.group();
  const Partition sets = as_partition(basic_sets(ring));
  std::vector<Elements> proper;
  for (const ring::ClosedSubset& each : ring::closed_subsets(algebra, ring)) {
    const std::vector<int> elements = elements_with(each.cosets, 0);
    if (each.order > 1 && std::ssize(elements) < group.order())
      proper.emplace_back(elements.begin(), elements.end());
  }
  const auto is_normal = [&](const Elements& h) {
    return std::ranges::all_of(identity_on(group.order()),
                               [&](int x) { return times(group, h, {x}) == times(group, {x}, h); });
  };
  const auto within = [&](const Elements& h) {
    Partition inside = sets;
    std::erase_if(inside, [&](const Elements& set) { return !h.contains(*set.begin()); });
    return inside;
  };
  PropertySet found;
  for (const Elements& a : proper) {
    const bool is_a_normal = is_normal(a);
    for (const Elements& b : proper) {
      const bool absorbs =
          std::ranges::includes(b, a) && std::ranges::all_of(sets, [&](const Elements& set) {
            return b.contains(*set.begin()) || times(group, a, set) == set;
          });
      if (absorbs && a == b) found.set(Property::wreath);
      if (absorbs && is_a_normal) found.set(Property::wedge);
      if (std::ssize(a) * std::ssize(b) == group.order() && is_a_normal && is_normal(b) &&
          tensor_of(group, within(a), within(b)) == sets)
        found.set(Property::tensor);
    }
  }
  return found;
}

void for_each_group(int largest, const std::function<void(const ring::List&)>& visit) {
  for (const engine::Source& order :
       engine::plan_ring_counts({{.orders = "1.." + std::to_string(largest), .over = "all"}})) {
    engine::for_each_part(order, [&](const engine::Source& group) {
      SCOPED_TRACE(group.setting.name);
      visit(*group.rings->representatives({}));
    });
  }
}

TEST(Constructions, HaveTheNumbersOfThePrototype) {
  for (const Row& row : reference("unpublished-constructions.tsv")) {
    const Fusions group{Group(row[0])};
    std::size_t column = 1;
    EXPECT_EQ(group.count_rings({}, Equivalence::multipliers), std::stoi(row[column++]));
    for (const char* kind :
         {"wreath", "generalised-wreath", "tensor", "cyclotomic", "exceptional", "p-ring"})
      EXPECT_EQ(group.count_rings(parse_where(kind), Equivalence::multipliers),
                std::stoi(row[column++]))
          << row[0] << kind;
  }
}

TEST(Constructions, AreThoseOfTheDefinitions) {
  for_each_group(depth(18, 31), [](const ring::List& rings) {
    for (std::size_t i = 0; i < rings.size(); ++i)
      ASSERT_TRUE(rings.kinds(i, {Property::wreath, Property::wedge, Property::tensor}) ==
                  products_by_definition(rings.ambient().algebra(), rings.labels(i)))
          << i;
  });
}

TEST(Constructions, RebuildEveryClass) {
  for_each_group(depth(24, 32), [](const ring::List& rings) {
    const std::shared_ptr<const GroupTable>& group = rings.ambient().algebra().shared_group();
    ring::ConstructionTrees trees(group);
    for_each_index(rings.size(), [&](std::size_t i) {
      const Partition sets = as_partition(rings.basic_sets(i));
      EXPECT_EQ(rebuilt(*group, trees.of(rings.labels(i))), sets);
      for (const RingConstruction& how :
           ring::Decomposition(group, rings.labels(i)).constructions())
        EXPECT_TRUE(how.kind > Property::cyclotomic || rebuilt(*group, how) == sets) << i;
    });
  });
}

// Leung and Man, 1996 and 1998.
TEST(Constructions, ComeFromTheCodesOverACyclicGroupWhereNoneIsExceptional) {
  for (const int n : range(1, depth(50, 130), {64, 72})) {
    const cyclic::CodeList rings(cyclic::enumerate(n));
    for (std::size_t i = 0; i < rings.size(); ++i) {
      const PropertySet kinds = rings.kinds(i, PropertySet::of_constructions());
      ASSERT_TRUE(kinds == rings.List::kinds(i, PropertySet::of_constructions())) << n << ' ' << i;
      ASSERT_FALSE(kinds.has(Property::exceptional));
    }
  }
}

TEST(Constructions, AreTheSameOverZnAndOverItsPlainTable) {
  for (const int n : range(1, depth(40, 100), {60})) {
    const cyclic::CodeList rings(cyclic::enumerate(n));
    const auto table = std::make_shared<const GroupTable>(
        GroupTable::of(n, [&](int a, int b) { return (a + b) % n; }));
    for (std::size_t i = 0; i < rings.size(); ++i) {
      const auto fast =
          ring::Decomposition(rings.ambient().algebra().shared_group(), rings.labels(i))
              .constructions();
      const auto plain = ring::Decomposition(table, rings.labels(i)).constructions();
      ASSERT_TRUE(std::ranges::equal(fast, plain,
                                     [](const auto& a, const auto& b) {
                                       return a.kind == b.kind && a.subgroups == b.subgroups;
                                     }))
          << n << ' ' << i;
    }
  }
}

TEST(Constructions, NeedNoListOfTheSubgroups) {
  const Group group("Z2^10");
  const std::vector<RingConstruction> all =
      group.constructions(basic_sets(discrete_partition(1024)));
  ASSERT_EQ(all.size(), 3U);
  EXPECT_EQ(all[0].kind, Property::tensor);
  EXPECT_EQ(all[0].subgroups[1].size(), 512U);
  EXPECT_THAT(
      refusal([] { return Fusions::of_schemes("J(5,2)").count_rings(parse_where("wedge")); }),
      HasSubstr("over a group"));
}

}  // namespace
}  // namespace slattice::test
