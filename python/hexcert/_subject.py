"""Turns a subject into names and edges, and names back into the objects that went in."""

import os
import reprlib
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from collections.abc import Set as AbstractSet
from itertools import islice
from typing import Any, Protocol, TypeAlias

from ._board import Board

# The library's limits on a name, and on the edges that are listed. The second stops an endless generator.
_MAX_NAME_BYTES = 500
_MAX_LISTED = 11_000_001
_KINDS = "a networkx graph, an iterable of edges, a Board, a family such as 'grid:8', or the path of a file"


class Network(Protocol):
    """A networkx graph."""

    def is_directed(self) -> bool: ...

    def is_multigraph(self) -> bool: ...


AnySubject: TypeAlias = Network | Iterable[Iterable[Any]] | Board | str | os.PathLike[str]


class Subject:
    def __init__(self, subject: Any) -> None:
        self.kind: object = None
        self.board: Board | None = None
        self.file = ""
        # The nodes' names and places, and the places at the ends of each edge. A board or a file has no objects for nodes.
        self.places: dict[Hashable, int] | None = None
        self.names: list[str] = []
        self.ends: list[int] = []
        if isinstance(subject, Board):
            self.kind, self.board = {"board": [subject.columns, subject.rows]}, subject
        elif isinstance(subject, str | os.PathLike):
            # To the library, a dash is standard input.
            self.kind, self.file = "file", os.fsdecode(subject) if os.fsdecode(subject) != "-" else "./-"
        elif hasattr(subject, "is_multigraph") and hasattr(subject, "adj"):
            places = {node: place for place, node in enumerate(subject)}
            self.ends = [places[end] for edge in subject.edges() for end in edge]
            self._hold(places, subject.is_directed(), subject.is_multigraph())
        elif subject is not None:
            places = {}
            self.ends = [places.setdefault(end, len(places)) for edge in _edges(subject) for end in _ends(edge)]
            self._hold(places, False, False)

    def _hold(self, places: dict[Hashable, int], is_directed: bool, is_multigraph: bool) -> None:
        self.kind = {"edges": {"is_directed": is_directed, "is_multigraph": is_multigraph}}
        self.places, self.names = places, _names(list(places))

    def named(self, keyword: str, nodes: Any) -> list[str]:
        if isinstance(nodes, str | bytes) or not isinstance(nodes, Iterable) or self._is_node(nodes):
            raise TypeError(
                f"{keyword} must be a list. For a single vertex or cell, write {keyword}=[{reprlib.repr(nodes)}]"
            )
        return [self._name(keyword, node) for node in nodes]

    def _is_node(self, value: object) -> bool:
        return isinstance(value, tuple | frozenset) and value in (self.places or ())

    def _name(self, keyword: str, node: Hashable) -> str:
        if self.places is None:
            if not isinstance(node, str):
                raise TypeError(
                    f"{keyword}: a cell, or a vertex of a file or a family, is a string, and {node!r} is not"
                )
            return node
        if node not in self.places:
            raise ValueError(f"{keyword}: the graph has no node {reprlib.repr(node)}")
        return self.names[self.places[node]]

    def nodes(self, names: list[str]) -> list[Any]:
        if self.places is None or not names:
            return names
        by_name = dict(zip(self.names, self.places, strict=True))
        return [by_name[name] for name in names]


def _edges(subject: Any) -> Iterable[Any]:
    """Refuses whatever would give its nodes in the place of its edges, since a node may be a pair too."""
    kind = type(subject).__name__
    if hasattr(subject, "__index__") and not isinstance(subject, Iterable):
        raise TypeError(f"the subject cannot be a number. For a Hex board, write hexcert.Board({subject})")
    if any(hasattr(subject, name) for name in ("edges", "edge_list", "get_edgelist")):
        raise TypeError(f"this {kind} is not a networkx graph. Convert it to one, or give its edges")
    is_of_nodes = isinstance(subject, Mapping) and not isinstance(subject, AbstractSet) or kind.startswith("Node")
    if is_of_nodes or isinstance(subject, bytes) or not isinstance(subject, Iterable):
        raise TypeError(f"the subject must be {_KINDS}, not {kind}")
    return islice(subject, _MAX_LISTED)


def _ends(edge: Any) -> tuple[Hashable, Hashable]:
    if type(edge) is tuple and len(edge) == 2:
        return edge
    if isinstance(edge, str | bytes | Mapping) or not isinstance(edge, Iterable):
        raise TypeError(f"an edge is a pair of nodes, and {reprlib.repr(edge)} is not")
    ends = tuple(islice(edge, 4))
    # A third entry that is a number may be a weight, but the list may as well be a matrix, or the edge a path.
    if len(ends) != 2 and not (len(ends) == 3 and isinstance(ends[2], Mapping)):
        raise ValueError(f"an edge is a pair of nodes, and {reprlib.repr(edge)} is not. Leave out any weights or keys")
    return ends[0], ends[1]


def _names(nodes: list[Hashable]) -> list[str]:
    """A node has the name that networkx would write to a file, so that a certificate fits that file too.

    Nodes that would share a name, as 1 and "1" would, go by their `repr`. If that is shared too, by their places.
    """
    names = [_as_name(str(node)) for node in nodes]
    if len(set(names)) < len(names):
        uses = Counter(names)
        names = [_as_name(repr(node)) if uses[name] > 1 else name for node, name in zip(nodes, names, strict=True)]
    if len(set(names)) < len(names):
        names = [_as_name(f"{place}: {name}") for place, name in enumerate(names)]
    return names


def _as_name(text: str) -> str:
    if text.isascii() and len(text) <= _MAX_NAME_BYTES:
        return text
    encoded = text.encode(errors="backslashreplace")
    if len(encoded) <= _MAX_NAME_BYTES:
        return encoded.decode()
    import hashlib  # Few graphs need it, and it is slow to load.

    return f"{encoded.decode()[:80]}...{hashlib.sha256(encoded).hexdigest()}"
