// Sets of rings as bits, each ring at its place (inclusion.hpp).
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace slattice::lattice {

/// One bit for each ring.
using BitRow = std::vector<std::uint64_t>;

inline void set_bit(BitRow& row, std::size_t place) {
  row[place / 64] |= std::uint64_t{1} << (place % 64);
}

/// The places from 64 * number on.
struct RingWord {
  std::size_t number;
  std::uint64_t bits;
};

/// Those words of a BitRow that are not 0, in order. Below one ring of a large lattice, few are.
using RingSet = std::vector<RingWord>;

template <class Visit>
void for_each_bit(RingWord word, const Visit& visit) {
  for (; word.bits != 0; word.bits &= word.bits - 1)
    visit(word.number * 64 + std::countr_zero(word.bits));
}

template <class Visit>
void for_each_bit(const RingSet& rings, const Visit& visit) {
  for (const RingWord word : rings) for_each_bit(word, visit);
}

/// The set must not be empty. The ring at this place is maximal in it.
inline std::size_t last_place(const RingSet& rings) {
  return rings.back().number * 64 + 63 - std::countl_zero(rings.back().bits);
}

/// Keeps the bits that mask(number of a word) has too.
template <class Mask>
void keep_only(RingSet& rings, const Mask& mask) {
  std::size_t kept = 0;
  for (const RingWord word : rings) {
    const std::uint64_t bits = word.bits & mask(word.number);
    rings[kept] = {word.number, bits};
    kept += bits != 0 ? 1 : 0;
  }
  rings.resize(kept);
}

}  // namespace slattice::lattice
