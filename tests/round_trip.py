#!/usr/bin/env python3
"""Writes seeded random graphs in every way that networkx offers, and has hexcert read them back.

Each must come back as the same graph, or be refused. Usage: round_trip.py GRAPHS SEED
"""

import csv
import json
import random
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import networkx as nx

AWKWARD = ["New York", "a,b", "x;y", "#hash", "%b", "é", "名前", "-1", "1.5", "007", "it's", 'say "hi"', "a\\b", "a|b"]
AWKWARD += ["k:v", "(x", "{y}", "<b>", "e", "p", "graph", "source", "NA", "--", "*star"]
NAMINGS = {
    "numbers": lambda rng, n: list(range(n)),
    "from 1": lambda rng, n: list(range(1, n + 1)),
    "scattered": lambda rng, n: rng.sample(range(1000), n),
    "words": lambda rng, n: ["".join(rng.choices("abcdefghij", k=4)) + "xyz"[i % 3] * (i // 3) for i in range(n)],
    "tuples": lambda rng, n: [(i // 3, i % 3) for i in range(n)],
    "awkward": lambda rng, n: rng.sample(AWKWARD + [f"n{i}" for i in range(n)], n),
}
# What a way of writing keeps: everything, all but the vertices with no edge, or all but the names.
WHOLE, EDGES, SHAPE = "whole", "edges", "shape"


def lines(generate):
    return lambda graph, file: file.write_text("".join(f"{line}\n" for line in generate(graph)), encoding="utf-8")


def sheet(rows, delimiter):
    def write(graph, file):
        with file.open("w", newline="", encoding="utf-8") as out:
            csv.writer(out, delimiter=delimiter).writerows(rows(graph))

    return write


def matrix(graph):
    return [[int(graph.has_edge(one, other)) for other in graph] for one in graph]


def ways():
    """Each is a name, an extension, a writer, and what it keeps."""
    text, numbered = lambda graph: nx.relabel_nodes(graph, str), nx.convert_node_labels_to_integers
    yield "graphml", "graphml", nx.write_graphml_xml, WHOLE
    yield "gml", "gml", lambda graph, file: nx.write_gml(text(graph), file), WHOLE
    yield "pajek", "net", lambda graph, file: nx.write_pajek(text(graph), file), SHAPE
    yield "graph6", "g6", lambda graph, file: nx.write_graph6(numbered(graph), str(file)), SHAPE
    yield "sparse6", "s6", lambda graph, file: nx.write_sparse6(numbered(graph), str(file), header=False), SHAPE
    yield "gexf", "gexf", nx.write_gexf, WHOLE
    for data in (nx.node_link_data, nx.adjacency_data, nx.cytoscape_data):
        yield data.__name__, "json", lines(lambda graph, data=data: [json.dumps(data(graph))]), WHOLE
    for mark in " \t,;|":
        for data in (True, False, ["weight"]):
            edges = lines(lambda graph, mark=mark, data=data: nx.generate_edgelist(graph, mark, data))
            yield f"edgelist {mark!r} {data}", "edgelist", edges, EDGES
        yield f"adjlist {mark!r}", "adjlist", lambda g, file, mark=mark: nx.write_adjlist(g, file, "#", mark), WHOLE
        yield f"bare adjlist {mark!r}", "adjlist", lines(lambda g, mark=mark: nx.generate_adjlist(g, mark)), WHOLE
        multiline = lambda graph, file, mark=mark: nx.write_multiline_adjlist(graph, file, mark)
        yield f"multiline {mark!r}", "adjlist", multiline, WHOLE
        indexed = lambda g: [["", "source", "target"], *([i, *edge] for i, edge in enumerate(g.edges))]
        named = lambda g: [["", *g], *([name, *row] for name, row in zip(g, matrix(g)))]
        yield f"indexed edges {mark!r}", "csv", sheet(indexed, mark), EDGES
        yield f"matrix {mark!r}", "csv", sheet(matrix, mark), SHAPE
        yield f"named matrix {mark!r}", "csv", sheet(named, mark), WHOLE


def random_graph(rng, naming):
    order = rng.randint(4, 14)
    graph = nx.gnm_random_graph(order, rng.randint(order - 1, 2 * order), seed=rng.randrange(1 << 30))
    weight = rng.choice([None, lambda: rng.randint(1, 9), lambda: round(rng.uniform(0.1, 9), 2)])
    if weight:
        nx.set_edge_attributes(graph, {edge: weight() for edge in graph.edges}, "weight")
    return nx.relabel_nodes(graph, dict(enumerate(NAMINGS[naming](rng, order))))


def read_back(file):
    """The graph that hexcert's certificate holds, or else its message."""
    folder = file.with_name(file.name + "-certificate")
    command = ["hexcert", "prove", file, "--length", "99", "--proof", "ilp", "--out", folder]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        assert run.returncode == 2 and "panicked" not in run.stderr, (file.read_bytes(), run)
        return run.stderr
    stored = json.loads((folder / "certificate.json").read_text(encoding="utf-8"))
    graph, names = nx.Graph(), stored["vertices"]
    graph.add_nodes_from(names)
    graph.add_edges_from((names[one], names[other]) for one, other in stored["edges"])
    return graph


def is_same(graph, back, kept):
    graph = nx.relabel_nodes(nx.Graph(graph.edges) if kept == EDGES else graph, str)
    if kept == SHAPE:
        return nx.is_isomorphic(graph, back)
    return set(graph) == set(back) and set(map(frozenset, graph.edges)) == set(map(frozenset, back.edges))


def main(graphs, seed, ways):
    rng, tally = random.Random(seed), Counter()
    for number in range(graphs):
        naming = list(NAMINGS)[number % len(NAMINGS)]
        graph = random_graph(rng, naming)
        for way, extension, write, kept in ways:
            with tempfile.TemporaryDirectory() as folder:
                file = Path(folder) / f"graph.{rng.choice([extension, 'txt'])}"
                # No reader could tell where such a name ends.
                if way.startswith("bare") and any(
                    repr(sign) in way for name in graph for sign in str(name) if naming != "tuples"
                ):
                    continue
                try:
                    write(graph, file)
                except (nx.NetworkXError, TypeError, ValueError):
                    continue
                back = read_back(file)
                outcome = "refused" if isinstance(back, str) else "same" if is_same(graph, back, kept) else "MISREAD"
                tally[outcome] += 1
                if outcome != "same":
                    print(outcome, naming, way, file.name, repr(file.read_bytes()[:400]), str(back).strip(), sep=" ~ ")
    print(json.dumps(tally))


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]), list(ways()))
