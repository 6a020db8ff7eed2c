// Sets of rings, by their positions in a list.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace slattice::lattice {

/// One bit for each ring.
using BitRow = std::vector<std::uint64_t>;

/// The rings from 64 * place on.
struct RingWord {
  std::size_t place;
  std::uint64_t bits;
};

/// Those words of a BitRow that are not 0, in order. Below one ring of a large lattice, few are.
using RingSet = std::vector<RingWord>;

template <class Visit>
void for_each_bit(RingWord word, const Visit& visit) {
  for (; word.bits != 0; word.bits &= word.bits - 1)
    visit(word.place * 64 + std::countr_zero(word.bits));
}

template <class Visit>
void for_each_bit(const RingSet& rings, const Visit& visit) {
  for (const RingWord word : rings) for_each_bit(word, visit);
}

/// The set must not be empty. In a list that is sorted by rank, this ring is maximal in it.
inline std::size_t last_ring(const RingSet& rings) {
  return rings.back().place * 64 + 63 - std::countl_zero(rings.back().bits);
}

/// Keeps the bits that mask(place) has too.
template <class Mask>
void keep_only(RingSet& rings, const Mask& mask) {
  std::size_t kept = 0;
  for (const RingWord word : rings) {
    const std::uint64_t bits = word.bits & mask(word.place);
    rings[kept] = {word.place, bits};
    kept += bits != 0 ? 1 : 0;
  }
  rings.resize(kept);
}

}  // namespace slattice::lattice
