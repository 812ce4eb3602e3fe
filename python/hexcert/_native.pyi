from collections.abc import Sequence
from os import PathLike
from typing import Final, final

from typing_extensions import Self

__all__ = ["VERSION", "Call", "check_board", "command", "ends_under", "picture"]

VERSION: Final[str]

@final
class Call:
    def __new__(
        cls,
        request: str,
        names: Sequence[str],
        ends: Sequence[int],
        file: str | PathLike[str],
        folder: str | PathLike[str],
    ) -> Self: ...
    def news(self) -> str | None: ...
    def cancel(self) -> None: ...
    def close(self) -> None: ...

def check_board(columns: int, rows: int) -> None: ...
def picture(columns: int, rows: int, stones: Sequence[str]) -> str | None: ...
def ends_under(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> list[int] | None: ...
def command(arguments: Sequence[str]) -> int: ...
