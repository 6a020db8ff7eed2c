#include "slattice/sources/cyclic/enumerate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "slattice/base/progress.hpp"
#include "slattice/base/row_set.hpp"
#include "slattice/sources/cyclic/partition.hpp"
#include "slattice/sources/cyclic/ring_bound.hpp"
#include "slattice/sources/cyclic/set_table.hpp"

namespace slattice::cyclic {
namespace {

[[noreturn]] void refuse(int n, const Scope& scope) {
  throw PastLimit(Limit::rings,
                  fmt::format("Z_{} has more than {} {}S-rings, which is the limit", n,
                              scope.max_rings, scope.symmetric_only ? "symmetric " : ""));
}

/// Builds the rings of each divisor m of n from those of its divisors. A ring of order m has a
/// code of full width, in which the slots that do not divide m are absent.
class Enumerator {
 public:
  Enumerator(RingSpace& space, const Scope& scope)
      : space_(space),
        scope_(scope),
        rings_(space.slots(), RowSet(space.slots())),
        code_(space.slots()) {}

  Code run() && {
    std::map<int, std::int64_t> counts;
    for (int slot = 0; slot < space_.slots(); ++slot) {
      const int m = space_.divisor(slot);
      report_progress("divisors", slot, space_.slots());
      add_rank_two(m);
      add_wedges(m);
      add_tensors(m);
      add_orbit_rings(m);
      counts[m] = static_cast<std::int64_t>(rings_[slot].size());
      if (scope_.most_rank >= space_.n() && ring_count_bound(space_.n(), counts) > scope_.max_rings)
        refuse(space_.n(), scope_);
    }
    return std::move(rings_.back()).release();
  }

 private:
  RowSet& rings_of(int order) { return rings_[space_.slot_of(order)]; }

  [[nodiscard]] std::vector<int> slots_dividing(int order) const {
    std::vector<int> slots;
    for (const int d : divisors(order)) slots.push_back(space_.slot_of(d));
    return slots;
  }

  /// The slots of the d with low | d | high, other than the two ends.
  [[nodiscard]] std::vector<int> slots_between(int low, int high) const {
    std::vector<int> slots;
    for (const int d : divisors(high / low)) {
      if (d != 1 && d != high / low) slots.push_back(space_.slot_of(d * low));
    }
    return slots;
  }

  static bool lacks_all(CodeView code, const std::vector<int>& slots) {
    return std::ranges::all_of(slots, [&](int slot) { return code[slot] == absent; });
  }

  void clear_code() { std::ranges::fill(code_, absent); }

  void keep_code(RowSet& rings) {
    // The parts of a ring have no higher rank than it has.
    if (scope_.most_rank < space_.n() && rank({space_, code_}) > scope_.most_rank) return;
    rings.insert(code_);
    checkpoint();
    if (static_cast<std::int64_t>(rings.size()) > scope_.max_rings) refuse(space_.n(), scope_);
  }

  void add_rank_two(int m) {
    clear_code();
    code_[0] = code_[space_.slot_of(m)] = UnitSubgroups::whole;
    keep_code(rings_of(m));
  }

  void add_orbit_rings(int m) {
    UnitSubgroups& subgroups = space_.subgroups();
    SubgroupId least = subgroups.kernel(m);
    if (scope_.symmetric_only) least = subgroups.extend(least, space_.n() - 1);
    const std::vector<int> slots = slots_dividing(m);
    clear_code();
    for (const SubgroupId group : subgroups.overgroups(least)) {
      for (const int slot : slots) code_[slot] = subgroups.modulo(group, space_.divisor(slot));
      keep_code(rings_of(m));
    }
  }

  void add_tensors(int m) {
    for (const int a : divisors(m)) {
      const int b = m / a;
      if (a == 1 || a > b || std::gcd(a, b) != 1) continue;
      struct Cell {
        int slot, left, right;
      };
      std::vector<Cell> cells;
      for (const int d : divisors(m)) {
        cells.push_back(
            {space_.slot_of(d), space_.slot_of(std::gcd(d, a)), space_.slot_of(std::gcd(d, b))});
      }
      clear_code();
      for (std::size_t i = 0; i < rings_of(a).size(); ++i) {
        for (std::size_t j = 0; j < rings_of(b).size(); ++j) {
          for (const Cell& cell : cells) {
            const SubgroupId left = rings_of(a)[i][cell.left];
            const SubgroupId right = rings_of(b)[j][cell.right];
            code_[cell.slot] = left == absent || right == absent
                                   ? absent
                                   : space_.subgroups().intersection(left, right);
          }
          keep_code(rings_of(m));
        }
      }
    }
  }

  // A wedge for (L, U) is also one for a smaller L and a larger U, so it is enough to take L
  // minimal and U maximal among the ring's subgroups. That leaves few duplicates.
  void add_wedges(int m) {
    for (const int u : divisors(m)) {
      for (const int l : divisors(u)) {
        if (l > 1 && u < m) add_wedges(m, l, u);
      }
    }
  }

  void add_wedges(int m, int l, int u) {
    const std::vector<std::vector<std::uint32_t>> outer = by_restriction(m / l, u / l);
    std::vector<std::pair<int, int>> outside;  // a slot outside U, and its slot modulo L
    for (const int d : divisors(m / l)) {
      if (u % (d * l) != 0) outside.emplace_back(space_.slot_of(d * l), space_.slot_of(d));
    }
    const std::vector<int> below_l = slots_between(1, l);
    const std::vector<int> section_slots = slots_dividing(u / l);
    const RowSet& inner = rings_of(u);
    const RowSet& quotients = rings_of(m / l);
    for (std::size_t i = 0; i < inner.size(); ++i) {
      const CodeView a = inner[i];
      if (a[space_.slot_of(l)] == absent || !lacks_all(a, below_l)) continue;
      clear_code();
      for (const int slot : section_slots) {
        const int d = space_.divisor(slot);
        const SubgroupId id = a[space_.slot_of(d * l)];
        if (id != absent) code_[slot] = space_.subgroups().modulo(id, d);
      }
      const std::size_t section = position_of_code(u / l);
      std::ranges::copy(a, code_.begin());
      for (const std::uint32_t j : outer[section]) {
        for (const auto& [slot, quotient_slot] : outside) code_[slot] = quotients[j][quotient_slot];
        keep_code(rings_of(m));
      }
    }
  }

  /// The rings of an order in which `part` is a maximal subgroup, by their restriction to it.
  std::vector<std::vector<std::uint32_t>> by_restriction(int order, int part) {
    std::vector<std::vector<std::uint32_t>> result(rings_of(part).size());
    const std::vector<int> above_part = slots_between(part, order);
    const std::vector<int> inside = slots_dividing(part);
    const RowSet& rings = rings_of(order);
    clear_code();
    for (std::uint32_t j = 0; j < rings.size(); ++j) {
      const CodeView b = rings[j];
      if (b[space_.slot_of(part)] == absent || !lacks_all(b, above_part)) continue;
      for (const int slot : inside) code_[slot] = b[slot];
      result[position_of_code(part)].push_back(j);
    }
    return result;
  }

  std::size_t position_of_code(int order) {
    const std::optional<std::size_t> position = rings_of(order).find(code_);
    if (!position) throw CheckError("a section of an S-ring is missing from the enumeration");
    return *position;
  }

  RingSpace& space_;
  Scope scope_;
  std::vector<RowSet> rings_;
  Code code_;
};

}  // namespace

RingList enumerate_unordered(int n, const Scope& scope) {
  limits::rings.check(n);
  const auto space = std::make_shared<RingSpace>(n);
  return RingList(space, Enumerator(*space, scope).run());
}

RingList enumerate(int n, const Scope& scope) {
  const RingList rings = enumerate_unordered(n, scope);
  const std::optional<SetTable> table = SetTable::of(rings);
  return rings.select(listing_order(
      rings.size(), [&](std::size_t i) { return rank(rings[i]); },
      [&](std::size_t i) {
        return table ? table->sort_key(rings[i]) : sort_key(labels_of(rings[i]));
      }));
}

RingList enumerate_by_rank(int n, const Scope& scope) {
  const RingList rings = enumerate_unordered(n, scope);
  std::map<int, std::vector<std::size_t>> levels;
  for (std::size_t i = 0; i < rings.size(); ++i) levels[rank(rings[i])].push_back(i);
  std::vector<std::size_t> order;
  for (const auto& level : levels)
    order.insert(order.end(), level.second.begin(), level.second.end());
  return rings.select(order);
}

std::size_t count_rings(int n, const Scope& scope) {
  return enumerate_unordered(n, scope).size();
}

void check_within_reach(const std::vector<int>& orders, const Scope& scope) {
  constexpr int largest_built = 100;
  for (const int n : orders) limits::rings.check(n);
  std::map<int, std::int64_t> counts;
  for (const int n : orders) {
    if (scope.most_rank < n) continue;
    for (const int d : divisors(n)) {
      if (d > largest_built || d == n || counts.contains(d)) continue;
      counts[d] = static_cast<std::int64_t>(count_rings(d, {scope.symmetric_only}));
    }
    if (ring_count_bound(n, counts) > scope.max_rings) refuse(n, scope);
  }
}

}  // namespace slattice::cyclic
