"""What the calls return. Each is plain data, so it can be compared and pickled."""

from dataclasses import dataclass, fields
from decimal import Decimal
from pathlib import Path
from typing import Any

from . import _native
from ._board import Board

# A longer list or number is cut short where it is printed.
_MOST_SHOWN = 60


def _shown(value: object) -> str:
    if isinstance(value, list) and len(value) > _MOST_SHOWN:
        return f"[{', '.join(map(repr, value[:5]))}, ..., {', '.join(map(repr, value[-5:]))}]"
    if isinstance(value, int) and value >= 10**_MOST_SHOWN:
        return f"about {Decimal(value):.6e}"
    return repr(value)


@dataclass(frozen=True, repr=False)
class _Result:
    def __repr__(self) -> str:
        values = ((field.name, getattr(self, field.name)) for field in fields(self))
        # The path comes last, since it is long.
        said = [
            f"{name}={_shown(value)}"
            for name, value in sorted(values, key=lambda it: it[0] == "path")
            if value not in (None, []) and (name != "cycle" or value)
        ]
        return f"{type(self).__name__}({', '.join(said)})"


@dataclass(frozen=True, repr=False)
class _WithPath(_Result):
    path: list[Any]
    length: int
    board: Board | None

    def _draw_in(self, drawing: str | None, names: list[str]) -> None:
        """It is no field, since it takes no part in what the result says."""
        self.__dict__["_drawn"] = drawing and (drawing, tuple(names))

    def _repr_svg_(self) -> str | None:
        """The picture that a notebook shows."""
        if self.board:
            return _native.picture(self.board.columns, self.board.rows, self.path)
        drawn = self.__dict__.get("_drawn")
        return _native.graph_picture(*drawn) if drawn else None


@dataclass(frozen=True, repr=False)
class Solution(_WithPath):
    """The longest path that a search found.

    `path` lists its vertices or cells from one end to the other, and `length` counts them. No path is longer than
    `upper_bound`, on the search's word, and `optimal` says whether the two meet. If a limit came before any path, `path`
    is empty. `board` is None for a graph.
    """

    upper_bound: int
    optimal: bool


@dataclass(frozen=True, repr=False)
class Count(_Result):
    """The `length` of the paths that were counted, and their `count`. A path and its reverse are one path."""

    length: int
    count: int


@dataclass(frozen=True, repr=False)
class Certificate(_WithPath):
    """What the certificate in `folder` establishes. It has passed its check.

    `path` is valid, and no path has `unreachable` vertices or more. `sharp` says that the path is therefore a longest one.
    The claim is only about the paths that obey `sources`, `targets`, `through` and `avoid`, unless those lists are empty.
    If `cycle` is true, the claim is about induced cycles, and `path` is one.
    If `prove` found a certificate in the folder that said something else, `kept` is the folder to which it has moved.
    """

    unreachable: int
    sharp: bool
    sources: list[Any]
    targets: list[Any]
    through: list[Any]
    avoid: list[Any]
    folder: Path
    kept: Path | None
    cycle: bool = False


@dataclass(frozen=True)
class Progress:
    """What a call is doing, as a line of `text`. A search also has the `length` of its best path, and its `upper_bound`."""

    text: str
    length: int | None
    upper_bound: int | None

    def __str__(self) -> str:
        return self.text
