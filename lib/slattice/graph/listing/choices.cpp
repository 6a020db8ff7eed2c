#include "slattice/graph/listing/choices.hpp"

#include <optional>

#include "slattice/base/family/family.hpp"

namespace slattice::listing {
namespace {

/// Nothing if some cycle of g is odd.
std::optional<std::vector<Choice>> alternations(int n, const multiplier::Key& key,
                                                const multiplier::Group& group, int g,
                                                bool undirected) {
  const std::vector<PrimePower> parts = factorise(n);
  std::vector<bool> seen(n);
  std::vector<Choice> choices;
  for (int start = 1; start < n; ++start) {
    if (seen[start]) continue;
    const int spacing = n / multiplier::class_size(parts, key, start);
    Choice& choice = choices.emplace_back(2);
    std::size_t side = 0;
    for (int x = start; !seen[x]; x = group.apply(g, group.point(x)), side = 1 - side) {
      for (const int member : {x, undirected ? n - x : x}) {
        for (int y = member % spacing; y < n && !seen[y]; y += spacing) {
          seen[y] = true;
          choice[side].push_back(y);
        }
      }
    }
    if (side != 0) return std::nullopt;
    for (std::vector<int>& option : choice) std::ranges::sort(option);
  }
  return choices;
}

}  // namespace

// Taking a block comes first: nearly every set that starts densely is least among its multiples, so
// results flow at once even when there are far too many to finish.
std::vector<Choice> block_choices(int n, Family family, const BasicSets& blocks) {
  std::vector<Choice> choices;
  for (const std::vector<int>& block : blocks) {
    std::vector<int> negative(block.rbegin(), block.rend());
    for (int& x : negative) x = n - x;
    if (is_antisymmetric(family) && block < negative) {
      choices.push_back({block, negative});
      if (family == Family::oriented) choices.back().emplace_back();
    } else if (is_undirected(family) && block < negative) {
      negative.insert(negative.end(), block.begin(), block.end());
      choices.push_back({negative, {}});
    } else if (!is_antisymmetric(family) && (!is_undirected(family) || block == negative)) {
      choices.push_back({block, {}});
    }
  }
  return choices;
}

std::vector<Complementer> complementers(int n, const multiplier::Key& key,
                                        const multiplier::Group& group, bool undirected) {
  std::vector<Complementer> result;
  for (int g = 0; g < group.size(); ++g) {
    if (!group.order_is_power_of_two(g)) continue;
    std::optional<std::vector<Choice>> choices = alternations(n, key, group, g, undirected);
    if (choices && std::ranges::find(result, *choices, &Complementer::choices) == result.end()) {
      result.push_back({g, std::move(*choices)});
    }
  }
  return result;
}

}  // namespace slattice::listing
