"""Generation, and optimal circulants."""

from collections.abc import Generator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, overload

from . import _core
from ._arguments import (
    MAX_RINGS,
    Names,
    Rank,
    Whole,
    condition,
    family_name,
    flag,
    maybe_whole,
    shard_of,
    whole,
    word,
)
from ._cayley import Cayley, trusted_cayley
from ._circulant import Circulant, trusted_circulant
from ._fusions import Orbitals, Schemes
from ._group import Group, holding
from ._source import Over, chosen, source_of
from .errors import InputError


@overload
def generate(
    n: Whole,
    *,
    family: str = ...,
    valency: Whole | None = ...,
    connected: bool = ...,
    where: Names | None = ...,
    rank: Rank | None = ...,
    shard: tuple[Whole, Whole] = ...,
    max_rings: Whole = ...,
) -> Generator[Circulant, None, None]: ...
@overload
def generate(n: Whole | None = ..., **options: Any) -> Generator[Any, None, None]: ...
def generate(  # type: ignore[misc]
    n: Whole | None = None,
    *,
    over: Over | None = None,
    orbitals: Orbitals | None = None,
    fusions: Schemes | None = None,
    central: bool = False,
    vertex_transitive: bool = False,
    up_to: str = "isomorphism",
    family: str = "digraphs",
    valency: Whole | None = None,
    connected: bool = False,
    where: Names | None = None,
    rank: Rank | None = None,
    shard: tuple[Whole, Whole] = (0, 1),
    max_rings: Whole = MAX_RINGS,
) -> Generator[Circulant | Cayley | str, None, None]:
    """One graph of each class, lazily. Dropping or closing the iterator ends the search.

    With n alone it is a `Circulant` in canonical form. Over a group, or over "all", it is a
    `Cayley`, and for a scheme a line of graph6 or digraph6.

    >>> print(*generate(8, family="graphs", valency=3))
    C8(1,4) C8(2,4)
    """
    most = whole(max_rings, "max_rings", 1)
    over = chosen(n, over, orbitals, fusions, central, vertex_transitive)
    source = source_of(n, over, None, most, valency is not None)
    if over is None and up_to != "isomorphism":
        raise InputError('up_to needs the group: write over="Zn" in place of n')
    order = source.n
    stream = _core.Stream(
        order,
        family_name(family),
        flag(connected, "connected"),
        maybe_whole(valency, "valency"),
        shard_of(shard),
        condition(where, rank),
        most,
        None if over is None else source,
        word(up_to, "up_to"),
    )
    try:
        stream.next_batch()  # a bad request is refused here, and not at the first step
    except BaseException:
        stream.close()
        raise
    return _graphs(order, stream, over is None)


def _graphs(
    n: int, stream: _core.Stream, are_circulants: bool
) -> Generator[Circulant | Cayley | str, None, None]:
    group: Group | None = None
    try:
        while (batch := stream.next_batch()) is not None:
            if group is None or group.name != stream.name():
                handle = stream.group()
                group = holding(handle) if handle else None
            for each in batch:
                stream.check_process()
                if are_circulants:
                    yield trusted_circulant(n, each)
                else:
                    yield trusted_cayley(group, each) if group else each
    finally:
        stream.close()  # a traceback would keep it alive


@dataclass(frozen=True)
class Optimum:
    """The best connected circulant graphs of one order and valency."""

    n: int
    valency: int
    diameter: int
    distance_sum: int
    classes: int
    circulants: tuple[Circulant, ...]

    @property
    def mean_distance(self) -> Fraction:
        return Fraction(self.distance_sum, max(self.n - 1, 1))


def _optimum(fields: dict[str, Any] | None) -> Optimum:
    if fields is None:
        raise InputError("there is no such graph, or this shard holds no such graph")
    fields["circulants"] = tuple(
        trusted_circulant(fields["n"], each) for each in fields["circulants"]
    )
    return Optimum(**fields)


def optimal(
    n: Whole,
    valency: Whole,
    *,
    by: str = "diameter",
    first: Whole | None = None,
    shard: tuple[Whole, Whole] = (0, 1),
    with_jump: Whole | None = None,
) -> Optimum:
    """The least diameter and then distance sum, or with ``by="mean-distance"`` the reverse.

    ``first`` cuts the list of classes short. With a shard, the answer is the best of that part.
    ``with_jump`` keeps only the classes in which some connection set has this jump.

    >>> best = optimal(13, valency=4)
    >>> print(best.diameter, best.mean_distance, *best.circulants)
    2 5/3 C13(1,5)
    """
    objective = word(by, "by").replace("_", "-")
    return _optimum(
        _core.optimal(
            whole(n, "n", 1),
            False,
            whole(valency, "valency"),
            objective,
            maybe_whole(first, "first", 1),
            shard_of(shard),
            maybe_whole(with_jump, "with_jump", 1),
        )
    )


def largest(
    valency: Whole,
    diameter: Whole,
    *,
    first: Whole | None = None,
    shard: tuple[Whole, Whole] = (0, 1),
    with_jump: Whole | None = None,
) -> Optimum:
    """The optimum of the largest order that has a graph within this diameter.

    >>> largest(valency=8, diameter=3).n
    104
    """
    return _optimum(
        _core.optimal(
            whole(diameter, "diameter", 1),
            True,
            whole(valency, "valency", 1),
            "diameter",
            maybe_whole(first, "first", 1),
            shard_of(shard),
            maybe_whole(with_jump, "with_jump", 1),
        )
    )
