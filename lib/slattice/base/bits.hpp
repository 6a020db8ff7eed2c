// The number of bits of a word.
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

}  // namespace slattice
