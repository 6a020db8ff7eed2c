// The rings of a source, and their lattice.
#pragma once

#include "slattice/base/values/lattice.hpp"
#include "slattice/base/values/partition.hpp"
#include "slattice/engine/source.hpp"

namespace slattice::ring {
class List;
}

namespace slattice::engine {

/// For each ring of a file its id there, or else its place, and what is stored with it.
struct Stored {
  std::vector<std::int64_t> ids;
  std::vector<StoredFigures> figures;
};

/// Rings in listing order: by rank, then lexicographically.
struct Rings {
  Source source;
  std::shared_ptr<const ring::List> list;  ///< for the engine alone
  std::size_t size;
  bool symmetric_only;
  std::string file = {};                       ///< empty unless they come from one
  std::optional<std::string> incomplete = {};  ///< what the file lacks
  std::shared_ptr<const Stored> stored = {};
  std::vector<int> not_circulant = {};    ///< the schemes that were left out, by their place in it
  std::optional<Equivalence> up_to = {};  ///< if each ring stands for its class
  bool has_all_ranks = true;
};

/// Those of the source's file, or else all. With `up_to` there is one ring for each class, which
/// satisfies the condition if any of its rings does. The condition changes no id: it is select()
/// that leaves rings out. Rings whose rank is too high for it are not looked for.
Rings rings_of(const Source& source, const RingOptions& options,
               std::optional<Equivalence> up_to = std::nullopt, const Where& where = {});

/// A list of this one ring, after a check of the axioms. No other ring is looked for. Without a
/// source, the ring is over Z_n.
Rings single_ring(const BasicSets& ring, const std::optional<Source>& over = std::nullopt);
/// The same for a partition that is known to be a ring.
Rings list_of_one(const Source& source, Labels ring);

/// Throws an InputError if rings are missing.
void require_complete(const Rings& rings);
/// The same, and also if the rings are the symmetric ones and a family is directed.
void require_countable(const Rings& rings, const std::vector<Family>& families);
/// Those of the source's file, or else one of each Cayley class. Throws if these families cannot be
/// counted from them.
std::shared_ptr<const ring::List> countable_rings(const Source& source,
                                                  const std::vector<Family>& families,
                                                  const RingOptions& scope);

/// The number of rings, or of their classes, without listing them in order. Isomorphic rings of
/// several parts are one class.
std::int64_t ring_count(const Source& source, const RingOptions& options, const Where& where,
                        std::optional<Equivalence> up_to);

/// Which rings are wanted. The bounds are positions.
struct Cut {
  std::optional<std::size_t> below = std::nullopt;
  std::optional<std::size_t> above = std::nullopt;
  Where where = {};
};

/// A report that shows these rings and has nothing else in it yet.
LatticeReport select(const Rings& rings, const Cut& cut = {});

struct LatticeParts {
  GroupMethod groups = GroupMethod::automatic;
  std::vector<Family> families = {};  ///< these need the groups, and all the rings
  bool polynomials = false;
  bool properties = false;  ///< and duals and classes; these need the groups
};

/// Adds covers, groups, properties, duals and shares to a selection of these rings. A file's stored
/// groups are used as they are, but a wrong index throws a StoredFigureError.
LatticeReport lattice_of(const Rings& rings, LatticeReport selection, const LatticeParts& parts);

}  // namespace slattice::engine
