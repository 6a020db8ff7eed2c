#include "slattice/graph/circulant/full_cycle.hpp"

#include <random>
#include <span>

#include "slattice/base/progress.hpp"
#include "slattice/group/permutation_group.hpp"

namespace slattice::circulant {
namespace {

using Cycle = std::optional<std::vector<int>>;

/// The cycle of vertex 0, if it is full.
template <class Image>
Cycle full_cycle_of(int n, const Image& image) {
  std::vector<int> cycle{0};
  for (int x = image(0); x != 0; x = image(x)) cycle.push_back(x);
  return std::ssize(cycle) == n ? Cycle(std::move(cycle)) : std::nullopt;
}

/// Product replacement: one product for each sample, but not provably uniform.
Cycle sample_quickly(std::vector<Permutation> pool, int n, std::mt19937_64& random) {
  constexpr std::size_t least_pool = 10;
  while (pool.size() < least_pool) pool.push_back(identity_on(n));
  Permutation sample = identity_on(n);
  for (std::size_t tries = 20 * (n + pool.size()); tries > 0; --tries) {
    checkpoint();
    const std::size_t i = random() % pool.size();
    pool[i] =
        composed(std::move(pool[i]), pool[(i + 1 + random() % (pool.size() - 1)) % pool.size()]);
    sample = composed(std::move(sample), pool[i]);
    if (Cycle cycle = full_cycle_of(n, [&](int x) { return sample[x]; })) return cycle;
  }
  return std::nullopt;
}

/// Each element is one product of one representative from each level of the chain.
Cycle sample_uniformly(const nauty::AutomorphismGroup& group, int n, std::mt19937_64& random) {
  constexpr std::int64_t most_stored = std::int64_t{1} << 28;
  std::int64_t stored = 0;
  for (const auto& level : group.chain) stored += std::int64_t{level.orbit_size} * n;
  if (stored > most_stored) {
    throw LimitError(
        "no cyclic labelling was found, and a proof that there is none is past the limit of 1 GB "
        "for the graph's group; give the circulant by its connection set");
  }
  std::vector<Cosets> levels;
  for (const auto& level : group.chain) {
    Cosets& cosets =
        levels.emplace_back(n, level.point % n);  // a tail or head stands for its vertex
    cosets.extend(std::span(group.generators).first(level.generators));
    if (std::ssize(cosets.transversal) != level.orbit_size)
      throw CheckError("a stabiliser chain is incomplete");
  }
  // Most cycles of vertex 0 are short, so the factors are applied to it without being multiplied.
  std::vector<const int*> factors(levels.size());
  for (int tries = 40 * n; tries > 0; --tries) {
    checkpoint();
    for (std::size_t i = 0; i < levels.size(); ++i)
      factors[i] = levels[i].random_representative(random).data();
    const auto image = [&](int x) {
      for (const int* factor : factors) x = factor[x];
      return x;
    };
    if (Cycle cycle = full_cycle_of(n, image)) return cycle;
  }
  return std::nullopt;
}

}  // namespace

CycleSearch find_full_cycle(const nauty::ColouredGraph& graph, int n) {
  std::mt19937_64 random(n);
  std::vector<Permutation> generators = nauty::automorphism_generators(graph, n);
  if (!has_one_orbit(n, generators)) return {false, std::nullopt};
  if (Cycle cycle = sample_quickly(std::move(generators), n, random)) return {true, cycle};
  return {true, sample_uniformly(nauty::automorphism_group(graph, n), n, random)};
}

}  // namespace slattice::circulant
