"""A bad argument names its cause, and whatever is dropped from a graph is told."""

from pathlib import Path

import networkx as nx
import pytest

import hexcert
from hexcert import Board

GRID = nx.grid_2d_graph(3, 3)


@pytest.mark.parametrize(
    ("subject", "keywords", "error", "cause"),
    [
        (9, {}, TypeError, r"Board\(9\)"),
        (None, {}, TypeError, "needs a subject"),
        (2.5, {}, TypeError, "must be a networkx graph"),
        (b"grid:3", {}, TypeError, "not bytes"),
        (GRID.adj, {}, TypeError, "AdjacencyView"),
        (GRID.nodes, {}, TypeError, "NodeView"),
        (nx.to_dict_of_lists(GRID), {}, TypeError, "not dict"),
        (type("Graph", (list,), {"edges": None})([(0, 1)]), {}, TypeError, "not a networkx graph"),
        (["ab", "bc"], {}, TypeError, "a pair of nodes"),
        ([[0, 1, 0], [1, 0, 1], [0, 1, 0]], {}, ValueError, "a pair of nodes"),
        ([([0], [1])], {}, TypeError, "unhashable"),
        (nx.empty_graph(100_001), {}, ValueError, "past the limit"),
        ("grid:0", {}, ValueError, "grid:0"),
        ("missing.edges", {}, FileNotFoundError, "no file"),
        ("-", {}, ValueError, "no file"),
        (GRID, {"sources": (0, 1)}, TypeError, r"sources=\[\(0, 1\)\]"),
        (GRID, {"sources": []}, ValueError, "empty"),
        (GRID, {"avoid": ["(0, 1)"]}, ValueError, "has no node"),
        (GRID, {"through": [(0, 0)], "avoid": [(0, 0)]}, ValueError, "both lists"),
        (GRID, {"start": [(0, 0), (2, 2)]}, ValueError, "no edge joins"),
        (GRID, {"start": [(0, 0)], "avoid": [(0, 0)]}, ValueError, "not one of those asked about"),
        (GRID, {"engine": "fast"}, ValueError, "one of 'ilp'"),
        (GRID, {"engine": "construct"}, ValueError, "for Hex boards"),
        (GRID, {"engine": 1}, TypeError, "must be a string"),
        (GRID, {"time_limit": -1}, ValueError, "time_limit"),
        (GRID, {"time_limit": float("nan")}, ValueError, "time_limit"),
        (GRID, {"time_limit": "1"}, TypeError, "time_limit"),
        (GRID, {"memory_limit": "1G"}, TypeError, "memory_limit"),
        (GRID, {"threads": 0}, ValueError, "threads"),
        (GRID, {"threads": True}, TypeError, "threads"),
        (GRID, {"progress": 1}, TypeError, "progress"),
        (GRID, {"index": 1}, ValueError, "a graph's file"),
        ("grid:3", {"through": [1]}, TypeError, "is a string"),
        ("grid:3", {"through": ["z9"]}, ValueError, "no vertex named `z9`"),
        (Board(3), {"through": "a1"}, TypeError, "must be a list"),
        (Board(3), {"through": ["d1"]}, ValueError, "off the 3x3 board"),
        (Board(3), {"start": ["a1", "d1"]}, ValueError, "off the 3x3 board"),
        (Board(3), {"start": ["a1", "a3"]}, ValueError, "no winning path"),
        (Board(3), {"sources": ["a1"]}, ValueError, "are for graphs"),
        (Board(3), {"through": ["a1", "b1"]}, hexcert.NoPath, "no winning path"),
        ([], {}, hexcert.NoPath, "no such induced path"),
    ],
)
def test_a_bad_argument_names_its_cause(subject, keywords, error, cause):
    for job in hexcert.solve, lambda subject, **keywords: hexcert.prove(subject, "it", **keywords):
        with pytest.raises(error, match=cause):
            job(subject, **keywords)
    assert not Path("it").exists()


def test_the_other_calls_refuse_too():
    for size, error in (
        (0, ValueError),
        (-1, ValueError),
        (10**6, ValueError),
        (10**30, ValueError),
        ("9", TypeError),
        (2.0, TypeError),
    ):
        with pytest.raises(error):
            Board(size)
    with pytest.raises(ValueError, match="can count"):
        hexcert.count(GRID, engine="local")
    with pytest.raises(hexcert.Refused, match="too wide"):
        hexcert.count(nx.gnp_random_graph(100, 0.5, seed=1), engine="dp")
    with pytest.raises(ValueError, match="folder"):
        hexcert.prove(GRID, "")
    with pytest.raises(TypeError, match="True or False"):
        hexcert.check("it", allow_weaker="no")


@pytest.mark.parametrize(
    ("subject", "note"),
    [
        (nx.DiGraph([(0, 1), (1, 0), (2, 1)]), "dropped 1 repeated edge and 3 directions"),
        (nx.MultiGraph([(0, 1), (0, 1), (1, 2)]), "dropped 1 repeated edge"),
        (nx.MultiGraph([(0, 1), (1, 2)]), "simple and undirected"),
        (nx.Graph([(0, 1), (1, 1), (1, 2)]), "dropped 1 loop"),
        ([(0, 1), (1, 0), (1, 2)], "dropped 1 repeated edge"),
    ],
)
def test_a_graph_is_taken_as_simple_and_undirected_with_a_warning(subject, note):
    with pytest.warns(hexcert.ReadingWarning, match=note) as caught:
        assert hexcert.solve(subject).length == 3
    assert [warning.filename for warning in caught] == [__file__]


def test_a_file_is_never_guessed_at_and_the_message_names_our_keyword():
    Path("two.g6").write_text("Bw\nBg\n")
    with pytest.raises(ValueError, match="index=, from 1 to 2"):
        hexcert.solve("two.g6")
    assert [hexcert.solve("two.g6", index=index).length for index in (1, 2)] == [2, 3]
    Path("sized.txt").write_text("4 3\n1 2\n2 3\n3 4\n")
    with pytest.raises(ValueError, match="headings=True"):
        hexcert.solve("sized.txt")
    with pytest.warns(hexcert.ReadingWarning, match="sized.txt: dropped 1 repeated edge"):
        assert hexcert.solve("sized.txt", graph_format="edge-list").length == 4
