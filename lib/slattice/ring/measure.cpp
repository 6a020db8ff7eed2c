#include "slattice/ring/measure.hpp"

#include <fmt/format.h>

#include "slattice/arith/integer.hpp"
#include "slattice/ring/scheme_graph.hpp"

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

Groups groups_of_factor(const ColourGraph& scheme, bool with_normaliser) {
  if (is_complete(scheme)) return {factorial(scheme.n), factorial(scheme.n), 1, true};
  const SchemeGraph graph(scheme);
  const GeneratedGroup iso = graph.stabiliser(true);
  const bool keeps_relations = std::ranges::all_of(iso.generators, [&](const Permutation& g) {
    return std::ranges::all_of(g, [&](int y) { return scheme(0, y) == scheme(0, g[y]); });
  });
  const GeneratedGroup aut = keeps_relations ? iso : graph.stabiliser(false);
  Groups groups{aut.order * scheme.n, iso.order * scheme.n, index_of(aut, iso),
                rank_of(orbits_of(scheme.n, aut.generators)) == rank_of(scheme.colours)};
  // The normaliser of Aut permutes its orbits on pairs, and whatever does so normalises Aut.
  if (groups.schurian || !with_normaliser) return groups;
  const std::vector<int> orbitals = *orbitals_of(scheme.n, graph.whole_group(false).generators);
  const ColourGraph closure{scheme.n, {orbitals.begin(), orbitals.end()}};
  groups.normalizer_order = SchemeGraph(closure).stabiliser(true).order * scheme.n;
  return groups;
}

}  // namespace

Groups measured_in_full(const ColourGraph& scheme) {
  return groups_of_factor(scheme, true);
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

/// For each wreath factor its number of points and its measure.
template <class Value, class Measure>
std::vector<std::pair<int, Value>> Measurer::of_factors(const ColourGraph& scheme,
                                                        std::map<ColourGraph, Value>& known,
                                                        const Measure& measure) {
  std::vector<ColourGraph> factors = wreath_factors(scheme);
  if (factors.size() == 1) return {{scheme.n, measure(scheme)}};
  std::vector<std::pair<int, Value>> values;
  for (ColourGraph& factor : factors) {
    std::unique_lock lock(in_use_);
    auto found = known.find(factor);
    if (found == known.end()) {
      lock.unlock();
      Value value = measure(factor);
      lock.lock();
      found = known.try_emplace(std::move(factor), std::move(value)).first;
    }
    values.emplace_back(found->first.n, found->second);
  }
  return values;
}

Groups Measurer::groups(const ColourGraph& scheme, bool is_known_transitive) {
  if (const auto aut = intransitive_group(scheme, is_known_transitive)) {
    return {aut->order,
            finds_normalisers_
                ? configuration_group(scheme.n, *orbitals_of(scheme.n, aut->generators), true).order
                : aut->order,
            index_of(*aut, SchemeGraph(scheme).whole_group(true)), false};
  }
  Groups product{1, 1, 1, true};
  const auto measure = [&](const ColourGraph& factor) {
    return groups_of_factor(factor, finds_normalisers_);
  };
  for (const auto& [points, factor] : of_factors(scheme, groups_, measure))
    product = wreath_product(product, factor, points);
  return product;
}

std::string Measurer::form(const ColourGraph& scheme, bool is_known_transitive) {
  if (intransitive_group(scheme, is_known_transitive))
    return "intransitive " + SchemeGraph(scheme).canonical_form(false);
  const auto form_of_factor = [](const ColourGraph& factor) {
    return is_complete(factor) ? "" : SchemeGraph(factor).canonical_form();
  };
  std::string product;
  for (const auto& [points, factor] : of_factors(scheme, forms_, form_of_factor))
    product.append(fmt::format("{} {} ", points, factor.size())).append(factor);
  return product;
}

}  // namespace slattice::ring
