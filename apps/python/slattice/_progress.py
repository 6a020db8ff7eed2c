"""How far a long call has come."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from .errors import InputTypeError

Handler = Callable[[str, int, int], object]

_handler: ContextVar[Handler | None] = ContextVar("slattice.progress", default=None)


@contextmanager
def progress(handler: Handler | None = None) -> Iterator[None]:
    """Within the block, this thread's long calls say how far they are, about five times a second.

    By default that is one line on standard error. A handler is called with the stage, the steps
    done and their total, which is 0 if it is not known. An exception in it stops the call.
    """
    if handler is not None and not callable(handler):
        raise InputTypeError(f"handler must be a function, not {type(handler).__name__}")
    width = 0

    def show(stage: str, done: int, total: int) -> None:
        nonlocal width
        line = f"{stage}: {done} of {total}" if total else f"{stage}: {done}"
        width = max(width, len(line))
        print("\r" + line.ljust(width), end="", file=sys.stderr, flush=True)

    token = _handler.set(show if handler is None else handler)
    try:
        yield
    finally:
        _handler.reset(token)
        if width:
            print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)


def report(stage: str, done: int, total: int) -> None:
    """The engine calls this, on the thread that waits for it."""
    if (handler := _handler.get()) is not None:
        handler(stage, done, total)
