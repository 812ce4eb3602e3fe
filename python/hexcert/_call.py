"""Sends a request to the library, and passes on its news until the answer comes."""

import errno
import json
import logging
import os
import sys
import warnings
from collections.abc import Callable, Sequence
from typing import Any, Protocol

from . import _graphs, _native, _numbers
from ._errors import Error, NoPath, NoSuchFile, NotJudged, ReadingWarning, Refused, Rejected, Undecided
from ._results import Progress, Solution
from ._subject import Subject

CONDITIONS = ("sources", "targets", "through", "avoid")
_LARGEST = {"memory_limit": 2**64 - 1, "threads": 4096, "index": 2**32 - 1, "length": 2**32 - 1}
_SMALL = 64
_SWITCHES = ("allow_weaker", "cycle", "headings")
_ERRORS = {"refused": Refused, "no path": NoPath, "rejected": Rejected, "not judged": NotJudged}


class Flag(Protocol):
    """Such as the `Event` of threading, multiprocessing or asyncio."""

    def is_set(self) -> bool: ...


def ask(
    job: str, progress: Callable[[Progress], object] | None, cancel: Flag | None, **keywords: Any
) -> tuple[Subject, dict[str, Any]]:
    """Takes the arguments of one of the four calls."""
    given, folder = keywords.pop("subject"), os.fsdecode(keywords.pop("folder", os.curdir))
    if given is None and job != "check":
        raise TypeError(f"{job} needs a subject")
    if not folder or "\0" in folder:
        raise ValueError(f"{folder!r} cannot be the name of a folder")
    columns = keywords["columns"]
    if columns is not None and (isinstance(columns, str) or not isinstance(columns, Sequence) or len(columns) != 2):
        raise TypeError("columns must be two headings or two numbers, as in columns=('source', 'target')")
    subject = Subject(given, keywords.pop("columns") if _graphs.is_table(given) else None)
    given_keywords = {keyword: value for keyword, value in keywords.items() if value is not None}
    is_plain = job == "solve" and len(given_keywords) == 1 and progress is None and cancel is None
    if is_plain and (answer := _at_once(subject, keywords["cycle"])):
        return subject, answer
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be a function, not {type(progress).__name__}")
    if cancel is not None and not callable(getattr(cancel, "is_set", None)):
        raise TypeError(f"cancel must be a threading.Event or the like, not {type(cancel).__name__}")
    cancellations = _cancellations()
    request = {keyword: _value(subject, keyword, value) for keyword, value in given_keywords.items()}
    request |= {"job": job, "subject": subject.kind, "wants_progress": progress is not None}
    call = _native.Call(
        json.dumps(request), subject.names, subject.graph.ends if subject.graph else [], subject.file, folder
    )
    try:
        # Each wait is short, so Python can raise KeyboardInterrupt between two of them.
        while True:
            if _cancellations() > cancellations:
                raise sys.modules["asyncio"].CancelledError
            if cancel is not None and cancel.is_set():
                call.cancel()
            match json.loads(call.news() or "null"):
                case {"answer": dict(answer)}:
                    return subject, answer
                case {"error": error}:
                    raise _error(subject, error)
                case {"note": note}:
                    warnings.warn(note, ReadingWarning, stacklevel=3)
                case {"drawing": drawing}:
                    subject.drawing = drawing
                case {"log": line}:
                    logging.getLogger("hexcert").info("%s", line)
                case {"progress": state} if progress is not None:
                    progress(Progress(*state))
    finally:
        call.close()


def _at_once(subject: Subject, cycle: object) -> dict[str, Any] | None:
    """The answer for a small graph, which takes less time than to start a thread."""
    graph = subject.graph
    if (
        not graph
        or graph.is_directed
        or graph.is_multigraph
        or len(graph.nodes) > _SMALL
        or not isinstance(cycle, bool)
    ):
        return None
    found = _native.solve_at_once(subject.names, graph.ends, cycle)
    if not found:
        return None
    places, subject.drawing = found
    return {"path": [subject.names[place] for place in places], "upper_bound": len(places), "optimal": True}


def _cancellations() -> int:
    """How often this thread's task has been cancelled. From Python 3.11 on, that is all that asyncio does at Ctrl-C."""
    try:
        return int(sys.modules["asyncio"].current_task().cancelling())
    except (KeyError, RuntimeError, AttributeError):
        return 0


def solution(subject: Subject, answer: dict[str, Any]) -> Solution:
    path = subject.nodes(answer["path"])
    found = Solution(path, len(path), subject.board, answer["upper_bound"], answer["optimal"])
    found._draw_in(subject.drawing, answer["path"])
    return found


def file_name(encoded: list[int]) -> str:
    return os.fsdecode(bytes(encoded))


def _value(subject: Subject, keyword: str, value: Any) -> object:
    if keyword in (*CONDITIONS, "start"):
        return subject.named(keyword, value)
    if keyword == "columns":
        return [str(column) for column in value]
    if keyword == "time_limit":
        return _numbers.seconds(value)
    if keyword in _LARGEST:
        return _numbers.whole(keyword, value, _LARGEST[keyword])
    if keyword in _SWITCHES:
        if not isinstance(value, bool):
            raise TypeError(f"{keyword} must be True or False, not {type(value).__name__}")
        return value
    if not isinstance(value, str):
        raise TypeError(f"{keyword} must be a string, not {type(value).__name__}")
    return value


def _error(subject: Subject, error: dict[str, Any]) -> Error | OSError:
    kind, message = error["kind"], error["message"]
    if kind == "undecided":
        return Undecided(message, error["best"] and solution(subject, error["best"]))
    if kind != "io":
        return _ERRORS[kind](message)
    number, file = error["number"], file_name(error["file"])
    if number == errno.ENOENT and subject.kind == "file" and not os.path.exists(subject.file):
        return NoSuchFile(
            f"{subject.file!r} is no file, and no family such as 'grid:8'. A Hex board is a hexcert.Board"
        )
    return OSError(number, os.strerror(number), file) if number else Refused(message)
