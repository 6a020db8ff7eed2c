#include "slattice/sources/search/orbit_list.hpp"

#include "slattice/sources/search/long_orbits.hpp"
#include "slattice/sources/search/members.hpp"
#include "slattice/sources/search/subrings.hpp"

namespace slattice::fusion {

std::vector<std::size_t> OrbitList::classes(Equivalence up_to) const {
  if (up_to == Equivalence::isomorphism || !has_orbits_of_automorphisms())
    return List::classes(up_to);
  return identity_on<std::size_t>(size());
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

// To spell out the orbits costs a step for each ring, and to compare them some for each two orbits.
bool OrbitList::has_long_orbits() const {
  constexpr int steps_of_a_pair = 2;
  if (size() * size() * steps_of_a_pair > ambient().symmetries().whole().order * size())
    return false;
  const std::int64_t rings = count({}, std::nullopt);
  return rings > 100'000'000 && rings > Integer(size()) * size() * steps_of_a_pair;
}

// The classes are not found just for this, as that would take longer than it saves.
const ring::SubringTable* OrbitList::subrings(ring::WhichSubrings which) const {
  using enum ring::WhichSubrings;
  if (which == generated_by_class && !is_classified()) which = generated;
  if (has_long_orbits()) {
    return &subrings_[0].get([&]() -> ring::SubringTable {
      return {subrings_by_shorter_orbits(ambient().symmetries(), orbits_),
              identity_on<std::size_t>(size())};
    });
  }
  const auto place = static_cast<std::size_t>(which);
  for (const Lazy<ring::SubringTable>& fuller : std::span(subrings_).first(place)) {
    if (const ring::SubringTable* table = fuller.if_made()) return table;
  }
  return &subrings_[place].get([&] {
    return subring_counts(ambient().symmetries(), orbits_,
                          which == generated_by_class ? classes(Equivalence::isomorphism)
                                                      : identity_on<std::size_t>(size()),
                          which != all);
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
