#include "slattice/count/plain/possible_sets.hpp"

#include <algorithm>
#include <array>

#include "slattice/base/parallel.hpp"
#include "slattice/base/wide.hpp"

namespace slattice::plain {
namespace {

/// The unions of the first so many pairs are tabulated, with their translates.
constexpr std::size_t tabulated_pairs = 10;
/// The scan is cut into at most 2^this tasks.
constexpr std::size_t pairs_of_a_task = 12;
/// The square is first compared at so many elements.
constexpr std::size_t probes = 4;

/// The sets {x, x^-1} other than the identity.
std::vector<Subset> inverse_pairs(const GroupTable& group) {
  std::vector<Subset> pairs;
  for (int x = 1; x < group.order(); ++x) {
    if (x <= group.inverse(x)) pairs.push_back(single(x) | single(group.inverse(x)));
  }
  return pairs;
}

Subset union_of(std::span<const Subset> sets, std::uint64_t choice) {
  Subset all = 0;
  for (; choice != 0; choice &= choice - 1) all |= sets[std::countr_zero(choice)];
  return all;
}

Subset translate(const GroupTable& group, int z, Subset set) {
  Subset image = 0;
  for (; set != 0; set &= set - 1) image |= single(group.product(z, std::countr_zero(set)));
  return image;
}

/// The translates of a set by one element: of its outer part, and of each inner part.
struct Probe {
  Subset outer;
  const Subset* inner;
};

/// Marks the inner parts with which the square has one coefficient at all the probes.
SLATTICE_EACH_WIDTH void mark_alike(Subset outer, std::span<const Subset> inner,
                                    const std::array<Probe, probes>& at, char* __restrict marks) {
  for (std::size_t i = 0; i < inner.size(); ++i) {
    const Subset set = outer | inner[i];
    const int first = std::popcount(set & (at[0].outer | at[0].inner[i]));
    int differences = 0;
    for (std::size_t k = 1; k < probes; ++k)
      differences |= first ^ std::popcount(set & (at[k].outer | at[k].inner[i]));
    marks[i] = differences == 0 ? 1 : 0;
  }
}

class Scan {
 public:
  explicit Scan(const GroupTable& group)
      : group_(group), pairs_(inverse_pairs(group)), translates_(group.order()) {
    const std::size_t inner = std::min(pairs_.size(), tabulated_pairs);
    outer_pairs_ = std::span(pairs_).subspan(inner);
    for (int z = 0; z < group.order(); ++z) {
      for (std::uint64_t choice = 0; choice >> inner == 0; ++choice)
        translates_[z].push_back(translate(group, z, union_of(pairs_, choice)));
    }
  }

  [[nodiscard]] std::size_t tasks() const {
    return std::size_t{1} << std::min(outer_pairs_.size(), pairs_of_a_task);
  }

  [[nodiscard]] std::vector<Subset> sets_of_task(std::size_t task) const {
    const std::vector<Subset>& inner = translates_[0];
    std::vector<Subset> found;
    std::vector<char> marks(inner.size());
    for (std::uint64_t choice = task; choice >> outer_pairs_.size() == 0; choice += tasks()) {
      checkpoint();
      const Subset outer = union_of(outer_pairs_, choice);
      std::array<Subset, largest_order> moved;
      for (int z = 0; z < group_.order(); ++z) moved[z] = translate(group_, z, outer);
      mark_alike(outer, inner, probes_in(choice, moved), marks.data());
      for (std::size_t i = 0; i < inner.size(); ++i) {
        if (marks[i] != 0 && has_constant_square(outer | inner[i], moved, i))
          add_with_halves(outer | inner[i], found);
      }
    }
    return found;
  }

 private:
  using Translates = std::array<Subset, largest_order>;

  /// One element of each of the first chosen pairs. If those are too few, the last one is repeated.
  [[nodiscard]] std::array<Probe, probes> probes_in(std::uint64_t choice,
                                                    const Translates& moved) const {
    std::array<Probe, probes> at{};
    int z = 0;
    for (Probe& probe : at) {
      if (choice != 0) z = std::countr_zero(outer_pairs_[std::countr_zero(choice)]);
      choice &= choice - 1;
      probe = {moved[z], translates_[z].data()};
    }
    return at;
  }

  [[nodiscard]] bool has_constant_square(Subset set, const Translates& moved,
                                         std::size_t inner) const {
    const auto coefficient = [&](Subset elements) {
      const int z = std::countr_zero(elements);
      return std::popcount(set & (moved[z] | translates_[z][inner]));
    };
    if (set == 0) return false;
    const int first = coefficient(set);
    for (Subset rest = set; rest != 0; rest &= rest - 1) {
      if (coefficient(rest) != first) return false;
    }
    return true;
  }

  void add_with_halves(Subset symmetric, std::vector<Subset>& found) const {
    add_if_basic(symmetric, found);
    std::vector<Subset> pairs;
    Subset firsts = 0;
    for (const Subset pair : pairs_) {
      if ((pair & symmetric) == 0) continue;
      if (std::has_single_bit(pair)) return;
      pairs.push_back(pair);
      firsts |= single(std::countr_zero(pair));
    }
    for (std::uint64_t swapped = 0; swapped >> pairs.size() == 0; ++swapped) {
      if (swapped % 4096 == 1) checkpoint();
      add_if_basic(firsts ^ union_of(pairs, swapped), found);
    }
  }

  void add_if_basic(Subset set, std::vector<Subset>& found) const {
    if (2 * std::popcount(set) < group_.order() && ring_with_basic_set(group_, coarsest_, set))
      found.push_back(set);
  }

  const GroupTable& group_;
  Partition coarsest_ = coarsest_ring(group_);
  std::vector<Subset> pairs_;
  std::span<const Subset> outer_pairs_;
  std::vector<std::vector<Subset>> translates_;  // by element, and by union of the inner pairs
};

}  // namespace

std::vector<Subset> possible_sets(const GroupTable& group) {
  const Scan scan(group);
  return collect_all(
      scan.tasks(), [&](std::size_t task) { return scan.sets_of_task(task); }, "plain scan");
}

// A test of a symmetric set takes about 4 ns, and one of a half about 100 times as long.
Integer seconds_to_scan(const GroupTable& group) {
  const std::vector<Subset> pairs = inverse_pairs(group);
  const std::size_t halved = group.order() - 1 - pairs.size();
  const Integer tests = (Integer(1) << pairs.size()) + (Integer(100) << halved);
  return tests / 250'000'000;
}

}  // namespace slattice::plain
