"""The four calls. `help(hexcert)` explains their subjects and keywords."""

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

from ._board import Board
from ._call import Flag, ask, file_name, solution
from ._errors import Reachable
from ._results import Certificate, Count, Progress, Solution
from ._subject import AnySubject, Subject

Nodes: TypeAlias = Iterable[Any] | None
Columns: TypeAlias = Sequence[Any] | None
Folder: TypeAlias = str | os.PathLike[str]


def solve(
    subject: AnySubject,
    *,
    sources: Nodes = None,
    targets: Nodes = None,
    through: Nodes = None,
    avoid: Nodes = None,
    cycle: bool = False,
    start: Nodes = None,
    engine: str | None = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    threads: int | None = None,
    progress: Callable[[Progress], object] | None = None,
    cancel: Flag | None = None,
    graph_format: str | None = None,
    columns: Columns = None,
    headings: bool | None = None,
    names: str | None = None,
    index: int | None = None,
) -> Solution:
    """Finds a longest path, with no certificate. `help(hexcert)` explains the arguments.

    A limit is no error: the result is then the best path so far, and `optimal` is false. It raises `NoPath` if there is none.

    >>> ring = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)]
    >>> solve(ring, sources=[0], targets=[2])
    Solution(length=4, upper_bound=4, optimal=True, path=[0, 4, 3, 2])
    >>> solve("grid:6", cycle=True).length
    20
    >>> solve("torus:30", time_limit=0.1).optimal
    False
    """
    return solution(*ask("solve", **locals()))


def count(
    subject: AnySubject,
    *,
    sources: Nodes = None,
    targets: Nodes = None,
    through: Nodes = None,
    avoid: Nodes = None,
    cycle: bool = False,
    length: int | None = None,
    engine: str | None = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    threads: int | None = None,
    progress: Callable[[Progress], object] | None = None,
    cancel: Flag | None = None,
    graph_format: str | None = None,
    columns: Columns = None,
    headings: bool | None = None,
    names: str | None = None,
    index: int | None = None,
) -> Count:
    """Counts the longest paths, or those of one `length`. The count is computed, and has no certificate.

    `help(hexcert)` explains the arguments.

    The default engine, "dp", needs a narrow graph. "sat" takes any graph whose longest paths are few enough to list,
    and "exhaustive" a small or dense one.
    A limit raises `Undecided`.

    >>> count("grid:6")
    Count(length=24, count=136)
    >>> count("grid:6", length=2)
    Count(length=2, count=60)
    """
    _, answer = ask("count", **locals())
    return Count(answer["length"], int(answer["hexadecimal"], 16))


def prove(
    subject: AnySubject,
    folder: Folder,
    *,
    sources: Nodes = None,
    targets: Nodes = None,
    through: Nodes = None,
    avoid: Nodes = None,
    cycle: bool = False,
    length: int | None = None,
    start: Nodes = None,
    engine: str | None = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    threads: int | None = None,
    progress: Callable[[Progress], object] | None = None,
    cancel: Flag | None = None,
    graph_format: str | None = None,
    columns: Columns = None,
    headings: bool | None = None,
    names: str | None = None,
    index: int | None = None,
) -> Certificate:
    """Finds a longest path, and writes a checked certificate of that to the folder. `help(hexcert)` explains the arguments.

    With a `length`, it proves only that no path has that many vertices or more, and raises `Reachable` if one does.
    A limit raises `Undecided`, whose `best` is what `solve` would give. Whatever was in the folder then stays as it was.

    >>> proved = prove(Board(9), "certificates/9x9")
    >>> proved.length, proved.unreachable, proved.sharp
    (37, 38, True)
    """
    held, answer = ask("prove", **locals())
    if "reachable" in answer:
        best = solution(held, answer["reachable"])
        raise Reachable(f"the length {length} cannot be ruled out, since a path has the length {best.length}", best)
    return _certificate(held, answer)


def check(
    folder: Folder,
    subject: AnySubject | None = None,
    *,
    sources: Nodes = None,
    targets: Nodes = None,
    through: Nodes = None,
    avoid: Nodes = None,
    cycle: bool = False,
    allow_weaker: bool = False,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    threads: int | None = None,
    progress: Callable[[Progress], object] | None = None,
    cancel: Flag | None = None,
    graph_format: str | None = None,
    columns: Columns = None,
    headings: bool | None = None,
    names: str | None = None,
    index: int | None = None,
) -> Certificate:
    """Checks the certificate in the folder, and trusts nothing in it. `help(hexcert)` explains the arguments.

    It must prove a longest path under exactly the conditions that you give, and so by default among all the paths. With
    `allow_weaker` it need not be sharp, and if you give no conditions it may have any. With a subject, it must be about
    that very subject. With none, its vertices are names, as strings.
    It raises `Rejected` for a certificate that is false or about something else, `NotJudged` for one that cannot be read
    or followed, and `Undecided` at a limit.

    >>> square = [(0, 1), (1, 2), (2, 3), (3, 0)]
    >>> folder = prove(square, "square").folder
    >>> check(folder, square).unreachable
    4
    >>> check(folder, square + [(0, 2)])
    Traceback (most recent call last):
    hexcert.Rejected: square/certificate.json: the certificate is not about the given graph: the certificate has no edge between `0` and `2`
    """
    return _certificate(*ask("check", **locals()))


def _certificate(subject: Subject, answer: dict[str, Any]) -> Certificate:
    claim, folder, kept = answer["claim"], answer["folder"], answer.get("kept")
    sources, targets, through, avoid = map(subject.nodes, claim["conditions"])
    certificate = Certificate(
        path=subject.nodes(claim["path"]),
        length=len(claim["path"]),
        board=claim["board"] and Board(*claim["board"]),
        unreachable=claim["unreachable"],
        sharp=claim["sharp"],
        sources=sources,
        targets=targets,
        through=through,
        avoid=avoid,
        cycle=claim["cycle"],
        folder=Path(file_name(folder)),
        kept=kept and Path(file_name(kept)),
    )
    certificate._draw_in(subject.drawing, claim["path"])
    return certificate
