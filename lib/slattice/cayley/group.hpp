// A group of order at most 64, in which a set of elements is one machine word.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "slattice/base/hash.hpp"
#include "slattice/values/finite_group.hpp"

namespace slattice::cayley {

/// Bit x says that x is in the set.
using Set = std::uint64_t;

/// For each element a value below 64, such as its image.
using Map = std::array<std::uint8_t, 64>;

constexpr Set just(int x) {
  return Set{1} << x;
}
constexpr bool has(Set set, int x) {
  return (set >> x & 1U) != 0;
}
constexpr bool is_within(Set part, Set whole) {
  return (part & ~whole) == 0;
}
constexpr int size_of(Set set) {
  return std::popcount(set);
}
constexpr int least_of(Set set) {
  return std::countr_zero(set);
}
inline std::uint64_t hash_of_set(const Set& set) {
  return mix(set);
}

template <class Visit>
void for_each_in(Set set, const Visit& visit) {
  for (; set != 0; set &= set - 1) visit(least_of(set));
}

inline Set image_of(Set set, const Map& map) {
  Set image = 0;
  for_each_in(set, [&](int x) { image |= just(map[x]); });
  return image;
}

std::vector<int> elements_of(Set set);

class Group {
 public:
  explicit Group(const GroupTable& table);

  [[nodiscard]] const GroupTable& table() const { return table_; }
  [[nodiscard]] int order() const { return table_.order(); }
  [[nodiscard]] Set everything() const { return ~Set{0} >> (64 - order()); }
  [[nodiscard]] int product(int a, int b) const { return products_[a][b]; }
  [[nodiscard]] int inverse(int a) const { return inverses_[a]; }
  [[nodiscard]] Set inverses(Set set) const { return image_of(set, inverses_); }
  [[nodiscard]] int order_of(int a) const { return size_of(generated(just(a))); }
  [[nodiscard]] int power(int a, int exponent) const;

  /// For each x the y with xy = z.
  [[nodiscard]] const Map& cofactors(int z) const { return cofactors_[z]; }

  /// The set aS.
  [[nodiscard]] Set translate(int a, Set set) const { return image_of(set, products_[a]); }

  [[nodiscard]] Set generated(Set set) const;

  /// All of them, by increasing order.
  [[nodiscard]] const std::vector<Set>& subgroups() const { return subgroups_; }

 private:
  GroupTable table_;
  std::array<Map, 64> products_{}, cofactors_{};
  Map inverses_{};
  std::vector<Set> subgroups_;
};

}  // namespace slattice::cayley
