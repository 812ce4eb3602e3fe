"""Finds, counts and certifies the longest induced paths of a graph, and the longest winning paths in Hex.

A path is *induced* if no edge joins two of its vertices unless they follow each other on it. Its length counts vertices.

>>> import hexcert, networkx as nx
>>> hexcert.solve(nx.karate_club_graph()).length
9
>>> hexcert.count(hexcert.Board(10))
Count(length=47, count=12)

Each function takes a *subject*: a graph from networkx, igraph or rustworkx, an iterable of edges, a pandas table of edges,
a scipy sparse matrix, a `Board`, a family such as "grid:8", or the path of a graph's file. They share these keywords:

sources, targets
    Only the paths with one end among the sources and the other among the targets, and no other vertex of either.
through, avoid
    Only the paths that hold all of the first vertices or cells, and none of the second.
cycle
    Induced cycles in the place of paths. The result's `path` then lists a cycle's vertices in order.
start
    A path to begin from.
length
    For `count`, the length of the paths to count. For `prove`, the length to rule out.
engine
    How to search: "ilp", "sat", "dp", "local", "exhaustive" or "construct". By default hexcert chooses.
time_limit, memory_limit, threads
    Seconds, bytes, and how many threads to keep busy. By default there is no time limit, and every core is used.
progress
    A function that is given a `Progress` now and then, on the caller's thread. If it raises, the call ends with that error.
cancel
    A `threading.Event`, or anything else with `is_set()`. Once it is set, the call ends as it would at a time limit.
graph_format, index
    The format of a graph's file, if hexcert cannot tell, and which of its graphs to take, counting from 1.
columns, headings, names
    For a table of edges: the two columns that hold the ends. For one in a file also whether its first line is headings, and
    whether its names are "text" or "numbers". hexcert asks for these where the table leaves them open.
"""

from ._board import Board
from ._errors import Error, NoPath, NotJudged, Reachable, ReadingWarning, Refused, Rejected, Undecided
from ._jobs import check, count, prove, solve
from ._native import VERSION
from ._results import Certificate, Count, Progress, Solution

__version__: str = VERSION
__all__ = [
    "Board",
    "Certificate",
    "Count",
    "Error",
    "NoPath",
    "NotJudged",
    "Progress",
    "Reachable",
    "ReadingWarning",
    "Refused",
    "Rejected",
    "Solution",
    "Undecided",
    "check",
    "count",
    "prove",
    "solve",
]

# A pickle names the module of each class, and must still open when the private modules have changed.
for _name in __all__:
    globals()[_name].__module__ = __name__
