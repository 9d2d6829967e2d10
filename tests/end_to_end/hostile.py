"""Inputs that are far too large or deep. The tests check the answers, and the benchmark the time."""

import json
import random
import zipfile

CYCLE = json.dumps({
    "format": 1, "logic": "C1", "formulas": [{"op": "atom", "name": "p"}], "conclusion": 0, "verdict": "valid",
    "tableau": [{"id": 1, "parent": 2, "labels": ["F"], "formula": 0}, {"id": 2, "parent": 1, "labels": ["T"], "formula": 0}]})
CHAIN = " -> ".join(f"p{i}" for i in range(20_000)) + " -> p0"
PONENS = "p0, " + ", ".join(f"p{i} -> p{i + 1}" for i in range(20_000)) + " |- p20000"

# A name, the command before the file, the file, the exit status, and a piece of the output.
CASES = [
    ("a million brackets", ["prove", "-f"], "(" * 1_000_000, 2, "100,000 nested brackets"),
    ("100,000 brackets", ["prove", "-f"], "(" * 100_000 + "p -> p" + ")" * 100_000, 0, "Verdict: valid"),
    ("100,000 brackets in TPTP", ["decide", "--format", "szs", "-f"], "fof(a, conjecture, " + "(p => " * 100_000 + "p" + ")" * 100_000 + ").", 0, "Theorem"),
    ("a second model of 20,000 premises", ["decide", "--logic", "CPL", "--models", "2", "-f"], PONENS + " & q & r", 0, "Countermodel 2"),
    ("200,000 negations, proved", ["prove", "-f"], "~" * 200_000 + "p", 3, "Verdict: invalid"),
    ("200,000 negations, decided", ["decide", "-f"], "~" * 200_000 + "p", 0, "Verdict: invalid"),
    ("20,000 implications", ["prove", "--rules", "compact", "-f"], CHAIN, 0, "Verdict: valid"),
    ("20,000 premises", ["prove", "--rules", "compact", "-f"], PONENS, 0, "Verdict: valid"),
    ("20,000 implications, derived", ["prove", "-f"], CHAIN, 3, "Verdict: valid"),
    ("80 equivalences", ["prove", "--rules", "compact", "-f"], "".join(f"(p{i} <-> " for i in range(80)) + "q" + ")" * 80, 0, "Verdict: invalid"),
    ("80 equivalences of one atom", ["prove", "-f"], "(p <-> " * 81 + "p" + ")" * 81, 3, "Verdict: valid"),
    ("nested towers", ["prove", "--logic", "C50", "-f"], "((p^(50))^(50))^(50)", 3, "Verdict: valid"),
    ("a huge exponent", ["prove", "-f"], "p^999999999", 2, "limit of 2,000"),
    ("C1000, derived", ["prove", "--logic", "C1000", "-f"], "p & q & r |- p", 3, "Verdict: valid"),
    ("a table of 60 atoms", ["table", "-f"], " | ".join(f"p{i}" for i in range(60)), 3, "100000 rows"),
    ("binary problems", ["prove", "-f"], random.Random(1).randbytes(1_000_000), 2, "binary data"),
    ("a binary proof", ["check"], random.Random(1).randbytes(1_000_000), 2, "binary data"),
    ("20,000 premises, by axioms", ["derive", "--pure", "-f"], PONENS, 0, "40001 lines"),
    ("20,000 hypotheses", ["derive", "-f"], CHAIN.removesuffix("p0") + " & ".join(f"p{i}" for i in range(20_000)), 3, "Verdict: valid"),
    ("Peirce's law in C1000", ["derive", "--logic", "C1000", "--pure", "-f"], "((p -> q) -> p) -> p", 0, "(derivation, "),
    ("explosion in C1000", ["derive", "--logic", "C1000", "-f"], "p^(n), p, ~p |- q", 0, "(derivation, 4 lines)"),
    ("a tower of towers in C1000", ["derive", "--logic", "C1000", "-f"], "@@p", 3, "Verdict: valid"),
    ("a typed derivation of 20,000 lines", ["check"], "1. p  premise\n" + "".join(f"{i + 1}. p | q{i}  Ax6, MP 1\n" for i in range(1, 20_000)), 0, "Accepted"),
    ("a million [", ["check"], "[" * 1_000_000, 2, "no tableau"),
    ("a million [ in JSON", ["check"], '{"tableau": ' + "[" * 1_000_000, 2, "nested"),
    ("a cycle of parents", ["check"], CYCLE, 1, "cycle"),
]


def write_bomb(path):
    """A zip of 300 MB of zeros, each file within the limit for one answer."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for number in range(300):
            archive.writestr(f"student{number}.txt", bytes(1_000_000))
