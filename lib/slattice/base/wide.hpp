// Wider instructions than the build may assume, where the processor turns out to have them. No
// result depends on whether it has.
#pragma once

#include <array>
#include <cstdint>
#include <span>

// NOLINTBEGIN(cppcoreguidelines-macro-usage): only the preprocessor can leave out an attribute.
#if defined(__x86_64__) && defined(__GNUC__)
/// On a function that uses AVX-512 by name, and is called only if has_wide_registers().
#define SLATTICE_WIDE [[gnu::target("avx512f,avx512bw,avx512vl,avx512vbmi,bmi,popcnt")]]
#endif

#if defined(SLATTICE_WIDE) && defined(__GLIBC__) && __GNUC__ >= 12
/// On a function of plain loops, which is then compiled for each width. It must not throw.
#define SLATTICE_EACH_WIDTH [[gnu::target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")]]
#else
#define SLATTICE_EACH_WIDTH
#endif
// NOLINTEND(cppcoreguidelines-macro-usage)

namespace slattice {

/// Two such registers hold this many numbers of 16 bits, and permute them in one step.
inline constexpr int wide_lanes = 64;

/// Whether AVX-512 is there, and is wanted.
bool has_wide_registers();
/// For the tests, which compare the two ways.
void want_wide_registers(bool are_wanted);

/// Sets results[i] to table[places[i]]. The results may take the place of `places`.
void look_up(std::span<const std::uint16_t> table, std::span<const std::uint16_t> places,
             std::uint16_t* results);

/// A small number for each of a few things, such as the image of each under a permutation.
using Bytes = std::array<std::uint8_t, 128>;

/// The first n entries are second[first[x]]. All entries of `first` must be below 128.
Bytes after(const Bytes& first, const Bytes& second, int n);

}  // namespace slattice
