#include "slattice/group/permutation_group.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/base/progress.hpp"

namespace slattice {
namespace {

void extend_orbit(PermutationGroup::Level& level) {
  for (std::size_t i = 0; i < level.transversal.size(); ++i) {
    for (const Permutation& generator : level.generators) {
      int& place = level.place[generator[level.transversal[i][level.point]]];
      if (place >= 0) continue;
      place = static_cast<int>(level.transversal.size());
      level.transversal.push_back(composed(level.transversal[i], generator));
    }
  }
}

}  // namespace

Permutation identity_on(int n) {
  Permutation identity(n);
  std::iota(identity.begin(), identity.end(), 0);
  return identity;
}

Permutation composed(const Permutation& first, const Permutation& second) {
  Permutation product = first;
  for (int& image : product) image = second[image];
  return product;
}

Permutation inverse_of(const Permutation& map) {
  Permutation inverse(map.size());
  for (int x = 0; x < std::ssize(map); ++x) inverse[map[x]] = x;
  return inverse;
}

PermutationGroup::PermutationGroup(int degree, const GeneratedGroup& group,
                                   const std::vector<int>& base)
    : degree_(degree) {
  // While the chain is short, at least half of all elements lengthen it.
  constexpr int most_idle_tries = 10'000;
  for (const int point : base) add_level(point);
  for (const Permutation& generator : group.generators) sift(generator);
  std::mt19937_64 random(degree);
  Permutation walk = identity_on(degree);
  for (int idle = 0; order_ < group.order && idle < most_idle_tries; ++idle) {
    checkpoint();
    for (const Permutation& generator : group.generators) {
      if (random() % 2 == 0) walk = composed(walk, generator);
    }
    if (sift(walk = composed(walk, random_element(random)))) idle = 0;
  }
  if (order_ != group.order)
    throw CheckError("some generators do not give the order of their group");
}

void PermutationGroup::add_level(int point) {
  chain_.push_back({point, {}, {identity_on(degree_)}, std::vector<int>(degree_, -1)});
  chain_.back().place[point] = 0;
}

bool PermutationGroup::sift(Permutation element) {
  std::size_t depth = 0;
  for (; depth < chain_.size(); ++depth) {
    const int place = chain_[depth].place[element[chain_[depth].point]];
    if (place < 0) break;
    if (place > 0) element = composed(element, inverse_of(chain_[depth].transversal[place]));
  }
  if (std::ranges::is_sorted(element)) return false;
  int moved = 0;
  while (element[moved] == moved) ++moved;
  if (depth == chain_.size()) add_level(moved);
  for (Level& level : std::span(chain_).first(depth + 1)) {
    order_ /= level.transversal.size();
    level.generators.push_back(element);
    extend_orbit(level);
    order_ *= level.transversal.size();
  }
  return true;
}

Permutation PermutationGroup::random_element(std::mt19937_64& random) const {
  Permutation element = identity_on(degree_);
  for (const Level& level : chain_)
    element = composed(level.transversal[random() % level.transversal.size()], element);
  return element;
}

std::vector<Permutation> PermutationGroup::elements(std::int64_t most) const {
  std::vector<Permutation> all{identity_on(degree_)};
  if (order_ > most) {
    std::mt19937_64 random(degree_);
    while (std::ssize(all) < most) all.push_back(random_element(random));
    return all;
  }
  for (const Level& level : chain_) {
    for (std::size_t i = all.size(); i-- > 0;) {
      for (std::size_t t = 1; t < level.transversal.size(); ++t)
        all.push_back(composed(level.transversal[t], all[i]));
    }
  }
  return all;
}

}  // namespace slattice
