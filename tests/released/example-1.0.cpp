// The example of release 1.0.0's manual, which must compile unchanged against every later release.
#include <iostream>
#include <slattice/slattice.hpp>

int main() {
  using namespace slattice;
  std::cout << count_circulants(125, {.family = Family::graphs}, Method::structural) << '\n';
  std::cout << ring_lattice(27).back().groups.normalizer_order << '\n';
  std::cout << find_isomorphism({8, {1, 2, 5}}, {8, {1, 5, 6}}).has_value() << '\n';

  int tournaments = 0;
  generate_circulants(27, {.family = Family::tournaments}, [&](const Circulant&) {
    ++tournaments;
    return true;
  });
  std::cout << tournaments << '\n';

  try {
    all_rings(5040);
  } catch (const LimitError&) {
    std::cout << "too many\n";
  }
}
