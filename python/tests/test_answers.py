"""The answers are right, and come back as the objects that went in."""

import doctest
import itertools
import json
import pickle
import random
import re
from pathlib import Path

import networkx as nx
import pytest

import hexcert
from hexcert import Board

ROOT = Path(__file__).parents[2]


def is_induced_path(graph, path):
    joined = {frozenset(edge) for edge in graph.subgraph(path).edges}
    return len(set(path)) == len(path) and joined == {frozenset(two) for two in itertools.pairwise(path)}


def induced_paths(graph):
    """Each as a set, with its ends. A connected set with one edge fewer than vertices and no degree above 2 is a path."""
    for size in range(1, len(graph) + 1):
        for nodes in itertools.combinations(graph, size):
            degrees = {node: sum(other in graph[node] for other in nodes) for node in nodes}
            if (
                sum(degrees.values()) == 2 * (size - 1)
                and max(degrees.values()) <= 2
                and nx.is_connected(graph.subgraph(nodes))
            ):
                yield set(nodes), {node for node in nodes if degrees[node] < 2}


@pytest.mark.parametrize("seed", range(60))
def test_cycles_agree_with_networkx_by_each_engine(seed, tmp_path):
    rng = random.Random(seed)
    graph = nx.gnm_random_graph(order := rng.randint(6, 18), rng.randint(order, 2 * order), seed)
    through, avoid = rng.sample(range(3), rng.randint(0, 2)), rng.sample(range(3, order), rng.randint(0, 2))
    cycles = [set(it) for it in nx.chordless_cycles(graph) if set(through) <= set(it) and not set(avoid) & set(it)]
    question = {"cycle": True, "through": through, "avoid": avoid}
    if not cycles:
        with pytest.raises(hexcert.NoPath):
            hexcert.solve(graph, **question)
        return
    lengths = list(map(len, cycles))
    for engine in (None, "dp", "exhaustive", "ilp"):
        found = hexcert.solve(graph, engine=engine, **question)
        assert found.optimal and found.length == max(lengths) and set(found.path) in cycles
    assert set(hexcert.solve(graph, engine="local", **question).path) in cycles
    for engine, length in itertools.product(("dp", "exhaustive"), set(lengths)):
        assert hexcert.count(graph, engine=engine, length=length, **question).count == lengths.count(length)
    assert hexcert.prove(graph, tmp_path, **question).unreachable == max(lengths) + 1
    assert hexcert.check(tmp_path, graph, **question).cycle
    with pytest.raises(hexcert.Rejected):
        hexcert.check(tmp_path, graph, through=through, avoid=avoid)


@pytest.mark.parametrize("cycle", [False, True])
def test_a_small_graph_gets_the_same_answer_with_no_keyword_as_with_one(cycle):
    for seed in range(200):
        graph = nx.relabel_nodes(nx.gnm_random_graph(12, 14 + seed % 30, seed), lambda it: (it, "x"))
        plain, other = hexcert.solve(graph, cycle=cycle), hexcert.solve(graph, cycle=cycle, engine="dp")
        assert (plain.length, plain.upper_bound, plain.optimal) == (other.length, other.length, True)
        shape = (nx.cycle_graph if cycle else nx.path_graph)(plain.path)
        assert nx.utils.edges_equal(graph.subgraph(plain.path).edges, shape.edges)


def test_the_atlas_agrees_with_brute_force():
    choice = random.Random(1)
    for graph in nx.graph_atlas_g()[1:]:
        paths = list(induced_paths(graph))
        source, *rest = choice.sample(list(graph), len(graph))
        through, avoid = rest[:1], rest[1:2]
        fitting = [it for it, ends in paths if source in ends and it >= set(through) and it.isdisjoint(avoid)]
        conditions = {"sources": [source], "through": through, "avoid": avoid}
        for keywords, wanted in ({}, [it for it, _ in paths]), (conditions, fitting):
            if not wanted:
                for job in hexcert.solve, hexcert.count:
                    with pytest.raises(hexcert.NoPath):
                        job(graph, **keywords)
                continue
            longest = [it for it in wanted if len(it) == len(wanted[-1])]
            found = hexcert.solve(graph, **keywords)
            assert found.optimal and found.length == found.upper_bound == len(found.path)
            assert set(found.path) in longest and is_induced_path(graph, found.path)
            assert hexcert.count(graph, **keywords) == hexcert.Count(found.length, len(longest))


@pytest.mark.parametrize(
    "nodes",
    [
        [1, "1", 2, "2", "'1'"],
        [(0, 0), (0, 1), "(0, 1)", 2.5, frozenset({1, 2})],
        ["", " ", "a\nb\0", "\ud800", '"é"'],
        ["x" * 1000, "x" * 1001, "é" * 300, tuple(range(500)), b"x"],
        [type("Same", (), {"__repr__": lambda _: "same"})() for _ in range(5)],
    ],
)
@pytest.mark.filterwarnings("ignore:.*look alike")
def test_nodes_come_back_as_the_objects_that_went_in(nodes):
    graph = nx.path_graph(nodes)
    nx.set_node_attributes(graph, (0, 0), "pos")
    for subject in graph, list(graph.edges), graph.edges(data=True):
        for result in (
            hexcert.solve(subject, sources=nodes[:1]),
            hexcert.prove(subject, "it", sources=nodes[:1]),
            hexcert.check("it", subject, sources=nodes[:1]),
        ):
            assert [id(node) for node in result.path] == [id(node) for node in nodes]


def test_each_kind_of_subject():
    nx.write_gml(nx.petersen_graph(), "petersen.gml")
    assert hexcert.solve("petersen.gml").length == hexcert.solve(Path("petersen.gml")).length == 5
    assert hexcert.solve(iter([[0, 1], {1, 2}])).length == 3
    assert hexcert.solve(nx.empty_graph(3)).length == 1
    assert hexcert.solve("grid:8").length == hexcert.solve(nx.grid_2d_graph(8, 8)).length == 42
    assert hexcert.solve(Board(3)).path == ["a1", "a2", "b2", "c2", "c3"]
    assert hexcert.solve(Board(10), through=["j1", "a10"]).length == 46
    assert hexcert.count(Board(5), through=["a1"]).count == 6


@pytest.mark.parametrize("engine", ["ilp", "sat", "dp", "exhaustive"])
def test_each_engine(engine):
    assert hexcert.solve(nx.karate_club_graph(), engine=engine).upper_bound == 9


def test_a_start_is_never_made_worse():
    path = hexcert.solve("grid:9").path
    assert (
        hexcert.solve("grid:9", start=path, time_limit=0).length
        == len(path)
        > hexcert.solve("grid:9", time_limit=0).length
    )
    cells = hexcert.solve(Board(7)).path
    assert hexcert.prove(Board(7), "it", start=sorted(cells)).path == cells


def test_a_huge_count_is_an_int_that_prints():
    # Each of the squares in a chain can be passed on either side.
    squares = 15_000
    edges = [(end, (place, side)) for place in range(squares) for side in (0, 1) for end in (place, place + 1)]
    counted = hexcert.count(edges, sources=[0], targets=[squares])
    assert counted.count == 2**squares
    assert repr(counted) == "Count(length=30001, count=about 2.817961e+4515)"


def test_results_and_errors_can_be_pickled():
    graph = nx.grid_2d_graph(3, 3)
    for result in Board(2, 3), hexcert.solve(graph), hexcert.count(graph), hexcert.prove(Board(4), "it"):
        assert pickle.loads(pickle.dumps(result)) == result
        assert b"hexcert._" not in pickle.dumps(result)
    with pytest.raises(hexcert.Undecided) as raised:
        hexcert.prove("torus:30", "it", time_limit=0.1)
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (str(copy), copy.best) == (str(raised.value), raised.value.best)


def test_results_print_well_and_a_board_has_a_picture(command):
    assert (
        repr(hexcert.solve([(1, "1")], sources=[1])) == "Solution(length=2, upper_bound=2, optimal=True, path=[1, '1'])"
    )
    large = hexcert.solve(Board(500))
    assert len(str(large)) < 300 and large._repr_svg_() is None
    picture = command("draw", "3", "--format", "svg").stdout
    assert hexcert.solve(Board(3))._repr_svg_() == hexcert.prove(Board(3), "it")._repr_svg_() == picture


def test_a_graphs_path_has_a_picture_that_survives_a_pickle(command):
    assert hexcert.solve("grid:3")._repr_svg_() == command("draw", "grid:3", "--format", "svg").stdout
    ring = [("<a>", (0, 1)), ((0, 1), 2), (2, 3), (3, "<a>")]
    for result in hexcert.solve(ring), hexcert.prove(ring, "it"), hexcert.check("it"):
        picture = pickle.loads(pickle.dumps(result))._repr_svg_()
        assert "An induced path of length 3" in picture and "&lt;a&gt;" in picture
    assert hexcert.solve([(it, it + 1) for it in range(2000)])._repr_svg_() is None


@pytest.mark.parametrize(("subject", "longest"), [(Board(5), 11), ("grid:4", 11)])
def test_count_and_prove_take_a_length(command, subject, longest):
    name = "5" if isinstance(subject, Board) else subject
    expected = json.loads(command("count", name, "--length", "9", "--json").stdout)["count"]
    for engine in "dp", "sat":
        assert hexcert.count(subject, length=9, engine=engine) == hexcert.Count(9, int(expected))
        assert hexcert.count(subject, length=longest + 1, engine=engine) == hexcert.Count(longest + 1, 0)
    weak = hexcert.prove(subject, "it", length=longest + 3)
    assert (weak.unreachable, weak.sharp) == (longest + 3, False)
    with pytest.raises(hexcert.Reachable) as raised:
        hexcert.prove(subject, "it", length=longest)
    assert pickle.loads(pickle.dumps(raised.value)).best.length == longest
    assert hexcert.check("it", allow_weaker=True).unreachable == longest + 3
    with pytest.raises(ValueError, match="length must be from 1"):
        hexcert.count(subject, length=0)


def test_the_examples_in_the_docstrings_run():
    results = doctest.testmod(hexcert)
    assert results.failed == 0 and results.attempted >= 12


def test_the_examples_in_the_docs_run():
    results = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False, optionflags=doctest.ELLIPSIS)
    assert results.failed == 0 and results.attempted >= 10
    scope = {}
    exec(re.search("```python\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)[1], scope)  # noqa: S102
    assert scope["result"].length == 9
