"""Times each feature through the command, Rust and Python, on a usual input and on one that is ten times as large."""

import itertools
import shlex
import subprocess
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path

import networkx as nx
from markdown import header, row
from measure import measure

ROOT = Path(__file__).resolve().parent.parent
LIMIT = 30
# The second of each has about ten times the cells or vertices. Every interface gets the same four jobs on them.
BOARDS, GRAPHS = ("20x10", "200x10"), ("grid:4x10", "grid:4x100")
# Each has one gap for its size.
COMMANDS = [
    ("count {} --by-length", "6x10", "6x100"),
    ("count {} --by-cell", *BOARDS),
    ("count {} --sample 100 --seed 1", *BOARDS),
    ("hint {}", *BOARDS),
    ("export {} -o model.lp", *BOARDS),
    ("export {} -o model.opb", *BOARDS),
    ("draw {} -o path.svg", *BOARDS),
    ("inspect certificates/{}", *BOARDS),
    ("standing {}", *BOARDS),
    ("table 2..{} 2..6", "5", "41"),
    ("theorem --up-to {}", "12", "26"),
    ("compare {}", "4 4", "14 10"),
    ("solve {} --cycle", *GRAPHS),
    ("prove {} --cycle", *GRAPHS),
    ("export {} -o model.lp", *GRAPHS),
    ("draw {} -o path.svg", *GRAPHS),
]
# These take a graph of a shape that a search can trip over.
SHAPES: list[tuple[str, str, int, Callable[[int], "nx.Graph[int]"]]] = [
    ("count --top 1", "a cycle", 1_000, nx.cycle_graph),
    ("count --list", "a star", 100, nx.star_graph),
    ("draw -o path.svg", "a tree", 500, partial(nx.random_labeled_tree, seed=1)),
    ("prove", "a complete 5-partite graph", 15, lambda order: nx.turan_graph(order, 5)),
    ("prove", "two cliques and a chain", 22, lambda order: nx.barbell_graph(order * 5 // 11, order // 11)),
    ("prove", "the complement of a cycle", 13, lambda order: nx.complement(nx.cycle_graph(order))),
    (
        "prove",
        "separate cubic graphs of 20 vertices",
        600,
        lambda order: nx.disjoint_union_all(nx.random_regular_graph(3, 20, it) for it in range(order // 20)),
    ),
]


def command(arguments: str) -> str:
    result = measure(f"hexcert {arguments}", LIMIT)
    return str(result) if result.timed_out else f"{result.seconds:.2g} s"


def in_rust(job: str, subject: str) -> str:
    line = f"cargo bench --quiet --locked --manifest-path {shlex.quote(str(ROOT / 'Cargo.toml'))} --bench library"
    output = subprocess.check_output([*shlex.split(line), "--", job, subject, Path("certificates", "rust").resolve()])
    return f"{float(output):.2g} s"


def in_python(job: str, subject: str) -> str:
    import hexcert  # The other suites run without it.

    given = subject if ":" in subject else hexcert.Board(*map(int, subject.split("x")))
    arguments = {"prove": (given, "certificates/python"), "check": ("certificates/python",)}.get(job, (given,))
    return f"{min(timeit.repeat(partial(getattr(hexcert, job), *arguments), number=1, repeat=3)):.2g} s"


def interfaces() -> None:
    header("job", "the command", "Rust", "Python")
    for subject, job in itertools.product(BOARDS + GRAPHS, ("solve", "count", "prove", "check")):
        arguments = f"check certificates/{subject.replace(':', '-')}" if job == "check" else f"{job} {subject}"
        row(f"`{job} {subject}`", command(arguments), in_rust(job, subject), in_python(job, subject))
    header("command", "usual", "time", "ten times as large", "time")
    for pattern, *sizes in COMMANDS:
        row(f"`{pattern.format('…')}`", *(cell for it in sizes for cell in (it, command(pattern.format(it)))))
    for arguments, name, order, make in SHAPES:
        cells = []
        for size in (order, 10 * order):
            nx.write_edgelist(make(size), "shape.edges", data=False)
            cells += [f"{size:,}", command(f"{arguments} shape.edges")]
        row(f"`{arguments}`, {name}", *cells)
