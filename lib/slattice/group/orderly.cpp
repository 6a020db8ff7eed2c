#include "slattice/group/orderly.hpp"

#include <algorithm>

#include "slattice/base/progress.hpp"

namespace slattice {
namespace {

/// Up to this order, to try each element on a set in one machine word is quicker than the chain.
constexpr int most_listed_elements = 2048;

/// The least list has the greatest word.
std::uint64_t bit_of_point(int point) {
  return std::uint64_t{1} << (63 - point);
}

/// How the points below `end` of two sets compare, where a point that one has first makes it less.
std::strong_ordering compare_below(const OrderlySets::Set& a, const OrderlySets::Set& b, int end) {
  const auto [in_a, in_b] = std::ranges::mismatch(a, b);
  return in_a == a.end() ? std::strong_ordering::equal
                         : std::min(*in_a, end) <=> std::min(*in_b, end);
}

}  // namespace

OrderlySets::OrderlySets(const PermutationGroup& group) : degree_(group.degree()) {
  if (degree_ <= 64 && group.order() <= most_listed_elements) {
    const std::vector<Permutation> elements = group.elements(most_listed_elements);
    for (const Permutation& element : std::span(elements).subspan(1))
      std::ranges::transform(element, std::back_inserter(bits_), bit_of_point);
    return;
  }
  for (const PermutationGroup::Level& level : group.chain()) {
    Level& own = levels_.emplace_back(Level{level.point, level.place, {}});
    for (const Permutation& map : level.transversal) {
      const Permutation inverse = inverse_of(map);
      own.inverses.emplace_back(inverse.begin(), inverse.end());
    }
  }
}

bool OrderlySets::is_least(const Set& set) const {
  if (!levels_.empty()) return is_least_by_chain(set);
  if (bits_.empty()) return true;
  std::uint64_t own = 0;
  for (const int x : set) own |= bit_of_point(x);
  for (std::size_t start = 0; start < bits_.size(); start += degree_) {
    std::uint64_t image = 0;
    for (const int x : set) image |= bits_[start + x];
    if (image > own) return false;
  }
  return true;
}

bool OrderlySets::descend(const Level& level, const Set& set, std::vector<Set>& images) {
  const bool has_point = std::ranges::binary_search(set, level.point);
  std::vector<Set> next;
  const auto add = [&](const Set& image, std::size_t place) {
    Set& moved = next.emplace_back(image);
    for (int& x : moved) x = level.inverses[place][x];
    std::ranges::sort(moved);
    return moved >= set;
  };
  for (const Set& image : images) {
    checkpoint();
    // The points below this level's are fixed from here on.
    if (compare_below(image, set, level.point) > 0) continue;
    for (const int x : image) {
      if (level.place[x] >= 0 && (!has_point || !add(image, level.place[x]))) return false;
    }
    for (std::size_t place = 0; !has_point && place < level.inverses.size(); ++place) {
      if (!add(image, place)) return false;
    }
  }
  std::ranges::sort(next);
  next.erase(std::unique(next.begin(), next.end()), next.end());
  images = std::move(next);
  return true;
}

bool OrderlySets::is_least_by_chain(const Set& set) const {
  std::vector<Set> images{set};
  return std::ranges::all_of(levels_, [&](const Level& level) {
    return set.empty() || level.point > set.back() || descend(level, set, images);
  });
}

void OrderlySets::walk(Set& set, int begin, int end,
                       const std::function<bool(const Set&)>& is_allowed,
                       const std::function<void(const Set&)>& visit) const {
  checkpoint();
  visit(set);
  for (int point = begin; point < end; ++point) {
    set.push_back(point);
    if (is_allowed(set) && is_least(set)) walk(set, point + 1, end, is_allowed, visit);
    set.pop_back();
  }
}

}  // namespace slattice
