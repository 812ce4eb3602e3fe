"""The suites on graphs that the searches were not tuned on: easy shapes, real networks, and the literature's sets."""

import random
import shlex
import statistics
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from graph_suites import PEER_NAMES, against_peers, is_settled, shown
from markdown import header, row
from measure import Measurement, once

if TYPE_CHECKING:
    import networkx as nx

NETWORK_SECONDS, LITERATURE_SECONDS = 60, 1_200
# A file of the literature's is cut short once its graphs have taken this long together.
SAMPLE_SECONDS = 45


def run(program: str, job: str, graph: str, limit: float) -> Measurement:
    return once(f"{program} {job} {graph} --json --time-limit {limit}", limit + 30, 0)


def is_proved(result: Measurement) -> bool:
    return result.answer.get("sharp") is True


def cell(result: Measurement) -> str:
    """A proof that was cut short has no time to show, even if its path meets its bound."""
    return "stopped" if result.answer.get("ok") is False and is_settled(result) else shown(result)


def cactus(order: int) -> "nx.Graph":
    """Cycles of up to 8 vertices and single edges, each hung on an earlier vertex."""
    import networkx as nx

    graph, rng = nx.empty_graph(1), random.Random(2)
    while len(graph) < order:
        size = min(rng.randint(1, 7), order - len(graph))
        nx.add_cycle(graph, [rng.randrange(len(graph)), *range(len(graph), len(graph) + size)])
    return graph


def easy() -> None:
    import networkx as nx

    graphs = {}
    for order in (10_000, 100_000):
        graphs[f"a path of {order:,}"] = nx.path_graph(order)
        graphs[f"a cycle of {order:,}"] = nx.cycle_graph(order)
        graphs[f"a random tree of {order:,}"] = nx.random_labeled_tree(order, seed=2)
    graphs["200 separate five-cycles"] = nx.disjoint_union_all([nx.cycle_graph(5)] * 200)
    graphs["a cactus of 1,000"] = cactus(1_000)
    graphs |= {f"K({side},{side})": nx.complete_bipartite_graph(side, side) for side in (50, 200)}
    graphs["grid:2x15000"] = nx.ladder_graph(15_000)
    header("graph", "length", "`solve`", "`count`", "`prove`")
    for name, graph in graphs.items():
        nx.write_edgelist(graph, "easy.edges", data=False)
        results = [run("hexcert", job, "easy.edges", 30) for job in ("solve", "count", "prove")]
        row(name, results[0].answer["length"], *map(cell, results))


def networks(folder: Path | None, earlier: Path | None, peer_limit: float) -> None:
    """`earlier` is another build of hexcert to compare with. A limit of 0 leaves out the peers."""
    import networkx as nx

    if folder is None:
        print("\nSkipped: name a folder of edge lists with --networks.")
        return
    titles = [*(["the earlier build"] if earlier else []), *([*PEER_NAMES.values(), "ratio"] if peer_limit else [])]
    header("graph", "vertices", "edges", "length", "`prove`", *titles)
    ratios, certified = [], 0
    for file in sorted(folder.glob("*.edges")):
        graph, ours = nx.read_edgelist(file), run("hexcert", "prove", shlex.quote(str(file)), NETWORK_SECONDS)
        cells = [len(graph), graph.number_of_edges(), ours.answer["length"] if is_proved(ours) else "", cell(ours)]
        certified += is_proved(ours)
        if earlier:
            theirs = run(shlex.quote(str(earlier)), "prove", shlex.quote(str(file)), NETWORK_SECONDS)
            if is_proved(ours) and is_proved(theirs) and ours.answer["length"] != theirs.answer["length"]:
                sys.exit(f"the two builds disagree on {file}")
            cells.append(cell(theirs))
            ratios += [theirs.seconds / ours.seconds] if theirs.seconds > 2 and is_proved(theirs) else []
        if peer_limit:
            nx.write_graphml(graph, "network.graphml")
            cells += against_peers(Path("network.graphml"), ours, peer_limit)
        row(file.stem, *cells)
    print(f"\n{certified} are certified.")
    if ratios:
        mean = statistics.geometric_mean(ratios)
        print(f"Where the earlier build took from 2 s to its limit, this one is {mean:.1f} times as fast.")


def literature(folder: Path | None) -> None:
    """Only the even lines of each file are run, since the odd ones are for tuning."""
    if folder is None:
        print("\nSkipped: name a folder of graph6 files with --literature.")
        return
    header("file", "graphs run", "certified", "median", "slowest", "together")
    for file in sorted(folder.glob("*.g6")):
        results: list[Measurement] = []
        for line in file.read_text().split()[1::2]:
            if sum(it.seconds for it in results) < SAMPLE_SECONDS:
                Path("one.g6").write_text(line + "\n")
                results.append(run("hexcert", "prove", "one.g6", LITERATURE_SECONDS))
        times = [it.seconds for it in results]
        figures = (f"{it:.3g} s" for it in (statistics.median(times), max(times), sum(times)))
        row(file.name, len(results), sum(map(is_proved, results)), *figures)
