#include "slattice/sources/search/long_orbits.hpp"

#include "slattice/base/arith/integer.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/sources/search/members.hpp"

namespace slattice::fusion {
namespace {

/// A ring, as far as it is settled. Each entry goes by element.
struct Settled {
  Bytes labels{};
  Bytes sizes{};  ///< of its basic set
  Bytes first{};  ///< the element of its basic set that was settled first

  /// Whether the elements of a level allow this ring to refine the other.
  [[nodiscard]] bool may_refine(const Settled& coarser, const std::vector<int>& level) const {
    return std::ranges::all_of(level, [&](int x) {
      return coarser.labels[x] == coarser.labels[first[x]] && sizes[x] <= coarser.sizes[x];
    });
  }
};

/// The members of one orbit, beside some rings of other ranks.
class Comparison {
 public:
  /// The first level has the elements that no symmetry moves.
  Comparison(const BasicSets& levels, const Labels& ring)
      : levels_(levels),
        ring_(ring),
        first_by_label_(levels.size() + 1),
        alive_(levels.size() + 1) {
    for (const int label : ring) ++size_by_label_[label];
    first_by_label_[0].fill(unseen);
  }

  /// The ring itself.
  Settled own() {
    for (std::size_t level = 0; level < levels_.size(); ++level) settle(level, identity_bytes());
    return member_;
  }

  struct Other {
    const Settled* ring;
    bool is_finer;
    std::uint64_t comparable = 0;  ///< members
  };

  void count(const Symmetries& symmetries, const RingOrbit& orbit, std::vector<Other>& others) {
    for (Other& other : others) alive_[0].push_back(&other);
    if (!goes_on(0, identity_bytes())) return;
    walk_members(symmetries, orbit,
                 [&](std::size_t level, const Bytes& map) { return goes_on(level + 1, map); });
  }

 private:
  static constexpr std::uint8_t unseen = 0xFF;

  void settle(std::size_t level, const Bytes& map) {
    Bytes& first = first_by_label_[level + 1] = first_by_label_[level];
    for (const int x : levels_[level]) {
      const auto label = static_cast<std::uint8_t>(ring_[map[x]]);
      first[label] = first[label] == unseen ? static_cast<std::uint8_t>(x) : first[label];
      member_.labels[x] = label;
      member_.sizes[x] = size_by_label_[label];
      member_.first[x] = first[label];
    }
  }

  bool goes_on(std::size_t level, const Bytes& map) {
    settle(level, map);
    std::vector<Other*>& alive = alive_[level + 1];
    alive.clear();
    for (Other* other : alive_[level]) {
      if (other->is_finer ? other->ring->may_refine(member_, levels_[level])
                          : member_.may_refine(*other->ring, levels_[level]))
        alive.push_back(other);
    }
    if (level + 1 < levels_.size()) return !alive.empty();
    for (Other* other : alive) ++other->comparable;
    return false;
  }

  const BasicSets& levels_;
  const Labels& ring_;
  Bytes size_by_label_{};
  Settled member_;
  std::vector<Bytes> first_by_label_;       // before each level
  std::vector<std::vector<Other*>> alive_;  // likewise
};

}  // namespace

std::vector<std::vector<ring::Subrings>> subrings_by_shorter_orbits(
    const Symmetries& symmetries, const std::vector<RingOrbit>& orbits) {
  BasicSets levels = symmetries.levels();
  levels.insert(levels.begin(), symmetries.unmoved());
  const std::vector<Settled> rings = collect(orbits.size(), [&](std::size_t i) {
    return Comparison(levels, orbits[i].ring.labels).own();
  });
  const std::vector<int> ranks =
      collect(orbits.size(), [&](std::size_t i) { return rank_of(orbits[i].ring.labels); });
  std::vector<std::uint32_t> by_length = identity_on<std::uint32_t>(orbits.size());
  std::ranges::stable_sort(by_length, std::greater<>(), [&](std::uint32_t i) -> const Integer& {
    return orbits[i].stabiliser.order;
  });

  struct Incidence {
    std::uint32_t upper, lower;
    std::int64_t count;
  };
  const auto walk_through = [&](std::size_t place) {
    const std::uint32_t own = by_length[place];
    std::vector<Comparison::Other> others;
    for (const std::uint32_t i : std::span(by_length).subspan(place + 1)) {
      if (ranks[i] != ranks[own]) others.push_back({&rings[i], ranks[i] > ranks[own]});
    }
    Comparison(levels, orbits[own].ring.labels).count(symmetries, orbits[own], others);
    std::vector<Incidence> found;
    for (const Comparison::Other& other : others) {
      if (other.comparable == 0) continue;
      const auto i = static_cast<std::uint32_t>(other.ring - rings.data());
      Integer count = other.comparable;
      if (!other.is_finer) {
        count *= orbits[own].stabiliser.order;
        if (count % orbits[i].stabiliser.order != 0)
          throw CheckError("the comparable pairs of two orbits of rings do not divide evenly");
        count /= orbits[i].stabiliser.order;
      }
      found.push_back({other.is_finer ? i : own, other.is_finer ? own : i,
                       ring::small_count(count, "a number of subrings")});
    }
    return found;
  };

  std::vector<std::vector<ring::Subrings>> below(orbits.size());
  for (const std::vector<Incidence>& found : collect(orbits.size(), walk_through, "subrings")) {
    // A count that is too large for one entry takes several.
    for (auto [upper, lower, count] : found) {
      for (; count > 0; count -= UINT32_MAX)
        below[upper].push_back(
            {lower, static_cast<std::uint32_t>(std::min<std::int64_t>(count, UINT32_MAX))});
    }
  }
  return below;
}

}  // namespace slattice::fusion
