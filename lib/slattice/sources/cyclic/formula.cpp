#include "slattice/sources/cyclic/formula.hpp"

#include <algorithm>
#include <set>

#include "slattice/base/arith/integer.hpp"
#include "slattice/sources/cyclic/affine_sections.hpp"

#include "slattice/base/scratch.hpp"

namespace slattice::cyclic {
namespace {

int copies_of(const FreeSection& section, int n) {
  return n / (section.kernel * section.order);
}

Integer aut_order(int n, const std::vector<Stratum>& strata, const AffineSections& sections) {
  Integer order = 1;
  for (const FreeSection& section : sections.free) {
    order *= power(factorial(section.order), copies_of(section, n));
  }
  for (const AffineLevel& level : sections.levels) order *= power(level.prime, n / level.period);
  std::vector<int> weights(strata.size());
  for (std::size_t i = strata.size(); i-- > 0;) {
    const int subgroup = strata[i].subgroup;
    weights[i] = n / subgroup;
    for (std::size_t j = i + 1; j < strata.size(); ++j) {
      if (strata[j].subgroup % subgroup == 0) weights[i] -= weights[j];
    }
    if (weights[i] == 0) continue;
    Scratch<std::size_t> fixed;  // the lowest first, as they tell most
    for (std::size_t k = sections.levels.size(); k-- > 0;) {
      if (subgroup % sections.levels[k].period != 0) fixed.push_back(k);
    }
    const auto local = std::ranges::count_if(sections.allowed_slopes, [&](const auto& slopes) {
      return std::ranges::all_of(fixed, [&](std::size_t k) { return slopes[k] == 1; });
    });
    if (local > 1) order *= power(local, weights[i]);
  }
  return order;
}

/// How the stabiliser of 0 moves a generator x of a subgroup of the ring. On a level where x lies
/// in the coset of 0, its digit follows from the slope there; on any other it is free.
class GeneratorOrbit {
 public:
  GeneratorOrbit(const AffineSections& sections, int subgroup) : sections_(sections) {
    for (const FreeSection& section : sections.free) {
      if (section.kernel % subgroup == 0) continue;
      free_choices_ *= section.order - (section.kernel * section.order % subgroup == 0 ? 1 : 0);
    }
    for (std::size_t k = sections.levels.size(); k-- > 0;) {
      const AffineLevel& level = sections.levels[k];
      if (level.period % subgroup != 0) {
        free_choices_ *= level.prime;
      } else if (const int length = valuation(subgroup, level.prime) - level.height + 1;
                 length > 0) {
        bound_.emplace_back(k, int_power(level.prime, length));
      }
    }
  }

  [[nodiscard]] std::int64_t size() const {
    const auto fixing = std::ranges::count_if(sections_.allowed_slopes, [&](const auto& slopes) {
      return std::ranges::all_of(
          bound_, [&](const auto& part) { return slopes[part.first] % part.second == 1; });
    });
    return free_choices_ * (std::ssize(sections_.allowed_slopes) / fixing);
  }

  /// The units that map the orbit to itself.
  [[nodiscard]] std::vector<int> stabiliser(int n) const {
    std::set<std::vector<int>> reached;
    std::vector<int> residues(bound_.size());
    for (const std::vector<int>& slopes : sections_.allowed_slopes) {
      std::ranges::transform(bound_, residues.begin(),
                             [&](const auto& part) { return slopes[part.first] % part.second; });
      reached.insert(residues);
    }
    std::vector<int> result;
    for (const int unit : units(n)) {
      std::ranges::transform(bound_, residues.begin(),
                             [&](const auto& part) { return unit % part.second; });
      if (reached.contains(residues)) result.push_back(unit);
    }
    return result;
  }

 private:
  const AffineSections& sections_;
  std::int64_t free_choices_ = 1;
  /// A level, and how much of its slope x shows.
  Scratch<std::pair<std::size_t, int>> bound_;
};

std::int64_t index_from(const AffineSections& sections) {
  return sections.consistent_slopes / std::ssize(sections.allowed_slopes);
}

/// [N(Aut) : Aut] is the index of the ring of orbits, which has the same subgroups.
std::int64_t index_of_orbit_ring(const SRing& ring, const AffineSections& sections) {
  RingSpace space(ring.space.n());
  Code code(space.slots(), absent);
  for (int slot = 0; slot < space.slots(); ++slot) {
    if (ring.code[slot] == absent) continue;
    const GeneratorOrbit orbit(sections, space.divisor(slot));
    code[slot] = space.subgroups().intern(orbit.stabiliser(space.n()));
  }
  return index_by_formula({space, code});
}

}  // namespace

std::int64_t index_by_formula(const SRing& ring) {
  return index_from(affine_sections(ring));
}

Groups groups_by_formula(const SRing& ring) {
  const std::vector<Stratum> all = strata(ring);
  const AffineSections sections = affine_sections(ring);
  Groups groups;
  groups.aut_order = aut_order(ring.space.n(), all, sections);
  groups.index = index_from(sections);
  groups.schurian = std::ranges::all_of(all, [&](const Stratum& stratum) {
    return GeneratorOrbit(sections, stratum.subgroup).size() == stratum.set_size;
  });
  groups.normalizer_order =
      groups.aut_order * (groups.schurian ? groups.index : index_of_orbit_ring(ring, sections));
  return groups;
}

bool are_orbits(const SRing& ring, const Stratum& stratum) {
  return GeneratorOrbit(affine_sections(ring), stratum.subgroup).size() == stratum.set_size;
}

FactoredOrder factored_order(const SRing& ring, Integer order) {
  constexpr int least_factorial = 5;
  const int n = ring.space.n();
  FactoredOrder result;
  const bool may_hold_factorial = order % factorial(least_factorial) == 0;
  for (const FreeSection& section :
       may_hold_factorial ? free_sections(ring) : std::vector<FreeSection>()) {
    if (section.order < least_factorial) continue;
    const Integer part = power(factorial(section.order), copies_of(section, n));
    if (order.is_zero() || order % part != 0) continue;
    order /= part;
    result.factorials[section.order] += copies_of(section, n);
  }
  result.primes = remove_primes(order, n);
  result.rest = order;
  return result;
}

}  // namespace slattice::cyclic
