#include "slattice/structural/solver.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/automorphisms/groups.hpp"
#include "slattice/structural/unions.hpp"

namespace slattice::structural {
namespace {

constexpr std::string_view weighted_sum = "the weighted sum over the rings";

void add_checked(std::int64_t& sum, std::int64_t term) {
  if (__builtin_add_overflow(sum, term, &sum)) throw CheckError("the rings' weights overflow");
}

std::int64_t common_multiple(const std::vector<std::int64_t>& indices) {
  std::int64_t result = 1;
  for (const std::int64_t index : indices) {
    if (__builtin_mul_overflow(result, index / std::gcd(result, index), &result)) {
      throw CheckError("the common multiple of the indices overflows");
    }
  }
  return result;
}

}  // namespace

Solver::Solver(const sring::RingList& rings, const lattice::Inclusion& inclusion,
               const std::vector<std::int64_t>& indices)
    : rings_(rings.space()), denominator_(common_multiple(indices)) {
  std::vector<std::int64_t> weights(rings.size());
  for (std::size_t i = rings.size(); i-- > 0;) {
    add_checked(weights[i], denominator_ / indices[i]);
    const std::int64_t weight = weights[i];
    if (weight == 0) continue;
    lattice::for_each_bit(inclusion.strictly_below(i),
                          [&](std::size_t j) { add_checked(weights[j], -weight); });
    rings_.push_back(rings[i].code);
    weights_.push_back(weight);
    report_progress("weights", rings.size() - i, rings.size());
  }
}

// A set generates a subgroup of its own ring, and so of every ring above. It is connected when it
// lies in none of the maximal subgroups of the ring, which inclusion-exclusion counts.
std::map<BlockProduct, std::int64_t> Solver::terms(Family family, bool connected) const {
  std::map<BlockProduct, std::int64_t> result;
  for (std::size_t i = 0; i < rings_.size(); ++i) {
    std::vector<std::pair<int, std::int64_t>> subgroups{{rings_.n(), weights_[i]}};
    if (connected && !has_fixed_valency(family)) {
      for (const int maximal : maximal_subgroups(rings_[i])) {
        for (std::size_t j = subgroups.size(); j-- > 0;) {
          subgroups.emplace_back(std::gcd(subgroups[j].first, maximal), -subgroups[j].second);
        }
      }
    }
    for (const auto& [subgroup, weight] : subgroups) {
      add_checked(result[unions_within(rings_[i], family, subgroup)], weight);
    }
  }
  std::erase_if(result, [](const auto& term) { return term.second == 0; });
  return result;
}

Integer Solver::total_numerator(Family family, bool connected) const {
  Integer sum;
  for (const auto& [f, weight] : terms(family, connected)) add_multiple(sum, f.total(), weight);
  return sum;
}

Integer Solver::total(Family family, bool connected) const {
  Integer sum = total_numerator(family, connected);
  divide_exactly(sum, denominator_, weighted_sum);
  return sum;
}

Polynomial Solver::numerators(Family family, bool connected) const {
  const int n = rings_.n();
  if (has_fixed_valency(family)) return at_middle_valency(n, total_numerator(family, connected));
  Polynomial sum(n);
  for (const auto& [f, weight] : terms(family, connected)) add_multiple(sum, f.expand(n), weight);
  return sum;
}

Polynomial Solver::by_valency(Family family, bool connected) const {
  Polynomial sum = numerators(family, connected);
  divide_exactly(sum, denominator_, weighted_sum);
  return sum;
}

std::vector<std::int64_t> multiplier_indices(const sring::RingList& rings) {
  const std::int64_t units = totient(rings.n());
  std::vector<std::int64_t> indices(rings.size());
  for_each_index(rings.size(),
                 [&](std::size_t i) { indices[i] = units / std::ssize(fixing_units(rings[i])); });
  return indices;
}

Solver solve(int n, const sring::Scope& scope, Equivalence up_to) {
  const sring::RingList rings = sring::enumerate_by_rank(n, scope);
  return {rings, lattice::Inclusion(rings),
          up_to == Equivalence::multipliers ? multiplier_indices(rings)
                                            : automorphisms::indices_of(rings)};
}

}  // namespace slattice::structural
