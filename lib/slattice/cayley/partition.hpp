// Partitions of a group, and the coarsest S-ring that refines one.
//
// An S-ring over G is a partition with {1} as a part, closed under inverses, whose sums span a
// subring of the group ring. Two elements are told apart when their inverses are, or when they are
// products of the present parts in different numbers of ways. Those numbers are compared through a
// hash, which can only miss a split; axiom_fault() checks exactly, and every ring that is kept has
// passed it.
#pragma once

#include <optional>
#include <string>

#include "slattice/cayley/group.hpp"
#include "slattice/types.hpp"

namespace slattice::cayley {

/// For each element the least one of its part; 0 beyond the group.
using Partition = Map;

std::uint64_t hash_of_partition(const Partition& partition);

int rank_of(const Partition& partition);

/// {1} and the rest.
Partition coarsest_ring(const Group& group);

/// The parts, by their least elements.
std::vector<Set> parts_of(const Group& group, const Partition& partition);

BasicSets basic_sets_of(const Group& group, const Partition& partition);

/// The sets must partition the group.
Partition partition_of(const BasicSets& sets);

Partition image_of(const Group& group, const Partition& partition, const Map& automorphism);

/// Cuts each part into what lies in the set and what does not.
Partition split_by(const Group& group, Partition partition, Set set);

/// When to give up a refinement, and which products to use.
struct Demands {
  Set whole = 0;       ///< a part that must not split
  int least_size = 1;  ///< no part may split off a smaller one

  /// Only squares, which keep a symmetric partition symmetric. Whatever S-ring has T as a basic
  /// set, they never split T and its inverse apart from each other.
  bool squares_only = false;
};

std::optional<Partition> refined(const Group& group, Partition partition,
                                 const Demands& demands = {});

/// Why the partition is no S-ring, with a witness, if it is none.
std::optional<std::string> axiom_fault(const Group& group, const Partition& partition);

/// For each element a number, which isomorphisms of rings keep if they keep the numbers given.
using Colours = std::array<std::uint32_t, 64>;
Colours refined_colours(const Group& group, const Partition& ring, const Colours& colours);

}  // namespace slattice::cayley
