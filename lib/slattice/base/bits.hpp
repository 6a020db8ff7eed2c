// Machine words as strings of bits.
#pragma once

#include <cstdint>

namespace slattice {

/// Unless the build may use the processor's own instruction, std::popcount is a call to a library.
/// This adds up pairs of bits, then fours, then bytes.
constexpr int count_bits(std::uint64_t word) {
  word -= word >> 1U & 0x5555555555555555U;
  word = (word & 0x3333333333333333U) + (word >> 2U & 0x3333333333333333U);
  word = (word + (word >> 4U)) & 0x0F0F0F0F0F0F0F0FU;
  return static_cast<int>(word * 0x0101010101010101U >> 56U);
}

/// The 64 bits from this position on. It reads two words.
constexpr std::uint64_t word_at(const std::uint64_t* bits, unsigned position) {
  const std::uint64_t* word = bits + position / 64;
  const unsigned shift = position % 64;
  return word[0] >> shift | (word[1] << 1U) << (63 - shift);
}

}  // namespace slattice
