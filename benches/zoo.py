"""How well hexcert chooses its method: the default plan beside the best single method."""

import shlex
import statistics
from pathlib import Path

import networkx as nx
from markdown import header, row
from measure import Measurement, once

METHODS = {"solve": ["--engine exhaustive", "--engine dp", "--engine ilp", "--engine sat"]}
METHODS["prove"] = ["--proof ilp", "--proof sat"]
# Added to both sides of a ratio, so that a moment lost on an easy graph counts for little.
ALLOWANCE = 0.1


def second_zoo() -> list[str]:
    """None of the figures of the plan was fitted to these."""
    graphs = {
        "geometric-120": nx.random_geometric_graph(120, 0.16, seed=1),
        "small-world-80": nx.watts_strogatz_graph(80, 4, 0.2, seed=1),
        "scale-free-90": nx.barabasi_albert_graph(90, 3, seed=1),
        "cubic-80": nx.random_regular_graph(3, 80, seed=1),
        "random-70-0.35": nx.gnp_random_graph(70, 0.35, seed=1),
        "caves-12x6": nx.relaxed_caveman_graph(12, 6, 0.2, seed=1),
        "kneser-9-3": nx.kneser_graph(9, 3),
        "rook-7": nx.cartesian_product(nx.complete_graph(7), nx.complete_graph(7)),
        "honeycomb-6": nx.hexagonal_lattice_graph(6, 6),
        "box-4": nx.grid_graph((4, 4, 4)),
        "tutte": nx.tutte_graph(),
        "margulis-8": nx.Graph(nx.margulis_gabber_galil_graph(8)),
    }
    for name, graph in graphs.items():
        graph.remove_edges_from(list(nx.selfloop_edges(graph)))
        nx.write_graph6(nx.convert_node_labels_to_integers(graph), f"{name}.g6")
    return [f"{name}.g6" for name in graphs] + ["king:7x30", "knight:5x12", "torus:5x14"]


def timed(arguments: str, limit: float) -> float | None:
    """None if the question is left open, or the method refuses it."""
    try:
        result: Measurement = once(f"hexcert {arguments} --json --time-limit {limit}", limit + 5, 0)
    except SystemExit:
        return None
    return result.seconds if result.answer.get("optimal") or result.answer.get("sharp") else None


def zoo(folder: Path | None, limit: float) -> None:
    """A single method gets only the time that it would need to win."""
    zoos = {"the second zoo": second_zoo()} | ({"the zoo": sorted(map(str, folder.glob("*.[gs]6")))} if folder else {})
    header("graphs", "command", "threads", "decided", "by any method", "mean ratio", "worst ratio")
    for name, graphs in zoos.items():
        for job, threads in ((job, threads) for job in METHODS for threads in (1, 2)):
            ratios, decided = {}, 0
            for graph in graphs:
                arguments = f"{job} {shlex.quote(graph)} --threads {threads}"
                best = default = timed(arguments, limit)
                for method in METHODS[job]:
                    best = min(filter(None, [best, timed(f"{arguments} {method}", best or limit)]), default=None)
                decided += default is not None
                if best:
                    ratios[Path(graph).stem] = ((default or limit) + ALLOWANCE) / (best + ALLOWANCE)
            worst, mean = max(ratios, key=ratios.__getitem__), statistics.geometric_mean(ratios.values())
            cells = [f"{decided} of {len(graphs)}", len(ratios), f"{mean:.2f}×", f"{ratios[worst]:.1f}×, on {worst}"]
            row(name, f"`{job}`", threads, *cells)
