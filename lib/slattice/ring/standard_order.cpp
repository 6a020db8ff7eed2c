#include "slattice/ring/standard_order.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "slattice/base/hash.hpp"
#include "slattice/base/orbits.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/base/scratch.hpp"
#include "slattice/base/wide.hpp"
#include "slattice/group/permutation_group.hpp"
#include "slattice/ring/point_cells.hpp"

namespace slattice::ring {
namespace {

/// A path takes a fiftieth of the time of a run of nauty, so a few are tried before giving up.
constexpr std::uint64_t tries_for_a_relation = 8;
/// Random automorphisms mostly have the orbits of the whole group when they are this many.
constexpr std::uint64_t tries_for_orbits = 8;

/// For each relation, how many have its colour. For small ranks that is quicker than sorting.
SLATTICE_EACH_WIDTH Scratch<int> cell_sizes(const std::vector<std::uint32_t>& colours) {
  Scratch<int> sizes(colours.size());
  for (const std::uint32_t colour : colours) {
    const std::uint32_t* const own = colours.data();
    int* const size = sizes.data();
    for (std::size_t i = 0; i < colours.size(); ++i) size[i] += own[i] == colour ? 1 : 0;
  }
  return sizes;
}

/// The relations of a largest cell, and of the one with the greatest colour. None if all differ.
std::vector<int> next_cell(const std::vector<std::uint32_t>& colours) {
  const Scratch<int> sizes = cell_sizes(colours);
  std::pair<int, std::uint32_t> best{0, 0};
  for (std::size_t i = 0; i < colours.size(); ++i) best = std::max(best, {sizes[i], colours[i]});
  std::vector<int> cell;
  for (int relation = 0; relation < std::ssize(colours) && best.first > 1; ++relation) {
    if (colours[relation] == best.second) cell.push_back(relation);
  }
  return cell;
}

/// One of so many things. Seed 0 takes the first.
std::size_t choice(std::size_t things, std::uint64_t& seed) {
  if (seed != 0) seed = mix(seed);
  return seed % things;
}

PointOrder order_of_points(PointCells cells, std::uint64_t seed) {
  for (auto cell = cells.largest(); !cell.empty(); cell = cells.largest())
    cells.single_out(cell[choice(cell.size(), seed)]);
  return {cells.order(), cells.fingerprint()};
}

}  // namespace

bool is_isomorphism(const ColourGraph& from, const Permutation& from_order, const ColourGraph& to,
                    const Permutation& to_order) {
  const int n = from.n;
  if (to_order.size() != from_order.size()) return false;
  Labels partner(n);  // by point
  Labels image(n);    // by relation
  Labels source(to.n);
  for (int j = 0; j < n; ++j) {
    partner[from_order[j]] = static_cast<std::uint16_t>(to_order[j]);
    const int relation = from(from_order[0], from_order[j]);
    image[relation] = static_cast<std::uint16_t>(to(to_order[0], to_order[j]));
    source[image[relation]] = static_cast<std::uint16_t>(relation);
  }
  for (int y = 0; y < n; ++y) {
    if (source[image[from(0, y)]] != from(0, y)) return false;
  }
  Labels wanted(n);
  Labels found(n);
  for (int x = 0; x < n; ++x) {
    look_up(image, from.row(x), wanted.data());
    look_up(to.row(partner[x]), partner, found.data());
    if (wanted != found) return false;
  }
  return true;
}

StandardOrder::StandardOrder(const ColourGraph& scheme)
    : scheme_(scheme),
      point_of_(rank_of_scheme(scheme)),
      reverse_(point_of_.size()),
      first_column_(scheme.n) {
  Colours colours(point_of_.size());
  for (int y = 0; y < scheme.n; ++y) {
    point_of_[scheme(0, y)] = y;
    reverse_[scheme(0, y)] = first_column_[y] = static_cast<std::uint16_t>(scheme(y, 0));
    // The first colour tells a relation's valency, and whether it is symmetric.
    colours[scheme(0, y)] += y == 0 ? 0 : scheme(0, y) == scheme(y, 0) ? 1 : scheme.n;
  }
  colours = refined(std::move(colours));
  const Permutation all = identity_on(colours.size());
  refine(colours, all);
  for (const std::uint32_t colour : colours) invariant_ += mix(colour);
  for (std::vector<int> cell = next_cell(colours); !cell.empty(); cell = next_cell(colours)) {
    forks_.push_back({colours, cell});
    colours = with_singled_out(std::move(colours), cell[0]);
  }
  distinct_ = std::move(colours);
  first_ = order_of_points(PointCells(scheme, distinct_), 0);
}

// A relation is coloured by the triangles on one of its arcs. Colours cannot tell which sides of a
// triangle lie in one and the same relation, or in reverse ones, so that counts too.
SLATTICE_EACH_WIDTH void StandardOrder::refine(Colours& colours,
                                               std::span<const int> relations) const {
  const std::size_t n = scheme_.n;
  const std::uint16_t* const first_row = scheme_.colours.data();
  Scratch<std::uint32_t> numbers(colours.size(), boost::container::default_init);
  for (std::size_t i = 0; i < colours.size(); ++i)
    numbers[i] = static_cast<std::uint32_t>(mix(colours[i] + 3ULL * colours[reverse_[i]]));
  // The third corner of a triangle is w. These tell of its side from point 0.
  Scratch<std::uint32_t> sides(n, boost::container::default_init);
  Scratch<std::uint32_t> terms(n, boost::container::default_init);
  for (std::size_t w = 0; w < n; ++w) sides[w] = std::rotl(numbers[first_row[w]], 16) | 1U;
  for (const int relation : relations) {
    const std::uint16_t* const row = first_row + point_of_[relation] * n;
    for (std::size_t w = 0; w < n; ++w) terms[w] = sides[w] * numbers[row[w]];
    const auto own = static_cast<std::uint16_t>(relation);
    std::array<std::uint32_t, 4> sums{};
    for (std::size_t w = 0; w < n; ++w) {
      sums[0] += terms[w];
      sums[1] += terms[w] & -static_cast<std::uint32_t>(row[w] == first_row[w]);
      sums[2] += terms[w] & -static_cast<std::uint32_t>(row[w] == first_column_[w]);
      sums[3] += terms[w] & -static_cast<std::uint32_t>(first_row[w] == own);
    }
    const std::uint64_t plain = std::uint64_t{sums[0]} << 32U | numbers[relation];
    const std::uint64_t coinciding = std::uint64_t{sums[1]} << 32U | sums[2];
    colours[relation] =
        static_cast<std::uint32_t>(mix(mix(plain) + mix(coinciding + 1) * 3 + sums[3]));
  }
}

// A relation that is alone with its colour keeps it.
StandardOrder::Colours StandardOrder::refined(Colours colours) const {
  Scratch<int> shared;
  for (std::int64_t before = -1;;) {
    const Scratch<int> sizes = cell_sizes(colours);
    std::int64_t pairs = 0;  // of relations with one colour
    shared.clear();
    for (int relation = 0; relation < std::ssize(sizes); ++relation) {
      pairs += sizes[relation] - 1;
      if (sizes[relation] > 1) shared.push_back(relation);
    }
    if (pairs == 0 || (before >= 0 && pairs >= before)) return colours;
    before = pairs;
    checkpoint();
    refine(colours, {shared.data(), shared.size()});
  }
}

StandardOrder::Colours StandardOrder::with_singled_out(Colours colours, int relation) const {
  colours[relation] = ~colours[relation];
  return refined(std::move(colours));
}

PointOrder StandardOrder::rest_of_path(Colours colours, std::uint64_t seed) const {
  for (std::vector<int> cell = next_cell(colours); !cell.empty(); cell = next_cell(colours))
    colours = with_singled_out(std::move(colours), cell[choice(cell.size(), seed)]);
  return order_of_points(PointCells(scheme_, colours), seed);
}

PointOrder StandardOrder::other(std::uint64_t seed) const {
  return rest_of_path(forks_.empty() ? distinct_ : forks_[0].colours, seed);
}

std::optional<Permutation> StandardOrder::map_that_takes(std::size_t fork, int relation) const {
  const Colours colours = with_singled_out(forks_[fork].colours, relation);
  for (std::uint64_t seed = 0; seed < tries_for_a_relation; ++seed) {
    const PointOrder path = rest_of_path(colours, seed);
    if (path.fingerprint != first_.fingerprint ||
        !is_isomorphism(scheme_, first_.points, scheme_, path.points))
      continue;
    Permutation map(colours.size());
    for (int i = 0; i < scheme_.n; ++i)
      map[scheme_(0, first_.points[i])] = scheme_(0, path.points[i]);
    // The paths were made to do this, but colours may coincide, so it is checked.
    bool follows = map[forks_[fork].cell[0]] == relation;
    for (const Fork& earlier : std::span(forks_).first(fork))
      follows = follows && map[earlier.cell[0]] == earlier.cell[0];
    if (follows) return map;
  }
  return std::nullopt;
}

// From the last fork back, so that the maps found so far all fix the earlier choices.
std::optional<Integer> StandardOrder::proven_index() const {
  Integer index = 1;
  Orbits orbits(distinct_.size());
  for (std::size_t fork = forks_.size(); fork-- > 0;) {
    const std::vector<int>& cell = forks_[fork].cell;
    for (const int relation : cell) {
      if (orbits.least(relation) == orbits.least(cell[0])) continue;
      const std::optional<Permutation> map = map_that_takes(fork, relation);
      if (!map) return std::nullopt;
      for (std::size_t each = 0; each < map->size(); ++each) orbits.join(each, (*map)[each]);
    }
    index *= cell.size();
  }
  return index;
}

std::optional<bool> StandardOrder::proven_schurian() const {
  const int n = scheme_.n;
  const PointCells start(scheme_, distinct_);
  Orbits orbits(n);
  const auto is_apart = [&](int y) {
    return orbits.least(y) != orbits.least(point_of_[scheme_(0, y)]);
  };
  for (std::uint64_t seed = 1; std::ranges::any_of(first_.points, is_apart); ++seed) {
    if (seed > tries_for_orbits) break;
    const Permutation points = order_of_points(start, seed).points;
    const auto relation_of = [&](int y) { return scheme_(0, y); };
    if (!std::ranges::equal(first_.points, points, {}, relation_of, relation_of) ||
        !is_isomorphism(scheme_, first_.points, scheme_, points))
      continue;
    for (int i = 0; i < n; ++i) orbits.join(first_.points[i], points[i]);
  }
  if (std::ranges::none_of(first_.points, is_apart)) return true;

  // Two points of one orbit leave the same cells when they are singled out.
  const auto trace_of = [&](int y) {
    PointCells cells = start;
    cells.single_out(y);
    return cells.fingerprint();
  };
  for (int y = 1; y < n; ++y) {
    if (orbits.least(y) == static_cast<std::size_t>(y) && is_apart(y) &&
        trace_of(y) != trace_of(point_of_[scheme_(0, y)]))
      return false;
  }
  return std::nullopt;
}

}  // namespace slattice::ring
