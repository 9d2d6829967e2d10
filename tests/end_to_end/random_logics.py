"""Seeded logic files that mix all the mechanisms, and a cross-examination of their verdicts."""

import collections
import itertools
import json
import random
import subprocess

from harness import PARATAB, random_formula

PATTERNS = ["A", "A", "B", "~A", "~A", "~B", "~~A", "A -> B", "A -> B", "A -> A", "B -> A", "~(A -> B)", "A -> ~A"]


def random_logic(seed):
    """Gives the file and its values, of which only the first is designated."""
    dice = random.Random(seed)
    values = "abc"[:dice.choice([2, 3, 3])]

    def some(most):
        return "{" + ", ".join(sorted(dice.sample(values, dice.randint(1, most)))) + "}"

    def signed(*formulas):
        return f"{some(len(values) - 1)}({dice.choice(formulas)})"

    def carried():
        whole, *parts = dice.choice([("A",), ("~A", "A"), ("A -> B", "A", "B"), ("~~A", "A", "~A")])
        return f"  {signed(whole)} => " + ", ".join(signed(whole, *parts) for _ in range(dice.randint(1, 2))) + "\n"

    def simple():
        return f"  {signed('A')} => {signed('~A', '~~A', 'A -> A', 'A -> ~A', 'A -> B', '~(B -> A)')}\n"

    def general():
        premises = ", ".join(signed(*PATTERNS) for _ in range(dice.randint(1, 3)))
        return f"  {premises} => " + (" | ".join(signed(*PATTERNS) for _ in range(dice.randint(0, 2))) or "close") + "\n"

    gaps = 0.15 if dice.random() < 0.15 else 0
    rows = [f"  {' '.join(key)} | {'{}' if dice.random() < gaps else some(len(values))}\n"
            for key in [*values, *itertools.product(values, repeat=2)]]
    text = f"logic Random\nvalues {' '.join(values)}\ndesignated a\ntable ~A\n{''.join(rows[:len(values)])}table A -> B\n{''.join(rows[len(values):])}"
    sections = ["restrictions\n" + "".join(simple() for _ in range(dice.randint(1, 2))),
                "restrictions\n" + "".join(general() for _ in range(dice.randint(1, 2))) + "valued ~A\n" * (dice.random() < 0.3),
                "needs\n" + carried() + "keeps\n" + "".join(carried() for _ in range(dice.randint(1, 2)))]
    text += "".join(dice.sample(sections, dice.choice([1, 1, 2, 3])))
    return text + "valuations static\n" * (dice.random() < 0.15) + "valuations extend\n" * (dice.random() < 0.15), values


def decide(path, problems):
    done = subprocess.run([PARATAB, "decide", "--logic", path, "--jobs", "1", "--format", "json", "--file", "-"],
                          input="\n".join(problems), capture_output=True, text=True, check=False)
    assert done.returncode in (0, 3), done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]


def with_more_formulas(result, values, dice):
    """Asks for the countermodel's own values, together with any values for a hundred more formulas."""
    own = [f"({formula['text']})" for formula in result["formulas"]]
    more = own + ["r"]
    for _ in range(3):
        pairs = list(itertools.product(more, repeat=2))
        more += [f"~{formula}" for formula in more[:25]] + [f"({a} -> {b})" for a, b in dice.sample(pairs, min(len(pairs), 20))]
    return ", ".join([f"{value}({formula})" for formula, value in zip(own, result["countermodel"]["values"], strict=True)]
                     + [f"{{{', '.join(values)}}}({formula})" for formula in more])


def cross_examine(seed, path):
    """Counts the verdicts in one logic, and lists the "invalid" ones that others contradict."""
    text, values = random_logic(seed)
    path.write_text(text)
    dice = random.Random(seed)

    def formula(most):
        return random_formula(dice, dice.randint(1, most), ["~"], infixes=["->"])

    sequents = [(formula(4), formula(4)) for _ in range(6)]
    cuts = [formula(4) for _ in range(3)]
    results = decide(path, [f"{premise} |- {conclusion}" for premise, conclusion in sequents])
    counts = collections.Counter(result["verdict"] + " by promise" * ("promised" in result) for result in results)
    refuted = [(sequent, result) for sequent, result in zip(sequents, results, strict=True) if result["verdict"] == "invalid"]
    questions = []
    for (premise, conclusion), result in refuted:
        questions.append(with_more_formulas(result, values, dice))
        for cut in cuts:
            questions += [f"{premise} |- {conclusion}, {cut}", f"{premise}, {cut} |- {conclusion}"]
    answers = iter(result["verdict"] for result in (decide(path, questions) if questions else []))
    faults = []
    for sequent, _ in refuted:
        if next(answers) != "satisfiable":
            faults.append(f"seed {seed}: more formulas overturn the countermodel of {sequent}")
        for cut in cuts:
            if [next(answers), next(answers)] == ["valid", "valid"]:
                faults.append(f"seed {seed}: a cut on {cut} proves {sequent}")
    return counts, faults
