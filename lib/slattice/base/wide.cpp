#include "slattice/base/wide.hpp"

#include <algorithm>
#include <atomic>

#include "slattice/base/wide_row.hpp"

namespace slattice {
namespace {

bool are_there() {
#ifdef SLATTICE_WIDE
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl") &&
         __builtin_cpu_supports("avx512vbmi");
#else
  return false;
#endif
}

std::atomic<bool> are_used = are_there();

#ifdef SLATTICE_WIDE
SLATTICE_WIDE void look_up_widely(std::span<const std::uint16_t> table,
                                  std::span<const std::uint16_t> places, std::uint16_t* results) {
  const WideRow entries = WideRow::of(table);
  for (std::size_t done = 0; done < places.size(); done += wide_lanes) {
    const std::size_t count = std::min<std::size_t>(wide_lanes, places.size() - done);
    entries.at(WideRow::of(places.subspan(done, count))).store({results + done, count});
  }
}

// NOLINTBEGIN(portability-simd-intrinsics)
SLATTICE_WIDE Bytes after_widely(const Bytes& first, const Bytes& second) {
  const __m512i low = _mm512_loadu_si512(second.data());
  const __m512i high = _mm512_loadu_si512(&second[64]);
  Bytes product;
  for (const std::size_t half : {0, 64}) {
    _mm512_storeu_si512(&product[half],
                        _mm512_permutex2var_epi8(low, _mm512_loadu_si512(&first[half]), high));
  }
  return product;
}
// NOLINTEND(portability-simd-intrinsics)
#endif

}  // namespace

bool has_wide_registers() {
  return are_used.load(std::memory_order_relaxed);
}

void want_wide_registers(bool are_wanted) {
  are_used = are_wanted && are_there();
}

void look_up(std::span<const std::uint16_t> table, std::span<const std::uint16_t> places,
             std::uint16_t* results) {
#ifdef SLATTICE_WIDE
  if (table.size() <= wide_lanes && has_wide_registers())
    return look_up_widely(table, places, results);
#endif
  for (std::size_t i = 0; i < places.size(); ++i) results[i] = table[places[i]];
}

Bytes after(const Bytes& first, const Bytes& second, int n) {
#ifdef SLATTICE_WIDE
  if (has_wide_registers()) return after_widely(first, second);
#endif
  Bytes product{};
  for (int x = 0; x < n; ++x) product[x] = second[first[x]];
  return product;
}

}  // namespace slattice
