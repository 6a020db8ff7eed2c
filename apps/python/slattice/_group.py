"""Groups of order up to 4,096."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from . import _core
from ._arguments import Whole, rows, whole, word
from .errors import InputError


@dataclass(frozen=True)
class GroupFigures:
    """A group's S-rings and Cayley graphs in numbers."""

    automorphisms: int
    rings: int
    symmetric: int
    non_schurian: int
    cayley_classes: int
    isomorphism_classes: int
    digraphs: int
    graphs: int
    dci: bool
    ci: bool


@dataclass(frozen=True, init=False, repr=False)
class Group:
    """A group by its name, by permutations, or by its multiplication table from 0.

    Its elements are numbered from 0, the identity. Two groups are equal when their tables are.

    >>> Group("Z4xZ4").figures().non_schurian
    84
    >>> Group("(1,2,3)") == Group([[0, 1, 2], [1, 2, 0], [2, 0, 1]])
    True
    """

    table: tuple[tuple[int, ...], ...]
    name: str = field(compare=False)
    elements: tuple[str, ...] = field(compare=False)
    _handle: _core.Source = field(compare=False)
    _written: str | None = field(compare=False, default=None)
    """The text that named the group, which the program's --over takes too."""

    def __init__(self, description: str | Iterable[Iterable[Whole]]) -> None:
        if isinstance(description, str):
            self._hold(_named(word(description, "the group")))
            vars(self).update(_written=description)
        else:
            self._hold(_core.group_of_table(rows(description, "the table"), "", []))

    def _hold(self, handle: _core.Source) -> "Group":
        vars(self).update(
            table=handle.table, name=handle.name, elements=handle.elements, _handle=handle
        )
        return self

    @property
    def order(self) -> int:
        return len(self.table)

    def figures(self) -> GroupFigures:
        """Searches for the rings, if that has not been done yet."""
        return GroupFigures(**self._handle.figures())

    def __repr__(self) -> str:
        return f"<Group {self.name} of order {self.order}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (self.table, self.name, self.elements), {"_written": self._written}


GroupLike = Group | str | Iterable[Iterable[Whole]]


@lru_cache(maxsize=4)
def _named(text: str) -> _core.Source:
    """A handle keeps its rings, so the next question about the same group is quick."""
    return _core.group_named(text)


def _restored(table: tuple[tuple[int, ...], ...], name: str, elements: tuple[str, ...]) -> Group:
    return holding(_core.group_of_table(table, name, elements))


def holding(handle: _core.Source) -> Group:
    return object.__new__(Group)._hold(handle)


def as_group(over: GroupLike | None) -> Group | None:
    return over if over is None or isinstance(over, Group) else Group(over)


def handle_of(group: Group | None) -> _core.Source | None:
    return None if group is None else group._handle


def order_and_group(n: Whole | None, over: GroupLike | None) -> tuple[int, Group | None]:
    """From the two ways to say what the rings are over."""
    group = as_group(over)
    if group is None:
        if n is None:
            raise InputError("give the order n, or a group with over=")
        return whole(n, "n", 1), None
    if n is not None and whole(n, "n", 1) != group.order:
        raise InputError(f"n is {n}, but the group has order {group.order}")
    return group.order, group
