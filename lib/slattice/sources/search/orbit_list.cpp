#include "slattice/sources/search/orbit_list.hpp"

#include <numeric>

#include "slattice/sources/search/members.hpp"
#include "slattice/sources/search/subrings.hpp"

namespace slattice::fusion {

std::vector<std::size_t> OrbitList::classes(Equivalence up_to) const {
  if (up_to == Equivalence::isomorphism || !has_orbits_of_automorphisms())
    return List::classes(up_to);
  std::vector<std::size_t> each_its_own(size());
  std::iota(each_its_own.begin(), each_its_own.end(), 0);
  return each_its_own;
}

std::int64_t OrbitList::orbit_size(std::size_t ring) const {
  return ring::small_count(ambient().symmetries().whole().order / orbits_[ring].stabiliser.order,
                           "the number of rings");
}

RowSet OrbitList::members(std::size_t ring) const {
  return members_of(ambient().symmetries(), orbits_[ring]);
}

std::optional<std::size_t> OrbitList::find(const Labels& ring) const {
  const auto index_all = [&] {
    OrbitIndex index(ambient().symmetries());
    for (const RingOrbit& orbit : orbits_) index.add(orbit.ring);
    return index;
  };
  return index_.get(index_all).find(ambient().symmetries().pattern_of(ring));
}

const std::vector<std::vector<ring::Subrings>>* OrbitList::subrings(
    ring::WhichSubrings which) const {
  if (const auto* all = subrings_.if_made()) return all;
  return &(which == ring::WhichSubrings::all ? subrings_ : generated_subrings_).get([&] {
    return subring_counts(ambient().symmetries(), orbits_, which);
  });
}

std::vector<std::size_t> MemberList::classes(Equivalence up_to) const {
  std::vector<std::size_t> first = by_ring(orbits_->classes(up_to));
  std::unordered_map<std::size_t, std::size_t> first_member;
  for (std::size_t i = 0; i < size(); ++i)
    first[i] = first_member.try_emplace(first[i], i).first->second;
  return first;
}

}  // namespace slattice::fusion
