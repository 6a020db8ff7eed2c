#include "slattice/sring/axioms.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "slattice/values/quoting.hpp"

namespace slattice::sring {
namespace {

using Fault = std::optional<std::string>;

Fault negation_fault(int n, const BasicSets& sets, const std::vector<int>& set_of) {
  for (const std::vector<int>& set : sets) {
    const int partner = set_of[(n - set[0]) % n];
    if (sets[partner].size() == set.size() &&
        std::ranges::all_of(set, [&](int x) { return set_of[(n - x) % n] == partner; })) {
      continue;
    }
    std::vector<int> negative = set;
    for (int& x : negative) x = (n - x) % n;
    std::ranges::sort(negative);
    return fmt::format("not closed under negation: the negative {} of {} is no basic set",
                       quote_set(negative), quote_set(set));
  }
  return std::nullopt;
}

/// Counts the ways to write each element as a sum, and lists the elements that have any.
void count_sums(const std::vector<int>& a, const std::vector<int>& b, std::vector<int>& ways,
                std::vector<int>& reached) {
  const int n = static_cast<int>(ways.size());
  reached.clear();
  for (const int x : a) {
    for (const int y : b) {
      const int sum = x + y < n ? x + y : x + y - n;
      if (ways[sum]++ == 0) reached.push_back(sum);
    }
  }
}

Fault product_fault(int n, const BasicSets& sets, const std::vector<int>& set_of) {
  std::vector<int> ways(n);
  std::vector<int> reached;
  for (std::size_t a = 0; a < sets.size(); ++a) {
    for (std::size_t b = a; b < sets.size(); ++b) {
      count_sums(sets[a], sets[b], ways, reached);
      for (const int sum : reached) {
        const int expected = ways[sum];
        if (expected == 0) continue;  // its set has been checked and cleared
        const std::vector<int>& set = sets[set_of[sum]];
        const auto odd = std::ranges::find_if(set, [&](int z) { return ways[z] != expected; });
        if (odd != set.end()) {
          return fmt::format(
              "not closed under products: {} + {} gives {} with multiplicity {} and {} with "
              "multiplicity {}, but both lie in the basic set {}",
              quote_set(sets[a]), quote_set(sets[b]), sum, expected, *odd, ways[*odd],
              quote_set(set));
        }
        for (const int z : set) ways[z] = 0;
      }
    }
  }
  return std::nullopt;
}

}  // namespace

Fault partition_fault(int n, const BasicSets& sets, const std::string& group) {
  std::vector<const std::vector<int>*> home(n);
  std::vector<std::string> faults;
  for (const std::vector<int>& set : sets) {
    if (set.empty()) return "a basic set is empty";
    for (const int x : set) {
      if (x < 0 || x >= n) {
        return fmt::format("{} in {} is outside 0..{}", x, quote_set(set), n - 1);
      }
      if (home[x] != nullptr && faults.empty()) {
        faults.push_back(fmt::format("{} stands twice, in {}{}", x, quote_set(*home[x]),
                                     home[x] == &set ? "" : " and in " + quote_set(set)));
      }
      home[x] = &set;
    }
  }
  std::vector<int> missing;
  for (int x = 0; x < n; ++x) {
    if (home[x] == nullptr) missing.push_back(x);
  }
  if (missing.size() == 1) faults.push_back(fmt::format("{} is missing", missing[0]));
  if (missing.size() > 1) faults.push_back(fmt::format("{} are missing", quote_set(missing)));
  if (faults.empty()) return std::nullopt;
  return fmt::format("not a partition of {}: {}", group.empty() ? fmt::format("Z_{}", n) : group,
                     fmt::join(faults, ", and "));
}

Fault axiom_fault(int n, const BasicSets& sets) {
  if (Fault fault = partition_fault(n, sets)) return fault;
  std::vector<int> set_of(n);
  for (int i = 0; i < std::ssize(sets); ++i) {
    for (const int x : sets[i]) set_of[x] = i;
  }
  if (sets[set_of[0]].size() != 1) {
    return fmt::format("0 must be a basic set of its own, but lies in {}",
                       quote_set(sets[set_of[0]]));
  }
  if (Fault fault = negation_fault(n, sets, set_of)) return fault;
  return product_fault(n, sets, set_of);
}

}  // namespace slattice::sring
