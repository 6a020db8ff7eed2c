#include "slattice/structural/solver.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/structural/unions.hpp"

namespace slattice::structural {
namespace {

constexpr std::string_view weighted_sum = "the weighted sum over the rings";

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
               const std::vector<std::int64_t>& indices, const std::vector<bool>& chosen)
    : rings_(rings.space()), denominator_(common_multiple(indices)) {
  std::vector<std::int64_t> weights(rings.size());
  for (std::size_t i = rings.size(); i-- > 0;) {
    if (chosen.empty() || chosen[i]) add_checked(weights[i], denominator_ / indices[i]);
    const std::int64_t weight = weights[i];
    if (weight == 0) continue;
    lattice::for_each_bit(inclusion.strictly_below(i),
                          [&](std::size_t j) { add_checked(weights[j], -weight); });
    rings_.push_back(rings[i].code);
    weights_.push_back(weight);
    report_progress("weights", rings.size() - i, rings.size());
  }
}

std::map<BlockProduct, std::int64_t> Solver::terms(Family family, bool connected) const {
  std::map<BlockProduct, std::int64_t> result;
  for (std::size_t i = 0; i < rings_.size(); ++i) {
    for (const auto& [f, sign] : selected_unions(rings_[i], family, connected))
      add_checked(result[f], sign * weights_[i]);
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

}  // namespace slattice::structural
