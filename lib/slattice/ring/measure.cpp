#include "slattice/ring/measure.hpp"

#include <fmt/format.h>

#include "slattice/arith/integer.hpp"
#include "slattice/ring/scheme_graph.hpp"
#include "slattice/ring/standard_copy.hpp"

namespace slattice::ring {
namespace {

/// Whether each relation lies within the smallest blocks of a wreath product; all do if the scheme
/// is none. A block that holds 0 and y holds every point that sees those two in different colours.
std::vector<bool> smallest_block(const ColourGraph& scheme) {
  const int rank = rank_of({scheme.colours.begin(), scheme.colours.begin() + scheme.n});
  std::vector<int> point_of(rank);
  for (int y = 0; y < scheme.n; ++y) point_of[scheme(0, y)] = y;
  std::vector<bool> smallest(rank, true);
  std::size_t least = rank;
  for (int start = 1; start < rank; ++start) {
    if (!smallest[start]) continue;
    std::vector<bool> is_inside(rank);
    is_inside[0] = is_inside[start] = true;
    std::vector<int> inside{0, start};
    for (std::size_t i = 1; i < inside.size() && inside.size() < least; ++i) {
      for (int w = 0; w < scheme.n; ++w) {
        const int relation = scheme(0, w);
        if (is_inside[relation] || relation == scheme(point_of[inside[i]], w)) continue;
        is_inside[relation] = true;
        inside.push_back(relation);
      }
    }
    if (inside.size() >= least) continue;
    least = inside.size();
    smallest = is_inside;
  }
  return smallest;
}

/// The scheme on some points, the first of which is 0, with its relations numbered afresh.
ColourGraph restricted(const ColourGraph& scheme, const std::vector<int>& points) {
  const int n = static_cast<int>(points.size());
  const Labels first_row = partition_by(n, scheme.n, [&](int y) { return scheme(0, points[y]); });
  std::vector<int> names(scheme.n);
  for (int y = 0; y < n; ++y) names[scheme(0, points[y])] = first_row[y];
  return ColourGraph::of(n, [&](int x, int y) { return names[scheme(points[x], points[y])]; });
}

/// The schemes whose wreath product this is, from the innermost outwards.
std::vector<ColourGraph> wreath_factors(ColourGraph scheme) {
  std::vector<ColourGraph> factors;
  while (true) {
    const std::vector<bool> is_inside = smallest_block(scheme);
    std::vector<int> block;
    std::vector<int> one_of_each;
    for (int y = 0; y < scheme.n; ++y) {
      if (is_inside[scheme(0, y)]) block.push_back(y);
      if (std::ranges::none_of(one_of_each, [&](int x) { return is_inside[scheme(y, x)]; }))
        one_of_each.push_back(y);
    }
    if (one_of_each.size() == 1) break;
    factors.push_back(restricted(scheme, block));
    scheme = restricted(scheme, one_of_each);
  }
  factors.push_back(std::move(scheme));
  return factors;
}

bool is_complete(const ColourGraph& scheme) {
  return *std::max_element(scheme.colours.begin(), scheme.colours.begin() + scheme.n) <= 1;
}

/// Aut, unless it is transitive.
std::optional<GeneratedGroup> intransitive_group(const ColourGraph& scheme,
                                                 bool is_known_transitive) {
  if (is_known_transitive || is_complete(scheme)) return std::nullopt;
  GeneratedGroup aut = SchemeGraph(scheme).whole_group(false);
  return rank_of(orbits_of(scheme.n, aut.generators)) > 1 ? std::optional(aut) : std::nullopt;
}

std::int64_t index_of(const GeneratedGroup& aut, const GeneratedGroup& iso) {
  if (iso.order % aut.order != 0) throw CheckError("the order of Aut does not divide that of Iso");
  const Integer index = iso.order / aut.order;
  if (index > INT64_MAX) throw LimitError("the index of the ring is past the limit of 2^63");
  return index.convert_to<std::int64_t>();
}

Groups groups_of_complete(int n) {
  return {factorial(n), factorial(n), 1, true};
}

/// The normaliser is taken to be Iso, which is right if the scheme is Schurian.
Groups groups_from(const ColourGraph& scheme, const SchemeGraph::Findings& found) {
  return {found.aut.order * scheme.n, found.iso.order * scheme.n, index_of(found.aut, found.iso),
          rank_of(orbits_of(scheme.n, found.aut.generators)) == rank_of(scheme.colours)};
}

// The normaliser of Aut permutes its orbits on pairs, and whatever does so normalises Aut.
Groups with_true_normaliser(const ColourGraph& scheme, Groups groups) {
  if (groups.schurian) return groups;
  const std::vector<int> orbitals =
      *orbitals_of(scheme.n, SchemeGraph(scheme).whole_group(false).generators);
  const ColourGraph closure{scheme.n, {orbitals.begin(), orbitals.end()}};
  groups.normalizer_order = SchemeGraph(closure).stabiliser(true).order * scheme.n;
  return groups;
}

}  // namespace

Groups measured_in_full(const ColourGraph& scheme) {
  if (is_complete(scheme)) return groups_of_complete(scheme.n);
  return with_true_normaliser(scheme, groups_from(scheme, SchemeGraph(scheme).measured(false)));
}

Groups wreath_product(const Groups& block, const Groups& quotient, int points) {
  const Integer base = power(block.aut_order, points);
  return {base * quotient.aut_order,
          base * (block.normalizer_order / block.aut_order) * quotient.normalizer_order,
          block.index * quotient.index, block.schurian && quotient.schurian};
}

std::vector<int> orbitals_in_relations(const ColourGraph& scheme, bool is_known_transitive) {
  std::vector<int> orbitals(scheme.n);
  if (const auto aut = intransitive_group(scheme, is_known_transitive)) {
    const std::vector<int> numbers = *orbitals_of(scheme.n, aut->generators);
    std::vector<bool> is_seen(numbers.size());
    for (std::size_t pair = 0; pair < numbers.size(); ++pair) {
      if (!is_seen[numbers[pair]]) ++orbitals[scheme.colours[pair]];
      is_seen[numbers[pair]] = true;
    }
    return orbitals;
  }
  for (const std::vector<int>& orbit :
       basic_sets(orbits_of(scheme.n, SchemeGraph(scheme).stabiliser(false).generators)))
    ++orbitals[scheme(0, orbit[0])];
  return orbitals;
}

template <class Visit>
void Measurer::for_each_factor(const ColourGraph& scheme, const Visit& visit) {
  // A copy takes n^2 / 2 bytes, and its rounds add up to n^3 steps at worst.
  constexpr int most_remembered_points = 256;
  for (const ColourGraph& factor : wreath_factors(scheme)) {
    if (factor.n > most_remembered_points || is_complete(factor)) {
      visit(factor, Known());
      continue;
    }
    std::string copy = standard_copy(factor);
    std::unique_lock lock(in_use_);
    const Known& known = by_standard_copy_[std::move(copy)];
    lock.unlock();
    visit(factor, known);
  }
}

Groups Measurer::groups(const ColourGraph& scheme, bool with_normaliser, bool is_known_transitive) {
  if (const auto aut = intransitive_group(scheme, is_known_transitive)) {
    return {aut->order,
            with_normaliser
                ? configuration_group(scheme.n, *orbitals_of(scheme.n, aut->generators), true).order
                : aut->order,
            index_of(*aut, SchemeGraph(scheme).whole_group(true)), false};
  }
  Groups product{1, 1, 1, true};
  for_each_factor(scheme, [&](const ColourGraph& factor, const Known& known) {
    Groups own = known.groups.get([&] {
      return is_complete(factor)
                 ? groups_of_complete(factor.n)
                 : groups_from(factor,
                               SchemeGraph(factor, SchemeGraph::Kind::compact).measured(false));
    });
    if (with_normaliser)
      own = known.with_normaliser.get([&] { return with_true_normaliser(factor, own); });
    product = wreath_product(product, own, factor.n);
  });
  return product;
}

std::string Measurer::form(const ColourGraph& scheme, bool is_known_transitive) {
  if (intransitive_group(scheme, is_known_transitive))
    return "intransitive " + SchemeGraph(scheme).canonical_form();
  std::string product;
  for_each_factor(scheme, [&](const ColourGraph& factor, const Known& known) {
    const std::string& own = known.form.get([&] {
      if (is_complete(factor)) return std::string();
      SchemeGraph::Findings found = SchemeGraph(factor, SchemeGraph::Kind::compact).measured(true);
      known.groups.get([&] { return groups_from(factor, found); });
      return std::move(found.form);
    });
    product.append(fmt::format("{} {} ", factor.n, own.size())).append(own);
  });
  return product;
}

}  // namespace slattice::ring
