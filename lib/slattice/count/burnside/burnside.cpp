#include "slattice/count/burnside/burnside.hpp"

#include <map>

#include "slattice/base/family/palette.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/group/conjugates.hpp"
#include "slattice/ring/unions.hpp"

namespace slattice::burnside {

namespace {

void take_mean(Integer& sum, const Symmetries& symmetries) {
  if (sum % symmetries.whole().order != 0)
    throw CheckError("a Burnside sum is not divisible by the order of the group");
  sum /= symmetries.whole().order;
}

}  // namespace

Integer count_colourings(const Symmetries& symmetries, Family family, Palette palette) {
  const BasedAlgebra& algebra = symmetries.algebra();
  const Labels elements = discrete_partition(algebra.size());
  Permutation inverse;
  for (int x = 0; x < algebra.size() && is_undirected(family); ++x)
    inverse.push_back(algebra.star(x));
  std::map<std::vector<int>, Integer> weights;
  for_each_up_to_conjugacy(symmetries.chain(), [&](const Permutation& map, const Integer& weight) {
    checkpoint();
    weights[ring::cycles_on_blocks(elements, map, inverse)] += weight;
  });
  Integer sum;
  for (const auto& [cycles, weight] : weights) sum += weight * fixed_colourings(palette, cycles);
  take_mean(sum, symmetries);
  return sum;
}

Polynomial count(const Symmetries& symmetries, Family family, bool connected) {
  const BasedAlgebra& algebra = symmetries.algebra();
  const int n = static_cast<int>(algebra.order());
  std::map<BlockProduct, Integer> weights;
  const auto add = [&](const Permutation& map, const Integer& weight) {
    checkpoint();
    for (const auto& [sets, sign] :
         ring::selected_unions(algebra, orbits_of(algebra.size(), {map}), family, connected))
      add_multiple(weights[sets], weight, sign);
  };
  for_each_up_to_conjugacy(symmetries.chain(), add);
  Polynomial sum(n);
  for (const auto& [sets, weight] : weights) {
    const Polynomial fixed =
        is_self_complementary(family) ? at_middle_valency(n, sets.total()) : sets.expand(n - 1);
    for (std::size_t k = 0; k < fixed.size(); ++k) sum[k] += weight * fixed[k];
  }
  for (Integer& coefficient : sum) take_mean(coefficient, symmetries);
  return sum;
}

}  // namespace slattice::burnside
