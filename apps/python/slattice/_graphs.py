"""Graphs of networkx and of Sage, as vertices and arcs. Neither package is needed until then."""

import importlib
from collections.abc import Hashable
from typing import Any

from .errors import InputError, InputTypeError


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
        raise InputError("the graph has parallel edges, and a circulant has none")
    return vertices, arcs
