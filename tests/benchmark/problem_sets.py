"""The sets on which paratab meets other provers. ILTP and LWB are read from outside, and the rest is generated."""

import random
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import formulas
from formulas import Formula

# A shape is a modal depth, a number of atoms, and the share of a clause's literals that are propositional.
# Its numbers of clauses lie around the point at which, in that logic, sets turn unsatisfiable or hard.
SHAPES = {
    (1, 5, 0.15): {"K": (106, 126, 145, 179), "KT": (94, 112, 130, 159), "S4": (94, 112, 130, 159)},
    (1, 6, 1 / 3): {"K": (178, 212, 245, 301), "KT": (178, 212, 245, 301), "S4": (178, 212, 245, 301)},
    (1, 8, 0.45): {"K": (132, 155, 178, 200), "KT": (169, 201, 233, 286), "S4": (169, 201, 233, 286)},
    (1, 16, 0.62): {"K": (265, 310, 356, 401), "KT": (297, 348, 398, 449), "S4": (297, 348, 398, 449)},
    (2, 3, 0.45): {"K": (173, 202, 232, 262), "KT": (154, 180, 207, 233), "S4": (89, 106, 122, 150)},
    (2, 4, 0.55): {"K": (183, 215, 246, 278), "KT": (146, 171, 196, 222), "S4": (74, 87, 99, 112)},
    (2, 5, 0.63): {"K": (257, 301, 345, 389), "KT": (163, 191, 219, 247), "S4": (92, 108, 124, 140)},
    (2, 14, 0.69): {"K": (365, 427, 490, 553), "KT": (409, 479, 549, 619), "S4": (207, 242, 278, 313)},
    (3, 3, 0.55): {"K": (304, 357, 409, 461), "KT": (193, 227, 260, 293), "S4": (62, 73, 83, 94)},
    (3, 3, 0.63): {"K": (272, 318, 365, 412), "KT": (109, 128, 147, 166), "S4": (71, 84, 98, 120)},
    (3, 4, 2 / 3): {"K": (363, 425, 487, 549), "KT": (164, 192, 220, 248), "S4": (52, 61, 70, 80)},
    (3, 10, 0.69): {"K": (292, 342, 392, 442), "KT": (232, 272, 312, 352), "S4": (132, 154, 177, 200)},
}


class Problem(NamedTuple):
    """Both texts state the same problem. A set yields each family's problems by rising size."""
    family: str
    size: int
    is_valid: bool | None
    for_paratab: str
    for_peer: str


def modal(family: str, size: int, is_valid: bool | None, formula: Formula) -> Problem:
    return Problem(family, size, is_valid, *(formulas.written(formula, notation) + "\n" for notation in (formulas.NATIVE, formulas.CEGARBOX)))


def iltp(folder: Path) -> Iterator[Problem]:
    """The folder is the library's root, its propositional part, or the problems of that part."""
    if (folder / "propositional").is_dir():
        folder /= "propositional"
    for path in sorted(folder.rglob("*+*.p")):
        text = path.read_text(errors="replace")
        family, size = path.name[:6], int(path.stem.partition(".")[2] or 1)
        status = re.findall(r"Status \(intuit\.\) *: *(\S+)", text)[0]
        # The library calls its largest problems unsolved, but these families are valid or invalid by construction.
        by_construction = family <= "SYJ206" if "SYJ201" <= family <= "SYJ212" else None
        yield Problem(family, size, {"Theorem": True, "Non-Theorem": False}.get(status, by_construction), text, text)


def shuffled_iltp(folder: Path) -> Iterator[Problem]:
    for problem in iltp(folder):
        if problem.size % 3 == 0:
            dice = random.Random(f"{problem.family} {problem.size}")
            axioms, conjecture = formulas.read_tptp(problem.for_paratab)
            *axioms, conjecture = formulas.shuffled([*dice.sample(axioms, len(axioms)), conjecture], dice)
            text = formulas.as_tptp(axioms, conjecture)
            yield problem._replace(for_paratab=text, for_peer=text)


def iltp_in_s4(folder: Path) -> Iterator[Problem]:
    for family, size, is_valid, text, _ in iltp(folder):
        # CEGARBox reads no underscore in an atom's name.
        axioms, conjecture = formulas.read_tptp(text.replace("_", "u"))
        yield modal(family, size, is_valid, formulas.into_s4(formulas.implication(axioms, conjecture)))


def lwb_texts(folder: Path, logic: str) -> Iterator[tuple[str, int, str]]:
    for path in sorted(folder.glob(f"fmls_{logic.lower()}/*_[np].txt")):
        for size, text in re.findall(r"^(\d+): (.*)$", path.read_text(), re.MULTILINE):
            yield path.stem, int(size), text


def lwb(folder: Path, logic: str) -> Iterator[Problem]:
    for family, size, text in lwb_texts(folder, logic):
        yield modal(family, size, family.endswith("_p"), formulas.read(text, formulas.LWB))


def shuffled_lwb(folder: Path, logic: str) -> Iterator[Problem]:
    for family, size, text in lwb_texts(folder, logic):
        if size % 3 == 0:
            [formula] = formulas.shuffled([formulas.read(text, formulas.LWB)], random.Random(f"{family} {size}"))
            yield modal(family, size, family.endswith("_p"), formula)


def random_clause(dice: random.Random, depth: int, atoms: int, share: float) -> Formula:
    """Three literals on distinct atoms or boxed clauses, after Patel-Schneider and Sebastiani (2003)."""
    # Rounding at random keeps the mean, and avoids the purely propositional clauses that make a set trivial.
    plain = int(3 * share + dice.random()) if depth else 3
    members: list[Formula] = [f"p{atom + 1}" for atom in sorted(dice.sample(range(atoms), plain))]
    boxes: set[Formula] = set()
    while plain + len(boxes) < 3:
        boxes.add(("[]", random_clause(dice, depth - 1, atoms, share)))
    # A fixed order makes equal clauses the same formula.
    members += sorted(boxes, key=repr)
    return ("|", *(("~", member) if dice.random() < 0.5 else member for member in members))


def random_cnf(logic: str) -> Iterator[Problem]:
    """Each problem denies a set of distinct clauses, so it is valid just if the set is unsatisfiable."""
    for (depth, atoms, share), counts in SHAPES.items():
        family = f"d{depth}_n{atoms}_p{round(100 * share)}"
        for count in counts[logic]:
            dice = random.Random(f"{logic} {family} {count}")
            clauses: dict[Formula, None] = {}
            while len(clauses) < count:
                clauses[random_clause(dice, depth, atoms, share)] = None
            yield modal(family, count, None, ("~", ("&", *clauses)))
