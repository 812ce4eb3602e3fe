"""The suites on graphs: a folder of them in GraphML, and seeded random ones."""

import random
import shlex
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

from markdown import header, row
from measure import Measurement, measure, once

PEERS = shlex.join([sys.executable, str(Path(__file__).resolve().parent / "graph_peers.py")])
PEER_NAMES = {"cp-sat": "CP-SAT", "scip": "SCIP", "highs": "HiGHS"}
# A larger graph in the folder is taken to be open, and is only searched for this many seconds.
LARGEST_PROVED, OPEN_SECONDS = 1_000, 600
# Vertices and edges. They were fixed before any was timed with a peer.
RANDOM = [
    (50, 75),
    (100, 150),
    (200, 300),
    (1000, 1100),
    (50, 150),
    (100, 300),
    (50, 600),
    (100, 2500),
    (1000, 250_000),
]


def is_settled(result: Measurement) -> bool:
    return "length" in result.answer and result.answer.get("upper_bound") in (None, result.answer["length"])


def shown(result: Measurement) -> str:
    """The time, or at the limit the best length and the bound."""
    if is_settled(result):
        return f"{result.seconds:.{2 if result.seconds < 10 else 3}g} s"
    return f"{result.answer['length']} to {result.answer['upper_bound']}" if "length" in result.answer else "stopped"


def against_peers(file: Path, ours: Measurement, limit: float, peers: Iterable[str] = PEER_NAMES) -> list[str]:
    """Each peer's cell, and the ratio of the quickest to ours. Building a model may take as long again as the limit."""
    results = [once(f"{PEERS} {peer} {shlex.quote(str(file))} {limit}", 2 * limit + 5, 0) for peer in peers]
    answers = [it.answer for it in [ours, *results] if "length" in it.answer]
    lengths, bounds = ([int(str(it.get(key, it["length"]))) for it in answers] for key in ("length", "upper_bound"))
    if answers and max(lengths) > min(bounds):
        sys.exit(f"the solvers disagree on {file}: {answers}")
    quickest = min((it.seconds for it in results if is_settled(it)), default=None)
    times = (quickest or limit) / ours.seconds
    ratio = f"{'' if quickest else '> '}{times:.{0 if times >= 10 else 1}f}×" if is_settled(ours) else ""
    return [*map(shown, results), ratio]


def shuffled(file: Path, seed: int) -> Path:
    import networkx as nx

    graph, copy = nx.read_graphml(file), nx.Graph()
    copy.add_nodes_from(random.Random(seed).sample(list(graph), len(graph)))
    copy.add_edges_from(graph.edges())
    nx.write_graphml(copy, "shuffled.graphml")
    return Path("shuffled.graphml")


def sizes(folder: Path | None) -> dict[Path, tuple[int, int]]:
    import networkx as nx

    if folder is None:
        print("\nSkipped: name a folder of GraphML files with --graphs.")
    graphs = {file: nx.Graph(nx.read_graphml(file)) for file in (folder.glob("*.graphml") if folder else [])}
    return dict(sorted(((file, (len(it), it.number_of_edges())) for file, it in graphs.items()), key=lambda it: it[1]))


def known(folder: Path | None, limit: float) -> None:
    header("graph", "vertices", "edges", "length", "`prove`", "slowest of 3 shuffles", *PEER_NAMES.values(), "ratio")
    for file, size in sizes(folder).items():
        if size[0] <= LARGEST_PROVED:
            ours = measure(f"hexcert prove {shlex.quote(str(file))} --json", 600)
            others = [once(f"hexcert prove {shuffled(file, seed)} --json", 600, 0) for seed in (1, 2, 3)]
            if any(it.answer["length"] != ours.answer["length"] for it in others):
                sys.exit(f"the length of {file} depends on the order of its vertices")
            slowest = max(others, key=lambda it: it.seconds)
            row(file.stem, *size, ours.answer["length"], shown(ours), shown(slowest), *against_peers(file, ours, limit))


def cycles(folder: Path | None, limit: float) -> None:
    header("graph", "length", "`prove --cycle`", "CP-SAT", "SCIP", "ratio")
    for file, size in sizes(folder).items():
        if size[0] <= LARGEST_PROVED:
            ours = measure(f"hexcert prove {shlex.quote(str(file))} --cycle --json --time-limit 150", 600)
            peers = against_peers(file, ours, limit, ["--cycle cp-sat", "--cycle scip"])
            row(file.stem, ours.answer["length"], shown(ours), *peers)


def unsolved(folder: Path | None) -> None:
    header("graph", "vertices", "edges", f"`solve --time-limit {OPEN_SECONDS}`", "memory")
    for file, size in sizes(folder).items():
        if size[0] > LARGEST_PROVED:
            ours = once(f"hexcert solve {shlex.quote(str(file))} --json --time-limit {OPEN_SECONDS}", 900, 0)
            row(file.stem, *size, shown(ours), f"{ours.peak_bytes / 1e6:,.0f} MB")


def seeded(limit: float) -> None:
    import networkx as nx

    header("vertices", "edges", "`solve`", "`prove`", *PEER_NAMES.values(), "ratio to `prove`")
    for size in RANDOM:
        nx.write_graphml(nx.gnm_random_graph(*size, seed=2), "random.graphml")
        ours = [once(f"hexcert {it} random.graphml --json --time-limit {limit}", 600, 0) for it in ("solve", "prove")]
        row(*size, *map(shown, ours), *against_peers(Path("random.graphml"), ours[1], limit))


def reading() -> None:
    """`check --graph` reads the whole graph, and then only rejects a small certificate as being about another."""
    subprocess.run(["hexcert", "prove", "2", "--out", "small"], check=True, stdout=subprocess.DEVNULL)
    forms = {
        "edge list": ("", "{0} {1}\n"),
        "CSV with an index, headings and weights": (",source,target,weight\n", "{2},v{0},v{1},0.{2}\n"),
        "DIMACS": ("p edge {0} {1}\n", "e {0} {1}\n"),
        "KONECT": ("% sym unweighted\n% {1} {0} {0}\n", "{0} {1}\n"),
    }
    header("file", "100,000 edges", "1,000,000 edges")
    for name in [*forms, "adjacency list", "adjacency matrix"]:
        results = []
        for edges in (100_000, 1_000_000):
            order = edges // 10 if name != "adjacency matrix" else round((4 * edges) ** 0.5)
            steps = random.Random(0).sample(range(1, order // 2), edges // order)
            with open("graph.txt", "w") as file:
                file.write(forms.get(name, [""])[0].format(order, order * len(steps)))
                for one in range(order):
                    later = [(one + step) % order + 1 for step in steps]
                    if name in forms:
                        numbered = enumerate(later, one * len(steps))
                        file.writelines(forms[name][1].format(one + 1, other, index) for index, other in numbered)
                    elif name == "adjacency list":
                        print(f"{one + 1}:", *later, file=file)
                    else:
                        joined = set(later)
                        print(*(int(other + 1 in joined) for other in range(order)), file=file)
            results.append(measure("hexcert check small --graph graph.txt", 600, exit_code=1))
        row(name, *results)
