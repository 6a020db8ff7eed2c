"""One Cayley graph."""

from dataclasses import dataclass

from ._group import Group


@dataclass(frozen=True)
class Cayley:
    """The digraph on a group with an arc from x to xs for each s in the connection set."""

    group: Group
    connection_set: tuple[int, ...]


def trusted_cayley(group: Group, connection_set: tuple[int, ...]) -> Cayley:
    """From the engine, so without a check."""
    graph = object.__new__(Cayley)
    vars(graph).update(group=group, connection_set=connection_set)
    return graph
