"""Checks of arguments, on their way to the engine."""

import operator
import os
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import IO, Any, SupportsIndex

from .errors import InputError, InputTypeError, LimitError

Whole = SupportsIndex
"""An int, or an integer of Sage or numpy."""

Names = str | Iterable[str]
"""Names with commas, or in a list."""

Readable = str | os.PathLike[str] | bytes | IO[str] | IO[bytes]
"""A path, an open file, or the contents as bytes."""

Folder = str | os.PathLike[str]

MAX_RINGS = 500_000
_LARGEST = 2**31 - 1


def integer(value: Whole, name: str) -> int:
    """Of any size."""
    if not isinstance(value, bool):
        try:
            return operator.index(value)
        except TypeError:
            pass
    raise InputTypeError(f"{name} must be an integer, not {type(value).__name__}")


def whole(value: Whole, name: str, least: int = 0) -> int:
    """One that the engine can take."""
    number = integer(value, name)
    if number < least:
        raise InputError(f"{name} must be at least {least}")
    if number > _LARGEST:
        raise LimitError(f"{name} is past the limit")
    return number


def flag(value: bool | None, name: str) -> bool:
    """A text such as "no" would count as true, so only truth values, None and integers pass."""
    is_numpys = type(value).__module__ == "numpy" and type(value).__name__.startswith("bool")
    if value is None or is_numpys or hasattr(value, "__index__"):
        return bool(value)
    raise InputTypeError(f"{name} must be True or False, not {type(value).__name__}")


def maybe_whole(value: Whole | None, name: str, least: int = 0) -> int | None:
    return None if value is None else whole(value, name, least)


def items(values: Iterable[Any], name: str) -> list[Any]:
    """A string, bytes or a dict would be iterated, but not as the caller means."""
    if not isinstance(values, str | bytes | bytearray | Mapping):
        try:
            iterator = iter(values)
        except TypeError:
            pass
        else:
            return list(iterator)
    raise InputTypeError(f"{name} must be a list or a set, not {type(values).__name__}")


def rows(values: Iterable[Iterable[Whole]], name: str) -> list[list[int]]:
    return [
        [whole(x, f"each entry of {name}") for x in items(row, f"each part of {name}")]
        for row in items(values, name)
    ]


def word(value: str, name: str) -> str:
    if not isinstance(value, str):
        raise InputTypeError(f"{name} must be a string, not {type(value).__name__}")
    return value.encode(errors="replace").decode()


def names(value: Names | None, name: str) -> tuple[str, ...]:
    """Underscores may stand for hyphens."""
    if value is None:
        return ()
    parts = value.split(",") if isinstance(value, str) else items(value, name)
    return tuple(word(part, name).strip().replace("_", "-") for part in parts)


def family_name(value: str) -> str:
    return word(value, "family").replace("_", "-")


Rank = Whole | range | tuple[Whole, Whole]
"""One rank, a range, or the least and the greatest."""


def condition(where: Names | None, rank: Rank | None = None) -> str:
    if rank is None:
        return ",".join(names(where, "where"))
    if isinstance(rank, range) and rank.step == 1:
        rank = (rank.start, rank.stop - 1)
    bounds: Any = rank if isinstance(rank, tuple) and len(rank) == 2 else (rank, rank)
    least, most = (whole(bound, "rank", 1) for bound in bounds)
    return ",".join((*names(where, "where"), f"rank={least}..{most}"))


def shard_of(shard: tuple[Whole, Whole]) -> tuple[int, int]:
    parts = items(shard, "shard")
    if len(parts) != 2:
        raise InputError("shard must be a pair (index, count)")
    return whole(parts[0], "the index of a shard"), whole(parts[1], "the number of shards", 1)


def folder_name(folder: Folder) -> bytes:
    """It stays the same folder if the working directory changes."""
    if not isinstance(folder, str | os.PathLike):
        raise InputTypeError(f"folder must be a path, not {type(folder).__name__}")
    name = os.fsencode(folder)
    if not name or b"\0" in name:
        raise InputError("folder must be the name of a folder")
    return os.path.join(os.getcwdb(), name)


def contents_of(source: Readable) -> tuple[bytes, str]:
    """The bytes of a file, and its name for messages."""
    if isinstance(source, bytes):
        return source, "the data"
    if isinstance(source, str | os.PathLike):
        return Path(source).read_bytes(), word(str(source), "the path")
    if not hasattr(source, "read"):
        raise InputTypeError(
            f"a path, an open file or bytes is needed, not {type(source).__name__}"
        )
    data = source.read()
    return data.encode(errors="replace") if isinstance(data, str) else data, "the file"


_CHECKS: dict[str, Callable[[Any, str], Any]] = {
    **dict.fromkeys(("n", "below", "above", "colours"), partial(maybe_whole, least=1)),
    "max_rings": partial(whole, least=1),
    "valency": maybe_whole,
    "shard": lambda value, _: shard_of(value),
    "groups": word,
    **dict.fromkeys(
        ("up_to", "method"), lambda value, name: None if value is None else word(value, name)
    ),
    **dict.fromkeys(("central", "vertex_transitive", "symmetric", "connected"), flag),
    "interchangeable": flag,
    **dict.fromkeys(("by_valency", "by_aut_order", "polynomials", "spectrum"), flag),
}


def request(**keywords: Any) -> dict[str, Any]:
    """The engine's request. Only types are checked here: the engine says what goes together."""
    return {
        name: _CHECKS[name](value, name) if name in _CHECKS else value
        for name, value in keywords.items()
    }
