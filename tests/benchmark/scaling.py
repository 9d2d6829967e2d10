"""What worlds cost: in problems that need none, and as a problem needs more of them."""

import json
from collections.abc import Callable

import problems
import provers
from measuring import heading, megabytes, row, saved, timed
from harness import PARATAB, parity
from kripke import CUBE

LIMIT = 20
RUNS = 3


def clause_problem(clauses: list[list[int]]) -> str:
    return ", ".join(" | ".join(f"~x{-literal}" if literal < 0 else f"x{literal}" for literal in clause) for clause in clauses) + " |- fresh"


def best_answers(text: str, logics: list[str]) -> list[provers.Answer]:
    """The logics take turns, so that a slow spell hits them all. One that gives no verdict is not asked again."""
    path = saved(text)
    best = [provers.paratab(logic).ask(path, LIMIT) for logic in logics]
    for _ in range(RUNS - 1):
        best = [answer if answer.is_valid is None else min(answer, provers.paratab(logic).ask(path, LIMIT), key=lambda each: each.seconds)
                for logic, answer in zip(logics, best)]
    for logic, answer in zip(logics, best):
        assert not answer.fault, f"In {logic}, {answer.fault}."
    return best


def modal_free() -> None:
    chain = "p0, " + ", ".join(f"p{i} -> p{i + 1}" for i in range(20_000))
    cases = {**{f"Pigeonhole, {holes} holes": [clause_problem(problems.pigeonhole(holes))] for holes in (6, 8)},
             "10 random sets, 200 atoms": [clause_problem(problems.random_clauses(200, seed)) for seed in range(10)],
             "Parity, 1,000 atoms": [parity(1000)],
             "20,000 implications, valid": [f"{chain} |- p20000"],
             "20,000 implications, invalid": [f"{chain} |- q"]}
    heading("Without modal operators", "CPL (ms)", "Worst ratio", "In")
    for name, texts in cases.items():
        rounds = [best_answers(text, ["CPL", *CUBE]) for text in texts]
        assert all(len({answer.is_valid for answer in answers} - {None}) == 1 for answers in rounds), f"The logics disagree on {name}."
        classical, *modal = (sum(answer.seconds for answer in column) for column in zip(*rounds))
        worst, logic = max(zip(modal, CUBE))
        is_late = any(answer.is_valid is None for answers in rounds for answer in answers)
        row(name, round(1000 * classical), worst / classical, logic + " (some runs are out of time)" * is_late)


def boxes(logic: str, n: int) -> str:
    """In IPL an implication takes the place of a box."""
    if logic == "IPL":
        return "{0}(p & q){1} |- {0}p{1}".format("".join(f"(r{i} -> " for i in range(n)), ")" * n)
    return "{0}(p & q) |- {0}p".format("[]" * n)


def chain_of_worlds(logic: str, n: int) -> str:
    """A loop satisfies bare diamonds, so each logic needs its own way to force a path of n steps."""
    if logic == "K":
        return f"{'<>' * n}p, {'[]' * (n + 1)}$false |- q"
    if logic == "KT":
        return f"{'<>' * n}p |- {'<>' * (n - 1)}p"
    if logic == "S4":
        return "".join(f"~p{i} & <>([]p{i} & " for i in range(n)) + "p" + ")" * n + " |- q"
    return "".join(f"p{i} | (p{i} -> (" for i in range(n)) + "q" + "))" * n


def fan_of_worlds(logic: str, n: int) -> str:
    """Each world spells another number in binary, so no two can be merged."""
    numerals = (" & ".join(f"{'~' * (number >> bit & 1)}p{bit}" for bit in reversed(range(n.bit_length()))) for number in range(n))
    if logic == "IPL":
        return " | ".join(f"~({numeral})" for numeral in numerals)
    return ", ".join(f"<>({numeral})" for numeral in numerals) + " |- q"


# Each size is such that ten times as much takes between 0.05 and 1 s. KD45 has no long chains.
GROWING: list[tuple[str, Callable[[str, int], str], bool, dict[str, int]]] = [
    ("Nested boxes", boxes, True, {"K": 10_000, "KT": 20, "S4": 150, "KD45": 150, "IPL": 150}),
    ("A chain of worlds", chain_of_worlds, False, {"K": 200, "KT": 150, "S4": 100, "IPL": 150}),
    ("Worlds side by side", fan_of_worlds, False, {"K": 200, "KT": 150, "S4": 150, "KD45": 60, "IPL": 150}),
]


def cost(text: str, logic: str, is_valid: bool) -> tuple[float, float, int, int] | None:
    """Seconds, peak megabytes, and the countermodel's worlds and subformulas. There are none if the time runs out."""
    [answer] = best_answers(text, [logic])
    if answer.is_valid is None:
        return None
    assert answer.is_valid == is_valid, f"The verdict in {logic} is wrong for {text[:60]}"
    path = saved(text)
    peak = megabytes(*provers.paratab(logic).command, path)
    if is_valid:
        return answer.seconds, peak, 0, 0
    result = json.loads(timed(PARATAB, "decide", "--logic", logic, "--format", "json", "--file", path, runs=1)[1])
    return answer.seconds, peak, len(result["countermodel"]["worlds"]), len(result["formulas"])


def modal_growth() -> None:
    """A countermodel gives each subformula a value at each world, so its own growth stands beside that of the time."""
    heading("Problem", "Logic", "n", "At n (ms)", "At 10n (ms)", "Ratio", "Peak MB at n", "At 10n", "Ratio", "Model at n", "At 10n", "Ratio")
    for name, problem, is_valid, sizes in GROWING:
        for logic, n in sizes.items():
            small, large = (cost(problem(logic, size), logic, is_valid) for size in (n, 10 * n))
            if small is None or large is None:
                row(name, logic, n, 1000 * small[0] if small else "out of time", "out of time", *[""] * 7)
                continue
            (seconds, peak, worlds, width), (more_seconds, more_peak, more_worlds, more_width) = small, large
            assert is_valid or (worlds >= n and more_worlds >= 10 * n), f"{name} in {logic} has too small a model."
            models: list[object] = ["", "", ""]
            if not is_valid:
                models = [f"{worlds:,} × {width:,}", f"{more_worlds:,} × {more_width:,}", more_worlds * more_width / (worlds * width)]
            row(name, logic, n, 1000 * seconds, round(1000 * more_seconds), more_seconds / seconds, peak, more_peak, more_peak / peak, *models)
