// slattice: S-rings over cyclic groups, and the circulants that they classify.
//
// Every function may be called from several threads at once. Errors are thrown as the types of
// types.hpp; nothing is printed. Work is spread over the calling thread's oneTBB arena.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "slattice/results.hpp"
#include "slattice/types.hpp"

namespace slattice {

/// Such as "1.0.0".
SLATTICE_EXPORT std::string version();

/// The S-rings over Z_n, ordered by rank and then lexicographically.
SLATTICE_EXPORT std::vector<BasicSets> all_rings(int n, const RingOptions& options = {});

struct LatticeRing {
  BasicSets basic_sets;
  std::vector<std::size_t> covers;  ///< the positions, from 0, of the maximal proper subrings
  Groups groups;
};

/// The rings of all_rings(), in the same order, with their covers and groups.
SLATTICE_EXPORT std::vector<LatticeRing> ring_lattice(int n, const RingOptions& options = {});

/// The groups of the S-ring with these basic sets, which must partition 0..n-1.
SLATTICE_EXPORT Groups ring_groups(const BasicSets& ring);

/// The number of circulants of order n.
SLATTICE_EXPORT Integer count_circulants(int n, const Selection& selection = {},
                                         Method method = Method::multiplier);

/// The same for each valency 0..n-1.
SLATTICE_EXPORT std::vector<Integer> count_by_valency(int n, const Selection& selection = {},
                                                      Method method = Method::multiplier);

/// The isomorphic circulant whose sorted connection set is lexicographically least. Here and in
/// find_isomorphism(), elements are taken modulo n and may come in any order.
SLATTICE_EXPORT Circulant canonical_form(const Circulant& circulant);

/// For each vertex of `a` the vertex of `b` that it goes to, or nothing if there is no isomorphism.
SLATTICE_EXPORT std::optional<std::vector<int>> find_isomorphism(const Circulant& a,
                                                                 const Circulant& b);

struct GenerateOptions {
  Family family = Family::digraphs;
  bool connected = false;
  std::optional<int> valency = std::nullopt;
  int shard = 0;  ///< from 0 to shards - 1
  int shards = 1;
};

/// Calls `visit` with the canonical form of each isomorphism class until it returns false. The
/// calls come one at a time and in a fixed order, but not always on the calling thread.
SLATTICE_EXPORT void generate_circulants(int n, const GenerateOptions& options,
                                         const std::function<bool(const Circulant&)>& visit);

}  // namespace slattice
