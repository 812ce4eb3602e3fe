"""Streams of small graphs, beside a plain depth-first search."""

import random
import shlex
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import networkx as nx
from markdown import header, row
from measure import measure

BASELINE = Path(__file__).resolve().with_name("plain_search.rs")
# So many different graphs are made, and then repeated.
DIFFERENT = 2_000


def connected(rng: random.Random) -> "nx.Graph[int]":
    while not nx.is_connected(graph := nx.gnp_random_graph(10, 0.5, rng)):
        pass
    return graph


STREAMS: list[tuple[str, int, Callable[[random.Random], "nx.Graph[int]"]]] = [
    ("connected, 10 vertices", 2_000_000, connected),
    ("random, 20 vertices, p = 1/4", 100_000, lambda rng: nx.gnp_random_graph(20, 0.25, rng)),
    ("cubic, 30 vertices", 20_000, lambda rng: nx.random_regular_graph(3, 30, rng)),
    ("random, 40 vertices, p = 1/4", 2_000, lambda rng: nx.gnp_random_graph(40, 0.25, rng)),
]


def streams() -> None:
    subprocess.run(["rustc", "--edition", "2024", "-O", "-o", "plain", BASELINE], check=True)
    header("stream", "plain search", "`solve`, one thread", "ratio", "two threads", "gain")
    for name, count, make in STREAMS:
        rng = random.Random(1)
        lines = b"".join(nx.to_graph6_bytes(make(rng), header=False) for _ in range(DIFFERENT))
        Path("stream.g6").write_bytes(lines * (count // DIFFERENT))
        commands = ["./plain < stream.g6 > theirs", *(f"hexcert solve stream.g6 --threads {it} > ours" for it in "12")]
        plain, one, two = (1e6 * measure(f"sh -c {shlex.quote(it)}", 600).seconds / count for it in commands)
        with Path("theirs").open() as theirs, Path("ours").open() as ours:
            if any(line.split()[2] != length.strip() for length, line in zip(theirs, ours, strict=True)):
                sys.exit(f"the plain search disagrees on {name}")
        row(name, f"{plain:.3g} µs", f"{one:.3g} µs", f"{plain / one:.1f}×", f"{two:.3g} µs", f"{one / two:.1f}×")
