"""From the arguments that say what a question is about, to the engine's source."""

from . import _core
from ._arguments import Readable, Whole, contents_of, whole
from ._group import Group, GroupLike, as_group, handle_of, order_and_group
from .errors import InputError


def handle_for(order: int, group: Group | None) -> _core.Source:
    return handle_of(group) or _core.cyclic(order)


def source_of(
    n: Whole | None, over: GroupLike | None, load: Readable | None, max_rings: int
) -> _core.Source:
    if load is not None:
        source = _core.read_rings(*contents_of(load), handle_of(as_group(over)), False, max_rings)
        if n is not None and whole(n, "n", 1) != source.n:
            raise InputError(f"n is {n}, but the rings have order {source.n}")
        return source
    if isinstance(over, str) and over == "all":
        return _core.all_groups(order_and_group(n, None)[0])
    return handle_for(*order_and_group(n, over))
