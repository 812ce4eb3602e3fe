"""Why a call gave no answer."""

from ._results import Solution


class Error(Exception):
    """The base of hexcert's own errors."""


class Refused(Error, ValueError):
    """The subject cannot be read or is too large, or an argument does not fit it."""


class NoSuchFile(Refused, FileNotFoundError):
    """The subject is neither a file nor a family."""


class NoPath(Error):
    """No path obeys the conditions, or the graph has no vertex. This is the search's word, and is not certified."""


class Undecided(Error):
    """A limit came first, or every method failed. From `prove`, `best` is what `solve` would give. Otherwise it is None."""

    def __init__(self, message: str, best: Solution | None = None) -> None:
        super().__init__(message)
        self.best = best


class Reachable(Error):
    """`prove` was to rule out a length, and has found a path that long. `best` holds it. Nothing was stored."""

    def __init__(self, message: str, best: Solution | None = None) -> None:
        super().__init__(message)
        self.best = best


class Rejected(Error):
    """The certificate is false, is about another subject, or is weaker than was demanded."""


class NotJudged(Error):
    """There is no certificate, or hexcert cannot tell whether it is true. It may be in a newer format, for one."""


class ReadingWarning(UserWarning):
    """Something was dropped from a graph, such as loops or directions, or a reader had to make a choice."""
