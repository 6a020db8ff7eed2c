// The enumerated rings by their partitions. Finding a partition here takes n steps, where a check
// of the axioms takes n^2.
#pragma once

#include <unordered_map>

#include "slattice/sources/cyclic/partition.hpp"

namespace slattice::cyclic {

class KnownRings {
 public:
  /// For `listed` partitions. It stays empty where enumerating would cost more than it saves.
  KnownRings(int n, std::size_t listed);

  /// Any thread may ask.
  [[nodiscard]] bool has(const Labels& labels) const;

 private:
  std::optional<RingList> rings_;
  std::unordered_map<std::size_t, std::size_t> by_hash_;
};

}  // namespace slattice::cyclic
