"""Counts, and their verification."""

from dataclasses import dataclass
from typing import Any, Literal, overload

from . import _core
from ._arguments import (
    MAX_RINGS,
    Folder,
    Names,
    Rank,
    Readable,
    Whole,
    condition,
    contents_of,
    family_name,
    flag,
    folder_name,
    names,
    request,
    whole,
)
from ._fusions import Orbitals, Schemes
from ._source import Over, chosen, subject


@overload
def count(
    n: Whole | None = ...,
    *,
    by_valency: Literal[False] = ...,
    by_aut_order: Literal[False] = ...,
    **options: Any,
) -> int: ...
@overload
def count(
    n: Whole | None = ...,
    *,
    by_valency: Literal[True],
    by_aut_order: Literal[False] = ...,
    **options: Any,
) -> tuple[int, ...]: ...
@overload
def count(
    n: Whole | None = ...,
    *,
    by_aut_order: Literal[True],
    by_valency: Literal[False] = ...,
    **options: Any,
) -> dict[int, int]: ...
@overload
def count(n: Whole | None = ..., **options: Any) -> Any: ...
def count(  # type: ignore[misc]
    n: Whole | None = None,
    *,
    over: Over | None = None,
    orbitals: Orbitals | None = None,
    fusions: Schemes | None = None,
    central: bool = False,
    vertex_transitive: bool = False,
    load: Readable | None = None,
    family: str = "digraphs",
    connected: bool = False,
    up_to: str = "isomorphism",
    where: Names | None = None,
    rank: Rank | None = None,
    valency: Whole | None = None,
    by_valency: bool = False,
    by_aut_order: bool = False,
    method: str | None = None,
    colours: Whole | None = None,
    interchangeable: bool = False,
    max_rings: Whole = MAX_RINGS,
    resume: Folder | None = None,
) -> Any:
    """The number of circulants, of Cayley graphs, or of unions of relations, as an int.

    ``by_valency`` gives a tuple of n ints instead, and ``by_aut_order`` a dict. ``over="all"``
    counts the Cayley graphs on n vertices, and needs GAP. With ``colours`` it counts colourings of
    the arcs or edges, whose colours have names unless they are ``interchangeable``. The folder
    ``resume`` keeps the finished parts of a search, as the program's --resume does.

    >>> count(125, family="graphs"), count(over="Z2^5", family="graphs")
    (92233720411499283, 1372)
    >>> count(6, family="graphs", by_valency=True)
    (1, 1, 2, 2, 1, 1)
    >>> count(5, family="graphs", colours=3)
    6
    """
    return _core.count(
        request(
            n=n,
            **subject(chosen(n, over, orbitals, fusions, central, vertex_transitive)),
            load=None if load is None else contents_of(load),
            family=[family_name(family)],
            connected=connected,
            up_to=up_to,
            where=condition(where, rank),
            valency=valency,
            by_valency=by_valency,
            by_aut_order=by_aut_order,
            method=method,
            colours=colours,
            interchangeable=interchangeable,
            max_rings=max_rings,
            resume=None if resume is None else folder_name(resume),
        )
    )


def explain(n: Whole, *, family: str = "digraphs", by_valency: bool = False) -> str:
    """The multiplier count case by case, as the text of ``slattice explain``."""
    return _core.explain(whole(n, "n", 1), family_name(family), flag(by_valency, "by_valency"))


@dataclass(frozen=True)
class FamilyCheck:
    """One family's count, the methods that computed it, and the first difference between them."""

    family: str
    count: int
    methods: tuple[str, ...]
    difference: str | None
    up_to_automorphisms: int | None = None
    """Another number than ``count``, on which the lattice and Burnside's lemma agree."""
    exhaustive_to_valency: int | None = None
    """Where there are too many sets to list them all, the valency up to which they were listed."""

    @property
    def second_witness(self) -> bool:
        """Whether a second method computed ``count``."""
        return len(self.methods) > 1


@dataclass(frozen=True)
class Verification:
    """It is true when the methods agree on every coefficient and there is no other fault."""

    n: int
    rings: int
    agrees: bool
    faults: tuple[str, ...]
    families: tuple[FamilyCheck, ...]
    generated_rings: int = 0
    """How many rings were generated from the listed ones, to see whether the list has them."""
    searched_too: bool = False
    """Whether the search found the same rings and groups as the recursion over Z_n."""

    def __bool__(self) -> bool:
        return self.agrees


def verify(
    n: Whole | None = None,
    *,
    over: Over | None = None,
    orbitals: Orbitals | None = None,
    fusions: Schemes | None = None,
    central: bool = False,
    vertex_transitive: bool = False,
    load: Readable | None = None,
    family: Names | None = None,
    connected: bool = False,
    up_to: str = "isomorphism",
    where: Names | None = None,
    rank: Rank | None = None,
    groups: str = "auto",
    colours: Whole | None = None,
    interchangeable: bool = False,
    max_rings: Whole = MAX_RINGS,
    thorough: bool = False,
) -> Verification:
    """Runs the methods side by side, by default for every family that they can count.

    Over one group, ``thorough`` adds a plain search that shares no code with the usual one.

    >>> verify(27).agrees
    True
    """
    named = names(family, "family")
    fields = _core.verify(
        request(
            n=n,
            **subject(chosen(n, over, orbitals, fusions, central, vertex_transitive)),
            load=None if load is None else contents_of(load),
            family=() if named == ("all",) else named,
            connected=connected,
            up_to=up_to,
            where=condition(where, rank),
            groups=groups,
            colours=colours,
            interchangeable=interchangeable,
            max_rings=max_rings,
            thorough=flag(thorough, "thorough"),
        )
    )
    fields["families"] = tuple(FamilyCheck(**each) for each in fields["families"])
    return Verification(**fields)


def certificate(
    n: Whole | None = None, *, over: Over | None = None, max_rings: Whole = MAX_RINGS
) -> str:
    """The rings and counts over Z_n or one group, as GAP data for the independent checker check.g.

    >>> "digraphs := 3728891" in certificate(27)
    True
    """
    return _core.certificate(request(n=n, **subject(over), max_rings=max_rings))
