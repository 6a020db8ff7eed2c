// The recursion of the structural method, for rings over any group:
//
//     h_i = f_i - (the sum of h_j over the rings j strictly below i),
//
// where f_i counts the connection sets that are unions of basic sets of ring i, and h_i those that
// generate it.
#pragma once

#include <vector>

#include "slattice/arith/integer.hpp"
#include "slattice/base/parallel.hpp"

namespace slattice::structural {

/// The rings are sorted by rank, and those of one rank do not depend on each other.
/// terms_of(i, subtract) returns f_i, and calls subtract(j, times) where `times` rings below i have
/// the h of ring j. It may leave out rings whose h it has taken off f_i itself.
template <class Rank, class Terms>
std::vector<Integer> subtract_subrings(std::size_t rings, const Rank& rank_of,
                                       const Terms& terms_of) {
  std::vector<Integer> generating(rings);
  // Most h_j fit a machine word. They stand here too, side by side, and are added up in two halves.
  constexpr std::int64_t too_large = -1;
  std::vector<std::int64_t> small(rings, too_large);
  for (std::size_t begin = 0, end = 0; begin < rings; begin = end) {
    while (end < rings && rank_of(end) == rank_of(begin)) ++end;
    for_each_index(end - begin, [&](std::size_t offset) {
      const std::size_t i = begin + offset;
      Integer below;
      std::int64_t low = 0;
      std::int64_t high = 0;
      const Integer unions = terms_of(i, [&](std::size_t j, std::int64_t times) {
        if (times != 1) {
          add_multiple(below, generating[j], times);
        } else if (small[j] == too_large) {
          below += generating[j];
        } else {
          low += small[j] & 0xFFFF'FFFF;
          high += small[j] >> 32;
        }
      });
      generating[i] = unions - below - low - (Integer(high) << 32);
      if (generating[i] >= 0 && mpz_fits_slong_p(gmp(generating[i])) != 0)
        small[i] = mpz_get_si(gmp(generating[i]));
    });
    report_progress("shares", end, rings);
  }
  return generating;
}

}  // namespace slattice::structural
