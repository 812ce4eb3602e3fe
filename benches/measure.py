"""Times one command, and takes its peak memory."""

import json
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass, replace

KIB = 1 if sys.platform == "darwin" else 1024
UNDECIDED = 3


@dataclass(frozen=True)
class Measurement:
    seconds: float
    peak_bytes: int
    timed_out: bool
    answer: dict[str, object]

    def __str__(self) -> str:
        if self.timed_out:
            return f"> {self.seconds:.0f} s"
        return f"{self.seconds:.{3 if self.seconds < 100 else 4}g} s, {self.peak_bytes / 1e6:,.0f} MB"


def once(command: str, limit: float, exit_code: int) -> Measurement:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        child = subprocess.Popen(shlex.split(command), stdout=output)
        timer = threading.Timer(limit, child.terminate)
        timer.start()
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        timer.cancel()
        child.returncode = os.waitstatus_to_exitcode(status)
        if seconds >= limit:
            return Measurement(limit, usage.ru_maxrss * KIB, True, {})
        if child.returncode != exit_code and not (child.returncode == UNDECIDED and "--time-limit" in command):
            sys.exit(f"`{command}` ended with {child.returncode}")
        output.seek(0)
        text = output.read()
    answer = json.loads(text) if text.startswith(b"{") else {}
    return Measurement(answer.get("seconds", seconds), usage.ru_maxrss * KIB, False, answer)


def measure(command: str, limit: float, exit_code: int = 0) -> Measurement:
    """The median of five runs under 1 s, of three under 5 s, and otherwise one run."""
    first = once(command, limit, exit_code)
    more = 0 if first.timed_out or first.seconds >= 5 else 2 if first.seconds >= 1 else 4
    runs = [first] + [once(command, limit, exit_code) for _ in range(more)]
    return replace(first, seconds=statistics.median(run.seconds for run in runs))
