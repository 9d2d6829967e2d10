"""Reads, rewrites and writes modal and intuitionistic formulas.

A formula is an atom, `$true`, `$false`, or a tuple of a connective and its parts. The standard sets
nest thousands deep, so nothing here recurses.
"""

import random
import re
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

Formula = str | tuple[Any, ...]
Result = TypeVar("Result")

CONSTANTS = ("$true", "$false")
PREFIXES = ("~", "[]", "<>")
STRENGTH = {"(": 0, "<->": 1, "->": 2, "|": 3, "&": 4, **dict.fromkeys(PREFIXES, 5)}

# A notation lists the symbols that it spells otherwise than paratab does.
Notation = dict[str, str]
NATIVE: Notation = {}
TPTP: Notation = {"->": "=>", "<->": "<=>"}
CEGARBOX: Notation = {"$true": "true", "$false": "false"}
LWB: Notation = {**CEGARBOX, "[]": "box", "<>": "dia", "|": "v"}


def read(text: str, notation: Notation) -> Formula:
    symbols = {spelling: symbol for symbol, spelling in notation.items()}
    operands: list[Formula] = []
    waiting: list[str] = []

    def apply_down_to(strength: int) -> None:
        while waiting and STRENGTH[waiting[-1]] >= strength:
            op = waiting.pop()
            count = 1 if op in PREFIXES else 2
            operands[-count:] = [(op, *operands[-count:])]

    wants_operand = True
    for spelling in re.findall(r"\$?\w+|<?[-=]>|\[\]|<>|\S", f"({text})"):
        token = symbols.get(spelling, spelling)
        if wants_operand and token in ("(", *PREFIXES):
            waiting.append(token)
        elif wants_operand and (token in CONSTANTS or token.isidentifier()):
            operands.append(token)
            wants_operand = False
        elif not wants_operand and waiting and token == ")":
            apply_down_to(1)
            waiting.pop()
        elif not wants_operand and waiting and token in ("&", "|", "->", "<->"):
            # Arrows group to the right, and the others to the left.
            apply_down_to(STRENGTH[token] + token.endswith(">"))
            waiting.append(token)
            wants_operand = True
        else:
            raise ValueError(f"unexpected '{spelling}' in {text[:60]}")
    if waiting:
        raise ValueError(f"an open bracket in {text[:60]}")
    return operands[0]


def read_tptp(text: str) -> tuple[list[Formula], Formula]:
    """The axioms and the one conjecture of a propositional problem."""
    entries = re.findall(r"fof\(\s*\w+\s*,\s*(\w+)\s*,([^.]*)\)\s*\.", re.sub("%.*", "", text))
    [conjecture] = (read(body, TPTP) for role, body in entries if role == "conjecture")
    return [read(body, TPTP) for role, body in entries if role != "conjecture"], conjecture


def parts(formula: tuple[Any, ...]) -> Sequence[Formula]:
    return formula[1:]


def chained_parts(formula: tuple[Any, ...]) -> Sequence[Formula]:
    """All the operands of a chain of `&` or of `|`. A chain of `<->` stays nested, as IPL cannot regroup it."""
    if formula[0] not in ("&", "|"):
        return parts(formula)
    found: list[Formula] = []
    pending: list[Formula] = [formula]
    while pending:
        part = pending.pop()
        if isinstance(part, tuple) and part[0] == formula[0]:
            pending += reversed(parts(part))
        else:
            found.append(part)
    return found


def fold(formula: Formula, leaf: Callable[[str], Result], node: Callable[[str, list[Result]], Result],
         parts_of: Callable[[tuple[Any, ...]], Sequence[Formula]] = parts) -> Result:
    """Computes a result for each subformula from those of its parts."""
    order, pending = [], [formula]
    while pending:
        part = pending.pop()
        below = () if isinstance(part, str) else parts_of(part)
        order.append((part, len(below)))
        pending += below
    results: list[Result] = []
    for part, count in reversed(order):
        if isinstance(part, str):
            results.append(leaf(part))
        else:
            results[-count:] = [node(part[0], results[-count:])]
    return results[0]


def written(formula: Formula, notation: Notation) -> str:
    """Every compound gets brackets, so that no program's precedence matters."""
    def node(op: str, texts: list[str]) -> str:
        spelling = notation.get(op, op)
        return f"({spelling} {texts[0]})" if op in PREFIXES else "(" + f" {spelling} ".join(texts) + ")"

    return fold(formula, lambda name: notation.get(name, name), node)


def as_tptp(axioms: list[Formula], conjecture: Formula) -> str:
    lines = [f"fof(axiom{number}, axiom, {written(axiom, TPTP)}).\n" for number, axiom in enumerate(axioms, 1)]
    return "".join(lines) + f"fof(goal, conjecture, {written(conjecture, TPTP)}).\n"


def implication(axioms: list[Formula], conjecture: Formula) -> Formula:
    if not axioms:
        return conjecture
    return ("->", ("&", *axioms) if len(axioms) > 1 else axioms[0], conjecture)


def shuffled(formulas: list[Formula], dice: random.Random) -> list[Formula]:
    """Renames the atoms alike in all the formulas, and reorders the operands of each `&`, `|` and `<->` on its own."""
    atoms: set[str] = set()
    for formula in formulas:
        fold(formula, atoms.add, lambda op, results: None)
    old = sorted(atoms.difference(CONSTANTS))
    # CEGARBox calls its own atoms x1, x2 and so on, and gives wrong verdicts if a problem does too.
    names = {atom: f"p{number}" for number, atom in enumerate(dice.sample(old, len(old)))}

    def leaf(name: str) -> Formula:
        return names.get(name, name)

    def node(op: str, operands: list[Formula]) -> Formula:
        if op in ("&", "|", "<->"):
            dice.shuffle(operands)
        return (op, *operands)

    return [fold(formula, leaf, node, chained_parts) for formula in formulas]


def into_s4(formula: Formula) -> Formula:
    """Gödel's translation, which is valid in S4 just if the formula is valid in IPL."""
    def leaf(name: str) -> Formula:
        return name if name in CONSTANTS else ("[]", name)

    def node(op: str, operands: list[Formula]) -> Formula:
        return (op, *operands) if op in ("&", "|") else ("[]", (op, *operands))

    return fold(formula, leaf, node)
