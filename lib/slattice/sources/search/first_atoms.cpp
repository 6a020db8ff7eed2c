#include "slattice/sources/search/first_atoms.hpp"

#include "slattice/base/parallel.hpp"
#include "slattice/ring/ambient/orbit_index.hpp"
#include "slattice/sources/search/set_pattern.hpp"

namespace slattice::fusion {

FirstAtoms::FirstAtoms(const Symmetries& symmetries, std::span<const SetChoice> atoms,
                       const Integer& least_gain)
    : symmetries_(symmetries) {
  // Each orbit takes about a millisecond to find, and some more to start from.
  constexpr int most_orbits = 1 << 13;
  if (symmetries.whole().order < least_gain) return;
  Integer best_gain = least_gain - 1;
  Set covered = 0;
  std::vector<int> points;
  for (const SetChoice& atom : atoms) {
    covered |= atom[1];
    points.push_back(least_of(atom[1]));
    const Pattern pattern = pattern_of_set(symmetries, covered, covered);
    const Integer gain = symmetries.stabiliser(pattern).order /
                         symmetries.stabiliser(with_fixed_points(pattern, points)).order;
    if (gain <= best_gain || (Integer(1) << points.size()) > gain * most_orbits) continue;
    best_gain = gain;
    atoms_ = atoms.first(points.size());
    all_ = covered;
  }
}

// The pattern marks all the atoms. The rest has unmarked elements, so no map exchanges it with the
// union.
GeneratedGroup FirstAtoms::stabiliser(Set set) const {
  return symmetries_.stabiliser(pattern_of_set(symmetries_, set, all_));
}

std::vector<Set> FirstAtoms::unions() const {
  const auto larger_than = [&](Set set) {
    const std::vector<Permutation> generators = stabiliser(set).generators;
    std::vector<std::pair<Set, Pattern>> larger;
    SetOfSets tried;
    for (const SetChoice& atom : atoms_) {
      if (!is_within(atom[1], set) && add_orbit(atom[1], generators, tried))
        larger.emplace_back(set | atom[1], pattern_of_set(symmetries_, set | atom[1], all_));
    }
    return larger;
  };
  std::vector<Set> found{0};
  for (std::size_t done = 0, size = 1; size <= atoms_.size(); ++size) {
    const auto candidates = collect_all(
        found.size() - done, [&](std::size_t i) { return larger_than(found[done + i]); });
    done = found.size();
    OrbitIndex orbits(symmetries_);
    for (const auto& [set, pattern] : candidates) {
      if (orbits.add(pattern) == found.size() - done) found.push_back(set);
    }
    report_progress("first atoms", size, atoms_.size());
  }
  return found;
}

}  // namespace slattice::fusion
