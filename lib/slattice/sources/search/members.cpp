#include "slattice/sources/search/members.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/base/progress.hpp"

namespace slattice::fusion {
namespace {

/// Listing so many symmetries takes about as long as one search for a stabiliser.
constexpr int most_listed = 128;

Bytes bytes_of(const auto& numbers) {
  Bytes bytes{};
  std::ranges::copy(numbers, bytes.begin());
  return bytes;
}

class MemberWalk {
 public:
  MemberWalk(const Symmetries& symmetries, const Pattern& ring, const GoesOn& goes_on)
      : symmetries_(symmetries), ring_(ring), goes_on_(goes_on), left_(chain_.size() + 1) {}

  /// Goes on from the map so far. The group has the symmetries of the ring that fix the images of
  /// the base up to this level.
  void descend(std::size_t level, const Bytes& map, const GeneratedGroup& group) {
    if (level == chain_.size()) return;
    if (group.order <= most_listed) {
      const std::vector<Bytes> elements = elements_of(group);
      left_[level].clear();
      for (const Bytes& element : std::span(elements).subspan(1)) left_[level].push_back(&element);
      return descend_by_list(level, map);
    }
    const Labels orbits = orbits_of(n_, group.generators);
    std::vector<bool> is_taken(n_);
    for (const Bytes& step : steps(level)) {
      const Bytes next = after(step, map, n_);
      const int image = next[chain_[level].point];
      if (is_taken[orbits[image]]) continue;
      is_taken[orbits[image]] = true;
      if (!goes_on_(level, next) || level + 1 == chain_.size()) continue;
      descend(level + 1, next,
              std::ranges::count(orbits, orbits[image]) == 1 ? group : fixing(next, level + 1));
    }
  }

 private:
  /// The same when left_[level] has all of that group but the identity.
  void descend_by_list(std::size_t level, const Bytes& map) {
    checkpoint();
    for (const Bytes& step : steps(level)) {
      const int image = map[step[chain_[level].point]];
      if (std::ranges::any_of(left_[level], [&](const Bytes* h) { return (*h)[image] < image; }))
        continue;
      const Bytes next = after(step, map, n_);
      if (!goes_on_(level, next) || level + 1 == chain_.size()) continue;
      left_[level + 1].clear();
      std::ranges::copy_if(left_[level], std::back_inserter(left_[level + 1]),
                           [&](const Bytes* h) { return (*h)[image] == image; });
      descend_by_list(level + 1, next);
    }
  }

  [[nodiscard]] const std::vector<Bytes>& steps(std::size_t level) const {
    return symmetries_.short_transversals()[level];
  }

  /// The symmetries of the ring that fix the images of so many base points.
  [[nodiscard]] GeneratedGroup fixing(const Bytes& map, std::size_t points) const {
    std::vector<int> images;
    images.reserve(points);
    for (std::size_t level = 0; level < points; ++level) images.push_back(map[chain_[level].point]);
    return symmetries_.stabiliser(with_fixed_points(ring_, images));
  }

  /// The identity comes first. The search for a stabiliser leaves generators for each stabiliser
  /// along the base, so the group grows from the last of those by whole cosets.
  [[nodiscard]] std::vector<Bytes> elements_of(const GeneratedGroup& group) const {
    std::vector<Bytes> all{identity_bytes()};
    const auto order = group.order.convert_to<std::size_t>();
    all.reserve(order);
    for (std::size_t level = chain_.size(); level-- > 0 && all.size() < order;) {
      const auto is_of_level = [&](const Permutation& g) {
        return std::ranges::all_of(std::span(chain_).first(level),
                                   [&](const auto& each) { return g[each.point] == each.point; });
      };
      const int point = chain_[level].point;
      const std::size_t coset = all.size();
      Set reached = just(point);
      for (std::size_t first = 0; first < all.size(); first += coset) {
        for (const Permutation& g : group.generators) {
          if (has(reached, g[all[first][point]]) || !is_of_level(g)) continue;
          reached |= just(g[all[first][point]]);
          const Bytes then = bytes_of(g);
          for (std::size_t i = 0; i < coset; ++i) all.push_back(after(all[first + i], then, n_));
        }
      }
    }
    return all;
  }

  const Symmetries& symmetries_;
  const Pattern& ring_;
  const GoesOn& goes_on_;
  const std::vector<PermutationGroup::Level>& chain_ = symmetries_.chain().chain();
  int n_ = symmetries_.algebra().size();
  std::vector<std::vector<const Bytes*>> left_;  // by level
};

}  // namespace

Bytes identity_bytes() {
  Bytes identity;
  std::iota(identity.begin(), identity.end(), 0);
  return identity;
}

void walk_members(const Symmetries& symmetries, const RingOrbit& orbit, const GoesOn& goes_on) {
  MemberWalk(symmetries, orbit.ring, goes_on).descend(0, identity_bytes(), orbit.stabiliser);
}

void for_each_member(const Symmetries& symmetries, const RingOrbit& orbit,
                     const std::function<void(const Bytes&)>& visit) {
  const Bytes labels = bytes_of(orbit.ring.labels);
  const std::size_t levels = symmetries.chain().chain().size();
  if (levels == 0) return visit(labels);
  const int n = symmetries.algebra().size();
  std::size_t visited = 0;
  walk_members(symmetries, orbit, [&](std::size_t level, const Bytes& map) {
    if (level + 1 < levels) return true;
    ++visited;
    visit(after(map, labels, n));
    return false;
  });
  if (orbit.stabiliser.order * visited != symmetries.whole().order)
    throw CheckError("an orbit of rings does not have the size that its stabiliser gives");
}

RowSet members_of(const Symmetries& symmetries, const RingOrbit& orbit) {
  Labels member = orbit.ring.labels;
  RowSet all(member.size());
  for_each_member(symmetries, orbit, [&](const Bytes& labels) {
    std::copy_n(labels.begin(), member.size(), member.begin());
    renumber(member);
    if (!all.insert(member).second) throw CheckError("a ring of an orbit is met twice");
  });
  return all;
}

}  // namespace slattice::fusion
