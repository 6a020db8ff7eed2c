// Plain facts about one circulant.
#pragma once

#include <span>
#include <vector>

#include "slattice/types.hpp"

namespace slattice::circulant {

/// A circulant that may have come as a graph in another labelling.
struct LabelledCirculant {
  Circulant circulant;

  /// The original name of each element of Z_n. Empty if the names are the elements.
  std::vector<int> vertices;
};

/// Reduces the elements modulo n, adds their negatives if `symmetric`, sorts them and drops
/// repeats. Throws for a loop and for an order past the limit.
void normalise(Circulant& circulant, bool symmetric = false);

/// The set must be sorted, here and below.
bool is_symmetric(int n, std::span<const int> set);

bool is_connected(const Circulant& circulant);

std::vector<int> complement(int n, std::span<const int> set);

/// For each x below n, whether it is in the set.
std::vector<char> members(const Circulant& circulant);

}  // namespace slattice::circulant
