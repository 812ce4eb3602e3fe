"""Times the Python package, which must be installed, against the command."""

import os
import signal
import statistics
import threading
import time
import timeit
from collections.abc import Callable
from functools import partial

import networkx as nx
from markdown import header, row
from measure import measure


def seconds(call: Callable[[], object]) -> float:
    return timeit.timeit(call, number=1)


def until_interrupted(call: Callable[[], object]) -> float:
    """From Ctrl-C, which comes after two seconds, to the exception."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    start = time.perf_counter()
    threading.Timer(2, os.kill, [os.getpid(), signal.SIGINT]).start()
    try:
        call()
    except KeyboardInterrupt:
        return time.perf_counter() - start - 2
    raise RuntimeError("the call has ended too soon")


def python() -> None:
    import hexcert  # The other suites run without it.

    header("10 vertices and", "`solve`", "`count`")
    for edges in (9, 15, 25, 40):
        graphs = [nx.gnm_random_graph(10, edges, seed) for seed in range(2000)]
        totals = [seconds(lambda: list(map(job, graphs))) for job in (hexcert.solve, hexcert.count)]  # noqa: B023
        row(f"{edges} edges", *(f"{1e6 * total / len(graphs):.0f} µs" for total in totals))

    header("job", "from networkx", "the command, from a file")
    for job, name, graph in (
        (
            "solve",
            "a random tree of 100,000",
            nx.from_prufer_sequence([hash((it, 1)) % 100_000 for it in range(99_998)]),
        ),
        ("solve", "K(300,300)", nx.complete_bipartite_graph(300, 300)),
        ("count", "the 13×13 grid", nx.grid_2d_graph(13, 13)),
        ("prove", "a cycle of 100,000", nx.cycle_graph(100_000)),
        ("prove", "100 vertices and 250 random edges", nx.gnm_random_graph(100, 250, 3)),
    ):
        graph = nx.convert_node_labels_to_integers(graph)
        nx.write_gml(graph, "graph.gml")
        call = partial(getattr(hexcert, job), graph, *(["proved"] if job == "prove" else []))
        # In turn, so that a slow spell of the machine falls on both.
        turns = [(seconds(call), measure(f"hexcert {job} graph.gml", 600).seconds) for _ in range(7)]
        row(f"`{job}`, {name}", *(f"{statistics.median(times):.3g} s" for times in zip(*turns)))

    calls: list[Callable[[], object]] = [
        partial(hexcert.solve, "torus:300", time_limit=60),
        partial(hexcert.solve, hexcert.Board(49), engine="ilp"),
        partial(hexcert.count, hexcert.Board(36)),
        partial(hexcert.prove, hexcert.Board(1000), "proved"),
        partial(hexcert.prove, "torus:12", "proved", engine="sat"),
    ]
    print(
        f"\nThe slowest of {len(calls)} calls raised KeyboardInterrupt after {max(map(until_interrupted, calls)):.2f} s."
    )
