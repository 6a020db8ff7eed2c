#include "slattice/sources/search/subrings.hpp"

#include <algorithm>

#include "slattice/base/parallel.hpp"
#include "slattice/sources/search/ring_tree.hpp"

namespace slattice::fusion {
namespace {

using ring::Subrings;

/// So many members of the lower orbit lie below the ring of the upper one.
struct Incidence {
  std::uint32_t upper, lower, count;
};

/// Takes the members of some orbits of one rank, orbit after orbit.
class IncidenceCounter {
 public:
  IncidenceCounter(const RingTree& tree, std::size_t orbits, int basis, int rank)
      : tree_(tree), rank_(rank), batch_(basis) {
    static thread_local std::vector<std::uint32_t> room;
    room.resize(std::max(room.size(), orbits));
    latest_ = room;
  }

  void add(std::uint32_t orbit, const Bytes& member) {
    orbit_of_[batch_.size()] = orbit;
    batch_.add(member);
    if (batch_.size() == RingBatch::capacity) count_batch();
  }

  std::vector<Incidence> release() && {
    if (batch_.size() > 0) count_batch();
    return std::move(found_);
  }

 private:
  void count_batch() {
    // For each ring, its bit and the later ones of its word that have its orbit.
    std::array<std::uint64_t, RingBatch::capacity> runs;
    for (std::size_t i = batch_.size(); i-- > 0;) {
      const bool goes_on = i % 64 < 63 && i + 1 < batch_.size() && orbit_of_[i + 1] == orbit_of_[i];
      runs[i] = std::uint64_t{1} << i % 64 | (goes_on ? runs[i + 1] : 0);
    }
    tree_.find_above(batch_, rank_, [&](std::uint32_t upper, const RingBatch::Bits& below) {
      for (std::size_t w = 0; w < RingBatch::words; ++w) {
        for (std::uint64_t bits = below[w]; bits != 0;) {
          const std::size_t i = 64 * w + std::countr_zero(bits);

          ring::add_subrings(count_of(upper, orbit_of_[i]), count_bits(bits & runs[i]));
          bits &= ~runs[i];
        }
      }
    });
    batch_.clear();
  }

  std::uint32_t& count_of(std::uint32_t upper, std::uint32_t lower) {
    std::uint32_t& at = latest_[upper];
    if (at >= found_.size() || found_[at].upper != upper || found_[at].lower != lower) {
      at = static_cast<std::uint32_t>(found_.size());
      found_.push_back({upper, lower, 0});
    }
    return found_[at].count;
  }

  const RingTree& tree_;
  int rank_;
  RingBatch batch_;
  std::array<std::uint32_t, RingBatch::capacity> orbit_of_{};
  std::vector<Incidence> found_;
  /// For each upper orbit its latest place in found_. What an earlier counter left does no harm.
  std::span<std::uint32_t> latest_;
};

/// Divides some orbits into tasks, each of which fills a few batches.
std::vector<std::span<const std::uint32_t>> tasks_of(std::span<const std::uint32_t> lower,
                                                     const std::vector<RingOrbit>& orbits,
                                                     const Integer& symmetries) {
  std::vector<std::span<const std::uint32_t>> tasks;
  while (!lower.empty()) {
    std::size_t taken = 0;
    for (Integer members = 0; taken < lower.size() && members < 4 * RingBatch::capacity - 32;)
      members += symmetries / orbits[lower[taken++]].stabiliser.order;
    tasks.push_back(lower.first(taken));
    lower = lower.subspan(taken);
  }
  return tasks;
}

}  // namespace

ring::SubringTable subring_counts(const Symmetries& symmetries,
                                  const std::vector<RingOrbit>& orbits,
                                  std::vector<std::size_t> stand_in, bool generated_only) {
  constexpr std::size_t round = 64;  // tasks whose findings are held at once
  std::vector<std::vector<Subrings>> below(orbits.size());
  std::vector<std::uint32_t> upper;
  for (std::uint32_t i = 0; i < orbits.size(); ++i) {
    if (stand_in[i] == i) upper.push_back(i);
  }
  RingTree tree(symmetries, orbits, upper);
  std::vector<Constant> generating_sets(orbits.size());
  for (std::uint32_t end = 0; end < orbits.size();) {
    const int rank = rank_of(orbits[end].ring.labels);
    std::vector<std::uint32_t> wanted;
    for (; end < orbits.size() && rank_of(orbits[end].ring.labels) == rank; ++end) {
      below[end].shrink_to_fit();
      Constant& sets = generating_sets[end] = Constant{1} << (rank - 1);
      for (const auto [orbit, times] : below[end]) sets -= generating_sets[orbit] * times;
      if (generating_sets[stand_in[end]] != 0 || !generated_only) wanted.push_back(end);
    }
    std::ranges::stable_sort(wanted, {}, [&](std::uint32_t orbit) { return stand_in[orbit]; });
    tree.drop_before(end);
    if (end == orbits.size()) break;  // those of the highest rank lie below no other
    const auto tasks = tasks_of(wanted, orbits, symmetries.whole().order);
    for (std::size_t done = 0; done < tasks.size(); done += round) {
      const auto run = [&](std::size_t task) {
        IncidenceCounter counter(tree, orbits.size(), symmetries.algebra().size(), rank);
        for (const std::uint32_t lower : tasks[done + task]) {
          for_each_member(symmetries, orbits[lower],
                          [&](const Bytes& member) { counter.add(stand_in[lower], member); });
        }
        return std::move(counter).release();
      };
      for (const std::vector<Incidence>& found :
           collect(std::min(round, tasks.size() - done), run)) {
        for (const auto [above, lower, count] : found) below[above].push_back({lower, count});
      }
      report_progress("subrings", tasks[done].front(), orbits.size());
    }
  }
  return {std::move(below), std::move(stand_in)};
}

}  // namespace slattice::fusion
