// Up to 64 numbers of 16 bits in two registers of AVX-512. It exists only where SLATTICE_WIDE does.
#pragma once

#include "slattice/base/wide.hpp"

#ifdef SLATTICE_WIDE
#include <immintrin.h>

// NOLINTBEGIN(portability-simd-intrinsics): each use has a plain loop beside it.
namespace slattice {

struct WideRow {
  __m512i low, high;

  /// The bits of the first so many lanes.
  static constexpr std::uint64_t first(std::size_t lanes) {
    return lanes < 64 ? (std::uint64_t{1} << lanes) - 1 : ~std::uint64_t{0};
  }

  /// The other lanes are 0.
  SLATTICE_WIDE static WideRow of(std::span<const std::uint16_t> numbers) {
    const std::uint64_t lanes = first(numbers.size());
    return {
        _mm512_maskz_loadu_epi16(lanes, numbers.data()),
        _mm512_maskz_loadu_epi16(lanes >> 32U, numbers.data() + (numbers.size() > 32 ? 32 : 0))};
  }
  SLATTICE_WIDE static WideRow all(std::uint16_t number) {
    const __m512i lanes = _mm512_set1_epi16(static_cast<std::int16_t>(number));
    return {lanes, lanes};
  }
  SLATTICE_WIDE void store(std::span<std::uint16_t> numbers) const {
    const std::uint64_t lanes = first(numbers.size());
    _mm512_mask_storeu_epi16(numbers.data(), lanes, low);
    if (numbers.size() > 32) _mm512_mask_storeu_epi16(&numbers[32], lanes >> 32U, high);
  }

  /// The entries at these places.
  [[nodiscard]] SLATTICE_WIDE WideRow at(const WideRow& places) const {
    return {_mm512_permutex2var_epi16(low, places.low, high),
            _mm512_permutex2var_epi16(low, places.high, high)};
  }
  /// The lanes in which the two agree.
  [[nodiscard]] SLATTICE_WIDE std::uint64_t equals(const WideRow& other) const {
    return _mm512_kunpackd(_mm512_cmpeq_epi16_mask(high, other.high),
                           _mm512_cmpeq_epi16_mask(low, other.low));
  }
  /// Adds the other row in these lanes, modulo 2^16.
  SLATTICE_WIDE void add(const WideRow& other, std::uint64_t lanes) {
    low = _mm512_mask_add_epi16(low, lanes, low, other.low);
    high = _mm512_mask_add_epi16(high, lanes >> 32U, high, other.high);
  }
  /// Adds the products of two rows, lane by lane, modulo 2^16.
  SLATTICE_WIDE void add_product(const WideRow& left, const WideRow& right) {
    low = _mm512_add_epi16(low, _mm512_mullo_epi16(left.low, right.low));
    high = _mm512_add_epi16(high, _mm512_mullo_epi16(left.high, right.high));
  }
};

}  // namespace slattice
// NOLINTEND(portability-simd-intrinsics)
#endif
