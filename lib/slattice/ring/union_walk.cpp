#include "slattice/ring/union_walk.hpp"

#include "slattice/base/errors.hpp"
#include "slattice/base/family/family.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/ring/closed_subsets.hpp"

namespace slattice::ring {
namespace {

/// A task chooses among this many last blocks, so it has at most some thousands of sets.
constexpr int blocks_of_a_task = 12;
constexpr int most_listed_maps = 1'000'000;

/// The order of the group on the blocks is at most that on the parts.
PermutationGroup on_blocks(const GeneratedGroup& group, const BasicSets& blocks, int parts) {
  std::vector<int> block_of(parts);
  for (int i = 0; i < std::ssize(blocks); ++i) {
    for (const int part : blocks[i]) block_of[part] = i;
  }
  // The parts stay behind the blocks as further points, so that the group keeps its known order.
  const int count = static_cast<int>(blocks.size());
  GeneratedGroup both{group.order, {}};
  for (const Permutation& map : group.generators) {
    Permutation& images = both.generators.emplace_back();
    for (const std::vector<int>& block : blocks) images.push_back(block_of[map[block[0]]]);
    for (const int image : map) images.push_back(count + image);
  }
  if (count < parts - 1) {
    const PermutationGroup chain(count + parts, both);
    for (const PermutationGroup::Level& level : chain.chain())
      both.order /= level.point >= count ? level.transversal.size() : 1;
  }
  for (Permutation& images : both.generators) images.resize(count);
  return {count, both};
}

/// The group on the pairs of a block and a colour, where pair (b, c) is the point b K + c.
PermutationGroup on_pairs(const PermutationGroup& on_blocks, Palette palette) {
  const int colours = palette.colours;
  const int pairs = on_blocks.degree() * colours;
  GeneratedGroup group{on_blocks.order(), {}};
  const auto add = [&](const Permutation& of_blocks, const Permutation& of_colours) {
    for (int& pair : group.generators.emplace_back(identity_on(pairs)))
      pair = of_blocks[pair / colours] * colours + of_colours[pair % colours];
  };
  for (const Permutation& map : on_blocks.fixing_first(0)) add(map, identity_on(colours));
  for (int c = 1; c < colours && palette.interchangeable && pairs > 0; ++c) {
    Permutation exchange = identity_on(colours);
    std::swap(exchange[c - 1], exchange[c]);
    add(identity_on(on_blocks.degree()), exchange);
    group.order *= c + 1;
  }
  return {pairs, group};
}

}  // namespace

UnionWalk::UnionWalk(const BasedAlgebra& algebra, const GeneratedGroup& group,
                     const GenerationRequest& request)
    : algebra_(algebra),
      family_(request.family),
      palette_(request.palette),
      connected_(request.connected),
      valency_(request.valency) {
  for (int x = 1; x < algebra.size(); ++x) {
    const int inverse = algebra.star(x);
    if (is_undirected(family_) ? inverse < x : is_antisymmetric(family_) && inverse == x) continue;
    blocks_.push_back(is_undirected(family_) && inverse != x ? std::vector{x, inverse}
                                                             : std::vector{x});
    sizes_.push_back(static_cast<int>(algebra.valency(blocks_.back())));
  }
  if (has_fixed_valency(family_)) {
    const int others = static_cast<int>(algebra.order()) - 1;
    valency_ = others % 2 == 0 && valency_.value_or(others / 2) == others / 2 ? others / 2 : -1;
  }
  // More colours than blocks would only make the group larger.
  if (palette_.interchangeable)
    palette_.colours = std::clamp(static_cast<int>(blocks_.size()), 1, palette_.colours);
  const PermutationGroup chain = on_blocks(group, blocks_, algebra.size());
  if (palette_.interchangeable &&
      chain.order() <= std::min(factorial(palette_.colours), Integer(most_listed_maps))) {
    elements_ = chain.elements(most_listed_maps);
  } else {
    orderly_.emplace(is_plain(palette_) ? chain : on_pairs(chain, palette_));
  }
  // With a small valency, nearly every choice of the first blocks would be a task of one set.
  const int count = static_cast<int>(blocks_.size());
  const int bits_of_a_block =
      std::max<int>(1, std::bit_width(static_cast<unsigned>(palette_.colours - 1)));
  first_in_task_ = std::max(0, count - blocks_of_a_task / bits_of_a_block);
  if (valency_ && 4 * *valency_ < count)
    first_in_task_ = std::min(first_in_task_, blocks_of_a_task);
  if (!is_self_complementary(family_) || valency_ < 0) return;
  if (chain.order() > most_listed_maps)
    throw LimitError("there are too many symmetries to list self-complementary graphs");
  elements_ = chain.elements(most_listed_maps);
}

bool UnionWalk::is_allowed(const OrderlySets::Set& chosen) const {
  const int inverse = algebra_.star(blocks_[chosen.back()][0]);
  int valency = 0;
  for (const int block : chosen) {
    if (is_antisymmetric(family_) && blocks_[block][0] == inverse) return false;
    valency += sizes_[block];
  }
  return valency <= valency_.value_or(valency);
}

bool UnionWalk::is_equivalent_to_complement(const OrderlySets::Set& chosen) const {
  return std::ranges::any_of(elements_, [&](const Permutation& map) {
    return std::ranges::none_of(
        chosen, [&](int block) { return std::ranges::binary_search(chosen, map[block]); });
  });
}

// If the colours have more permutations than the blocks, each image is renamed in the one best way.
bool UnionWalk::is_least_colouring(const OrderlySets::Set& chosen) const {
  if (orderly_) return orderly_->is_least(chosen);
  const int count = static_cast<int>(chosen.size());
  return std::ranges::none_of(elements_, [&](const Permutation& map) {
    std::array<std::uint8_t, limits::most_colours> names{};  // from 1
    std::uint8_t used = 0;
    for (int block = 0; block < count && map[block] < count; ++block) {
      std::uint8_t& name = names[chosen[map[block]] % palette_.colours];
      if (name == 0) name = ++used;
      if (const int own = chosen[block] % palette_.colours + 1; name != own) return name < own;
    }
    return false;
  });
}

template <class Visit>
void UnionWalk::colour_blocks(OrderlySets::Set& chosen, int end, const Visit& visit) const {
  const int block = static_cast<int>(chosen.size());
  if (block == end) return visit(chosen);
  checkpoint();
  int open = palette_.interchangeable ? 1 : palette_.colours;  // a new colour takes the next name
  for (int i = 0; i < block && open < palette_.colours; ++i)
    open = std::max(open, chosen[i] - i * palette_.colours + 2);
  for (int colour = 0; colour < std::min(open, palette_.colours); ++colour) {
    chosen.push_back(block * palette_.colours + colour);
    if (is_least_colouring(chosen)) colour_blocks(chosen, end, visit);
    chosen.pop_back();
  }
}

void UnionWalk::for_each_task(const std::function<void(const Task&)>& visit) const {
  Task empty;
  if (!is_plain(palette_)) return colour_blocks(empty, first_in_task_, visit);
  if (valency_.value_or(0) >= 0)
    orderly_->walk(empty, 0, first_in_task_, std::bind_front(&UnionWalk::is_allowed, this), visit);
}

void UnionWalk::run(Task task, const std::function<void(const std::vector<int>&)>& visit) const {
  if (!is_plain(palette_)) {
    std::vector<int> colours(algebra_.size());
    return colour_blocks(task, static_cast<int>(blocks_.size()),
                         [&](const OrderlySets::Set& chosen) {
                           for (int block = 0; block < std::ssize(chosen); ++block) {
                             for (const int part : blocks_[block])
                               colours[part] = chosen[block] - block * palette_.colours + 1;
                           }
                           visit(colours);
                         });
  }
  std::vector<int> parts;
  const auto offer = [&](const OrderlySets::Set& chosen) {
    int valency = 0;
    for (const int block : chosen) valency += sizes_[block];
    if (valency != valency_.value_or(valency) ||
        (is_self_complementary(family_) && !is_equivalent_to_complement(chosen)))
      return;
    parts.clear();
    for (const int block : chosen)
      parts.insert(parts.end(), blocks_[block].begin(), blocks_[block].end());
    std::ranges::sort(parts);
    if (!connected_ || generates_all(algebra_, parts)) visit(parts);
  };
  orderly_->walk(task, first_in_task_, static_cast<int>(blocks_.size()),
                 std::bind_front(&UnionWalk::is_allowed, this), offer);
}

}  // namespace slattice::ring
