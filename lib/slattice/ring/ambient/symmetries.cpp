#include "slattice/ring/ambient/symmetries.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "slattice/base/hash.hpp"
#include "slattice/base/orbits.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/base/scratch.hpp"
#include "slattice/ring/ambient/wide_products.hpp"

namespace slattice {
namespace {

/// Whether x -> x* is an automorphism of the basis that keeps the colours and permutes the parts.
bool is_kept_by_inversion(const BasedAlgebra& algebra, const Labels& ring, const Colours& colours) {
  if (algebra.group() == nullptr || !algebra.group()->is_abelian()) return false;
  Scratch<int> inverse_part(ring.size(), -1);
  for (int x = 0; x < algebra.size(); ++x) {
    const int inverse = algebra.star(x);
    int& part = inverse_part[ring[x]];
    if (colours[x] != colours[inverse] || (part >= 0 && part != ring[inverse])) return false;
    part = ring[inverse];
  }
  return true;
}

/// An automorphism of a group also keeps squares, which the products as a whole hardly show.
Colours with_squares(const GroupTable& group, const Colours& colours) {
  Colours finer = colours;
  for (int x = 0; x < group.order(); ++x) {
    const int square = group.product(x, x);
    const std::uint64_t of_both = mix(std::uint64_t{colours[x]} << 32U | colours[square]);
    finer[x] += static_cast<std::uint32_t>(of_both);
    finer[square] += static_cast<std::uint32_t>(of_both >> 32U);
  }
  return finer;
}

}  // namespace

Pattern with_fixed_points(Pattern pattern, const std::vector<int>& points) {
  for (std::uint32_t& colour : pattern.colours) colour <<= 8U;
  for (std::size_t i = 0; i < points.size(); ++i) pattern.colours[points[i]] += i + 1;
  return pattern;
}

Colours refined_colours(const BasedAlgebra& algebra, const Labels& ring, const Colours& colours) {
  if (has_wide_products(algebra)) return colours_widely(*algebra.group(), ring, colours);
  const int n = algebra.size();
  std::vector<std::uint64_t> of_part(n);
  std::vector<std::uint64_t> left(n);
  std::vector<std::uint64_t> right(n);
  for (int x = 0; x < n; ++x)
    of_part[ring[x]] += static_cast<std::uint64_t>(algebra.weight(x)) * mix(colours[x]);
  for (int x = 0; x < n; ++x) {
    left[x] = mix(of_part[ring[x]] + colours[x]);
    right[x] = mix(left[x]);
  }
  // Which of x, y and xy share a basic set counts too, as the colours of basic sets may be equal.
  static constexpr std::array<std::uint64_t, 8> coincidences{mix(1), mix(2), mix(3), mix(4),
                                                             mix(5), mix(6), mix(7), mix(8)};
  const bool is_even = is_kept_by_inversion(algebra, ring, colours);
  Colours result(n);
  for (int z = 0; z < n; ++z) {
    if (is_even && algebra.star(z) < z) {
      result[z] = result[algebra.star(z)];
      continue;
    }
    std::uint64_t sum = mix(right[z]);
    algebra.for_each_term(z, [&](int x, int y, Constant times) {
      sum += left[x] * right[y] * static_cast<std::uint64_t>(times) *
             coincidences[(ring[x] == ring[y] ? 1 : 0) + (ring[x] == ring[z] ? 2 : 0) +
                          (ring[y] == ring[z] ? 4 : 0)];
    });
    result[z] = static_cast<std::uint32_t>(mix(sum));
  }
  return result;
}

/// A map that is being built, level by level. An entry of the tables below says at which level an
/// image or a part was taken. It holds only while that level keeps the number of its attempt, so
/// giving up an attempt needs no undoing.
class Symmetries::Search {
 public:
  Search(const Symmetries& symmetries, const Pattern& from, const Pattern& to)
      : map(identity_on(symmetries.algebra_.size())),
        symmetries_(symmetries),
        from_(from),
        to_(to),
        attempts_(symmetries.levels_.size() + 1),
        entries_(map.size()) {}

  /// Whether the elements that no symmetry moves fit the patterns.
  bool start() {
    attempts_[0] = ++attempt_;
    return std::ranges::all_of(symmetries_.unmoved(), [&](int x) { return put(x, 0); });
  }

  bool assign(std::size_t level, int image) {
    const std::vector<int>& settled = symmetries_.levels_[level];
    if (from_.colours[settled[0]] != to_.colours[image]) return false;
    attempts_[level + 1] = ++attempt_;
    map[settled[0]] = image;
    const auto settle = [&](std::size_t begin, std::size_t end) {
      if (!symmetries_.settle(map, level, end)) return false;
      return std::ranges::all_of(std::span(settled).subspan(begin, end - begin),
                                 [&](int x) { return put(x, level + 1); });
    };
    // Most wrong images show within the first few elements.
    constexpr std::size_t few = 6;
    if (!put(settled[0], level + 1)) return false;
    if (settled.size() < 2 * few) return settle(1, settled.size());
    return settle(1, few) && settle(few, settled.size());
  }

  bool complete(std::size_t level) {
    if (level == symmetries_.levels_.size()) return true;
    checkpoint();
    for (int image = 0; image < std::ssize(map); ++image) {
      if (assign(level, image) && complete(level + 1)) return true;
    }
    return false;
  }

  Permutation map;

 private:
  struct Mark {
    std::size_t depth = 0;
    std::uint64_t attempt = 0;
  };
  struct Entry {
    Mark as_image;       // of the element with this number
    Mark as_part;        // of the part of `from` with this number
    Mark as_part_image;  // of the part of `to` with this number
    int part_image = 0;
  };

  bool put(int x, std::size_t depth) {
    const auto holds = [&](Mark mark) {
      return mark.depth <= depth && attempts_[mark.depth] == mark.attempt;
    };
    const int y = map[x];
    if (from_.colours[x] != to_.colours[y] || holds(entries_[y].as_image)) return false;
    const Mark now{depth, attempts_[depth]};
    entries_[y].as_image = now;
    Entry& part = entries_[from_.labels[x]];
    if (holds(part.as_part)) return part.part_image == to_.labels[y];
    part.as_part = now;
    part.part_image = to_.labels[y];
    Mark& taken = entries_[part.part_image].as_part_image;
    if (holds(taken)) return false;
    taken = now;
    return true;
  }

  const Symmetries& symmetries_;
  const Pattern& from_;
  const Pattern& to_;
  std::uint64_t attempt_ = 0;
  Scratch<std::uint64_t> attempts_;
  Scratch<Entry> entries_;
};

const std::vector<int>& Symmetries::unmoved() const {
  return unmoved_.get([&] {
    std::vector<int> elements = identity_on(algebra_.size());
    for (const std::vector<int>& level : levels_) {
      for (const int x : level) elements[x] = -1;
    }
    std::erase(elements, -1);
    return elements;
  });
}

void Symmetries::set_whole(GeneratedGroup whole) {
  whole_ = std::move(whole);
  element_orbits_ = orbits_of(algebra_.size(), whole_.generators);
}

const PermutationGroup& Symmetries::chain() const {
  return chain_.get([&] {
    std::vector<int> base(levels_.size());
    std::ranges::transform(levels_, base.begin(), [](const auto& level) { return level[0]; });
    return PermutationGroup(algebra_.size(), whole_, base);
  });
}

const std::vector<std::vector<Bytes>>& Symmetries::short_transversals() const {
  return short_transversals_.get([&] {
    std::vector<std::vector<Bytes>> all;
    for (const PermutationGroup::Level& level : chain().chain()) {
      std::vector<Bytes>& steps = all.emplace_back(level.transversal.size());
      for (std::size_t i = 0; i < steps.size(); ++i)
        std::ranges::copy(level.transversal[i], steps[i].begin());
    }
    return all;
  });
}

Pattern Symmetries::pattern_of(const Labels& ring) const {
  constexpr int many = 1000;  // a search among fewer symmetries is quicker than a second round
  Pattern pattern{ring, {element_orbits_.begin(), element_orbits_.end()}};
  for (int round = whole_.order > many || has_wide_products(algebra_) ? 2 : 1; round > 0; --round) {
    pattern.colours = refined_colours(algebra_, ring, pattern.colours);
    if (const GroupTable* group = algebra_.group())
      pattern.colours = with_squares(*group, pattern.colours);
  }
  return pattern;
}

std::optional<Permutation> Symmetries::find_map(const Pattern& from, const Pattern& to) const {
  Search search(*this, from, to);
  if (!search.start() || !search.complete(0)) return std::nullopt;
  return std::move(search.map);
}

// From the end of the base up: the generators found so far fix the earlier points, and one more is
// looked for wherever they do not yet take this point.
GeneratedGroup Symmetries::stabiliser(const Pattern& pattern) const {
  Search search(*this, pattern, pattern);
  search.start();
  for (std::size_t level = 0; level < levels_.size(); ++level)
    search.assign(level, levels_[level][0]);
  GeneratedGroup result;
  Orbits orbits(algebra_.size());
  for (std::size_t level = levels_.size(); level-- > 0;) {
    const int point = levels_[level][0];
    int orbit_size = 0;
    for (int image = 0; image < algebra_.size(); ++image) {
      // An image in the orbit of an earlier one has had the same answer.
      const bool is_open = orbits.least(image) == static_cast<std::size_t>(image) &&
                           orbits.least(image) != orbits.least(point);
      if (is_open && search.assign(level, image) && search.complete(level + 1)) {
        result.generators.push_back(search.map);
        for (int x = 0; x < algebra_.size(); ++x) orbits.join(x, search.map[x]);
      }
      orbit_size += orbits.least(image) == orbits.least(point) ? 1 : 0;
    }
    result.order *= orbit_size;
  }
  return result;
}

GeneratedGroup Symmetries::kernel(Pattern pattern) const {
  for (int x = 0; x < algebra_.size(); ++x)
    pattern.colours[x] = pattern.colours[x] << 16U | pattern.labels[x];
  return stabiliser(pattern);
}

}  // namespace slattice
