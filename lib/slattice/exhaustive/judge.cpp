#include "slattice/exhaustive/judge.hpp"

#include <algorithm>

#include "slattice/arith/divisors.hpp"
#include "slattice/base/orbits.hpp"
#include "slattice/nauty/nauty.hpp"
#include "slattice/values/circulant.hpp"

namespace slattice::exhaustive {
namespace {

/// Whether the permutation maps the cosets of the multiples of d to such cosets.
bool keeps_cosets(const nauty::Permutation& image, int d) {
  for (int x = d; x < std::ssize(image); ++x) {
    if ((image[x] - image[x - d]) % d != 0) return false;
  }
  return true;
}

bool is_multiplier(const nauty::Permutation& image) {
  const int n = static_cast<int>(image.size());
  for (int x = 1; x < n; ++x) {
    if (image[x] != x * image[1] % n) return false;
  }
  return true;
}

}  // namespace

// Aut is the translations times the stabiliser of 0, and its blocks are cosets.
PropertySet judge(const Circulant& circulant) {
  const int n = circulant.n;
  const std::vector<int>& set = circulant.connection_set;
  const std::vector<char> member = members(circulant);
  nauty::ColouredGraph graph = nauty::encode_circulant(circulant, is_symmetric(n, set));
  graph.fix(0);
  const std::vector<nauty::Permutation> stabiliser = nauty::automorphism_group(graph, n).generators;
  Orbits orbits(n);
  for (const nauty::Permutation& image : stabiliser) {
    for (int x = 0; x < n; ++x) orbits.join(x, image[x]);
  }
  const auto gives_blocks = [&](int d) {
    return d > 1 && d < n && std::ranges::all_of(stabiliser, [&](const auto& image) {
             return keeps_cosets(image, d);
           });
  };
  PropertySet found;
  found.set(Property::symmetric, is_symmetric(n, set));
  // The eigenvalues are integers when the Galois group, the units, fixes them all (So, 2006).
  found.set(Property::rational, std::ranges::all_of(units(n), [&](int unit) {
              return std::ranges::all_of(set, [&](int x) { return member[unit * x % n] != 0; });
            }));
  found.set(Property::normal, std::ranges::all_of(stabiliser, is_multiplier));
  found.set(Property::primitive, std::ranges::none_of(divisors(n), gives_blocks));
  found.set(Property::arc_transitive, !set.empty() && std::ranges::all_of(set, [&](int x) {
              return orbits.least(x) == orbits.least(set[0]);
            }));
  return found;
}

}  // namespace slattice::exhaustive
