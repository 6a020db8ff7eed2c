#include "slattice/group/permutation_group.hpp"

#include <algorithm>
#include <utility>

#include "slattice/base/progress.hpp"

namespace slattice {

std::optional<std::vector<int>> orbitals_of(int n, const std::vector<Permutation>& generators,
                                            int most) {
  std::vector<int> orbitals(static_cast<std::size_t>(n) * n, -1);
  std::vector<int> waiting;
  int rank = 0;
  for (int turn = -n; turn < n * n; ++turn) {
    const int start = turn < 0 ? (turn + n) * (n + 1) : turn;
    if (orbitals[start] >= 0) continue;
    if (rank == most) return std::nullopt;
    checkpoint();
    orbitals[start] = rank;
    for (waiting = {start}; !waiting.empty();) {
      const int x = waiting.back() / n;
      const int y = waiting.back() % n;
      waiting.pop_back();
      for (const Permutation& g : generators) {
        if (std::exchange(orbitals[g[x] * n + g[y]], rank) < 0) waiting.push_back(g[x] * n + g[y]);
      }
    }
    ++rank;
  }
  return orbitals;
}

Cosets::Cosets(int degree, int fixed_point)
    : point(fixed_point), transversal{identity_on(degree)}, place(degree, -1) {
  place[point] = 0;
}

void Cosets::extend(std::span<const Permutation> generators) {
  for (std::size_t i = 0; i < transversal.size(); ++i) {
    for (const Permutation& generator : generators) {
      int& place_of_image = place[generator[transversal[i][point]]];
      if (place_of_image >= 0) continue;
      place_of_image = static_cast<int>(transversal.size());
      transversal.push_back(composed(transversal[i], generator));
    }
  }
}

PermutationGroup::PermutationGroup(int degree, const GeneratedGroup& group,
                                   const std::vector<int>& base)
    : degree_(degree), has_given_base_(!base.empty()) {
  // While the chain is short, at least half of all elements lengthen it.
  constexpr int most_idle_tries = 10'000;
  for (const int point : base) add_level(chain_.size(), point);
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

void PermutationGroup::add_level(std::size_t depth, int point) {
  Level level{{degree_, point}, fixing_first(depth)};
  chain_.insert(chain_.begin() + static_cast<std::ptrdiff_t>(depth), std::move(level));
}

bool PermutationGroup::sift(Permutation element) {
  std::size_t depth = 0;
  for (;; ++depth) {
    int moved = 0;
    while (moved < degree_ && element[moved] == moved) ++moved;
    if (moved == degree_) return false;
    if (depth == chain_.size() || (!has_given_base_ && moved < chain_[depth].point))
      add_level(depth, moved);
    const int place = chain_[depth].place[element[chain_[depth].point]];
    if (place < 0) break;
    if (place > 0) element = composed(element, inverse_of(chain_[depth].transversal[place]));
  }
  for (Level& level : std::span(chain_).first(depth + 1)) {
    order_ /= level.transversal.size();
    level.generators.push_back(element);
    level.extend(level.generators);
    order_ *= level.transversal.size();
  }
  return true;
}

Permutation PermutationGroup::random_element(std::mt19937_64& random) const {
  Permutation element = identity_on(degree_);
  for (const Level& level : chain_)
    element = composed(level.random_representative(random), element);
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
