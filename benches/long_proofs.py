"""The suites on one long proof: on two threads, in parts, and cut short with its bound."""

import csv
import heapq
import resource
import shutil
import sys
from pathlib import Path

from markdown import header, row
from measure import Measurement, measure, once

LIMIT, CORES = 3_600, 64
# One thread needs some seconds for each.
SUBJECTS = ["torus:10", "grid:10x11", "knight:9"]
HARD = "torus:13"


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def prove(subject: str, flags: str) -> Measurement:
    return once(f"hexcert prove {subject} --proof ilp {flags} --json", LIMIT, 0)


def threads() -> None:
    header("`prove`", "one thread", "two threads", "ratio")
    for subject in SUBJECTS:
        one, two = (prove(subject, f"--threads {it}") for it in (1, 2))
        row(subject, one, two, f"{one.seconds / two.seconds:.2f}×")


def makespan(jobs: list[float], cores: int) -> float:
    """The time until all are done, if each core takes the next job as soon as it is free."""
    free = [0.0] * cores
    for job in jobs:
        heapq.heapreplace(free, free[0] + job)
    return max(free)


def parts() -> None:
    subject, start = SUBJECTS[0], processor_seconds()
    whole = prove(subject, "--threads 1")
    alone = processor_seconds() - start
    print(f"\nOne run of `prove {subject} --threads 1` takes {alone:.3g} s of processor time.")
    header("parts", "split", "all shards", "longest shard", "merge and check", "processor time", f"on {CORES} cores")
    for count in (16, 256):
        shutil.rmtree("work", ignore_errors=True)
        start, flags = processor_seconds(), "--work work --threads 1"
        split = prove(subject, f"{flags} --split {count}")
        numbers = " ".join(map(str, range(1, count + 1)))
        shard = f"hexcert prove {subject} --proof ilp {flags} --shard {{}}/{count}"
        once(f"parallel --will-cite --joblog jobs.tsv {shard} ::: {numbers}", LIMIT, 0)
        merge = prove(subject, flags)
        used = processor_seconds() - start
        if merge.answer["length"] != whole.answer["length"]:
            sys.exit(f"{count} parts give another length")
        log = Path("jobs.tsv").read_text().splitlines()
        jobs = sorted(csv.DictReader(log, delimiter="\t"), key=lambda it: int(it["Seq"]))
        shards = [float(it["JobRuntime"]) for it in jobs]
        times = (f"{it:.3g} s" for it in (split.seconds, sum(shards), max(shards), merge.seconds))
        estimate = split.seconds + makespan(shards, CORES) + merge.seconds
        row(count, *times, f"{used:.3g} s: {used / alone:.2f}×", f"{estimate:.2g} s")


def kept_bounds() -> None:
    """Each run goes on from the folder of the one before."""
    header(f"`prove {HARD} --time-limit`", "length", "bound", "whole run", "certificate", "`check`")
    for seconds in (1, 10, 30):
        kept = prove(HARD, f"--work kept --keep-bound -o interval --time-limit {seconds}")
        megabytes = sum(file.stat().st_size for file in Path("interval").iterdir()) / 1e6
        bound, check = int(str(kept.answer["unreachable"])) - 1, measure("hexcert check interval --allow-weaker", LIMIT)
        row(seconds, kept.answer["length"], bound, kept, f"{megabytes:.1f} MB", check)
