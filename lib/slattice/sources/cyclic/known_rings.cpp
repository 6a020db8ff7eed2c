#include "slattice/sources/cyclic/known_rings.hpp"

#include "slattice/base/parallel.hpp"
#include "slattice/sources/cyclic/enumerate.hpp"

namespace slattice::cyclic {
namespace {

std::size_t hash_of_labels(const Labels& labels) {
  std::size_t hash = 0;
  for (const std::uint16_t label : labels) hash = 1'000'003 * hash + label;
  return hash;
}

std::optional<RingList> rings_within(int n, const Scope& scope) {
  try {
    return enumerate_unordered(n, scope);
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

}  // namespace

KnownRings::KnownRings(int n, std::size_t listed) {
  constexpr std::size_t noticeable = 10'000'000;
  if (listed * n * n < noticeable) return;
  const auto most = static_cast<std::int64_t>(2 * listed);
  rings_ = rings_within(n, {false, most});
  if (!rings_) rings_ = rings_within(n, {true, most});
  if (!rings_) return;
  const RingList& rings = *rings_;
  const std::vector<std::size_t> hashes =
      collect(rings.size(), [&](std::size_t i) { return hash_of_labels(labels_of(rings[i])); });
  for (std::size_t i = 0; i < hashes.size(); ++i) by_hash_.emplace(hashes[i], i);
}

bool KnownRings::has(const Labels& labels) const {
  const auto found = by_hash_.find(hash_of_labels(labels));
  return rings_ && found != by_hash_.end() && labels_of((*rings_)[found->second]) == labels;
}

}  // namespace slattice::cyclic
