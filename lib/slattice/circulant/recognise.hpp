// Whether a digraph in any labelling is a circulant, and which.
//
// It is one exactly when it has an automorphism that is a full cycle (full_cycle.hpp). Components,
// of the digraph or its complement, and twin vertices are split off first: they make the largest
// groups, and the digraph is a circulant exactly when what remains is.
#pragma once

#include <vector>

#include "slattice/circulant/circulant.hpp"

namespace slattice::circulant {

/// A digraph without loops.
class AdjacencyMatrix {
 public:
  /// Throws a LimitError if n is too large for nauty.
  explicit AdjacencyMatrix(int n);

  [[nodiscard]] int size() const { return n_; }
  [[nodiscard]] bool has_arc(int from, int to) const { return arcs_[from * n_ + to] != 0; }
  void add_arc(int from, int to) { arcs_[from * n_ + to] = 1; }

 private:
  int n_;
  std::vector<char> arcs_;
};

class NotCirculant : public InputError {
 public:
  using InputError::InputError;
};

/// Throws NotCirculant with the reason if the digraph is none.
LabelledCirculant recognise(const AdjacencyMatrix& matrix);

}  // namespace slattice::circulant
