#include "slattice/sources/cyclic/sring.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/base/scratch.hpp"

namespace slattice::cyclic {

RingSpace::RingSpace(int n)
    : n_(n),
      primes_(factorise(n)),
      divisors_(divisors(n)),
      slot_of_(n + 1, -1),
      layers_(n),
      units_(n),
      multiples_(divisors_.size()),
      subgroups_(n) {
  for (int slot = 0; slot < slots(); ++slot) {
    const int d = divisors_[slot];
    slot_of_[d] = slot;
    int generator = 0;
    for (const PrimePower& part : primes_) generator += n / std::gcd(d, part.value);
    generators_.push_back(generator % n);
    const std::vector<int> layer_units = units(d);
    totients_.push_back(static_cast<int>(layer_units.size()));
    for (const int unit : layer_units) {
      const int x = multiply_mod(unit, generator, n);
      layers_[x] = slot;
      units_[x] = unit;
    }
    for (int other = slot; other < slots(); ++other) {
      if (divisors_[other] % d == 0) multiples_[slot].push_back(other);
    }
  }
}

int stratum_slot(const SRing& ring, int slot) {
  return *std::ranges::find_if(ring.space.multiples(slot),
                               [&](int multiple) { return ring.code[multiple] != absent; });
}

std::vector<Stratum> strata(const SRing& ring) {
  const RingSpace& space = ring.space;
  Scratch<int> elements(space.slots());
  std::vector<Stratum> result;
  result.reserve(space.slots());
  for (int slot = 0; slot < space.slots(); ++slot) {
    elements[stratum_slot(ring, slot)] += space.totient(slot);
    const SubgroupId stabiliser = ring.code[slot];
    if (stabiliser == absent) continue;
    const int sets = space.subgroups().index(stabiliser);
    result.push_back({space.divisor(slot), stabiliser, sets, elements[slot] / sets,
                      space.subgroups().contains(stabiliser, space.n() - 1)});
  }
  return result;
}

std::vector<int> maximal_subgroups(const SRing& ring) {
  std::vector<int> result;
  for (int slot = ring.space.slots() - 2; slot >= 0; --slot) {
    const int d = ring.space.divisor(slot);
    if (ring.code[slot] != absent &&
        std::ranges::none_of(result, [&](int larger) { return larger % d == 0; })) {
      result.push_back(d);
    }
  }
  return result;
}

int rank(const SRing& ring) {
  int result = 0;
  for (const SubgroupId id : ring.code) {
    if (id != absent) result += ring.space.subgroups().index(id);
  }
  return result;
}

bool is_symmetric(const SRing& ring) {
  return std::ranges::all_of(ring.code, [&](SubgroupId id) {
    return id == absent || ring.space.subgroups().contains(id, ring.space.n() - 1);
  });
}

int fixing_units(const SRing& ring) {
  const UnitSubgroups& subgroups = ring.space.subgroups();
  Scratch<SubgroupId> proper;
  for (const SubgroupId id : ring.code) {
    if (id != absent && id != UnitSubgroups::whole) proper.push_back(id);
  }
  return subgroups.common_units({proper.data(), proper.size()});
}

RingList RingList::select(const std::vector<std::size_t>& positions) const {
  RingList result(space_);
  result.codes_.reserve(positions.size() * space_->slots());
  for (const std::size_t position : positions) result.push_back((*this)[position].code);
  return result;
}

}  // namespace slattice::cyclic
