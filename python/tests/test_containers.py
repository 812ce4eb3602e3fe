"""The objects in which people hold their graphs, and those that only look like one."""

import itertools
import tracemalloc
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from scipy import sparse

import hexcert

RING = [(place, (place + 1) % 6) for place in range(6)]
TABLE = pd.DataFrame(RING, columns=["source", "target"])
pytestmark = pytest.mark.filterwarnings("ignore::hexcert.ReadingWarning")


class Tensor:
    """As much of PyTorch's as matters: an element is a new object, which is hashed by identity."""

    dtype = object()

    def __init__(self, values):
        self.values = np.asarray(values)
        self.shape = self.values.shape

    def __iter__(self):
        return map(Tensor, self.values)

    def __getitem__(self, place):
        return Tensor(self.values[place])

    def item(self):
        return self.values.item()

    def tolist(self):
        return self.values.tolist()


@pytest.mark.parametrize(
    "subject",
    [
        np.array(RING),
        Tensor(RING),
        list(Tensor(RING)),
        list(zip(*Tensor(np.array(RING).T))),
        TABLE,
        pd.DataFrame(RING),
        TABLE.assign(year=2020, weight=0.5)[["year", "weight", "target", "source"]],
        sparse.csr_array(nx.to_numpy_array(nx.Graph(RING))),
        sparse.dok_matrix(nx.to_numpy_array(nx.DiGraph(RING))),
        sparse.coo_array(([1] * 6 + [0, 2, -2], tuple(zip(*RING, (0, 3), (1, 4), (1, 4))))),
        igraph.Graph(RING),
        igraph.Graph(RING, directed=True),
        rustworkx.generators.cycle_graph(6),
        rustworkx.generators.directed_cycle_graph(6),
    ],
)
def test_each_container_holds_the_same_ring(subject):
    found = hexcert.solve(subject, avoid=np.array([2]))
    assert found.path in ([3, 4, 5, 0, 1], [1, 0, 5, 4, 3])
    assert hexcert.check(hexcert.prove(subject, "ring").folder, RING).length == 5


def test_vertices_with_no_edge_names_and_removed_nodes_are_kept_apart():
    assert hexcert.count(sparse.csr_array((4, 4))).count == hexcert.count(igraph.Graph(4)).count == 4
    assert sorted(hexcert.solve(igraph.Graph.TupleList([("a", "b"), ("b", "c")])).path) == ["a", "b", "c"]
    graph = rustworkx.generators.cycle_graph(6)
    graph.remove_node(0)
    assert sorted(hexcert.solve(graph).path) == [1, 2, 3, 4, 5]


def test_columns_say_where_the_ends_are():
    table = TABLE.rename(columns={"source": "who", "target": "whom"}).assign(day=1)[["day", "who", "whom"]]
    table.to_csv("g.csv", index=False)
    for subject in table, "g.csv":
        with pytest.raises(hexcert.Refused, match=r"columns=\("):
            hexcert.solve(subject)
        assert [hexcert.solve(subject, columns=it).length for it in (("who", "whom"), (2, 3))] == [5, 5]
    assert hexcert.solve(table.set_axis([0, 1, 2], axis=1), columns=(1, 2)).length == 5
    Path("g.txt").write_text("who whom\nann bob\n")
    with pytest.raises(hexcert.Refused, match="headings=True"):
        hexcert.solve("g.txt")
    assert [hexcert.count("g.txt", headings=it).count for it in (True, False)] == [1, 2]


@pytest.mark.parametrize(
    ("subject", "keywords", "cause"),
    [
        ([(0, None)], {}, "missing value"),
        ([(0, float("nan")), (1, float("nan"))], {}, "missing value"),
        (np.array([[0, np.nan]]), {}, "missing value"),
        (nx.Graph([((0, np.nan), 1)]), {}, "missing value"),
        (TABLE.astype("Int64").mask(TABLE == 3), {}, "missing value"),
        ([(1, pd.NaT)], {}, "missing value"),
        ([(1, 1.4e18)], {}, "lost digits"),
        (nx.Graph(map(tuple, Tensor(RING))), {}, "several nodes"),
        (Tensor(np.array(RING).T), {}, "Transpose"),
        (np.eye(3), {}, "two columns"),
        (sparse.csr_array((2, 3)), {}, "is square"),
        (sparse.csr_array([[0, np.nan], [1, 0]]), {}, "NaN"),
        (nx.to_pandas_adjacency(nx.Graph(RING)), {}, "columns="),
        (nx.to_pandas_adjacency(nx.Graph(["ab"])), {}, "columns="),
        (pd.DataFrame({"id": [1, 2, 3], "name": list("abc")}), {}, "columns="),
        (TABLE.astype({"source": str}), {}, "one type"),
        (TABLE, {"columns": ("source", "end")}, "two of"),
        (TABLE, {"columns": "ab"}, "two headings"),
        (RING, {"columns": (1, 2)}, "a graph's file"),
        ({0: 1, 1: 2}.items(), {}, "not dict_items"),
        (list({0: (1, 2), 1: (0,), 2: (0,)}.items()), {}, "its neighbours"),
        (nx.Graph(RING).degree, {}, "DegreeView"),
        (RING, {"avoid": [True, False, False, False, False, False]}, "mask"),
        (RING, {"avoid": np.arange(6) > 3}, "mask"),
        (RING, {"through": [0, 0, 1, 0, 0, 0]}, "mask"),
        (RING, {"avoid": {0: False, 3: True}}, "not dict"),
    ],
)
def test_what_could_be_misread_is_refused(subject, keywords, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        hexcert.solve(subject, **keywords)


def test_an_equal_graph_fits_the_certificate_however_it_is_held():
    grid = nx.grid_2d_graph(3, 4)
    with_numpy = nx.relabel_nodes(grid, lambda node: tuple(np.array(node)))
    nx.write_gml(grid, "grid.gml")
    for proved, checked in itertools.permutations([grid, with_numpy, "grid.gml"], 2):
        assert hexcert.check(hexcert.prove(proved, "grid").folder, checked).sharp


def test_an_endless_generator_is_refused_before_it_fills_the_memory():
    places = itertools.count()
    tracemalloc.start()
    with pytest.raises(hexcert.Refused, match="past the limit"):
        hexcert.solve((place, place + 1) for place in places)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert next(places) < 200_000 and peak < 100 << 20
    with pytest.raises(hexcert.Refused, match="past the limit"):
        hexcert.solve(itertools.cycle(RING))
