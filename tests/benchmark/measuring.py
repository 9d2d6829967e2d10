"""Times whole processes and prints Markdown tables, for every part of the benchmark."""

import os
import resource
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

# The parts import this module first, and then share the tests' generators and their path to the program.
sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "end_to_end"))

SCRATCH = tempfile.TemporaryDirectory()
FOLDER = Path(SCRATCH.name)

Word = str | Path


def saved(content: str | bytes, name: str = "input") -> Path:
    (FOLDER / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return FOLDER / name


def timed(*command: Word, runs: int = 5) -> tuple[float, str]:
    """The best time in seconds, and the output."""
    best = float("inf")
    for _ in range(runs):
        with open(FOLDER / "output", "wb") as output:
            start = time.perf_counter()
            subprocess.run(command, stdout=output, stderr=subprocess.DEVNULL, check=False)
            best = min(best, time.perf_counter() - start)
    return best, (FOLDER / "output").read_text(errors="replace")


def side_by_side(*commands: tuple[Word, ...], runs: int) -> list[tuple[float, str]]:
    """The best time and the output of each. They take turns, so that a slow spell hits them all."""
    rounds = [[timed(*command, runs=1) for command in commands] for _ in range(runs)]
    return [min(tries) for tries in zip(*rounds)]


def processor_time(*command: Word) -> tuple[float, str]:
    """The seconds of processor time, which other work on the machine disturbs less than the clock, and the output."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    output = timed(*command, runs=1)[1]
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, output


class Run(NamedTuple):
    seconds: float
    is_late: bool
    status: int
    output: str


def limited(*command: Word, limit: int) -> Run:
    """One run, which the system ends after `limit` seconds of processor time."""
    with open(FOLDER / "output", "wb") as output:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.DEVNULL)
    # Setting the limit in the child would need a full fork of Python, whose cost would count as the program's.
    resource.prlimit(process.pid, resource.RLIMIT_CPU, (limit, limit))
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    seconds = usage.ru_utime + usage.ru_stime
    # The system enforces the limit by a coarser clock than the one that it reports.
    is_late = seconds >= limit or (process.returncode == -signal.SIGKILL and seconds >= 0.8 * limit)
    return Run(float(limit) if is_late else seconds, is_late, process.returncode, (FOLDER / "output").read_text(errors="replace"))


def megabytes(*command: Word) -> float:
    report = subprocess.run(["/usr/bin/time", "-f", "%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    return int(report.stderr.split()[-1]) / 1024


def row(*cells: object) -> None:
    print("| " + " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))
