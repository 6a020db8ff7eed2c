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
/// for_each_subring(i, visit) calls visit(j, times) where `times` rings below i have the h of ring
/// j.
template <class Rank, class ForEachSubring, class Unions>
std::vector<Integer> subtract_subrings(std::size_t rings, const Rank& rank_of,
                                       const ForEachSubring& for_each_subring,
                                       const Unions& unions) {
  std::vector<Integer> generating(rings);
  for (std::size_t begin = 0, end = 0; begin < rings; begin = end) {
    while (end < rings && rank_of(end) == rank_of(begin)) ++end;
    for_each_index(end - begin, [&](std::size_t offset) {
      Integer below;
      for_each_subring(begin + offset, [&](std::size_t j, std::int64_t times) {
        if (generating[j].is_zero()) return;
        if (times == 1) {
          below += generating[j];
        } else {
          add_multiple(below, generating[j], times);
        }
      });
      generating[begin + offset] = unions(begin + offset) - below;
    });
    report_progress("shares", end, rings);
  }
  return generating;
}

}  // namespace slattice::structural
