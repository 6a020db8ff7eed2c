#include "slattice/sources/search/multipliers.hpp"

#include <map>
#include <numeric>

#include "slattice/base/arith/divisors.hpp"

namespace slattice::fusion {
namespace {

std::vector<Permutation> power_maps(const GroupTable& group) {
  BasicSets powers(group.order());
  int exponent = 1;
  for (int x = 0; x < group.order(); ++x) {
    powers[x] = group.powers(x);
    exponent = std::lcm(exponent, static_cast<int>(powers[x].size()));
  }
  std::vector<Permutation> maps;
  for (const int unit : units(exponent)) {
    Permutation& map = maps.emplace_back();
    for (const std::vector<int>& of_one : powers) map.push_back(of_one[unit % of_one.size()]);
  }
  return maps;
}

}  // namespace

Multipliers::Multipliers(const BasedAlgebra& algebra, bool takes_powers)
    : maps_{identity_on(algebra.size())} {
  Permutation star = maps_[0];
  for (int& x : star) x = algebra.star(x);
  if (star != maps_[0]) maps_.push_back(star);
  if (takes_powers && algebra.group() != nullptr && algebra.group()->is_abelian())
    maps_ = power_maps(*algebra.group());

  std::map<Permutation, int> position;
  for (const Permutation& map : maps_) position.emplace(map, position.size());
  const GroupTable table = GroupTable::of(static_cast<int>(maps_.size()), [&](int a, int b) {
    return position.at(composed(maps_[a], maps_[b]));
  });
  subgroups_ = {just(0)};
  for (std::size_t i = 0; i < subgroups_.size(); ++i) {
    for (int map = 1; map < table.order(); ++map) {
      std::vector<int> generators{map};
      for_each_in(subgroups_[i], [&](int other) { generators.push_back(other); });
      Subgroup larger = 0;
      for (const int other : table.generated(generators)) larger |= just(other);
      if (std::ranges::count(subgroups_, larger) == 0) subgroups_.push_back(larger);
    }
  }
}

Multipliers::Subgroup Multipliers::stabiliser(Set set) const {
  Subgroup group = 0;
  for (int i = 0; i < std::ssize(maps_); ++i) group |= image_of(set, maps_[i]) == set ? just(i) : 0;
  return group;
}

// In an abelian group they are those of prime index.
std::vector<Multipliers::Subgroup> Multipliers::maximal_subgroups(Subgroup group) const {
  std::vector<Subgroup> maximal;
  std::ranges::copy_if(subgroups_, std::back_inserter(maximal), [&](Subgroup other) {
    return is_within(other, group) && is_prime(size_of(group) / size_of(other));
  });
  return maximal;
}

Set Multipliers::orbit(int x, Subgroup group) const {
  Set orbit = 0;
  for_each_in(group, [&](int i) { orbit |= just(maps_[i][x]); });
  return orbit;
}

}  // namespace slattice::fusion
