"""Turns a subject into names and edges, and names back into the objects that went in."""

import os
import reprlib
from collections.abc import Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from itertools import islice
from typing import Any, Protocol, TypeAlias

from . import _graphs, _nodes
from ._board import Board


class Network(Protocol):
    """A graph from networkx or igraph."""

    def is_directed(self) -> bool: ...


class Indexed(Protocol):
    """A graph from rustworkx."""

    def edge_list(self) -> Any: ...


class Shaped(Protocol):
    """A table, an array or a sparse matrix."""

    @property
    def shape(self) -> Any: ...


AnySubject: TypeAlias = Network | Indexed | Shaped | Iterable[Iterable[Any]] | Board | str | os.PathLike[str]


class Subject:
    def __init__(self, subject: Any, columns: Sequence[Any] | None) -> None:
        self.kind: object = None
        self.board: Board | None = None
        self.file = ""
        # What the library needs to draw a path in this graph.
        self.drawing: str | None = None
        # A board or a file has no objects for nodes.
        self.graph: _graphs.Held | None = None
        self.names: list[str] = []
        if isinstance(subject, Board):
            self.kind, self.board = {"board": [subject.columns, subject.rows]}, subject
        elif isinstance(subject, str | os.PathLike):
            # To the library, a dash is standard input.
            self.kind, self.file = "file", os.fsdecode(subject) if os.fsdecode(subject) != "-" else "./-"
        elif subject is not None:
            self.graph = graph = _graphs.held(subject, columns)
            self.kind = {"edges": {"is_directed": graph.is_directed, "is_multigraph": graph.is_multigraph}}
            self.names = _nodes.names(list(graph.places))

    def named(self, keyword: str, nodes: Any) -> list[str]:
        if isinstance(nodes, str | bytes) or not isinstance(nodes, Iterable) or self._is_node(nodes):
            raise TypeError(
                f"{keyword} must be a list. For a single vertex or cell, write {keyword}=[{reprlib.repr(nodes)}]"
            )
        if isinstance(nodes, Mapping) and not isinstance(nodes, AbstractSet):
            raise TypeError(f"{keyword} must be a list, not {type(nodes).__name__}")
        keys = [_nodes.key(node) for node in islice(nodes, 100 * _nodes.MAX_NODES)]
        if self._is_mask(keys):
            raise TypeError(f"{keyword} must list the nodes themselves, and this is a mask of true and false")
        return [self._name(keyword, key) for key in keys]

    def _is_node(self, value: object) -> bool:
        return (
            self.graph is not None and isinstance(value, tuple | frozenset) and _nodes.key(value) in self.graph.places
        )

    def _is_mask(self, keys: list[Any]) -> bool:
        """To Python, False and True are the nodes 0 and 1."""
        if self.graph is None or not set(keys) <= {0, 1}:
            return False
        has_truths = any(isinstance(it, bool) for it in keys) and not any(
            isinstance(it, bool) for it in self.graph.places
        )
        return has_truths or len(keys) == len(self.names) > 2

    def _name(self, keyword: str, node: Any) -> str:
        if self.graph is None:
            if not isinstance(node, str):
                raise TypeError(
                    f"{keyword}: a cell, or a vertex of a file, a family or a certificate, is a string, and {node!r} is not"
                )
            return node
        if node not in self.graph.places:
            raise ValueError(f"{keyword}: the graph has no node {reprlib.repr(node)}")
        return self.names[self.graph.places[node]]

    def nodes(self, names: list[str]) -> list[Any]:
        if self.graph is None or not names:
            return names
        by_name = dict(zip(self.names, self.graph.nodes, strict=True))
        return [by_name[name] for name in names]
