"""What slattice raises."""


class Error(Exception):
    """The base of all of these."""


class InputError(Error, ValueError):
    """An argument is not valid."""


class InputTypeError(InputError, TypeError):
    """An argument is of the wrong type, such as a float for an order."""


class LimitError(InputError):
    """The request makes sense, but is past a documented limit."""


class NotCirculantError(InputError):
    """The graph is no circulant. The message says why."""


class CheckError(Error, RuntimeError):
    """A self-check failed, so no result is given."""


class HelperError(Error, OSError):
    """Graphviz or GAP is missing, or failed."""
