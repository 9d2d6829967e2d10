"""How to ask each prover about a file, and how to read its verdict."""

import re
from pathlib import Path
from typing import NamedTuple

from measuring import Word, limited
from harness import PARATAB

CEGARBOX_FRAMES = {"K": (), "KT": ("--reflexive",), "S4": ("--reflexive-transitive",)}


class Answer(NamedTuple):
    """Without a verdict the time is the limit. The fault says why, unless the time ran out."""
    seconds: float
    is_valid: bool | None
    fault: str = ""


class Prover(NamedTuple):
    name: str
    command: tuple[Word, ...]
    valid: str
    invalid: str

    def ask(self, path: Path, limit: int) -> Answer:
        run = limited(*self.command, path, limit=limit)
        if run.is_late:
            return Answer(run.seconds, None)
        is_valid, is_invalid = (re.search(pattern, run.output) is not None for pattern in (self.valid, self.invalid))
        if run.status == 0 and is_valid != is_invalid:
            return Answer(run.seconds, is_valid)
        return Answer(float(limit), None, f"{self.name} ended with status {run.status} after {run.seconds:.2f} s, without a verdict")


def paratab(logic: str, *options: str) -> Prover:
    command = (PARATAB, "decide", "--logic", logic, "--jobs", "1", "--format", "szs", *options, "--file")
    return Prover(" ".join(["decide", *options]), command, "SZS status (Theorem|Unsatisfiable|ContradictoryAxioms)", "SZS status (Counter)?Satisfiable")


def intuitr(program: Path) -> Prover:
    return Prover("intuitR", (program,), "RESULT: Valid", "RESULT: CounterSatisfiable")


def cegarbox(program: Path, logic: str) -> Prover:
    return Prover("CEGARBox", (program, "--valid", *CEGARBOX_FRAMES[logic]), r"\bValid\b", r"\bInvalid\b")
