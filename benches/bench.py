"""Runs hexcert and its peers side by side, one at a time, and prints Markdown tables."""

import argparse
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import graph_suites
import interfaces
import long_proofs
import package
import strange_graphs
import streams
import zoo
from markdown import header, row
from measure import Measurement, measure

ROOT = Path(__file__).resolve().parent.parent
PEERS = shlex.join([sys.executable, str(ROOT / "benches" / "peers.py")])
UNSATISFIABLE = 20


@dataclass
class Peer:
    name: str
    command: str
    export: str = ""
    exit_code: int = 0


def ratio(theirs: Measurement, ours: Measurement) -> str:
    times = theirs.seconds / ours.seconds
    return f"{'> ' if theirs.timed_out else ''}{times:,.{0 if times >= 10 else 2 if times < 1 else 1}f}×"


def race(command: str, peers: list[Peer], sides: Sequence[int | str], limit: float) -> None:
    """Where the boards are squares, a peer that runs out of time sits out the larger ones."""
    header("n", f"`{command.format(n='n')}`", *(name for peer in peers for name in (peer.name, "ratio")))
    retired: set[str] = set()
    for n in sides:
        ours, cells = measure(f"hexcert {command.format(n=n)} --json", 600), []
        for peer in peers:
            if peer.name in retired:
                cells += ["not run", ""]
                continue
            if peer.export:
                subprocess.run(["hexcert", "export", *str(n).split(), *peer.export.split()], check=True)
            theirs = measure(peer.command.format(n=n), limit, peer.exit_code)
            if any(theirs.answer[key] != ours.answer[key] for key in ("length", "count") if key in theirs.answer):
                sys.exit(f"{peer.name} disagrees on n = {n}")
            if theirs.timed_out and isinstance(n, int):
                retired.add(peer.name)
            cells += [str(theirs), ratio(theirs, ours)]
        row(n, ours, *cells)


def solve(limit: float) -> None:
    peers = [
        Peer("CP-SAT, circuit", PEERS + " circuit {n}"),
        Peer("CP-SAT, circuit and triangle cuts", PEERS + " circuit-cuts {n}"),
        Peer("HiGHS, textbook flow", PEERS + " highs flow.lp", "--no-cuts -o flow.lp"),
    ]
    race("solve {n} --engine ilp", peers, [6, 7, 8, 9, 10, 11, 12, 14], limit)


def peers(limit: float) -> None:
    """None of these boards was used to tune the search."""
    others = [
        Peer("CP-SAT, circuit and triangle cuts", PEERS + " circuit-cuts {n}"),
        Peer("HiGHS, our model", PEERS + " highs ours.lp", "-o ours.lp"),
    ]
    rectangles = ["13x11", "16x13", "24x10", "9x22", "14x16"]
    restricted = ["12 --through f6,g8", "13 --through a1,m13", "14 --avoid g7,h7,g8", "15x11 --through h6 --avoid c3"]
    race("solve {n} --engine ilp", others, rectangles + restricted, limit)


def ilp(_: float) -> None:
    header("n", "`solve n --engine ilp`")
    for n in [13, *range(15, 31)]:
        row(n, measure(f"hexcert solve {n} --engine ilp", 60))


def tall(_: float) -> None:
    header("board", "`prove`", "proof")
    boards = "11x200 11x2000 15x60 15x120 15x1000 15x10000 19x80 19x300 23x100 27x120 11x98 15x105"
    for board in boards.split():
        result = measure(f"hexcert prove {board}", 1800)
        row(board, result, f"{Path('certificates', board, 'proof.pbp').stat().st_size / 1e6:.1f} MB")


def prove(limit: float) -> None:
    peer = Peer("CaDiCaL, no proof", "cadical -q plain.cnf", "-o plain.cnf", UNSATISFIABLE)
    race("prove {n}", [peer], [7, 9, 10, 11, 12, 13, 14, 15, 16, 20], limit)


def count(limit: float) -> None:
    race("count {n}", [Peer("`--no-prune`", "hexcert count {n} --no-prune --json")], [10, 12, 14, 16], 10 * limit)
    header("command", "measured")
    for side in (19, 30):
        # The suite `records` prints the time of the larger count.
        plain = target(f"count {side}") if side < 21 else measure(f"hexcert count {side}", 3600)
        target(f"count {side} --by-cell", plain)
        target(f"count {side} --sample 1000 --seed 1 --json", plain)
    target("hint 13")
    target("hint 19")


def target(command: str, relative_to: Measurement | None = None) -> Measurement:
    result = measure(f"hexcert {command}", 3600)
    row(f"`{command}`", f"{result}: {ratio(result, relative_to)}" if relative_to else result)
    return result


def slowest(command: str, sides: range) -> None:
    results = {n: measure(f"hexcert {command.format(n=n)}", 1800) for n in sides}
    n, total = max(results, key=lambda n: results[n].seconds), sum(it.seconds for it in results.values())
    name = f"`{command.format(n='n')}`, n = {sides[0]}..{sides[-1]}"
    row(name, f"{total:.3g} s in all; slowest n = {n}: {results[n]}")


def squares(_: float) -> None:
    header("command", "measured")
    target("solve 9 --no-cuts --connectivity flow")
    target("prove 9 --proof ilp")
    slowest("solve {n} --engine sat", range(1, 21))
    target("prove 316", target("prove 100"))
    ours = target("check certificates/316x316")
    if shutil.which("veripb"):
        theirs = measure("veripb certificates/316x316/formula.opb certificates/316x316/proof.pbp", 600)
        row("stock VeriPB on the same files", f"{theirs}: {ratio(theirs, ours)}")
    target("prove 1000")
    target("theorem --up-to 100")
    target("count 14 --by-length")


def verified(graphs: Path | None) -> None:
    """The checker that is proved in Coq, beside the Rust one."""
    verify = shlex.quote(str(ROOT / "scripts" / "verify"))
    measure(f"{verify} --help", 3600)
    subjects = ["100", "200", "300", "4x500", "4x2000", "200x78"]
    subjects += [shlex.quote(str(graphs / "662bus.graphml"))] if graphs else []
    folders = {"the 20 shipped ones": shlex.quote(str(ROOT / "certificates"))}
    for number, subject in enumerate(subjects):
        measure(f"hexcert prove {subject} --out verified-{number}", 3600)
        megabytes = sum(file.stat().st_size for file in Path(f"verified-{number}").iterdir()) / 1e6
        folders[f"{Path(subject).stem}, {megabytes:.0f} MB"] = f"verified-{number}"
    header("certificate", "`check`", "`scripts/verify`")
    for name, folder in folders.items():
        row(name, measure(f"hexcert check {folder}", 3600), measure(f"{verify} {folder}", 3600))


def rectangles(_: float) -> None:
    header("command", "measured")
    for command, boards in [
        ("prove", "8x200 7x400 12x60 11x150 13x400 6x1000 1000x8 1000x7 400x12"),
        ("prove", "100x101 200x75 1000x20 14x1000 200x76 1000x100 103x150 200x78 1001x20 1000x26 300x97 19x60"),
        ("count", "200x20 16x60 20x60 19x100 8x1000 1000x8"),
    ]:
        for board in boards.split():
            target(f"{command} {board}")


def scaling(_: float) -> None:
    header("command", "n = 200", "n = 2,000", "time", "memory")
    for command in ["prove 8x{}", "prove 7x{}", "prove 14x{}", "prove {}x20", "count 8x{}", "count {}x20"]:
        short, long = (measure(f"hexcert {command.format(n)}", 1800) for n in (200, 2000))
        row(f"`{command.format('n')}`", short, long, ratio(long, short), f"{long.peak_bytes / short.peak_bytes:.1f}×")


def tables(_: float) -> None:
    header("command", "measured")
    target("table 1..20 1..20 --certify")
    target("table 1..32 1..32 --certify")


def records(_: float) -> None:
    header("n", "length", "count", "`count n`")
    for n in range(21, 41):
        result = measure(f"hexcert count {n} --json", 1800)
        row(n, result.answer.get("length"), result.answer.get("count"), result)


def lattices(limit: float) -> None:
    graphillion = shlex.join([sys.executable, str(ROOT / "benches" / "graphillion_peer.py")])
    race("count grid:{n}", [Peer("Graphillion", graphillion + " {n}")], range(8, 15), limit)
    header("command", "measured")
    target("count grid:13 --no-prune")
    target("count grid:8x2000", target("count grid:8x200"))
    target("count grid:10x1000", target("count grid:10x100"))
    for lattice in ["grid:10", "king:12", "triangle:20", "hexagon:10", "grid:5x60"]:
        target(f"prove {lattice}")


def symmetry(limit: float) -> None:
    header("command", "measured", "with `--no-symmetry`")
    commands = ["solve cube:6", "prove cube:6", "prove cube:6 --cycle", "prove torus:8x9", "prove torus:10"]
    for command in [*commands, "prove torus:14", "prove knight:10", "prove queen:10"]:
        ours, plain = measure(f"hexcert {command}", 600), measure(f"hexcert {command} --no-symmetry", limit)
        row(f"`{command}`", ours, f"{plain}: {ratio(plain, ours)}")


def large_grids(_: float) -> None:
    header("command", "measured")
    for question in ["grid:17", "grid:17 --from a1 --to q17"]:
        target(f"count {question}")


def main() -> None:
    runs: list[Callable[[float], None]] = [
        solve,
        peers,
        ilp,
        prove,
        count,
        squares,
        rectangles,
        tall,
        scaling,
        tables,
        records,
        lattices,
        large_grids,
        symmetry,
    ]
    suites: dict[str, Callable[[float], None]] = {it.__name__.replace("_", "-"): it for it in runs} | {
        "graphs": lambda limit: graph_suites.known(folder, limit),
        "cycles": lambda limit: graph_suites.cycles(folder, limit),
        "zoo": lambda limit: zoo.zoo(arguments.zoo, limit),
        "open-graphs": lambda _: graph_suites.unsolved(folder),
        "random-graphs": lambda limit: graph_suites.seeded(limit / 3),
        "easy-graphs": lambda _: strange_graphs.easy(),
        "networks": lambda limit: strange_graphs.networks(arguments.networks, arguments.earlier, limit),
        "literature": lambda _: strange_graphs.literature(arguments.literature),
        "threads": lambda _: long_proofs.threads(),
        "parts": lambda _: long_proofs.parts(),
        "kept-bounds": lambda _: long_proofs.kept_bounds(),
        "streams": lambda _: streams.streams(),
        "reading": lambda _: graph_suites.reading(),
        "verified": lambda _: verified(folder),
        "interfaces": lambda _: interfaces.interfaces(),
        "python": lambda _: package.python(),
    }
    parser = argparse.ArgumentParser(prog="benches/run", description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"any of {', '.join(suites)} (default: all)")
    parser.add_argument("--limit", type=float, default=30, help="seconds for each run of a peer (default: 30)")
    parser.add_argument("--graphs", type=Path, metavar="FOLDER", help="the GraphML files, for the suites that use them")
    for flag, value, meaning in (
        ("--networks", "FOLDER", "the edge lists, for the suite networks"),
        ("--earlier", "FILE", "another build of hexcert, for the suite networks to compare with"),
        ("--zoo", "FOLDER", "more graphs in graph6 or sparse6, for the suite zoo"),
        ("--literature", "FOLDER", "the graph6 files, for the suite literature"),
    ):
        parser.add_argument(flag, type=lambda path: Path(path).resolve(), metavar=value, help=meaning)
    arguments: argparse.Namespace = parser.parse_args()
    folder: Path | None = arguments.graphs.resolve() if arguments.graphs else None
    if unknown := set(arguments.suites) - set(suites):
        parser.error(f"no such suite: {', '.join(sorted(unknown))}")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name in arguments.suites or suites:
            print(f"\n## {name}")
            suites[name](arguments.limit)


if __name__ == "__main__":
    main()
