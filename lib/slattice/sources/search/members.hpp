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

/// A number for each basis element: its image, or the label of its basic set.
using Bytes = std::array<std::uint8_t, largest_basis>;

/// The labels of a member are not in the usual order.
void for_each_member(const Symmetries& symmetries, const RingOrbit& orbit,
                     const std::function<void(const Bytes& labels)>& visit);

RowSet members_of(const Symmetries& symmetries, const RingOrbit& orbit);

}  // namespace slattice::fusion
