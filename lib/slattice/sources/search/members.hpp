// The rings of one orbit, each exactly once, with no list of those that have been met.
//
// A symmetry g gives the ring in which x and y lie together when g(x) and g(y) do in the first. Two
// symmetries give the same ring when they differ by an element of its stabiliser H. So choose the
// images of the base one after another, and take only the least point of each orbit of what is left
// of H. Rings that follow one another then agree on the elements that the first choices settle.
//
// Cost: about one step for each element of each ring.
#pragma once

#include <functional>

#include "slattice/sources/search/ring_search.hpp"

namespace slattice::fusion {

static_assert(std::tuple_size_v<Bytes> == largest_basis);

Bytes identity_bytes();

/// Hears each choice of an image for the base point of a level. The map is settled on that level
/// and the earlier ones, and at the last level it is the symmetry g of a member. Returns whether to
/// go on from there.
using GoesOn = std::function<bool(std::size_t level, const Bytes& map)>;
void walk_members(const Symmetries& symmetries, const RingOrbit& orbit, const GoesOn& goes_on);

/// The labels of a member are not in the usual order.
void for_each_member(const Symmetries& symmetries, const RingOrbit& orbit,
                     const std::function<void(const Bytes& labels)>& visit);

RowSet members_of(const Symmetries& symmetries, const RingOrbit& orbit);

}  // namespace slattice::fusion
