"""Runs hexcert and its peers side by side, one at a time, and prints Markdown tables."""

import argparse
import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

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


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def header(*names: str) -> None:
    print()
    row(*names)
    row(*["---"] * len(names))


def ratio(theirs: Measurement, ours: Measurement) -> str:
    times = theirs.seconds / ours.seconds
    return f"{'> ' if theirs.timed_out else ''}{times:,.{0 if times >= 10 else 2 if times < 1 else 1}f}×"


def race(command: str, peers: list[Peer], sides: list[int], limit: float) -> None:
    """A peer that runs out of time sits out the larger boards."""
    header("n", f"`{command.format(n='n')}`", *(name for peer in peers for name in (peer.name, "ratio")))
    retired: set[str] = set()
    for n in sides:
        ours, cells = measure(f"hexcert {command.format(n=n)} --json", 600), []
        for peer in peers:
            if peer.name in retired:
                cells += ["not run", ""]
                continue
            if peer.export:
                subprocess.run(["hexcert", "export", str(n), *peer.export.split()], check=True)
            theirs = measure(peer.command.format(n=n), limit, peer.exit_code)
            if any(theirs.answer[key] != ours.answer[key] for key in ("length", "count") if key in theirs.answer):
                sys.exit(f"{peer.name} disagrees on n = {n}")
            if theirs.timed_out:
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


def prove(limit: float) -> None:
    peer = Peer("CaDiCaL, no proof", "cadical -q plain.cnf", "-o plain.cnf", UNSATISFIABLE)
    race("prove {n}", [peer], [7, 9, 10, 11, 12, 13, 14, 15, 16, 20], limit)


def count(limit: float) -> None:
    race("count {n}", [Peer("`--no-prune`", "hexcert count {n} --no-prune --json")], [10, 12, 14, 16], 10 * limit)


def targets(_: float) -> None:
    header("command", "target", "measured")

    def target(command: str, goal: str, relative_to: Measurement | None = None) -> Measurement:
        result = measure(f"hexcert {command}", 1800)
        shown = command.replace(f"{shlex.quote(str(ROOT))}/", "")
        row(f"`{shown}`", goal, f"{result}: {ratio(result, relative_to)}" if relative_to else result)
        return result

    def slowest(command: str, sides: range, goal: str) -> None:
        results = {n: measure(f"hexcert {command.format(n=n)}", 1800) for n in sides}
        n, total = max(results, key=lambda n: results[n].seconds), sum(it.seconds for it in results.values())
        name = f"`{command.format(n='n')}`, n = {sides[0]}..{sides[-1]}"
        row(name, goal, f"{total:.3g} s in all; slowest n = {n}: {results[n]}")

    target("prove 9", "3 s")
    target("check certificates/9x9", "0.3 s")
    target("solve 9 --no-cuts --connectivity flow", "20× `solve 9`", target("solve 9", ""))
    target("solve 9 --connectivity flow", "")
    slowest("solve {n} --engine ilp", range(1, 21), "60 s each")
    slowest("solve {n} --engine sat", range(1, 21), "")
    target("prove 316", "13× `prove 100`", target("prove 100", "4 s, 400 MB"))
    target("prove 1000", "600 s, 16 GiB")
    target("theorem --up-to 100", "")
    target(f"check {shlex.quote(str(ROOT))}/certificates", "2 s")
    slowest("count {n}", range(1, 21), "1 s in all")
    for board, goal in [("24x20", "120 s"), ("20x24", "120 s"), ("8x1000", "5 s"), ("1000x8", "5 s")]:
        target(f"count {board}", goal)
    target("prove 20x17", "120 s")
    target("prove 17x20", "120 s")
    target("table 1..16 1..16 --certify", "900 s")
    target("table 1..20 1..20 --certify", "")


def records(_: float) -> None:
    header("n", "length", "count", "`count n`")
    for n in range(21, 33):
        result = measure(f"hexcert count {n} --json", 1800)
        row(n, result.answer.get("length"), result.answer.get("count"), result)


def main() -> None:
    suites: dict[str, Callable[[float], None]] = {it.__name__: it for it in (solve, prove, count, targets, records)}
    parser = argparse.ArgumentParser(prog="benches/run", description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"any of {', '.join(suites)} (default: all)")
    parser.add_argument("--limit", type=float, default=60, help="seconds for each run of a peer (default: 60)")
    arguments = parser.parse_args()
    if unknown := set(arguments.suites) - set(suites):
        parser.error(f"no such suite: {', '.join(sorted(unknown))}")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name in arguments.suites or suites:
            print(f"\n## {name}")
            suites[name](arguments.limit)


if __name__ == "__main__":
    main()
