#include "slattice/sources/cyclic/affine_sections.hpp"

#include <algorithm>

#include "slattice/base/scratch.hpp"

namespace slattice::cyclic {
namespace {

/// The condition of one stratum: the slopes of these levels, one a prime, make up a unit of K.
struct SlopeCondition {
  SubgroupId stabiliser;
  std::vector<std::pair<std::size_t, int>> parts;  // a level, and the idempotent of its prime
};

void find_levels(const SRing& ring, const std::vector<Stratum>& strata, AffineSections& result) {
  for (const PrimePower& part : ring.space.primes()) {
    const int p = part.prime;
    Scratch<int> reach(part.exponent + 1);
    Scratch<int> kernel(part.exponent + 1);
    for (const Stratum& stratum : strata) {
      const int top = valuation(stratum.subgroup, p);
      const int length = valuation(ring.space.subgroups().conductor(stratum.stabiliser), p);
      for (int j = top - length + 1; j <= top; ++j) reach[j] = std::max(reach[j], top);
      for (int j = top + 1; j <= part.exponent; ++j) kernel[j] = stratum.subgroup;
    }
    for (int j = part.exponent; j >= 1; --j) {
      if (reach[j] != 0) {
        const int modulus = int_power(p, reach[j] - j + 1);
        result.levels.push_back({p, j, modulus, kernel[j] * modulus});
        result.consistent_slopes *= modulus == p ? p - 1 : p;
      } else if (const auto same = std::ranges::find(result.free, kernel[j], &FreeSection::kernel);
                 same != result.free.end()) {
        same->order *= p;
      } else {
        result.free.push_back({p, kernel[j]});
      }
    }
  }
}

/// The conditions, filed under the last level that each of them reads.
std::vector<std::vector<SlopeCondition>> find_conditions(const SRing& ring,
                                                         const std::vector<Stratum>& strata,
                                                         const std::vector<AffineLevel>& levels) {
  std::vector<std::vector<SlopeCondition>> conditions(levels.size());
  for (const Stratum& stratum : strata) {
    const int conductor = ring.space.subgroups().conductor(stratum.stabiliser);
    SlopeCondition condition{stratum.stabiliser, {}};
    for (const PrimePower& part : ring.space.primes()) {
      if (conductor % part.prime != 0) continue;
      const int lowest = valuation(stratum.subgroup / conductor, part.prime) + 1;
      const auto level = std::ranges::find_if(levels, [&](const AffineLevel& candidate) {
        return candidate.prime == part.prime && candidate.height == lowest;
      });
      condition.parts.emplace_back(level - levels.begin(), idempotent(part.value, ring.space.n()));
    }
    if (conductor > 1) conditions[condition.parts.back().first].push_back(std::move(condition));
  }
  return conditions;
}

void extend_slopes(const RingSpace& space,
                   const std::vector<std::vector<SlopeCondition>>& conditions,
                   std::vector<int>& slopes, AffineSections& result) {
  const std::size_t i = slopes.size();
  if (i == result.levels.size()) {
    result.allowed_slopes.push_back(slopes);
    return;
  }
  const auto holds = [&](const SlopeCondition& condition) {
    std::int64_t unit = 1;
    for (const auto& [level, one] : condition.parts) unit += std::int64_t{slopes[level] - 1} * one;
    return space.subgroups().contains(condition.stabiliser, static_cast<int>(unit % space.n()));
  };
  // Without its lowest level, this level's section lies within that of the level above.
  const int modulus = result.levels[i].modulus;
  const int shared = modulus / result.levels[i].prime;
  for (int slope = shared == 1 ? 1 : slopes[i - 1] % shared; slope < modulus; slope += shared) {
    slopes.push_back(slope);
    if (std::ranges::all_of(conditions[i], holds)) extend_slopes(space, conditions, slopes, result);
    slopes.pop_back();
  }
}

}  // namespace

AffineSections affine_sections(const SRing& ring) {
  const std::vector<Stratum> all = strata(ring);
  AffineSections result;
  find_levels(ring, all, result);
  std::vector<int> slopes;
  extend_slopes(ring.space, find_conditions(ring, all, result.levels), slopes, result);
  return result;
}

std::vector<FreeSection> free_sections(const SRing& ring) {
  AffineSections result;
  find_levels(ring, strata(ring), result);
  return std::move(result.free);
}

}  // namespace slattice::cyclic
