"""From the arguments that say what a question is about, to the engine's source."""

from . import _core
from ._arguments import Readable, Whole, contents_of, flag, whole
from ._fusions import Fusions, Orbitals, Schemes, holding_scheme
from ._group import Group, GroupLike, as_group, holding, order_and_group
from .errors import InputError

Base = Group | Fusions | None
"""What rings are over. None stands for Z_n."""

Over = GroupLike | Fusions


def as_base(over: Over | None) -> Base:
    return over if isinstance(over, Fusions) else as_group(over)


def base_of(handle: _core.Source) -> Base:
    return (
        holding(handle) if handle.is_group else holding_scheme(handle) if handle.is_scheme else None
    )


def handle_for(order: int, base: Base) -> _core.Source:
    return _core.cyclic(order) if base is None else base._handle


def chosen(
    n: Whole | None,
    over: Over | None,
    orbitals: Orbitals | None,
    fusions: Schemes | None,
    central: bool,
    vertex_transitive: bool,
) -> Over | None:
    """What the keywords of a scheme name, or else ``over``."""
    if (
        orbitals is None
        and fusions is None
        and not flag(central, "central")
        and not flag(vertex_transitive, "vertex_transitive")
    ):
        return over
    if isinstance(over, Fusions):
        raise InputError("over= is a scheme already")
    return Fusions(
        n,
        over=over,
        orbitals=orbitals,
        fusions=fusions,
        central=central,
        vertex_transitive=vertex_transitive,
    )


def order_and_base(n: Whole | None, over: Over | None) -> tuple[int, Base]:
    if not isinstance(over, Fusions):
        return order_and_group(n, over)
    if n is not None and whole(n, "n", 1) != over.points:
        raise InputError(f"n is {n}, but the scheme has {over.points} points")
    return over.points, over


def source_of(
    n: Whole | None,
    over: Over | None,
    load: Readable | None,
    max_rings: int,
    has_valency: bool = False,
) -> _core.Source:
    if load is not None:
        base = as_base(over)
        source = _core.read_rings(
            *contents_of(load), base._handle if base else None, False, max_rings
        )
        if n is not None and whole(n, "n", 1) != source.n:
            raise InputError(f"n is {n}, but the rings have order {source.n}")
        return source
    if isinstance(over, str) and over == "all":
        return _core.all_groups(order_and_group(n, None)[0], has_valency)
    return handle_for(*order_and_base(n, over))
