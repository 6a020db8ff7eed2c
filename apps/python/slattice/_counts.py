"""Counts, and their verification."""

from dataclasses import dataclass
from typing import Any

from . import _core
from ._arguments import (
    MAX_RINGS,
    Names,
    Readable,
    Whole,
    condition,
    contents_of,
    family_name,
    maybe_whole,
    names,
    whole,
    word,
)
from ._group import GroupLike, as_group, handle_of, order_and_group
from .errors import InputError


def _loaded(load: Readable, n: Whole | None, over: GroupLike | None, max_rings: int) -> _core.Rings:
    listed = _core.read_rings(*contents_of(load), handle_of(as_group(over)), False, max_rings)
    if n is not None and whole(n, "n", 1) != listed.n:
        raise InputError(f"n is {n}, but the rings have order {listed.n}")
    return listed


def count(
    n: Whole | None = None,
    *,
    over: GroupLike | None = None,
    load: Readable | None = None,
    family: str = "digraphs",
    connected: bool = False,
    up_to: str = "isomorphism",
    where: Names | None = None,
    valency: Whole | None = None,
    by_valency: bool = False,
    by_aut_order: bool = False,
    method: str | None = None,
    max_rings: Whole = MAX_RINGS,
) -> Any:
    """The number of circulants, or of Cayley graphs, as an int.

    ``by_valency`` gives a tuple of n ints instead, and ``by_aut_order`` a dict. ``over="all"``
    counts the Cayley graphs on n vertices, and needs GAP.

    >>> count(125, family="graphs"), count(over="Z2^5", family="graphs")
    (92233720411499283, 1372)
    >>> count(6, family="graphs", by_valency=True)
    (1, 1, 2, 2, 1, 1)
    """
    question = _core.Question(
        [family_name(family)],
        bool(connected),
        word(up_to, "up_to"),
        condition(where),
        bool(by_valency),
        bool(by_aut_order),
        maybe_whole(valency, "valency"),
    )
    most = whole(max_rings, "max_rings", 1)
    method = None if method is None else word(method, "method")
    is_over_all = isinstance(over, str) and over == "all"
    if (load is not None or is_over_all) and method not in (None, "structural"):
        raise InputError("only the structural method counts from a dataset, or over all groups")
    if load is not None:
        return _core.count_listed(_loaded(load, n, over, most), question)
    if is_over_all:
        return _core.count_all_groups(order_and_group(n, None)[0], question)
    order, group = order_and_group(n, over)
    if group is None:
        return _core.count_order(order, question, method, most)
    return _core.count_group(group._handle, question, method)


def explain(n: Whole, *, family: str = "digraphs", by_valency: bool = False) -> str:
    """The multiplier count case by case, as the text of ``slattice explain``."""
    return _core.explain(whole(n, "n", 1), family_name(family), bool(by_valency))


@dataclass(frozen=True)
class FamilyCheck:
    """One family's count, the methods that were run, and the first difference between them."""

    family: str
    count: int
    methods: tuple[str, ...]
    difference: str | None


@dataclass(frozen=True)
class Verification:
    """It is true when the methods agree on every coefficient and there is no other fault."""

    n: int
    rings: int
    agrees: bool
    faults: tuple[str, ...]
    families: tuple[FamilyCheck, ...]

    def __bool__(self) -> bool:
        return self.agrees


def verify(
    n: Whole | None = None,
    *,
    over: GroupLike | None = None,
    load: Readable | None = None,
    family: Names | None = None,
    connected: bool = False,
    up_to: str = "isomorphism",
    where: Names | None = None,
    groups: str = "auto",
    max_rings: Whole = MAX_RINGS,
) -> Verification:
    """Runs the methods side by side, by default for every family that they can count.

    >>> verify(27).agrees
    True
    """
    most = whole(max_rings, "max_rings", 1)
    named = names(family, "family")
    question = _core.Question(
        () if named == ("all",) else named,
        bool(connected),
        word(up_to, "up_to"),
        condition(where),
        False,
        False,
        None,
    )
    if load is not None:
        fields = _core.verify_rings(_loaded(load, n, over, most), question, word(groups, "groups"))
    else:
        order, group = order_and_group(n, over)
        if group is None:
            fields = _core.verify_order(order, question, word(groups, "groups"), most)
        else:
            fields = _core.verify_group(group._handle, question)
    fields["families"] = tuple(FamilyCheck(**each) for each in fields["families"])
    return Verification(**fields)
