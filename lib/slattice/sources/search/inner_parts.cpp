#include "slattice/sources/search/inner_parts.hpp"

#include <algorithm>

#include "slattice/ring/closed_subsets.hpp"

namespace slattice::fusion {
namespace {

/// The sums of half of so many atoms take some megabytes.
constexpr std::size_t most_inner_atoms = 38;
/// Z_2^6 has 2,825 subgroups.
constexpr std::size_t most_closed_subsets = 4096;

/// The unions of some atoms are wanted whose weights add up to the target.
struct Knapsack {
  std::vector<std::uint64_t> weights;
  std::uint64_t target = 0;
};

/// The factors of the c(z) add up to 0, so their combination vanishes if c is constant.
Knapsack knapsack_of(const SetProducts& products, Set outer, Set points,
                     std::span<const SetChoice> atoms) {
  Knapsack knapsack{std::vector<std::uint64_t>(atoms.size())};
  std::uint64_t sum_of_factors = 0;
  for_each_in(points, [&](int z) {
    const bool is_last = points >> z == 1;
    const std::uint64_t factor = is_last ? -sum_of_factors : mix(z + 1);
    sum_of_factors += factor;
    knapsack.target -= factor * products.ways(z, outer, outer);
    const int inverse = products.algebra().star(z);
    for (std::size_t i = 0; i < atoms.size(); ++i) {
      knapsack.weights[i] += factor * (products.ways(z, outer, atoms[i][1]) +
                                       products.ways(inverse, outer, atoms[i][1]));
    }
  });
  return knapsack;
}

/// Entry i is the sum of those weights whose bit i has.
std::vector<std::uint64_t> subset_sums(std::span<const std::uint64_t> weights) {
  std::vector<std::uint64_t> sums(std::size_t{1} << weights.size());
  for (std::size_t i = 0, known = 1; i < weights.size(); ++i, known *= 2) {
    const std::uint64_t weight = weights[i];
    for (std::size_t k = 0; k < known; ++k) sums[known + k] = sums[k] + weight;
  }
  return sums;
}

/// Bit i of a solution says that it takes weight i.
std::optional<std::vector<std::uint64_t>> solutions_of(const Knapsack& knapsack, std::size_t most) {
  const std::size_t half = knapsack.weights.size() / 2;
  const std::vector<std::uint64_t> low = subset_sums(std::span(knapsack.weights).first(half));
  const std::vector<std::uint64_t> high = subset_sums(std::span(knapsack.weights).subspan(half));

  // The low sums are chained by their leading bits. A link is a position plus 1, and 0 ends a
  // chain.
  const std::size_t leading_bits = half + 2;
  std::vector<std::uint32_t> first(std::size_t{1} << leading_bits);
  std::vector<std::uint32_t> next(low.size());
  for (std::uint32_t i = 0; i < low.size(); ++i)
    next[i] = std::exchange(first[low[i] >> (64 - leading_bits)], i + 1);

  std::vector<std::uint64_t> solutions;
  for (std::uint64_t j = 0; j < high.size(); ++j) {
    const std::uint64_t wanted = knapsack.target - high[j];
    for (std::uint32_t link = first[wanted >> (64 - leading_bits)]; link != 0;
         link = next[link - 1]) {
      if (low[link - 1] == wanted) solutions.push_back(j << half | (link - 1));
    }
    if (solutions.size() > most) return std::nullopt;
  }
  return solutions;
}

}  // namespace

// With k atoms inside, a search takes 2^(-k/2) of the steps of a scan. But the walk outside can use
// only the symmetries that keep the subset, which costs the length of its orbit.
std::vector<Set> chain_to_solve_in(const Symmetries& symmetries, std::span<const SetChoice> atoms,
                                   std::size_t least_atoms) {
  const BasedAlgebra& algebra = symmetries.algebra();
  if (algebra.identities() > 1 || atoms.size() <= least_atoms) return {};
  std::vector<std::pair<Integer, Set>> by_gain;  // its square
  SetOfSets seen;
  for (const ring::ClosedSubset& subset :
       ring::closed_subsets(algebra, discrete_partition(algebra.size()), most_closed_subsets)) {
    const Set set = parts_of(subset.cosets).front();
    const std::size_t inside = std::ranges::count_if(
        atoms, [&](const SetChoice& atom) { return is_within(atom[1], set); });
    const std::size_t first = seen.size();
    if (inside < least_atoms || inside > most_inner_atoms || inside == atoms.size() ||
        !add_orbit(set, symmetries.whole().generators, seen))
      continue;
    const Integer length = seen.size() - first;
    for (std::size_t i = first; i < seen.size(); ++i)
      by_gain.emplace_back((Integer(1) << (inside + 32)) / (length * length), seen.values()[i]);
  }
  std::ranges::sort(by_gain, std::greater<>());
  std::vector<Set> chain;
  for (const auto& [gain, set] : by_gain) {
    if (chain.empty() || is_within(set, chain.back())) chain.push_back(set);
  }
  return chain;
}

std::optional<std::vector<Set>> with_inner_parts(const SetProducts& products, Set outer, Set points,
                                                 std::span<const SetChoice> atoms,
                                                 std::size_t most) {
  const auto solutions = solutions_of(knapsack_of(products, outer, points, atoms), most);
  if (!solutions) return std::nullopt;
  std::vector<Set> sets(solutions->size(), outer);
  for (std::size_t i = 0; i < sets.size(); ++i)
    for_each_in((*solutions)[i], [&](int atom) { sets[i] |= atoms[atom][1]; });
  return sets;
}

}  // namespace slattice::fusion
