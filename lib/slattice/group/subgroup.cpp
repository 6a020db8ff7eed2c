#include "slattice/group/subgroup.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/group/permutation_group.hpp"

namespace slattice {

Subgroup::Subgroup(const GroupTable& group) : group_(&group), has_(group.order()) {
  has_[0] = 1;
}

std::vector<int> Subgroup::sorted() const {
  std::vector<int> members;
  members.reserve(elements_.size());
  for (int x = 0; x < group_->order(); ++x) {
    if (has(x)) members.push_back(x);
  }
  return members;
}

bool Subgroup::is_normalised_by(int x) const {
  return std::ranges::all_of(generators_, [&](int g) { return has(conjugate(*group_, g, x)); });
}

void Subgroup::add(int x) {
  if (has(x)) return;
  generators_.push_back(x);
  const int n = group_->order();
  const std::size_t old = elements_.size();
  elements_.resize(n, boost::container::default_init);
  std::uint8_t* const is_member = has_.data();
  int* const members = elements_.data();
  std::size_t count = 1;
  if (group_->is_additive()) {
    // Over Z_n the elements are the multiples of the least one, in their order.
    const int step = std::gcd(x, old == 1 ? n : members[1]);
    for (int y = step; y < n; y += step) {
      is_member[y] = 1;
      members[count++] = y;
    }
  } else {
    // The old elements are closed under the old generators already.
    const std::span<const int> all = generators();
    count = old;
    for (std::size_t i = 0; i < count; ++i) {
      const std::span<const std::uint16_t> times = group_->row(members[i]);
      for (const int g : i < old ? all.last(1) : all) {
        if (std::exchange(is_member[times[g]], 1) == 0) members[count++] = times[g];
      }
    }
  }
  elements_.resize(count);
}

Subgroup subgroup_of(const GroupTable& group, std::vector<int> elements) {
  std::vector<int> order_of(group.order());
  for (const int x : elements) {
    if (order_of[x] != 0) continue;
    const std::vector<int> powers = group.powers(x);
    const int order = static_cast<int>(powers.size());
    for (int k = 0; k < order; ++k) order_of[powers[k]] = order / std::gcd(k, order);
  }
  std::ranges::stable_sort(elements, std::greater<>(), [&](int x) { return order_of[x]; });
  Subgroup subgroup(group);
  for (const int x : elements) subgroup.add(x);
  return subgroup;
}

Section::Section(const GroupTable& group, const std::vector<int>& upper_elements,
                 const std::vector<int>& lower_elements)
    : coset_of(group.order(), -1) {
  std::ranges::copy(subgroup_of(group, upper_elements).generators(), std::back_inserter(upper));
  const Subgroup kernel = subgroup_of(group, lower_elements);
  std::ranges::copy(kernel.generators(), std::back_inserter(lower));
  for (const int x : upper_elements) {
    if (coset_of[x] >= 0) continue;
    for (const int l : lower_elements)
      coset_of[group.product(x, l)] = static_cast<int>(least.size());
    least.push_back(x);
  }
  if (!std::ranges::all_of(upper, [&](int x) { return kernel.is_normalised_by(x); })) return;
  const int order = static_cast<int>(least.size());
  const auto product = [&](int a, int b) { return coset_of[group.product(least[a], least[b])]; };
  table = std::make_shared<const GroupTable>(group.is_additive() ? GroupTable::cyclic(order)
                                                                 : GroupTable::of(order, product));
}

std::vector<int> Section::elements_in(const std::vector<int>& cosets) const {
  std::vector<char> is_wanted(least.size());
  for (const int coset : cosets) is_wanted[coset] = 1;
  std::vector<int> elements;
  for (int x = 0; x < std::ssize(coset_of); ++x) {
    if (coset_of[x] >= 0 && is_wanted[coset_of[x]] != 0) elements.push_back(x);
  }
  return elements;
}

std::vector<Section> chief_quotients(const GroupTable& group) {
  const std::vector<int> all = identity_on(group.order());
  std::vector<Section> series{Section(group, all, {0})};
  for (Subgroup normal(group); !normal.is_whole();) {
    // The least normal subgroup above it is minimal, and so is any of prime index.
    const auto preference = [&](const Subgroup& larger) {
      const int index = larger.order() / normal.order();
      return is_prime(index) ? index : -index;
    };
    std::optional<Subgroup> best;
    for (int x = 0; x < group.order(); ++x) {
      if (normal.has(x)) continue;
      Subgroup larger = normal;
      for (int by = 0; by < group.order(); ++by) larger.add(conjugate(group, x, by));
      if (!best || preference(larger) > preference(*best)) best = std::move(larger);
    }
    normal = best.value();
    series.emplace_back(group, all, normal.sorted());
  }
  std::ranges::reverse(series);
  return series;
}

}  // namespace slattice
