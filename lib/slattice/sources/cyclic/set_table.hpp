// The basic sets that occur in a list of rings over Z_n, each spelled out once.
//
// The basic sets of a stratum depend only on which divisors it has and on its stabiliser, and few
// strata make up very many rings. With the sets numbered in lexicographic order, a ring is a short
// list of numbers, and rings of one rank compare as those lists do.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "slattice/base/hash.hpp"
#include "slattice/sources/cyclic/sring.hpp"
#include "slattice/types.hpp"

namespace slattice::cyclic {

class SetTable {
 public:
  /// None if the rings are few or share too little for a table to pay.
  static std::optional<SetTable> of(const RingList& rings);

  /// These two are for a ring of that list.
  [[nodiscard]] BasicSets basic_sets(const SRing& ring) const;
  /// Rings of one rank are listed in the order of their keys.
  [[nodiscard]] std::string sort_key(const SRing& ring) const;

 private:
  /// One bit for each of its slots, and its stabiliser.
  using StratumKey = std::pair<std::uint64_t, SubgroupId>;
  struct Hash {
    std::size_t operator()(const StratumKey& key) const { return mix(mix(key.first) + key.second); }
  };

  template <class Visit>
  static void for_each_stratum(const SRing& ring, const Visit& visit);
  /// Sorted.
  [[nodiscard]] std::vector<std::uint32_t> numbers_of(const SRing& ring) const;

  BasicSets sets_;
  std::unordered_map<StratumKey, std::vector<std::uint32_t>, Hash> numbers_;
};

}  // namespace slattice::cyclic
