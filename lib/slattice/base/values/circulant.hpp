// One circulant as it is given, and the plain facts about it.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "slattice/base/errors.hpp"
#include "slattice/base/values/given_group.hpp"

namespace slattice {

/// A circulant that may have come as a graph in another labelling.
struct LabelledCirculant {
  Circulant circulant;

  /// The given vertex of each element of Z_n. Empty if the vertices are the elements.
  std::vector<int> vertices;

  /// What the file calls those vertices, unless that is 0..n-1.
  std::vector<std::string> names = {};

  /// If this is set, the graph is a Cayley graph of it, and `circulant` has its order and elements.
  std::shared_ptr<const NamedGroup> group = {};

  [[nodiscard]] int end_of_arc(int start, int element) const {
    return group ? group->table.product(start, element) : (start + element) % circulant.n;
  }
};

/// A digraph without loops.
class AdjacencyMatrix {
 public:
  /// Throws a LimitError if n is too large for nauty.
  explicit AdjacencyMatrix(int n);

  [[nodiscard]] int size() const { return n_; }
  [[nodiscard]] bool has_arc(int from, int to) const { return arcs_[from * n_ + to] != 0; }
  /// Whether all rows have the same sum. Most graphs fail at the second.
  [[nodiscard]] bool has_equal_valencies() const;

  void add_arc(int from, int to) { arcs_[from * n_ + to] = 1; }

 private:
  int n_;
  std::vector<char> arcs_;
};

struct GivenColouring;

/// What a reader found: a connection set, or else a graph that is yet to be recognised, or a
/// colouring.
struct GivenGraph {
  Circulant circulant;
  std::shared_ptr<const NamedGroup> group;  ///< as above
  std::optional<AdjacencyMatrix> matrix;
  /// In place of a matrix, for a list of arcs that is irregular or has a loop.
  std::vector<std::pair<int, int>> arcs;
  std::shared_ptr<const GivenColouring> colouring;  ///< only if the reader was told to take them
  std::optional<int> loop;                          ///< a vertex that has one
  bool is_irregular = false;                        ///< seen without a matrix
  std::vector<std::string> names;  ///< of the vertices, unless they are called 0..n-1

  /// If the text had a second meaning: a fixed remark on how it was read, and how to ask for the
  /// other.
  std::string_view doubt;

  /// Whether `circulant` is the graph as it stands.
  [[nodiscard]] bool is_circulant() const {
    return !group && !matrix && !loop && !is_irregular && !colouring;
  }

  /// "vertex 3 has a loop", if there is one.
  [[nodiscard]] std::string loop_text() const;

  /// Keeps the storage of the connection set.
  void clear();
};

/// Throws a LimitError past 2^24 edges or arcs.
void check_arc_count(std::int64_t count);

/// Only a regular graph in a labelling that is not cyclic gets a matrix. Returns the number of
/// distinct arcs.
std::size_t graph_from_arcs(int n, std::vector<std::pair<int, int>> arcs, GivenGraph& result);

struct Comparison {
  bool isomorphic = false;
  std::vector<int> map;  ///< if so: vertex x of the first goes to map[x] of the second
  std::string reason;    ///< if not
};

/// Reduces the elements modulo n, adds their negatives if `symmetric`, sorts them and drops
/// repeats. Throws for a loop and for an order past the limit.
void normalise(Circulant& circulant, bool symmetric = false);

/// The set must be sorted, here and below.
bool is_symmetric(int n, std::span<const int> set);

std::vector<int> complement(int n, std::span<const int> set);

/// For each x below n, whether it is in the set.
std::vector<char> members(const Circulant& circulant);

}  // namespace slattice
