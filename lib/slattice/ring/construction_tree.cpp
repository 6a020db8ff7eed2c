#include "slattice/ring/construction_tree.hpp"

namespace slattice::ring {

ConstructionTrees::ConstructionTrees(std::shared_ptr<const GroupTable> group)
    : group_(std::move(group)), whole_(*group_, identity_on(group_->order()), {0}) {}

ConstructionTree ConstructionTrees::of(const Labels& ring) {
  return tree_over(whole_, ring);
}

ConstructionTrees::KnownSection& ConstructionTrees::section_of(const Section& outer,
                                                               const Subgroup* upper,
                                                               const Subgroup* lower) {
  Scratch<char> depth(outer.least.size(), upper != nullptr ? 0 : 1);
  for (const int coset : upper != nullptr ? upper->elements() : std::span<const int>())
    depth[coset] = 1;
  for (const int coset : lower != nullptr ? lower->elements() : std::span<const int>())
    depth[coset] = 2;
  depth[0] = 2;
  std::string key(outer.coset_of.size(), 0);
  std::ranges::transform(outer.coset_of, key.begin(),
                         [&](int coset) { return coset < 0 ? 0 : depth[coset]; });
  const std::lock_guard lock(in_use_);
  if (const auto known = known_.find(key); known != known_.end()) return known->second;
  const auto elements = [&](int least_depth) {
    std::vector<int> all = identity_on(group_->order());
    std::erase_if(all, [&](int x) { return key[x] < least_depth; });
    return all;
  };
  return known_.emplace(key, KnownSection{{*group_, elements(1), elements(2)}}).first->second;
}

ConstructionTrees::Branch ConstructionTrees::factor(const Section& outer, const Labels& ring,
                                                    KnownSection& inner) {
  const Labels induced =
      induced_ring(inner.section, [&](int x) { return ring[outer.coset_of[x]]; });
  std::unique_lock lock(in_use_);
  if (const auto known = inner.rings.find(induced)) return inner.trees[*known];
  lock.unlock();
  Branch branch = std::make_shared<const ConstructionTree>(tree_over(inner.section, induced));
  lock.lock();
  const auto [place, is_new] = inner.rings.insert(induced);
  if (is_new) inner.trees.push_back(std::move(branch));
  return inner.trees[place];
}

ConstructionTree ConstructionTrees::tree_over(const Section& section, const Labels& ring) {
  using Kind = ConstructionTree::Kind;
  const int order = static_cast<int>(ring.size());
  ConstructionTree tree{Kind::scheme,
                        section.upper,
                        section.lower,
                        order,
                        std::ranges::count(section.coset_of, -1) == 0,
                        basic_sets(ring)};
  for (std::vector<int>& set : tree.basic_sets) {
    for (int& x : set) x = section.least[x];
  }
  if (!section.table) return tree;
  const int rank = static_cast<int>(tree.basic_sets.size());
  tree.kind = rank == order ? Kind::group_ring : rank == 2 ? Kind::rank_two : Kind::exceptional;
  if (tree.kind != Kind::exceptional) return tree;

  const Decomposition decomposition(section.table, ring);
  const auto inside = [&](const Subgroup& upper) {
    return factor(section, ring, section_of(section, &upper, nullptr));
  };
  const auto above = [&](const Subgroup& lower) {
    return factor(section, ring, section_of(section, nullptr, &lower));
  };
  // A wreath product is no tensor product, and is the quicker to find.
  if (const std::optional<Subgroup> block = decomposition.wreath()) {
    tree.kind = Kind::wreath;
    tree.factors = {inside(*block), above(*block)};
  } else if (const auto direct = decomposition.tensor()) {
    tree.kind = Kind::tensor;
    tree.factors = {inside(direct->first), inside(direct->second)};
  } else if (const auto wedge = decomposition.wedge()) {
    tree.kind = Kind::wedge;
    tree.factors = {inside(wedge->second), above(wedge->first)};
  } else if (const auto automorphisms = decomposition.cyclotomic()) {
    tree.kind = Kind::cyclotomic;
    for (const Permutation& map : *automorphisms) {
      for (int& x : tree.automorphisms.emplace_back(section.upper))
        x = section.least[map[section.coset_of[x]]];
    }
  }
  return tree;
}

}  // namespace slattice::ring
