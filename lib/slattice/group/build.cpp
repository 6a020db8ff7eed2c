#include "slattice/group/build.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <functional>
#include <map>
#include <set>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/base/errors.hpp"
#include "slattice/base/values/group_bounds.hpp"
#include "slattice/base/values/permutation.hpp"
#include "slattice/base/values/quoting.hpp"
#include "slattice/group/table.hpp"

namespace slattice {
namespace {

using Kind = NamedFactor::Kind;

/// The elements r^i s^j, numbered i + jm, where r^m = 1, s^k = r^top and s r = r^twist s.
NamedGroup metacyclic(int m, int k, int twist, int top) {
  std::vector<int> twists{1};
  while (std::ssize(twists) < k) twists.push_back(twists.back() * twist % m);
  const auto product = [&](int a, int b) {
    const int turns = a / m + b / m;
    return (a % m + b % m * twists[a / m] + (turns >= k ? top : 0)) % m + turns % k * m;
  };
  const auto power = [](char letter, int exponent) {
    return exponent > 1 ? fmt::format("{}^{}", letter, exponent) : std::string(exponent, letter);
  };
  NamedGroup group{"", GroupTable::of(k * m, product), {"1"}};
  for (int a = 1; a < k * m; ++a)
    group.elements.push_back(power('r', a % m) + (a % m > 0 && a >= m ? "*" : "") +
                             power('s', a / m));
  return group;
}

/// The maps x -> ax + b modulo the largest prime p of n, where a lies in the group of order n / p.
NamedGroup frobenius(int n) {
  const int p = factorise(n).back().prime;
  const int k = n / p;
  const auto has_order_k = [&](int a) {
    return std::ranges::all_of(divisors(k),
                               [&](int d) { return (power_mod(a, d, p) == 1) == (d == k); });
  };
  int twist = 2;
  while (!has_order_k(twist)) ++twist;
  return metacyclic(p, k, twist, 0);
}

/// Each element but the identity is an earlier one times a generator, which gives its column.
GroupTable table_from(const std::vector<std::vector<int>>& right_products, int n) {
  struct Step {
    int element, earlier;
    const std::vector<int>* times;
  };
  std::vector<Step> steps{{0, 0, nullptr}};
  std::vector<bool> is_reached(n);
  is_reached[0] = true;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    for (const std::vector<int>& times : right_products) {
      const int product = times[steps[i].element];
      if (!is_reached[product]) steps.push_back({product, steps[i].element, &times});
      is_reached[product] = true;
    }
  }
  if (std::ssize(steps) != n)
    throw CheckError("the generators of a group do not reach all its elements");
  std::vector<std::uint16_t> products(static_cast<std::size_t>(n) * n);
  for (int a = 0; a < n; ++a) {
    std::uint16_t* row = &products[static_cast<std::size_t>(a) * n];
    row[0] = static_cast<std::uint16_t>(a);
    for (const Step& step : std::span(steps).subspan(1))
      row[step.element] = static_cast<std::uint16_t>((*step.times)[row[step.earlier]]);
  }
  return {n, std::move(products)};
}

std::string cycles_of(const Permutation& images, const std::vector<int>& points) {
  std::string text;
  std::vector<bool> seen(images.size());
  for (int start = 0; start < std::ssize(images); ++start) {
    std::vector<int> cycle;
    for (int x = start; !seen[x]; x = images[x]) {
      seen[x] = true;
      cycle.push_back(points[x]);
    }
    if (cycle.size() > 1) text += fmt::format("({})", fmt::join(cycle, ","));
  }
  return text.empty() ? "()" : text;
}

/// As in GAP, ab is a and then b. The elements are in the order of their lists of images.
NamedGroup generated_by(const std::vector<std::vector<std::vector<int>>>& permutations) {
  std::set<int> moved;
  for (const auto& cycles : permutations) {
    for (const std::vector<int>& cycle : cycles) moved.insert(cycle.begin(), cycle.end());
  }
  const std::vector<int> points(moved.begin(), moved.end());
  const auto position = [&](int point) {
    return static_cast<int>(std::ranges::lower_bound(points, point) - points.begin());
  };
  const Permutation identity = identity_on(points.size());
  std::vector<Permutation> generators;
  for (const auto& cycles : permutations) {
    Permutation& images = generators.emplace_back(identity);
    for (const std::vector<int>& cycle : cycles) {
      for (std::size_t i = 0; i < cycle.size(); ++i)
        images[position(cycle[i])] = position(cycle[(i + 1) % cycle.size()]);
    }
  }
  std::map<Permutation, int> numbers{{identity, 0}};
  std::vector<const Permutation*> found{&numbers.begin()->first};
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const Permutation& generator : generators) {
      if (const auto [place, is_new] = numbers.try_emplace(composed(*found[i], generator)); is_new)
        found.push_back(&place->first);
      if (std::ssize(found) > largest_group) refuse_group_order();
    }
  }
  std::vector<std::string> names;
  for (auto& [images, number] : numbers) {
    number = static_cast<int>(names.size());
    names.push_back(cycles_of(images, points));
  }
  std::vector<std::vector<int>> right_products;
  for (const Permutation& generator : generators) {
    std::vector<int>& products = right_products.emplace_back();
    for (const auto& entry : numbers)
      products.push_back(numbers.at(composed(entry.first, generator)));
  }
  return {"", table_from(right_products, static_cast<int>(names.size())), names, "", "", 0};
}

/// Past the limit, it is only known to be past the limit.
std::int64_t order_of(const NamedFactor& factor) {
  if (factor.built) return std::ssize(factor.built->elements);
  if (factor.kind == Kind::special_linear) return 24;
  return bounds_of_family_member(factor.kind, factor.parameter).order;
}

NamedGroup factor_group(const NamedFactor& factor) {
  if (factor.built) return build_group(*factor.built);
  const int n = factor.parameter;
  std::vector<std::vector<std::vector<int>>> generators;
  switch (factor.kind) {
    case Kind::cyclic: break;
    case Kind::from_gap: throw CheckError("a group was not fetched from GAP");
    case Kind::frobenius: return frobenius(n);
    case Kind::semidirect:
      return metacyclic(factor.action.first, n / factor.action.first, factor.action.second, 0);
    case Kind::modular: return metacyclic(n / 2, 2, n / 4 + 1, 0);
    case Kind::dihedral: return metacyclic(n / 2, 2, n / 2 - 1, 0);
    case Kind::quaternion: return metacyclic(n / 2, 2, n / 2 - 1, n / 4);
    case Kind::semidihedral: return metacyclic(n / 2, 2, n / 4 - 1, 0);
    case Kind::symmetric:
      for (int i = 2; i <= n; ++i) generators.push_back({{1, i}});
      return generated_by(generators);
    case Kind::alternating:
      for (int i = 3; i <= n; ++i) generators.push_back({{1, 2, i}});
      return generated_by(generators);
    case Kind::special_linear:  // on the eight vectors of the plane over GF(3) other than 0
      return generated_by({{{1, 4, 7}, {2, 8, 5}}, {{3, 4, 5}, {6, 8, 7}}});
  }
  NamedGroup group{"", GroupTable::cyclic(n), {}};
  for (int x = 0; x < n; ++x) group.elements.push_back(std::to_string(x));
  return group;
}

/// The last factor runs fastest.
NamedGroup direct_product(const std::vector<NamedFactor>& factors) {
  std::int64_t order = 1;
  for (const NamedFactor& factor : factors) {
    if ((order *= order_of(factor)) > largest_group) refuse_group_order();
  }
  NamedGroup group = factor_group(factors.front());
  for (std::size_t i = 1; i < factors.size(); ++i) {
    const NamedGroup right = factor_group(factors[i]);
    const int m = right.table.order();

    std::vector<std::string> elements;
    for (const std::string& a : group.elements) {
      for (const std::string& b : right.elements) elements.push_back(a + ',' + b);
    }
    const auto product = [&](int a, int b) {
      return group.table.product(a / m, b / m) * m + right.table.product(a % m, b % m);
    };
    group = {"", GroupTable::of(group.table.order() * m, product), elements};
  }
  if (factors.front().kind == Kind::special_linear) group.listed_first.reset();  // GAP has matrices
  for (std::string& element : group.elements)
    element = factors.size() > 1 ? '(' + element + ')' : element;
  return group;
}

}  // namespace

NamedGroup build_group(const GivenGroup& given) {
  const auto build = [&] {
    if (!given.factors.empty()) return direct_product(given.factors);
    if (!given.right_products.empty())
      return NamedGroup{"",
                        table_from(given.right_products, static_cast<int>(given.elements.size())),
                        given.elements,
                        "",
                        "",
                        given.listed_first};
    return given.permutations.empty() ? checked_table(given) : generated_by(given.permutations);
  };
  NamedGroup group = build();
  group.name = given.name.empty() ? "G" : printable(given.name);
  group.structure = printable(given.structure);
  group.doubt = given.doubt;

  return group;
}

}  // namespace slattice
