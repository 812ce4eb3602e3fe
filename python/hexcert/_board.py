"""A Hex board."""

from dataclasses import dataclass

from . import _native, _numbers


@dataclass(frozen=True, init=False)
class Board:
    """A Hex board. Its paths run from the top row to the bottom row, and its cells are named "a1", "b1", and so on.

    >>> Board(9)
    Board(columns=9, rows=9)
    >>> print(Board(7, 9))
    7x9
    """

    columns: int
    rows: int

    def __init__(self, columns: int, rows: int | None = None) -> None:
        object.__setattr__(self, "columns", _numbers.whole("columns", columns, 2**31))
        object.__setattr__(self, "rows", self.columns if rows is None else _numbers.whole("rows", rows, 2**31))
        _native.check_board(self.columns, self.rows)

    def __str__(self) -> str:
        return f"{self.columns}x{self.rows}"
