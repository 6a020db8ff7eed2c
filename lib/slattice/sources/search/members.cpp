#include "slattice/sources/search/members.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/base/progress.hpp"

namespace slattice::fusion {
namespace {

/// Listing so many symmetries takes about as long as one search for a stabiliser.
constexpr int most_listed = 512;

Bytes identity_bytes() {
  Bytes identity;
  std::iota(identity.begin(), identity.end(), 0);
  return identity;
}

class MemberWalk {
 public:
  MemberWalk(const Symmetries& symmetries, const Pattern& ring,
             const std::function<void(const Bytes&)>& visit)
      : symmetries_(symmetries), ring_(ring), visit_(visit), left_(chain_.size() + 1) {}

  /// Goes on from the map so far. The group has the symmetries of the ring that fix the images of
  /// the base up to this level.
  void descend(std::size_t level, const Bytes& map, const GeneratedGroup& group) {
    if (group.order <= most_listed || level == chain_.size()) {
      const std::vector<Bytes> elements = elements_of(group);
      left_[level].clear();
      for (const Bytes& element : std::span(elements).subspan(1)) left_[level].push_back(&element);
      return descend_by_list(level, map);
    }
    const Labels orbits = orbits_of(n_, group.generators);
    std::vector<bool> is_taken(n_);
    for (const Permutation& step : chain_[level].transversal) {
      const Bytes next = after(step, map);
      const int image = next[chain_[level].point];
      if (is_taken[orbits[image]]) continue;
      is_taken[orbits[image]] = true;
      descend(level + 1, next,
              std::ranges::count(orbits, orbits[image]) == 1 ? group : fixing(next, level + 1));
    }
  }

  [[nodiscard]] std::size_t visited() const { return visited_; }

 private:
  /// The same when left_[level] has all of that group but the identity.
  void descend_by_list(std::size_t level, const Bytes& map) {
    if (level == chain_.size()) return visit(after(map, ring_.labels));
    checkpoint();
    const bool is_last = level + 1 == chain_.size();
    const Bytes labels = is_last ? after(map, ring_.labels) : Bytes();
    for (const Permutation& step : chain_[level].transversal) {
      const int image = map[step[chain_[level].point]];
      if (std::ranges::any_of(left_[level], [&](const Bytes* h) { return (*h)[image] < image; }))
        continue;
      if (is_last) {
        visit(after(step, labels));
        continue;
      }
      left_[level + 1].clear();
      std::ranges::copy_if(left_[level], std::back_inserter(left_[level + 1]),
                           [&](const Bytes* h) { return (*h)[image] == image; });
      descend_by_list(level + 1, after(step, map));
    }
  }

  void visit(const Bytes& labels) {
    ++visited_;
    visit_(labels);
  }

  template <class First, class Second>
  [[nodiscard]] Bytes after(const First& first, const Second& second) const {
    Bytes product{};
    const int n = n_;
    for (int x = 0; x < n; ++x) product[x] = static_cast<std::uint8_t>(second[first[x]]);
    return product;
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
          for (std::size_t i = 0; i < coset; ++i) all.push_back(after(all[first + i], g));
        }
      }
    }
    return all;
  }

  const Symmetries& symmetries_;
  const Pattern& ring_;
  const std::function<void(const Bytes&)>& visit_;
  const std::vector<PermutationGroup::Level>& chain_ = symmetries_.chain().chain();
  int n_ = symmetries_.algebra().size();
  std::vector<std::vector<const Bytes*>> left_;  // by level
  std::size_t visited_ = 0;
};

}  // namespace

void for_each_member(const Symmetries& symmetries, const RingOrbit& orbit,
                     const std::function<void(const Bytes&)>& visit) {
  MemberWalk walk(symmetries, orbit.ring, visit);
  walk.descend(0, identity_bytes(), orbit.stabiliser);
  if (orbit.stabiliser.order * walk.visited() != symmetries.whole().order)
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
