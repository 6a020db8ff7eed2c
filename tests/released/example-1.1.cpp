// Written against the headers of release 1.1.0. It must compile unchanged against every later
// release.
#include <iostream>
#include <slattice/slattice.hpp>

int main() {
  using namespace slattice;

  // Over the Klein group every partition of the three involutions is an S-ring, and a Cayley graph
  // is fixed by its valency.
  const Group klein("Z2xZ2");
  std::cout << klein.rings().size() << ' ' << klein.rings({}, Equivalence::multipliers).size()
            << ' ' << klein.count({.family = Family::graphs}) << '\n';
  const std::vector<LatticeRing> lattice = klein.lattice();
  std::cout << lattice.front().groups.aut_order << ' ' << lattice.back().covers.size() << '\n';
  const GroupFigures figures = klein.figures();
  std::cout << figures.order << ' ' << figures.automorphisms << ' ' << figures.is_ci() << '\n';

  // The scheme of the complete graph on 4 vertices.
  const Scheme complete = klein.scheme({{0}, {1, 2, 3}});
  std::cout << complete.valencies[1] << ' ' << format_cyclotomic(complete.p[1][1]) << '\n';

  // Z_3 has three digraphs: the empty one, the directed triangle and the complete one.
  const Group three(std::vector<std::vector<int>>{{0, 1, 2}, {1, 2, 0}, {2, 0, 1}});
  std::cout << three.elements().size() << ' ' << three.count() << ' ' << three.count_by_valency()[1]
            << '\n';

  const Verification verification = klein.verify();
  const Verification::FamilyReport& report = verification.families.front();
  std::cout << verification.agrees() << ' ' << verification.rings << ' ' << verification.is_cyclic
            << ' ' << report.count << ' ' << report.difference.has_value() << '\n';
  std::cout << verify_order(8, {.families = {Family::digraphs}}).families[0].count
            << '\n';  // A049297

  // The pentagon has the dihedral group of order 10, and three eigenvalues.
  const Circulant pentagon = parse_circulant("01001", {.n = 5});
  const Scheme scheme = circulant_scheme(pentagon);
  std::cout << format_circulant(pentagon) << ' ' << scheme.groups.aut_order << ' '
            << scheme.spectrum.size() << '\n';
  std::cout << rings_where(5, parse_where("symmetric")).size() << ' '
            << optimal_circulants(13, 4)->diameter << '\n';

  try {
    const Group none(std::vector<std::vector<int>>{{0, 0}, {0, 0}});
  } catch (const InputError&) {
    std::cout << "no group\n";
  }
}
