"""Takes the nodes and edges out of the objects that hold a graph. It imports none of the libraries that make them."""

import reprlib
from array import array
from collections.abc import Hashable, ItemsView, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any

from . import _native
from ._errors import Refused
from ._nodes import MAX_NODES, key

# The library's limits on the different edges, and on those that are listed.
_MAX_EDGES = 1_000_000
_MAX_LISTED = 11_000_000
# So many edges are taken at a time, and so many rows of a table show what its columns are.
_BATCH = 1 << 15
_SAMPLE = 1_000
_KINDS = (
    "a networkx graph, one from igraph or rustworkx, an iterable or a table of edges, a sparse matrix, a Board, "
    "a family such as 'grid:8', or the path of a file"
)


@dataclass
class Held:
    """The nodes as they were given, the place of each by its key, and the places at the two ends of each edge."""

    nodes: list[Any] = field(default_factory=list)
    places: dict[Hashable, int] = field(default_factory=dict)
    ends: "array[int]" = field(default_factory=lambda: array("I"))
    is_directed: bool = False
    is_multigraph: bool = False

    def place(self, node: Any) -> int:
        value = key(node)
        place = self.places.setdefault(value, len(self.nodes))
        if place == len(self.nodes):
            _within_limit(place < MAX_NODES)
            self.nodes.append(node if node is value or hash(node) == hash(value) else value)
        return place


def is_table(subject: Any) -> bool:
    return hasattr(subject, "columns") and hasattr(subject, "head")


def held(subject: Any, columns: Sequence[Any] | None) -> Held:
    if is_table(subject):
        return _of_table(subject, columns)
    if hasattr(subject, "is_multigraph") and hasattr(subject, "adj"):
        places = {node: place for place, node in enumerate(subject)}
        ends = map(places.__getitem__, chain.from_iterable(subject.edges()))
        return _of_nodes(list(places), ends, subject.is_directed(), subject.is_multigraph())
    if hasattr(subject, "get_edgelist") and hasattr(subject, "vs"):
        names = subject.vs["name"] if "name" in subject.vs.attributes() else []
        are_named = names and None not in names and len(set(names)) == len(names)
        nodes = names if are_named else range(subject.vcount())
        return _of_nodes(nodes, chain.from_iterable(subject.get_edgelist()), subject.is_directed())
    if hasattr(subject, "edge_list") and hasattr(subject, "node_indices"):
        places = {node: place for place, node in enumerate(subject.node_indices())}
        ends = map(places.__getitem__, chain.from_iterable(subject.edge_list()))
        return _of_nodes(list(places), ends, hasattr(subject, "in_degree"))
    if hasattr(subject, "tocoo"):
        return _of_matrix(subject)
    return _of_edges(_edges(subject))


def _within_limit(holds: bool) -> None:
    if not holds:
        raise Refused(f"the graph is past the limit of {MAX_NODES} vertices and {_MAX_EDGES} edges")


def _of_nodes(nodes: Sequence[Any], ends: Iterable[int], is_directed: bool, is_multigraph: bool = False) -> Held:
    _within_limit(len(nodes) <= MAX_NODES)
    places = {key(node): place for place, node in enumerate(nodes)}
    if len(places) < len(nodes):
        twin = next(node for place, node in enumerate(nodes) if places[key(node)] != place)
        raise ValueError(f"the graph has several nodes with the value {reprlib.repr(twin)}. Build it from `.tolist()`")
    return Held(list(nodes), places, array("I", ends), is_directed, is_multigraph)


def _of_matrix(matrix: Any) -> Held:
    """As in a file, any entry but 0 is an edge."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"an adjacency matrix is square, and this one has the shape {matrix.shape}")
    _within_limit(matrix.shape[0] <= MAX_NODES and matrix.nnz <= _MAX_LISTED)
    # This adds up the entries that share a place.
    entries = matrix.tocoo().tocsr().tocoo()
    if (entries.data != entries.data).any():
        raise ValueError("the matrix holds NaN, which may be an edge or none")
    arcs = dict.fromkeys(zip(*(places.tolist() for places in entries.nonzero()), strict=True))
    is_directed = any((other, one) not in arcs for one, other in arcs)
    edges = (arc for arc in arcs if is_directed or arc[0] <= arc[1])
    return _of_nodes(range(matrix.shape[0]), chain.from_iterable(edges), is_directed)


def _of_table(table: Any, columns: Sequence[Any] | None) -> Held:
    labels = list(table.columns)
    if len(set(labels)) < len(labels):
        raise ValueError("several columns of the table have the same label")
    if columns is None:
        sample = [list(map(str, row)) for row in zip(*(table.head(_SAMPLE)[label] for label in labels), strict=True)]
        ends = _native.ends_under(list(map(str, labels)), sample)
        # The rows of an adjacency matrix have the labels of its columns.
        index = getattr(table, "index", ())
        if ends is None or len(index) == len(labels) and list(index) == labels != [0, 1]:
            raise Refused(
                f"it is not clear that this is a table of edges, and which of its columns {reprlib.repr(labels)} hold "
                "their ends. If it is, name the two with columns=(A, B)"
            )
        columns = [labels[place] for place in ends]
    # Where the labels are no numbers, a number counts the columns from 1, as for a file.
    by_number = {} if any(isinstance(it, int) for it in labels) else dict(enumerate(labels, 1))
    one, other = (by_number.get(column, column) for column in columns)
    if one == other or one not in labels or other not in labels:
        raise ValueError(f"columns must be two of {reprlib.repr(labels)}")
    graph = _of_edges(zip(table[one], table[other], strict=True))
    if len(set(map(str, graph.nodes))) < len(graph.nodes):
        raise ValueError("the table has the same name as a number and as text. Give both columns one type")
    return graph


def _edges(subject: Any) -> Iterable[Any]:
    """Refuses whatever would give something else in the place of edges, since a node may be a pair too."""
    kind, shape = type(subject).__name__, tuple(getattr(subject, "shape", ()))
    if hasattr(subject, "__index__") and not isinstance(subject, Iterable):
        raise TypeError(f"the subject cannot be a number. For a Hex board, write hexcert.Board({subject})")
    if any(hasattr(subject, name) for name in ("edges", "edge_list", "get_edgelist", "edge_index")):
        raise TypeError(f"this {kind} is not a networkx graph. Convert it to one, or give its edges")
    is_of_nodes = isinstance(subject, Mapping) and not isinstance(subject, AbstractSet)
    is_of_nodes |= isinstance(subject, ItemsView) or kind.startswith("Node") or kind.endswith("DegreeView")
    if is_of_nodes or isinstance(subject, bytes) or not isinstance(subject, Iterable):
        raise TypeError(f"the subject must be {_KINDS}, not {kind}")
    if len(shape) == 2 and hasattr(subject, "tolist"):
        if shape[1] != 2:
            advice = "Transpose it with `.T`" if shape[0] == 2 else "Give an adjacency matrix as a sparse one"
            raise ValueError(
                f"an edge is a pair of nodes, so an array of them has two columns, not {shape[1]}. {advice}"
            )
        rows: Any = subject
        return (pair for start in range(0, shape[0], _BATCH) for pair in rows[start : start + _BATCH].tolist())
    return subject


def _of_edges(edges: Iterable[Any]) -> Held:
    """Takes a batch at a time, so that an endless generator is refused soon and in little memory."""
    graph, rest = Held(), iter(edges)
    while batch := list(islice(rest, _BATCH)):
        are_pairs = set(map(type, batch)) <= {tuple, list} and set(map(len, batch)) == {2}
        ends = list(chain.from_iterable(batch if are_pairs else map(_ends, batch)))
        places = {node: graph.place(node) for node in dict.fromkeys(ends)}
        graph.ends.extend(map(places.__getitem__, ends))
        _within_limit(len(graph.ends) <= 2 * _MAX_LISTED)
    if graph.ends and _are_items(graph):
        raise ValueError("each pair is a node and its neighbours, and no edge. Give one pair for each neighbour")
    return graph


def _are_items(graph: Held) -> bool:
    """The items of a dictionary of neighbours are pairs too."""
    seconds = (graph.nodes[place] for place in islice(graph.ends, 1, None, 2))
    hold_nodes = all(isinstance(it, tuple | frozenset) and all(map(graph.places.__contains__, it)) for it in seconds)
    return hold_nodes and len(set(graph.ends[::2])) == len(graph.ends) // 2


def _ends(edge: Any) -> tuple[Any, Any]:
    if isinstance(edge, str | bytes | Mapping) or not isinstance(edge, Iterable):
        raise TypeError(f"an edge is a pair of nodes, and {reprlib.repr(edge)} is not")
    ends = tuple(islice(edge, 4))
    # A third entry that is a number may be a weight, but the list may as well be a matrix, or the edge a path.
    if len(ends) != 2 and not (len(ends) == 3 and isinstance(ends[2], Mapping)):
        raise ValueError(f"an edge is a pair of nodes, and {reprlib.repr(edge)} is not. Leave out any weights or keys")
    return ends[0], ends[1]
