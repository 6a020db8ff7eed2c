#include "slattice/graph/circulant/isomorphism.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "slattice/base/values/circulant.hpp"
#include "slattice/graph/circulant/canonical.hpp"
#include "slattice/group/permutation_group.hpp"

namespace slattice::circulant {
namespace {

/// Whether the arcs whose lengths are these multiples of `step` all go to arcs.
bool maps_layer(const std::vector<int>& map, int step, const std::vector<int>& multiples,
                const std::vector<char>& target) {
  const int n = static_cast<int>(map.size());
  const auto difference = [&](int x, int y) { return x < y ? x - y + n : x - y; };
  const int first = difference(map[step], map[0]);
  int spacing = n;  // H is the multiples of this
  for (int x = 0; x < n; ++x) {
    const int deviation = difference(difference(map[difference(x, n - step)], map[x]), first);
    if (deviation != 0 && deviation % spacing != 0) spacing = std::gcd(spacing, deviation);
  }
  std::vector<bool> checked(spacing);
  for (const int multiple : multiples) {
    const int coset = multiply_mod(multiple, first, spacing);
    for (int y = coset; !checked[coset] && y < n; y += spacing) {
      if (target[y] == 0) return false;
    }
    checked[coset] = true;
  }
  return true;
}

template <class Value>
Comparison differing(std::string_view what, const Value& a, const Value& b) {
  return {false, {}, fmt::format("the {} differ: {} and {}", what, a, b)};
}

}  // namespace

bool is_proven_isomorphism(const Circulant& a, const Circulant& b, const std::vector<int>& map) {
  if (a.n != b.n || a.connection_set.size() != b.connection_set.size() ||
      !is_permutation_of(a.n, map)) {
    return false;
  }
  std::map<int, std::vector<int>> layers;
  for (const int s : a.connection_set) {
    const int step = std::gcd(s, a.n);
    layers[step].push_back(s / step);
  }
  const std::vector<char> target = members(b);
  return std::ranges::all_of(layers, [&](const auto& layer) {
    return maps_layer(map, layer.first, layer.second, target);
  });
}

Comparison compare(const Circulant& a, const Circulant& b) {
  if (a.n != b.n) return differing("orders", a.n, b.n);
  if (a.connection_set.size() != b.connection_set.size()) {
    return differing("valencies", a.connection_set.size(), b.connection_set.size());
  }
  Canonicaliser canonicaliser;
  const std::vector<int> form = canonicaliser.canonical_set(a.n, a.connection_set);
  const multiplier::Key key = canonicaliser.key();
  const Permutation to_form = canonicaliser.vertex_map();
  const bool same_form = canonicaliser.canonical_set(b.n, b.connection_set) == form;
  if (canonicaliser.key() != key) {
    return differing("keys", multiplier::key_name(a.n, key),
                     multiplier::key_name(b.n, canonicaliser.key()));
  }
  if (!same_form) {
    return {false, {}, "the keys agree, but no generalised multiplier takes one set to the other"};
  }
  Permutation map = composed(to_form, inverse_of(canonicaliser.vertex_map()));
  if (!is_proven_isomorphism(a, b, map)) throw CheckError("the vertex map failed its check");
  return {true, std::move(map), {}};
}

Comparison compare(const LabelledCirculant& a, const LabelledCirculant& b) {
  Comparison result = compare(a.circulant, b.circulant);
  const std::vector<int> map = result.map;
  for (int x = 0; x < std::ssize(map); ++x) {
    result.map[a.vertices.empty() ? x : a.vertices[x]] =
        b.vertices.empty() ? map[x] : b.vertices[map[x]];
  }
  return result;
}

}  // namespace slattice::circulant
