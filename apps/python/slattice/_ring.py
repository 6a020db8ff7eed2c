"""S-rings, and lists of them."""

import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, overload

from . import _core
from ._arguments import MAX_RINGS, Names, Whole, condition, flag, items, rows, whole, word
from ._group import Group, GroupLike, as_group, handle_of, order_and_group
from ._scheme import Rows, Scheme, scheme_from
from ._source import handle_for, source_of
from .errors import InputError


@dataclass(frozen=True, init=False, repr=False)
class Ring:
    """An S-ring by its basic sets, over Z_n or over a group. The axioms are checked.

    ``a <= b`` says that a is a subring of b. That is a partial order, like the one of sets.

    >>> ring = Ring([[0], [1, 4], [2, 3]])
    >>> ring.aut_order, ring.index, ring.dual() == ring
    (10, 2, True)
    >>> Ring([[0], [1, 2, 3, 4]]) < ring
    True
    """

    basic_sets: Rows
    group: Group | None

    def __init__(
        self, basic_sets: Iterable[Iterable[Whole | str]], over: GroupLike | None = None
    ) -> None:
        group = as_group(over)
        given = items(basic_sets, "basic_sets")
        if group is not None:
            given = [group._numbers(each, "each part of basic_sets") for each in given]
        sets = rows(given, "basic_sets")
        handle = _core.single_ring(sets, handle_of(group))
        vars(self).update(
            basic_sets=tuple(sorted(tuple(sorted(each)) for each in sets)),
            group=group,
            _handle=handle,
        )

    @cached_property
    def _handle(self) -> _core.Rings:
        return _core.single_ring(self.basic_sets, handle_of(self.group))

    @cached_property
    def _row(self) -> tuple[_core.Report, int]:
        """A report that has this ring's groups, and its place there."""
        return self._handle.first_report(False), 0

    @cached_property
    def _full_row(self) -> tuple[_core.Report, int]:
        """The same with its properties, of which ``ci`` and ``separable`` may need a search."""
        return self._handle.first_report(True), 0

    @cached_property
    def _groups(self) -> dict[str, int]:
        report, place = self._row
        return report.groups(place)

    @property
    def n(self) -> int:
        return sum(map(len, self.basic_sets))

    @property
    def named_sets(self) -> tuple[tuple[str, ...], ...]:
        """The basic sets in the group's own names, which `Ring` takes too."""
        name_of = str if self.group is None else self.group.elements.__getitem__
        return tuple(tuple(name_of(x) for x in each) for each in self.basic_sets)

    @cached_property
    def _origin(self) -> tuple["RingList", int]:
        """A list that has this ring, and its place there."""
        every = rings(self.n, over=self.group)
        return every, every.index(self)

    @property
    def cayley_class(self) -> int:
        """The id of the first ring in its list that an automorphism of the group maps it to."""
        listed, place = self._origin
        return listed._figures.classes(place)[0]

    @property
    def isomorphism_class(self) -> int:
        """The id of the first ring in its list that is isomorphic to it."""
        listed, place = self._origin
        return listed._figures.classes(place)[1]

    @property
    def rank(self) -> int:
        return len(self.basic_sets)

    @property
    def aut_order(self) -> int:
        """Of the group that fixes every basic relation."""
        return self._groups["aut_order"]

    @property
    def normalizer_order(self) -> int:
        """Of the normaliser of Aut in the symmetric group."""
        return self._groups["normalizer_order"]

    @property
    def index(self) -> int:
        """[Iso : Aut], where Iso permutes the basic relations."""
        return self._groups["index"]

    @property
    def properties(self) -> tuple[str, ...]:
        """Those that hold, by the names that ``where=`` takes."""
        report, place = self._full_row
        if report.undecided:
            warnings.warn(
                f"not decided, as that needs a search for all rings: {', '.join(report.undecided)}",
                stacklevel=2,
            )
        return report.properties(place)

    @property
    def construction(self) -> str:
        report, place = self._row
        return report.construction(place)

    def dual(self) -> "Ring":
        """The group must be abelian."""
        return trusted_ring(self._handle.first_dual(), self.group)

    def scheme(self) -> Scheme:
        """Structure constants, eigenmatrices, and generators of Aut and Iso."""
        return scheme_from(self._handle.first_scheme())

    def __le__(self, other: "Ring") -> bool:
        if not isinstance(other, Ring):
            return NotImplemented
        if (self.n, self.group) != (other.n, other.group):
            raise InputError("rings over different groups cannot be compared")
        set_of = {x: each[0] for each in self.basic_sets for x in each}
        return all(set_of[x] == set_of[each[0]] for each in other.basic_sets for x in each)

    def __lt__(self, other: "Ring") -> bool:
        return self <= other and self != other

    def __str__(self) -> str:
        return "⟨" + "; ".join(",".join(map(str, each)) for each in self.basic_sets) + "⟩"

    def __repr__(self) -> str:
        over = "" if self.group is None else f", over={self.group!r}"
        return f"Ring({[list(each) for each in self.basic_sets]}{over})"

    def __reduce__(self) -> tuple[Any, ...]:
        return trusted_ring, (self.basic_sets, self.group)


def trusted_ring(
    basic_sets: Rows, group: Group | None, row: tuple[_core.Report, int] | None = None
) -> Ring:
    """From the engine, so without a check."""
    ring = object.__new__(Ring)
    vars(ring).update(basic_sets=basic_sets, group=group)
    if row is not None:
        vars(ring).update(_row=row, _full_row=row)
    return ring


class RingList(Sequence[Ring]):
    """Rings by rank and then lexicographically. Each is spelled out only when it is asked for."""

    def __init__(
        self,
        listed: _core.Rings,
        report: _core.Report,
        group: Group | None,
        has_figures: bool = False,
    ) -> None:
        self._listed = listed
        self._report = report
        self._group = group
        self._has_figures = has_figures
        self._places = range(len(report.positions))

    @cached_property
    def _figures(self) -> _core.Report:
        if self._has_figures:
            return self._report
        return self._listed.complete(self._report, "auto", (), False)

    def records(self) -> list[dict[str, Any]]:
        """A dict for each ring, as ``pandas.DataFrame`` takes them."""
        fields = ("rank", "basic_sets", "named_sets", "construction", "aut_order")
        more = ("normalizer_order", "index", "properties", "cayley_class", "isomorphism_class")
        measured = RingList(self._listed, self._figures, self._group, has_figures=True)
        return [
            {"id": position + 1, **{name: getattr(ring, name) for name in fields + more}}
            for position, ring in zip(self._report.positions, measured, strict=True)
        ]

    def __len__(self) -> int:
        return len(self._places)

    @overload
    def __getitem__(self, place: int) -> Ring: ...
    @overload
    def __getitem__(self, place: slice) -> tuple[Ring, ...]: ...
    def __getitem__(self, place: int | slice) -> Ring | tuple[Ring, ...]:
        if isinstance(place, slice):
            return tuple(self[each] for each in self._places[place])
        place = self._places[place]
        row = (self._report, place) if self._has_figures else None
        ring = trusted_ring(self._report.basic_sets(place), self._group, row)
        vars(ring).update(_origin=(self, place))
        return ring

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, RingList | tuple | list):
            return NotImplemented
        return len(self) == len(other) and all(a == b for a, b in zip(self, other, strict=True))

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __repr__(self) -> str:
        shown = [*map(str, self[:3]), *["..."] * (len(self) > 3)]
        return f"<{len(self)} S-rings: {', '.join(shown)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (tuple(self),)


def _choice(
    symmetric: bool, where: Names | None, up_to: str | None, max_rings: Whole
) -> tuple[bool, str, str | None, int]:
    """The arguments that choose among the rings, checked, as the engine takes them."""
    classes = None if up_to is None else word(up_to, "up_to")
    return flag(symmetric, "symmetric"), condition(where), classes, whole(max_rings, "max_rings", 1)


def rings(
    n: Whole | None = None,
    *,
    over: GroupLike | None = None,
    symmetric: bool = False,
    where: Names | None = None,
    up_to: str | None = None,
    max_rings: Whole = MAX_RINGS,
) -> RingList:
    """The S-rings over Z_n or over a group. The ring with the id 1 is at position 0.

    ``up_to="automorphisms"`` or ``"isomorphism"`` keeps one ring of each class. Over Z_n, that
    is every ring.

    >>> print(*rings(4))
    ⟨0; 1,2,3⟩ ⟨0; 1,3; 2⟩ ⟨0; 1; 2; 3⟩
    >>> len(rings(72, where="not-schurian"))
    16
    """
    order, group = order_and_group(n, over)
    choice = _choice(symmetric, where, up_to, max_rings)
    listed = _core.list_rings(handle_for(order, group), *choice)
    return RingList(listed, listed.select(choice[1], None, None), group)


def count_rings(
    n: Whole | None = None,
    *,
    over: GroupLike | None = None,
    symmetric: bool = False,
    where: Names | None = None,
    up_to: str | None = None,
    max_rings: Whole = MAX_RINGS,
) -> int:
    """How many `rings` gives, found more quickly. Over a group it lists none.

    >>> count_rings(over="Z4xZ4")
    537
    """
    choice = _choice(symmetric, where, up_to, max_rings)
    return _core.count_rings(source_of(n, over, None, choice[3]), *choice)
