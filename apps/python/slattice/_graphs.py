"""Graphs to and from networkx and Sage. Neither package is needed until then."""

import importlib
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from .errors import InputError, InputTypeError, LimitError


def optional_module(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError as error:
        raise ImportError(f"this needs {name.split('.')[0]}, which is not installed") from error


def vertices_and_arcs(graph: Any) -> tuple[list[Hashable], list[tuple[int, int]]]:
    """The arcs join places in the list of vertices. Weights and other labels are ignored."""
    if hasattr(graph, "vertex_iterator"):
        vertices, edges = list(graph.vertex_iterator()), graph.edge_iterator(labels=False)
    elif hasattr(graph, "is_multigraph"):
        vertices, edges = list(graph.nodes), graph.edges()
    else:
        raise InputTypeError(f"a graph of networkx or Sage is needed, not {type(graph).__name__}")
    if not vertices:
        raise InputError("the graph has no vertices")
    place = {vertex: i for i, vertex in enumerate(vertices)}
    arcs = [(place[a], place[b]) for a, b in edges]
    if not graph.is_directed():
        arcs += [(b, a) for a, b in arcs if a != b]
    if len(set(arcs)) < len(arcs):
        raise InputError("the graph has parallel edges, and a Cayley graph has none")
    return vertices, arcs


class TransitiveGraph(ABC):
    """What a `Circulant` and a `Cayley` have in common. The vertices are 0..n-1."""

    connection_set: tuple[int, ...]

    @property
    @abstractmethod
    def is_undirected(self) -> bool: ...

    @abstractmethod
    def write(self, format: str = "text") -> str: ...

    @abstractmethod
    def _neighbours(self) -> Sequence[Sequence[int]]:
        """The out-neighbours of each vertex."""

    @abstractmethod
    def _distances(self) -> tuple[int | None, int | None, int | None]: ...

    @property
    def valency(self) -> int:
        return len(self.connection_set)

    @property
    def diameter(self) -> int | None:
        """None if the graph is not connected."""
        return self._distances()[0]

    @property
    def distance_sum(self) -> int | None:
        """From one vertex to all; None if the graph is not connected."""
        return self._distances()[1]

    @property
    def girth(self) -> int | None:
        """Of a graph as a graph, and otherwise the length of a shortest directed cycle."""
        return self._distances()[2]

    def to_networkx(self, labels: Iterable[Hashable] | None = None) -> Any:
        """A Graph if it is undirected, and else a DiGraph, on 0..n-1 or on these labels."""
        networkx = optional_module("networkx")
        graph = networkx.Graph() if self.is_undirected else networkx.DiGraph()
        vertices, edges = self._vertices_and_edges(labels)
        graph.add_nodes_from(vertices)
        graph.add_edges_from(edges)
        return graph

    def to_sage(self, labels: Iterable[Hashable] | None = None) -> Any:
        """The same for Sage."""
        if self.is_undirected:
            kind = optional_module("sage.graphs.graph").Graph
        else:
            kind = optional_module("sage.graphs.digraph").DiGraph
        return kind(list(self._vertices_and_edges(labels)), format="vertices_and_edges")

    def _vertices_and_edges(
        self, labels: Iterable[Hashable] | None
    ) -> tuple[list[Hashable], list[tuple[Hashable, Hashable]]]:
        neighbours, is_undirected = self._neighbours(), self.is_undirected
        n = len(neighbours)
        vertices: list[Hashable] = list(range(n) if labels is None else labels)
        if len(vertices) != n or len(set(vertices)) != n:
            raise InputError(f"{n} different labels are needed")
        return vertices, [
            (vertices[x], vertices[y])
            for x in range(n)
            for y in neighbours[x]
            if x < y or not is_undirected
        ]

    def __str__(self) -> str:
        return self.write()

    def _repr_svg_(self) -> str | None:
        try:
            return self.write("svg")
        except LimitError:
            return None
