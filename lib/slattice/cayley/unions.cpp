#include "slattice/cayley/unions.hpp"

#include <algorithm>

namespace slattice::cayley {
namespace {

BlockProduct unions_within(const Group& group, const std::vector<Set>& parts, Family family,
                           Set subgroup) {
  BlockProduct product(family);
  for (const Set part : parts) {
    const Set inverse = group.inverses(part);
    if (has(part, 0) || !is_within(part, subgroup) || inverse < part) continue;
    product.add_blocks(size_of(part), inverse == part ? 1 : 2, inverse == part);
  }
  return product;
}

}  // namespace

std::vector<Set> subgroups_of(const Group& group, const std::vector<Set>& parts) {
  std::vector<Set> subgroups;
  std::ranges::copy_if(group.subgroups(), std::back_inserter(subgroups), [&](Set subgroup) {
    return std::ranges::all_of(
        parts, [&](Set part) { return (part & subgroup) == 0 || is_within(part, subgroup); });
  });
  return subgroups;
}

std::vector<SignedUnions> selected_unions(const Group& group, const std::vector<Set>& parts,
                                          Family family, bool connected) {
  if (!connected || has_fixed_valency(family))
    return {{unions_within(group, parts, family, group.everything()), 1}};
  const std::vector<Set> subgroups = subgroups_of(group, parts);
  std::vector<int> moebius(subgroups.size());
  std::vector<SignedUnions> terms;
  for (std::size_t i = subgroups.size(); i-- > 0;) {
    moebius[i] = i + 1 == subgroups.size() ? 1 : 0;
    for (std::size_t j = i + 1; j < subgroups.size(); ++j)
      moebius[i] -= is_within(subgroups[i], subgroups[j]) ? moebius[j] : 0;
    if (moebius[i] != 0)
      terms.push_back({unions_within(group, parts, family, subgroups[i]), moebius[i]});
  }
  return terms;
}

}  // namespace slattice::cayley
