// How a long search for rings is announced, and divided among machines.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace slattice {

/// One finished part of a long run. Most hold the candidates for basic sets that one part of a
/// first stage has found. Others hold packed words (packing.hpp), and have fingerprints of their
/// own.
struct SearchShard {
  std::uint64_t fingerprint = 0;  ///< of the structure constants and their symmetries
  int shard = 0;
  int shards = 1;
  std::vector<std::uint64_t> sets;  ///< two words for each set, the low one first
};

/// Where finished parts outlast a run.
struct PartStore {
  /// It is given the part without its sets.
  std::function<std::optional<SearchShard>(const SearchShard& wanted)> find;
  std::function<void(const SearchShard&)> keep;

  [[nodiscard]] SearchShard kept_or_made(const SearchShard& wanted,
                                         const std::function<SearchShard()>& make) const {
    if (std::optional<SearchShard> kept = find(wanted)) return std::move(*kept);
    SearchShard made = make();
    keep(made);
    return made;
  }
};

struct SearchOptions {
  /// Hears the estimate, in seconds, for a search that takes over a minute.
  std::function<void(const std::string& name, std::int64_t seconds)> announce = {};
  /// If there are any, the costly half of the search is taken from these. None of its shards may be
  /// missing.
  std::shared_ptr<const std::vector<SearchShard>> shards = {};
  /// If there is one, the work is done part by part, and a part of an earlier run is not done
  /// again.
  std::optional<PartStore> store = {};
  /// Use no power maps over an abelian group, no exact orbits of atoms and no equations in a
  /// subgroup, and list every image of a good set. The result is the same, and is the oracle of the
  /// tests.
  bool is_plain = false;

  [[nodiscard]] bool keeps_parts() const { return shards || store; }
  /// One of `shards` that has this fingerprint, or null.
  [[nodiscard]] const SearchShard* brought(std::uint64_t fingerprint) const {
    if (!shards) return nullptr;
    const auto found = std::ranges::find(*shards, fingerprint, &SearchShard::fingerprint);
    return found == shards->end() ? nullptr : &*found;
  }
};

}  // namespace slattice
