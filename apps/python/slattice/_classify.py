"""The verdicts on a group, with their witnesses."""

from dataclasses import dataclass, field
from typing import Any, Literal, overload

from . import _core
from ._arguments import MAX_RINGS, Folder, Whole, folder_name, request
from ._scheme import Rows
from ._source import Over, subject


@dataclass(frozen=True)
class Classification:
    """The fields of ``slattice classify``. A verdict is None if it is past a limit."""

    n: int
    group: str
    small_group: tuple[int, int] | None
    structure: str
    schur: bool | None
    dci: bool | None
    ci: bool | None
    ci2: bool | None
    separable_among: dict[str, bool | None]
    """For ``itself``, ``abelian`` and ``all``."""
    digraph_index: int | None
    cayley_index: int | None
    drr: bool | None
    grr: bool | None
    remark: str | None
    witnesses: dict[str, dict[str, Any]] = field(repr=False)
    """For each verdict that is false, and for the two indices."""
    presentation: dict[str, Any] | None = field(repr=False)
    """``letters``, their ``generators``, ``relations``, and ``words`` for all elements."""
    table: Rows = field(repr=False)
    text: str = field(repr=False)
    """The witnesses as a paper would state them."""
    elements: tuple[str, ...] = field(default=(), repr=False)


@overload
def classify(  # type: ignore[overload-overlap]
    n: Whole, *, over: Literal["all"], max_rings: Whole = ..., resume: Folder | None = ...
) -> tuple[Classification, ...]: ...
@overload
def classify(
    n: Whole | None = ...,
    *,
    over: Over | None = ...,
    max_rings: Whole = ...,
    resume: Folder | None = ...,
) -> Classification: ...
def classify(
    n: Whole | None = None,
    *,
    over: Over | None = None,
    max_rings: Whole = MAX_RINGS,
    resume: Folder | None = None,
) -> Classification | tuple[Classification, ...]:
    """Of Z_n or of one group. With ``over="all"``, a tuple for the groups of order n.

    The folder ``resume`` keeps what is finished, as the program's --resume does.

    >>> verdicts = classify(over="Z4xZ4")
    >>> verdicts.schur, len(verdicts.witnesses["schur"]["basic_sets"])
    (False, 3)
    """
    folder = None if resume is None else folder_name(resume)
    asked = request(n=n, **subject(over), max_rings=max_rings, resume=folder)
    found = tuple(
        Classification(**fields, text=text.strip()) for fields, text in _core.classify(asked)
    )
    return found if isinstance(over, str) and over == "all" else found[0]
