#include "slattice/group/build.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <functional>
#include <map>
#include <numeric>
#include <set>

#include "slattice/base/errors.hpp"
#include "slattice/group/table.hpp"

namespace slattice {
namespace {

using Kind = NamedFactor::Kind;
using Images = std::vector<int>;

/// The elements r^i s^j, numbered i + jm, where r^m = 1, s^2 = r^square and s r = r^twist s.
NamedGroup with_cyclic_half(int m, int twist, int square) {
  const auto product = [&](int a, int b) {
    const int power = a % m + (a < m ? b % m : b % m * twist) + (a >= m && b >= m ? square : 0);
    return power % m + ((a < m) == (b < m) ? 0 : m);
  };
  NamedGroup group{"", GroupTable::of(2 * m, product), {"1"}};
  for (int a = 1; a < 2 * m; ++a) {
    const std::string rotation = a % m > 1 ? fmt::format("r^{}", a % m) : std::string(a % m, 'r');
    group.elements.push_back(a < m ? rotation : rotation + (a == m ? "s" : "*s"));
  }
  return group;
}

std::string cycles_of(const Images& images, const std::vector<int>& points) {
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
  const auto times = [](Images a, const Images& b) {
    for (int& image : a) image = b[image];
    return a;
  };
  Images identity(points.size());
  std::iota(identity.begin(), identity.end(), 0);
  std::vector<Images> generators;
  for (const auto& cycles : permutations) {
    Images& images = generators.emplace_back(identity);
    for (const std::vector<int>& cycle : cycles) {
      for (std::size_t i = 0; i < cycle.size(); ++i)
        images[position(cycle[i])] = position(cycle[(i + 1) % cycle.size()]);
    }
  }
  // Each element but the identity is an earlier one times a generator, so the table needs no more
  // products of permutations than this search does.
  std::vector<Images> all{identity};
  std::map<Images, int> found{{identity, 0}};
  std::vector<std::pair<int, std::size_t>> factors(1);
  std::vector<int> times_generator;
  for (int i = 0; i < std::ssize(all); ++i) {
    for (std::size_t g = 0; g < generators.size(); ++g) {
      const auto [place, is_new] = found.try_emplace(times(all[i], generators[g]), all.size());
      times_generator.push_back(place->second);
      if (!is_new) continue;
      all.push_back(place->first);
      factors.emplace_back(i, g);
      if (std::ssize(all) > largest_group) refuse_group_order();
    }
  }
  const std::size_t n = all.size();
  std::vector<int> number(n);
  all.clear();
  for (const auto& [images, i] : found) {
    number[i] = static_cast<int>(all.size());
    all.push_back(images);
  }
  std::vector<std::uint16_t> products(n * n);
  std::vector<int> row(n);
  for (std::size_t a = 0; a < n; ++a) {
    row[0] = static_cast<int>(a);
    for (std::size_t b = 1; b < n; ++b)
      row[b] = times_generator[row[factors[b].first] * generators.size() + factors[b].second];
    for (std::size_t b = 0; b < n; ++b) products[number[a] * n + number[b]] = number[row[b]];
  }
  NamedGroup group{"", {static_cast<int>(n), std::move(products)}, {}};
  for (const Images& images : all) group.elements.push_back(cycles_of(images, points));
  return group;
}

NamedGroup factor_group(const NamedFactor& factor) {
  const int n = factor.parameter;
  const auto require = [&](bool holds, std::string_view rule) {
    if (!holds) throw InputError(fmt::format("{}, not {}", rule, n));
  };
  require(n > 0, "an order is at least 1");
  if (n > largest_group) refuse_group_order();
  std::vector<std::vector<std::vector<int>>> generators;
  switch (factor.kind) {
    case Kind::cyclic: break;
    case Kind::dihedral:
      require(n % 2 == 0, "as in GAP, D8 has order 8: a dihedral group has an even order");
      return with_cyclic_half(n / 2, n / 2 - 1, 0);
    case Kind::quaternion:
      require(n % 4 == 0, "a quaternion or dicyclic group has an order that 4 divides");
      return with_cyclic_half(n / 2, n / 2 - 1, n / 4);
    case Kind::semidihedral:
      require(n % 8 == 0 && n > 8, "a semidihedral group has an order from 16 that 8 divides");
      return with_cyclic_half(n / 2, n / 4 - 1, 0);
    case Kind::symmetric:
      for (int i = 2; i <= n; ++i) generators.push_back({{1, i}});
      return generated_by(generators);
    case Kind::alternating:
      for (int i = 3; i <= n; ++i) generators.push_back({{1, 2, i}});
      return generated_by(generators);
    case Kind::special_linear:  // on the eight vectors of the plane over GF(3) other than 0
      require(n == 3, "SL(2,q) is known by name for q = 3");
      return generated_by({{{1, 4, 7}, {2, 8, 5}}, {{3, 4, 5}, {6, 8, 7}}});
  }
  NamedGroup group{"", GroupTable::cyclic(n), {}};
  for (int x = 0; x < n; ++x) group.elements.push_back(std::to_string(x));
  return group;
}

/// The last factor runs fastest.
NamedGroup direct_product(const std::vector<NamedFactor>& factors) {
  NamedGroup group = factor_group(factors.front());
  for (std::size_t i = 1; i < factors.size(); ++i) {
    const NamedGroup right = factor_group(factors[i]);
    const int m = right.table.order();
    if (group.table.order() * m > largest_group) refuse_group_order();
    std::vector<std::string> elements;
    for (const std::string& a : group.elements) {
      for (const std::string& b : right.elements) elements.push_back(a + ',' + b);
    }
    const auto product = [&](int a, int b) {
      return group.table.product(a / m, b / m) * m + right.table.product(a % m, b % m);
    };
    group = {"", GroupTable::of(group.table.order() * m, product), elements};
  }
  for (std::string& element : group.elements)
    element = factors.size() > 1 ? '(' + element + ')' : element;
  return group;
}

/// Names may come from a file, and go into every format. A first sign would start a spreadsheet's
/// formula.
std::string harmless(std::string name) {
  const auto is_safe = [](unsigned char c) {
    return (c < 128 && std::isalnum(c) != 0) ||
           std::string_view("^*_(),.:+-").find(static_cast<char>(c)) != std::string_view::npos;
  };
  std::ranges::replace_if(name, std::not_fn(is_safe), '?');
  if (name.size() > 2 && (name[0] == '+' || name[0] == '-')) name[0] = '?';
  return name.substr(0, 200);
}

}  // namespace

NamedGroup build_group(const GivenGroup& given) {
  const auto build = [&] {
    if (!given.factors.empty()) return direct_product(given.factors);
    return given.permutations.empty() ? checked_table(given) : generated_by(given.permutations);
  };
  NamedGroup group = build();
  group.name = given.name.empty() ? "G" : harmless(given.name);
  group.structure = harmless(given.structure);
  for (std::string& element : group.elements) element = harmless(element);
  return group;
}

}  // namespace slattice
