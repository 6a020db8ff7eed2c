// Questions about one graph. None of them lists the rings of its source, apart from `separable`.
#pragma once

#include "slattice/base/values/digraph.hpp"
#include "slattice/base/values/reports.hpp"
#include "slattice/engine/rings.hpp"

namespace slattice::engine {

/// A union of relations: a circulant, a Cayley graph, or a graph in a scheme. The set is sorted.
struct Graph {
  Graph(Source over, std::vector<int> relations)
      : source(std::move(over)), set(std::move(relations)) {}
  Graph(const Circulant& circulant) : Graph(source_of(circulant.n), circulant.connection_set) {}
  Graph(const CayleyGraph& cayley) : Graph(source_of(cayley.group), cayley.set) {}
  Graph(const LabelledCirculant& given)
      : Graph(source_of(given.circulant.n, given.group), given.circulant.connection_set) {}

  Source source;
  std::vector<int> set;
};

GraphFigures figures_of(const Graph& graph, bool with_spectrum = false);
Integer aut_order_of(const Graph& graph);

/// A list of the one ring that it generates.
Rings generated_ring(const Graph& graph);

// The rest is for circulants and Cayley graphs.

struct InspectOptions {
  bool with_sets = false;  ///< those that are isomorphic to a circulant's
  bool with_spectrum = false;
};

GraphReport inspect(const Graph& graph, InspectOptions options = {});
Distances distances_of(const Graph& graph);

/// Of its ring. It has the graph's eigenvalues over an abelian group, and else their polynomial.
SchemeReport scheme_of(const Graph& graph);

/// Throws a LimitError if the condition asks for `ci` and that is not known.
bool satisfies(const Graph& graph, const Where& where);

}  // namespace slattice::engine
