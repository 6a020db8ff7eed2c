#include "slattice/ring/closure.hpp"

#include <bit>

#include "slattice/base/hash.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/base/scratch.hpp"
#include "slattice/ring/ambient/wide_products.hpp"
#include "slattice/ring/axioms.hpp"

namespace slattice::ring {
namespace {

/// The coefficients in the product of two random sums of the parts.
class RandomProduct {
 public:
  RandomProduct(const BasedAlgebra& algebra, const Labels& labels, const Demands& demands)
      : algebra_(algebra),
        left_(labels.size(), boost::container::default_init),
        right_(labels.size(), boost::container::default_init) {
    for (std::size_t x = 0; x < labels.size(); ++x) {
      left_[x] = mix(labels[x] + (demands.seed << 32U));
      // Over a group the right factors are met in the order of their inverses.
      right_[algebra.group() != nullptr ? algebra.star(static_cast<int>(x)) : x] =
          demands.squares_only ? left_[x] : std::rotl(left_[x], 32);
    }
  }

  /// It also tells the part of the inverse.
  std::uint64_t operator()(int z) const {
    std::uint64_t sum = mix(left_[algebra_.star(z)] + 1);
    if (const GroupTable* group = algebra_.group()) {
      const std::span<const std::uint16_t> row = group->row(z);
#pragma GCC unroll 4
      for (std::size_t w = 0; w < row.size(); ++w) sum += left_[row[w]] * right_[w];
      return sum;
    }
    algebra_.for_each_term(z, [&](int x, int y, Constant times) {
      sum += left_[x] * right_[y] * static_cast<std::uint64_t>(times);
    });
    return sum;
  }

 private:
  const BasedAlgebra& algebra_;
  Scratch<std::uint64_t> left_, right_;
};

bool stays_whole(const Labels& labels, int element, const RandomProduct& coefficient) {
  std::optional<std::uint64_t> value;
  for (int z = static_cast<int>(labels.size()); z-- > 0;) {
    if (z == element || labels[z] != labels[element]) continue;
    if (!value) value = coefficient(element);
    if (coefficient(z) != *value) return false;
  }
  return true;
}

/// Splits one part by the coefficients; the new pieces get labels from `rank` on. Returns the size
/// of the smallest piece.
int split_part(std::span<int> part, const RandomProduct& coefficient, Labels& labels, int& rank) {
  Scratch<std::uint64_t> values(part.size(), boost::container::default_init);
  std::ranges::transform(part, values.begin(), std::cref(coefficient));
  std::size_t smallest = part.size();
  // Each pass takes out the elements that have the first value, and closes up the rest.
  for (std::size_t left = part.size(); left > 0;) {
    const int label = left == part.size() ? labels[part[0]] : rank++;
    const std::uint64_t first = values[0];
    std::size_t kept = 0;
    for (std::size_t i = 0; i < left; ++i) {
      labels[part[i]] = static_cast<std::uint16_t>(label);
      part[kept] = part[i];
      values[kept] = values[i];
      kept += values[i] != first ? 1 : 0;
    }
    smallest = std::min(smallest, left - kept);
    left = kept;
  }
  return static_cast<int>(smallest);
}

}  // namespace

bool refine(const BasedAlgebra& algebra, Labels& labels, const Demands& demands) {
  if (demands.seed == 0 && has_wide_products(algebra))
    return refine_widely(*algebra.group(), labels, demands.whole, demands.least_size,
                         demands.squares_only);
  const int n = algebra.size();
  while (true) {
    const RandomProduct coefficient(algebra, labels, demands);
    if (demands.whole != 0 && !stays_whole(labels, demands.whole, coefficient)) return false;
    if (algebra.identities() > 1 && !stays_whole(labels, 0, coefficient)) return false;

    const int parts = rank_of(labels);
    Scratch<int> starts(parts + 1);
    Scratch<int> by_part(n, boost::container::default_init);
    for (const int label : labels) ++starts[label];
    for (int label = 1; label <= parts; ++label) starts[label] += starts[label - 1];
    for (int z = n; z-- > 0;) by_part[--starts[labels[z]]] = z;

    int rank = parts;
    for (int label = 0; label < parts; ++label) {
      const std::span part(by_part.data() + starts[label], by_part.data() + starts[label + 1]);
      if (part.size() == 1 || label == labels[0] || label == labels[demands.whole]) continue;
      checkpoint();
      const int smallest = split_part(part, coefficient, labels, rank);
      if (smallest < std::min<int>(demands.least_size, static_cast<int>(part.size()))) return false;
    }
    if (rank == parts) break;
  }
  renumber(labels);
  return true;
}

std::optional<Labels> closure(const BasedAlgebra& algebra, Labels labels) {
  constexpr std::uint64_t most_seeds = 16;
  for (std::uint64_t seed = 0; seed < most_seeds; ++seed) {
    if (!refine(algebra, labels, {.seed = seed})) return std::nullopt;
    if (!axiom_fault(algebra, labels)) return labels;
  }
  throw CheckError("a refinement is no ring");
}

Labels split_by(const Labels& labels, const std::vector<int>& set) {
  std::vector<int> is_member(labels.size());
  for (const int x : set) is_member[x] = 1;
  return partition_by(static_cast<int>(labels.size()), 2 * labels.size(),
                      [&](int x) { return 2 * labels[x] + is_member[x]; });
}

Labels generated_ring(const BasedAlgebra& algebra, const std::vector<int>& set) {
  return closure(algebra, split_by(algebra.coarsest_fusion(), set)).value();
}

}  // namespace slattice::ring
