// A bit mixer for hash tables and for choices that must look random but repeat.
#pragma once

#include <cstdint>

namespace slattice {

/// The output function of the SplitMix64 generator (Steele, Lea and Flood, 2014).
constexpr std::uint64_t mix(std::uint64_t value) {
  value += 0x9E3779B97F4A7C15U;
  value = (value ^ (value >> 30U)) * 0xBF58476D1CE4E5B9U;
  value = (value ^ (value >> 27U)) * 0x94D049BB133111EBU;
  return value ^ (value >> 31U);
}

}  // namespace slattice
