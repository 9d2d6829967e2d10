"""Times whole processes side by side, and prints a table for each part."""

import argparse
import collections
import json
import os
import random
import re
import shutil
import subprocess
import sys
import timeit
from statistics import geometric_mean, mean, median

from measuring import FOLDER, heading, megabytes, processor_time, row, saved, side_by_side, timed

import comparison
import hilbert
import hostile
import kripke
import problems
import random_logics
from harness import PARATAB, ROOT, exercises, parity, random_problems, random_sequents
from scaling import modal_free, modal_growth


def families():
    heading("Family", "decide (ms)", "--certify (ms)", "cadical (ms)", "Ratio", "z3 (ms)", "Ratio")
    ratios = []
    for number in range(1, 10):
        problem = problems.family(number, 300 if number in (2, 3) else 1000)
        text, cnf = saved(problems.for_paratab(problem)), saved(problems.as_dimacs(problems.as_clauses(problem)), "input.cnf")
        (ours, answer), (checked, proved), (cadical, first), (z3, second) = side_by_side(
            (PARATAB, "decide", "-f", text), (PARATAB, "decide", "--certify", "-f", text), ("cadical", "-q", cnf), ("z3", "-dimacs", cnf), runs=15)
        assert "Verdict: valid" in answer and "valid (checked" in proved and "unsat" in first.lower() and "unsat" in second.lower()
        ratios.append((cadical / ours, z3 / ours))
        row(number, 1000 * ours, 1000 * checked, 1000 * cadical, cadical / ours, 1000 * z3, z3 / ours)
    means = [geometric_mean(column) for column in zip(*ratios)]
    row("Geometric mean", "", "", "", means[0], "", means[1])
    times = [timed(PARATAB, "prove", "--rules", "compact", "--format", "json", "-f", saved(problems.for_paratab(problems.family(7, m))))[0]
             for m in (500, 5000)]
    print(f"\nFamily 7 under compact: ten times the size takes {times[1] / times[0]:.1f} times as long")
    heading("Family, m = 100", "compact (ms)", "Lines a subformula")
    for number in range(1, 10):
        path = saved(problems.for_paratab(problems.family(number, 100)))
        seconds, answer = timed(PARATAB, "prove", "--rules", "compact", "--format", "json", "-f", path)
        proof = json.loads(answer)
        row(number, 1000 * seconds, len(proof["tableau"]) / len(proof["formulas"]))
    path = saved(problems.for_paratab(problems.family(6, 2000)))
    low, high = (timed(PARATAB, "decide", "--logic", logic, "-f", path, runs=15)[0] for logic in ("C2", "C1000"))
    print(f"\nFamily 6 at m = 2,000: C2 {1000 * low:.1f} ms, C1000 {1000 * high:.1f} ms, ratio {high / low:.2f}")


def clauses():
    heading("Clauses", "cadical (s)", "cadical --sat (s)", "decide (s)", "Over cadical", "--certify (s)", "Over decide", "Its peak MB")
    for name, sets, runs in (("Pigeonhole, 8 holes", [problems.pigeonhole(8)], 7),
                             ("40 random sets, 200 atoms", [problems.random_clauses(200, seed) for seed in range(40)], 1)):
        totals, peak = [0.0] * 4, 0.0
        for clause_set in sets:
            text, cnf = saved(problems.clauses_for_paratab(clause_set)), saved(problems.as_dimacs(clause_set), "input.cnf")
            certify = (PARATAB, "decide", "--certify", "-f", text)
            results = side_by_side(("cadical", "-q", cnf), ("cadical", "-q", "--sat", cnf), (PARATAB, "decide", "-f", text), certify, runs=runs)
            assert len({"UNSATISFIABLE" in output or "Verdict: valid" in output for _, output in results}) == 1 and "(checked" in results[3][1]
            totals = [total + seconds for total, (seconds, _) in zip(totals, results)]
            peak = max(peak, megabytes(*certify))
        row(name, *totals[:3], totals[2] / totals[0], totals[3], totals[3] / totals[2], peak)


def lemmas():
    heading("prove --lemmas", "Lemmas", "Lines", "Seconds")
    cases = [(f"Parity, {atoms:,} atoms", parity(atoms)) for atoms in (10, 100, 1000)]
    cases += [("Pigeonhole, 7 holes", problems.clauses_for_paratab(problems.pigeonhole(7))),
              ("A random set, 150 atoms", problems.clauses_for_paratab(problems.random_clauses(150, 0)))]
    for name, text in cases:
        seconds, answer = timed(PARATAB, "prove", "--lemmas", "--max-lines", "1000000", "--format", "json", "-f", saved(text), runs=1)
        proof = json.loads(answer)
        row(name, len(proof["lemmas"]), sum(len(each["tableau"]) for each in [*proof["lemmas"], proof]), seconds)


def worlds():
    heading("Logic", "Valid", "With lemmas", "Most worlds", "Median (ms)", "Slowest (ms)")
    for logic, prefixes in [(modal, ["~", "[]", "[]", "<>"]) for modal in ("KT", "S4", "S5")] + [("IPL", ["~"]), ("Cw", ["~"])]:
        candidates = random_sequents(60, 1500, 84, prefixes, atoms="pqrs")
        _, listed = timed(PARATAB, "decide", "--logic", logic, "--format", "json", "-f", saved("\n".join(candidates)), runs=1)
        chosen = [text for text, line in zip(candidates, listed.splitlines()) if len(json.loads(line)["formulas"]) <= 60][:1000]
        times, answers = zip(*(timed(PARATAB, "prove", "--logic", logic, "--rules", "compact", "--format", "json", text, runs=1) for text in chosen))
        results = [json.loads(answer) for answer in answers]
        assert len(results) == 1000 and all("countermodel" in result or "tableau" in result for result in results)
        row(logic, sum(result["verdict"] == "valid" for result in results), sum("lemmas" in result for result in results),
            max(len(result["countermodel"]["worlds"]) for result in results if "countermodel" in result), 1000 * median(times), 1000 * max(times))


def results_for(texts, *command):
    return [json.loads(line) for line in timed(PARATAB, *command, "--format", "json", "-f", saved("\n".join(texts)), runs=1)[1].splitlines()]


def textbook():
    """The variable EXERCISES sets another number of problems for each logic."""
    count = int(os.environ.get("EXERCISES", 1000))
    heading("Logic", "Valid", "Median lines", "Mean (ms)", "Slowest (ms)", "Proved smallest", "Size / smallest, mean", "Worst")
    slowest = []
    for logic in [*kripke.CUBE, "IPL", "N4", "FDE", "K3", "LP", "L3", "RM3", "K3W", "PWK"]:
        candidates = exercises(70, 8 * count, logic in kripke.CUBE)
        verdicts = [result["verdict"] for result in results_for(candidates, "decide", "--logic", logic)]
        valid, invalid = ([text for text, verdict in zip(candidates, verdicts, strict=True) if verdict == wanted][:count // 2]
                          for wanted in ("valid", "invalid"))
        command = ("prove", "--logic", logic, "--rules", "textbook")
        times, answers = zip(*(processor_time(PARATAB, *command, "--format", "json", text) for text in valid + invalid))
        lines = [len(json.loads(answer)["tableau"]) for answer in answers]
        smallest = results_for(valid, *command, "--shortest", "--timeout", "0.5")
        ratios = [size / len(result["tableau"]) for size, result in zip(lines, smallest) if result.get("smallest")]
        row(logic, len(valid), round(median(lines)), 1000 * mean(times), 1000 * max(times), len(ratios), mean(ratios), max(ratios))
        slowest += zip(times, [logic] * len(times), valid + invalid)
    print()
    for seconds, logic, text in sorted(slowest, reverse=True)[:5]:
        print(f"{1000 * seconds:.0f} ms in {logic}: {text}")


def derivations():
    heading("Problem", "Logic", "Lines", "Seconds", "Pure lines", "Seconds")
    for name, problem, logics in (("De Morgan", "~(p & q) |- ~p | ~q", ("C1", "C3")), ("Peirce", "((p -> q) -> p) -> p", ("C1", "C50", "C1000"))):
        for logic in logics:
            runs = [timed(PARATAB, "derive", "--logic", logic, "--format", "json", *pure, problem) for pure in ([], ["--pure"])]
            row(name, logic, *(cell for seconds, answer in runs for cell in (len(json.loads(answer)["derivation"]), seconds)))
    heading("Logic", "Median lines", "Most", "Pure / plain, mean", "Worst", "Slowest (ms)", "Coq (s)", "Lean (s)")
    for logic in ("C1", "C2", "C3", "mbCci", "Cila"):
        texts = list(hilbert.candidates(1, 2000, 15))
        verdicts = timed(PARATAB, "decide", "--logic", logic, "--format", "json", "-f", saved("\n".join(texts)), runs=1)[1].splitlines()
        valid = [text for text, line in zip(texts, verdicts) if json.loads(line)["verdict"] == "valid"][:200]
        runs = [[timed(PARATAB, "derive", "--logic", logic, "--format", "json", *pure, text, runs=1) for pure in ([], ["--pure"])] for text in valid]
        sizes = [[len(json.loads(answer)["derivation"]) for _, answer in pair] for pair in runs]
        ratios = [pure / plain for plain, pure in sizes]
        longest = max(zip(sizes, valid))[1]
        checks = []
        for form, name, program in (("coq", "Proof.v", "coqc"), ("lean", "Proof.lean", os.environ.get("LEAN", "lean"))):
            source = saved(timed(PARATAB, "derive", "--logic", logic, "--format", form, longest, runs=1)[1], name)
            checks.append(timed(program, source, runs=1)[0] if shutil.which(program) else "not installed")
        row(logic, round(median(plain for plain, _ in sizes)), max(sizes)[0], geometric_mean(ratios), max(ratios),
            1000 * max(pair[1][0] for pair in runs), *checks)


def checking():
    heading("Derivation without reasons", "1,000 links (s)", "10,000 links (s)", "Ratio")
    for name, is_assumed in ("From the premise p0", False), ("Under the hypothesis p0", True):
        times = []
        for count in 1000, 10_000:
            links = [f"p{i} -> p{i + 1}" for i in range(count)]
            problem = f"{', '.join(links)} |- p0 -> p{count}" if is_assumed else f"p0, {', '.join(links)} |- p{count}"
            lines = [f"Problem: {problem}", "p0", *(f"{link}\np{i + 1}" for i, link in enumerate(links)), f"p0 -> p{count}" * is_assumed]
            times.append(timed(PARATAB, "check", saved("\n".join(lines)), runs=3)[0])
        row(name, *times, times[1] / times[0])


def recovery():
    heading("recover, 200 premises", "Sets", "Smallest", "Seconds")
    for name, text in problems.recoveries(200):
        seconds, answer = timed(PARATAB, "recover", "--format", "json", "-f", saved(text))
        result = json.loads(answer)
        sets = result.get("needed_premises", result["assumptions"])
        row(name, len(sets), len(sets[0]), seconds)


def growth():
    heading("Chain of 200,000", "Seconds", "Peak MB", "Time against 20,000", "Memory against 20,000")
    for name, chain in (("conjuncts", lambda n: " & ".join(f"p{i}" for i in range(n)) + " |- q"), ("negations", lambda n: "~" * n + "p")):
        figures = []
        for length in (20_000, 200_000):
            command = (PARATAB, "decide", "-f", saved(chain(length)))
            figures.append((timed(*command)[0], megabytes(*command)))
        row(name, *figures[1], figures[1][0] / figures[0][0], figures[1][1] / figures[0][1])


def outputs():
    heading("Output", "MB", "Seconds", "Seconds a MB")
    for name, logics, command in (("forest", ("C60", "C120"), ("prove", "--format", "forest", "p, q |- p & q")),
                                  ("DIMACS", ("C500", "C1000"), ("decide", "--dimacs", "/dev/stdout", "@p |- q"))):
        for logic in logics:
            seconds, output = timed(PARATAB, *command, "--logic", logic, runs=2)
            row(f"{name}, {logic}", len(output) / 1e6, seconds, seconds / len(output) * 1e6)
    heading("Job", "Seconds")
    for style in ("text", "json"):
        proof = timed(PARATAB, "prove", "--logic", "C20", "--format", style, "p & q |- p", runs=1)[1]
        row(f"Checking 18,525 lines of {style}", timed(PARATAB, "check", saved(proof))[0])
    for length in (20_000, 200_000):
        chain = "p0, " + ", ".join(f"p{i} -> p{i + 1}" for i in range(length)) + " |- q & r"
        row(f"Two countermodels, {length:,} implications", timed(PARATAB, "decide", "--logic", "CPL", "--models", "2", "-f", saved(chain), runs=2)[0])


def with_slips(dice, answer):
    """Three answers in four get one or two lines mistyped or left out."""
    title, *lines = [line for line in answer.splitlines() if line and not line.startswith("#")]
    for _ in range(dice.choice([0, 1, 1, 2]) if len(lines) > 1 else 0):
        at = dice.randrange(len(lines))
        mistyped = re.sub(r"\b[pqrs]\b", lambda atom: dice.choice("pqrs".replace(atom[0], "")), lines[at], count=1)
        lines[at] = mistyped if mistyped != lines[at] and dice.random() < 0.7 else ""
    return "\n".join([title, *lines, ""])


def bulk():
    heading("Job", "Seconds", "Peak MB")
    path = saved("\n".join(random_problems(1, 100_000, depth=3)), "many")
    subprocess.run([PARATAB, "exercises", "--count", "10", "--kinds", "tableau,countermodel,tableau,verdict,table", "--dir", FOLDER],
                   check=True, stderr=subprocess.DEVNULL)
    key = (FOLDER / "key.txt").read_text()
    (FOLDER / "class").mkdir()
    dice = random.Random(1)
    for student in range(500):
        saved("".join("## " + with_slips(dice, answer) for answer in key.split("## ")[1:]), f"class/{student}.txt")
    for name, command in (("100,000 exercises, text", ("decide", "-f", path)), ("100,000 exercises, JSON", ("decide", "--format", "json", "-f", path)),
                          ("One exercise", ("decide", "p -> q, ~q |- ~p")),
                          ("Grading 500 students, 10 exercises", ("grade", FOLDER / "assignment.toml", FOLDER / "class"))):
        row(name, timed(PARATAB, *command, runs=2)[0], megabytes(PARATAB, *command))


def python():
    import paratab
    texts = random_problems(1, 100_000, depth=3)
    path = saved("\n".join(texts), "many")

    def best(work):
        return min(timeit.repeat(work, number=1, repeat=5))

    heading("100,000 exercises", "Python (s)", "The program (s)", "Ratio")
    for name, work, jobs in (("As one list, on all cores", lambda: [part.verdict for part in paratab.decide(texts)], []),
                             ("One call each, against the program on all cores", lambda: [paratab.decide(text).verdict for text in texts], []),
                             ("One call each, against the program on one core", lambda: [paratab.decide(text).verdict for text in texts], ["-j", "1"])):
        ours, program = best(work), timed(PARATAB, "decide", "-f", path, *jobs)[0]
        row(name, ours, program, ours / program)
    print(f"\n8,192 logics with four laws each, as a whole process: {timed(sys.executable, ROOT / 'proofs/python/sweep.py')[0]:.2f} s")


def proof_sizes(texts, *options):
    _, output = timed(PARATAB, "prove", "--format", "json", "-f", saved("\n".join(texts)), *options, runs=1)
    return [len(result.get("tableau", [])) if result["verdict"] == "valid" else 0 for result in map(json.loads, output.splitlines())]


def sizes():
    heading("Problems", "Proofs", "Default / smallest, mean", "Worst", "Smallest derived / compact, mean")
    table = [line.split("\t") for line in (ROOT / "tests/cases/smallest.tsv").read_text().splitlines()[1:]]
    for name, groups in (("`smallest.tsv`", [(logic, [text for other, text, *_ in table if other == logic]) for logic in ("C1", "C2", "Cila", "mbCcl")]),
                         ("Random, depth 2", [(logic, random_problems(2, 500)) for logic in ("C1", "C2")]),
                         ("Random, depth 3", [(logic, random_problems(3, 300, depth=3)) for logic in ("C1", "C2")])):
        excess, gains = [], []
        for logic, texts in groups:
            for rules in ("basic", "derived"):
                default, smallest = (proof_sizes(texts, "--logic", logic, "--rules", rules, *more) for more in ([], ["--shortest"]))
                excess += [found / least for found, least in zip(default, smallest) if found and least]
            gains += [least / found for found, least in zip(proof_sizes(texts, "--logic", logic, "--rules", "compact"), smallest) if least]
        row(name, len(excess), geometric_mean(excess), max(excess), geometric_mean(gains))
    slowest = max(timed(PARATAB, "prove", "--shortest", "--logic", logic, "--rules", rules, text, runs=1)[0]
                  for logic, text, *known in table for rules, size in zip(("basic", "derived"), known) if size)
    print(f"\nThe slowest --shortest on smallest.tsv: {1000 * slowest:.0f} ms")


def extension():
    heading("Random logics", "valid", "invalid", "invalid by promise", "unknown", "Overturned", "Median load (ms)", "Slowest load (ms)")
    counts, faults, loads = collections.Counter(), [], []
    for seed in range(2000):
        found, overturned = random_logics.cross_examine(seed, FOLDER / "random.logic")
        counts += found
        faults += overturned
        loads.append(1000 * timed(PARATAB, "rules", "--only", "tables", "--logic", FOLDER / "random.logic", runs=1)[0])
    row(len(loads), *(counts[verdict] for verdict in ("valid", "invalid", "invalid by promise", "unknown")), len(faults), median(loads), max(loads))
    print(*faults, sep="\n")


def oversized():
    heading("Oversized input", "Seconds", "Peak MB")
    for name, command, content, *_ in hostile.CASES:
        path = saved(content)
        row(name, timed(PARATAB, *command, path, runs=1)[0], megabytes(PARATAB, *command, path))
    hostile.write_bomb(FOLDER / "bomb.zip")
    command = (PARATAB, "grade", ROOT / "proofs/course/assignment.toml", FOLDER / "bomb.zip")
    row("a zip of 300 MB", timed(*command, runs=1)[0], megabytes(*command))


def main():
    def peers():
        comparison.peers(options)

    parts = {part.__name__: part for part in (families, clauses, lemmas, worlds, peers, modal_free, modal_growth, textbook, extension, derivations,
                                              checking, recovery, growth, outputs, bulk, python, sizes, oversized)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(parts)}; all by default")
    comparison.add_options(parser)
    options = parser.parse_intermixed_args()
    if not set(options.parts) <= set(parts):
        sys.exit("The parts are: " + " ".join(parts))
    for chosen in options.parts or parts:
        parts[chosen]()


if __name__ == "__main__":
    main()
