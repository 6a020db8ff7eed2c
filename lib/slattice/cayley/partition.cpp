#include "slattice/cayley/partition.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>

#include "slattice/values/quoting.hpp"

namespace slattice::cayley {
namespace {

using Weights = std::array<std::uint64_t, 64>;

std::array<Set, 64> parts_by_leader(int n, const Partition& partition) {
  std::array<Set, 64> parts{};
  for (int x = 0; x < n; ++x) parts[partition[x]] |= just(x);
  return parts;
}

/// The coefficients in the product of two random elements of the span of the parts.
class RandomProduct {
 public:
  RandomProduct(const Group& group, const Partition& partition, bool is_square) : group_(group) {
    for (int x = 0; x < group.order(); ++x) {
      left_[x] = mix(partition[x]);
      right_[x] = is_square ? left_[x] : mix(partition[x] + 64U);
    }
  }

  /// It also tells the part of the inverse.
  std::uint64_t operator()(int z) const {
    const Map& cofactors = group_.cofactors(z);
    std::uint64_t sum = mix(left_[group_.inverse(z)]);
    for (int x = group_.order(); x-- > 0;) sum += left_[x] * right_[cofactors[x]];
    return sum;
  }

 private:
  const Group& group_;
  Weights left_, right_;
};

/// Splits one part by the coefficients. Returns the size of its smallest piece.
int split_part(Set part, const RandomProduct& coefficient, Partition& partition) {
  Weights values;
  for_each_in(part, [&](int z) { values[z] = coefficient(z); });
  int smallest = 64;
  for (Set rest = part; rest != 0;) {
    const int leader = least_of(rest);
    int size = 0;
    for_each_in(rest, [&](int z) {
      if (values[z] != values[leader]) return;
      partition[z] = static_cast<std::uint8_t>(leader);
      rest ^= just(z);
      ++size;
    });
    smallest = std::min(smallest, size);
  }
  return smallest;
}

}  // namespace

std::uint64_t hash_of_partition(const Partition& partition) {
  std::array<std::uint64_t, 8> words{};
  std::memcpy(words.data(), partition.data(), sizeof(words));
  std::uint64_t hash = 0;
  for (const std::uint64_t word : words) hash = std::rotl(hash, 29) * 0x9E3779B97F4A7C15U + word;
  return mix(hash);
}

int rank_of(const Partition& partition) {
  int rank = 0;
  for (int x = 0; x < std::ssize(partition); ++x) rank += partition[x] == x ? 1 : 0;
  return rank;
}

Partition coarsest_ring(const Group& group) {
  Partition partition{};
  std::fill(partition.begin() + 1, partition.begin() + group.order(), 1);
  return partition;
}

std::vector<Set> parts_of(const Group& group, const Partition& partition) {
  std::vector<Set> parts;
  for (const Set part : parts_by_leader(group.order(), partition)) {
    if (part != 0) parts.push_back(part);
  }
  return parts;
}

BasicSets basic_sets_of(const Group& group, const Partition& partition) {
  BasicSets sets;
  for (const Set part : parts_of(group, partition)) sets.push_back(elements_of(part));
  return sets;
}

Partition partition_of(const BasicSets& sets) {
  Partition partition{};
  for (const std::vector<int>& set : sets) {
    for (const int x : set) partition[x] = static_cast<std::uint8_t>(std::ranges::min(set));
  }
  return partition;
}

Partition image_of(const Group& group, const Partition& partition, const Map& automorphism) {
  const int n = group.order();
  Map leaders;
  leaders.fill(64);
  for (int x = 0; x < n; ++x)
    leaders[partition[x]] = std::min(leaders[partition[x]], automorphism[x]);
  Partition image{};
  for (int x = 0; x < n; ++x) image[automorphism[x]] = leaders[partition[x]];
  return image;
}

Partition split_by(const Group& group, Partition partition, Set set) {
  const std::array<Set, 64> parts = parts_by_leader(group.order(), partition);
  for (int x = 0; x < group.order(); ++x) {
    partition[x] =
        static_cast<std::uint8_t>(least_of(parts[partition[x]] & (has(set, x) ? set : ~set)));
  }
  return partition;
}

std::optional<Partition> refined(const Group& group, Partition partition, const Demands& demands) {
  while (true) {
    const RandomProduct coefficient(group, partition, demands.squares_only);
    if (demands.whole != 0) {
      const std::uint64_t value = coefficient(least_of(demands.whole));
      for (Set rest = demands.whole & (demands.whole - 1); rest != 0; rest &= rest - 1) {
        if (coefficient(least_of(rest)) != value) return std::nullopt;
      }
    }
    bool has_split = false;
    for (const Set part : parts_by_leader(group.order(), partition)) {
      if (part == demands.whole || (part & (part - 1)) == 0) continue;
      const int smallest = split_part(part, coefficient, partition);
      if (smallest == size_of(part)) continue;
      if (smallest < demands.least_size) return std::nullopt;
      has_split = true;
    }
    if (!has_split) return partition;
  }
}

std::optional<std::string> axiom_fault(const Group& group, const Partition& partition) {
  const int n = group.order();
  const std::array<Set, 64> parts = parts_by_leader(n, partition);
  const auto quoted = [](Set set) { return quote_set(elements_of(set)); };
  if (parts[0] != just(0))
    return fmt::format("the identity 0 must be a basic set of its own, but lies in {}",
                       quoted(parts[0]));
  for (const Set part : parts_of(group, partition)) {
    if (const Set inverse = group.inverses(part); parts[least_of(inverse)] != inverse) {
      return fmt::format("not closed under inverses: the inverse {} of {} is no basic set",
                         quoted(inverse), quoted(part));
    }
  }
  std::array<std::array<std::int8_t, 64>, 64>
      excess{};  // of the ways to write z over those of its leader
  for (int z = 0; z < n; ++z) {
    if (partition[z] == z) continue;
    for (int x = 0; x < n; ++x) {
      ++excess[partition[x]][partition[group.cofactors(z)[x]]];
      --excess[partition[x]][partition[group.cofactors(partition[z])[x]]];
    }
    for (int x = 0; x < n; ++x) {
      const int y = group.cofactors(z)[x];
      if (excess[partition[x]][partition[y]] == 0) continue;
      return fmt::format(
          "not closed under products: {} * {} gives {} and {} in different numbers of ways, but "
          "both lie in the basic set {}",
          quoted(parts[partition[x]]), quoted(parts[partition[y]]), partition[z], z,
          quoted(parts[partition[z]]));
    }
  }
  return std::nullopt;
}

Colours refined_colours(const Group& group, const Partition& ring, const Colours& colours) {
  const int n = group.order();
  Weights of_part{};
  for (int x = 0; x < n; ++x) of_part[ring[x]] += mix(colours[x]);
  Weights left;
  Weights right;
  for (int x = 0; x < n; ++x) {
    left[x] = mix(of_part[ring[x]] + colours[x]);
    right[x] = mix(left[x]);
  }
  // Which of x, y and xy share a basic set counts too, as the colours of basic sets may be equal.
  static constexpr std::array<std::uint64_t, 8> coincidences{mix(1), mix(2), mix(3), mix(4),
                                                             mix(5), mix(6), mix(7), mix(8)};
  Colours result{};
  for (int z = 0; z < n; ++z) {
    const Map& cofactors = group.cofactors(z);
    std::uint64_t sum = mix(right[z]);
    for (int x = 0; x < n; ++x) {
      const int y = cofactors[x];
      sum += left[x] * right[y] *
             coincidences[(ring[x] == ring[y] ? 1 : 0) + (ring[x] == ring[z] ? 2 : 0) +
                          (ring[y] == ring[z] ? 4 : 0)];
    }
    result[z] = static_cast<std::uint32_t>(mix(sum));
  }
  return result;
}

}  // namespace slattice::cayley
