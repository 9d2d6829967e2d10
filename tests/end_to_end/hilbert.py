"""An oracle for pure derivations. It has the axioms of section 3 of Coniglio and Toledo's paper, and
shares nothing with the logic files or the checker."""

import functools
import random

from harness import random_formula


class Formula:
    """Interned, so that `is` compares even the exponentially long A^50 at once."""

    def __init__(self, op, parts):
        self.op, self.parts = op, parts

    def __and__(self, other):
        return make("and", self, other)

    def __or__(self, other):
        return make("or", self, other)

    def __rshift__(self, other):
        return make("imp", self, other)

    def __invert__(self):
        return make("not", self)


@functools.cache
def make(op, *parts):
    return Formula(op, parts)


A, B, C = (make("letter", name) for name in "ABC")


def circ(formula):
    return make("circ", formula)


def tower(formula, n):
    whole = None
    for _ in range(n):
        formula = ~(formula & ~formula)
        whole = whole & formula if whole else formula
    return whole


BASE = {
    "Ax1": A >> (B >> A), "Ax2": (A >> (B >> C)) >> ((A >> B) >> (A >> C)), "Ax3": A >> (B >> (A & B)),
    "Ax4": (A & B) >> A, "Ax5": (A & B) >> B, "Ax6": A >> (A | B), "Ax7": B >> (A | B),
    "Ax8": (A >> C) >> ((B >> C) >> ((A | B) >> C)), "Ax9": A | ~A,
}
MBC = BASE | {"Dummett": A | (A >> B), "bc1": circ(A) >> (A >> (~A >> B))}
CIW = {"ciw": circ(A) | (A & ~A)}
CI = {"ci": ~circ(A) >> (A & ~A)}
CL = {"cl": ~(A & ~A) >> circ(A)}
CF = {"cf": ~~A >> A}
CA = {f"ca_{op}": (circ(A) & circ(B)) >> circ(make(op, A, B)) for op in ("and", "or", "imp")}
LFIS = {"mbC": MBC, "mbCciw": MBC | CIW, "mbCci": MBC | CI, "mbCcl": MBC | CL, "bC": MBC | CF, "Ci": MBC | CI | CF,
        "Cil": MBC | CI | CF | CL, "Cia": MBC | CI | CF | CA, "Cila": MBC | CI | CF | CL | CA}


def axioms_of(logic):
    if logic in LFIS:
        return LFIS[logic]
    n = int(logic[1:])
    return BASE | {"Ax10": ~~A >> A, "bc": tower(A, n) >> (A >> (~A >> B)),
                   "P": (tower(A, n) & tower(B, n)) >> ((tower(A & B, n) & tower(A | B, n)) & tower(A >> B, n))}


def is_instance(schema, formula):
    bound, waiting = {}, [(schema, formula)]
    while waiting:
        pattern, actual = waiting.pop()
        if pattern in bound:
            if bound[pattern] is not actual:
                return False
        elif pattern.op == "letter" or pattern.op == actual.op:
            bound[pattern] = actual
            waiting += [] if pattern.op == "letter" else zip(pattern.parts, actual.parts)
        else:
            return False
    return True


def accepts(result):
    """Whether a result of `derive --pure --format json` derives its conclusion."""
    axioms, formulas, lines = axioms_of(result["logic"]), [], {}
    for entry in result["formulas"]:
        parts = [entry["name"]] if entry["op"] == "atom" else [formulas[part] for part in entry["args"]]
        formulas.append(make(entry["op"], *parts))
    for line in result["derivation"]:
        formula, rule = formulas[line["formula"]], line["rule"]
        cited = [lines.get(number) for number in line.get("from", [])]
        if rule == "MP":
            follows = len(cited) == 2 and cited[0] and cited[1] is cited[0] >> formula
        elif rule == "premise":
            follows = line["formula"] in result["premises"]
        else:
            follows = rule in axioms and not cited and is_instance(axioms[rule], formula)
        if not follows:
            return False
        lines[line["id"]] = formula
    return formula is formulas[result["conclusion"]]


def candidates(seed, count, size):
    """Problems that often hold only because some formulas are consistent."""
    dice = random.Random(seed)

    def formula(most):
        text = random_formula(dice, dice.randint(max(most // 2, 1), most), ["~", "~", "~", "~", "@"], atoms="pqr"[:dice.randint(2, 3)])
        return f"({text})^{dice.choice([1, 1, 2])}" if dice.random() < 0.08 else text

    for _ in range(count):
        premises = [formula(size) for _ in range(dice.randrange(3))]
        premises += [f"@{atom}" for atom in "pqr" if dice.random() < 0.4]
        yield ", ".join(premises) + " |- " + formula(size)
