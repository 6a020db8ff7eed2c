// The S-rings of one group, enumerated or from a file, and their lattice.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "slattice/values/lattice.hpp"
#include "slattice/values/ring_file.hpp"

namespace slattice::engine {

class RingSource;

/// Rings in listing order: by rank, then lexicographically.
struct Rings {
  std::shared_ptr<const RingSource> source;  ///< for the engine alone
  int n;
  std::size_t size;
  bool symmetric_only;
  std::string file;                       ///< empty for enumerated rings
  std::optional<std::string> incomplete;  ///< what the file lacks
  std::vector<int> not_circulant = {};    ///< the schemes that were left out, by their place in it
};

Rings rings_over(int n, const RingOptions& options);

/// The rings of a file, once they have earned trust: the axioms hold, no ring stands twice, and it
/// is known which are missing. With symmetric_only, the others are checked and then left out. A
/// refusal names the file, the ring and the cause.
Rings checked_rings(RingFile file, const RingOptions& options);

/// Throws an InputError if rings are missing.
void require_complete(const Rings& rings);

/// The same, and also if the rings are the symmetric ones and a family is directed.
void require_countable(const Rings& rings, const std::vector<Family>& families);

/// Throws a LimitError if a lower bound puts one of these orders out of reach.
void check_within_reach(const std::vector<int>& orders, const RingOptions& options);

/// Which rings are wanted. The bounds are positions.
struct Cut {
  std::optional<std::size_t> below = std::nullopt;
  std::optional<std::size_t> above = std::nullopt;
  Where where = {};
};

/// A report that shows these rings and has nothing else in it yet.
LatticeReport select(const Rings& rings, const Cut& cut = {});

/// Without putting the rings in order. The cut has no bounds.
std::size_t ring_count(int n, const RingOptions& options, const Cut& cut);

struct LatticeRequest {
  GroupMethod groups = GroupMethod::automatic;
  std::vector<Family> families = {};  ///< these need the groups, and all the rings
  bool polynomials = false;
  bool properties = false;  ///< and duals; these need the groups
};

/// Adds covers, groups, properties, duals and shares to a selection of these rings. A file's stored
/// groups are used as they are, but a wrong index throws a StoredFigureError.
LatticeReport lattice_of(const Rings& rings, LatticeReport selection,
                         const LatticeRequest& request);

/// A list of this one ring, after a check of the axioms.
Rings single_ring(const BasicSets& ring);

/// A list of the one ring that the circulant generates.
Rings generated_ring(const Circulant& circulant);

}  // namespace slattice::engine
