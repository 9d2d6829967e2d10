"""What the end-to-end tests share: running the program in a folder of its own."""

import json
import os
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PARATAB = os.environ.get("PARATAB", str(ROOT / "build" / "paratab"))
FIXTURES = ROOT / "tests" / "fixtures" / "format-1"
os.environ.pop("COLUMNS", None)


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def call(self, *command, status=0, **options):
        done = subprocess.run([str(word) for word in command], cwd=self.folder, capture_output=True,
                              encoding="utf-8", errors="replace", check=False, **options)
        self.assertIn(done.returncode, status if isinstance(status, tuple) else (status,), f"{command}\n{done.stdout[-2000:]}\n{done.stderr[-2000:]}")
        return done

    def paratab(self, *arguments, **options):
        return self.call(PARATAB, *arguments, **options)

    def objects(self, *arguments, **options):
        lines = self.paratab(*arguments, "--format", "json", **options).stdout.splitlines()
        return [json.loads(line) for line in lines]


def parity(atoms):
    """Pelletier's problem 71."""
    return " <-> (".join([f"p{i}" for i in range(1, atoms + 1)] * 2) + ")" * (2 * atoms - 1)


def random_problems(seed, count, depth=2):
    dice = random.Random(seed)

    def formula(levels):
        shape = dice.randrange(9)
        if levels == 0 or shape == 0:
            return dice.choice("ppqr")
        if shape < 3:
            return "~" + formula(levels - 1)
        if shape == 3:
            return f"({formula(levels - 1)})^{dice.choice(['1', '2', '(2)'])}"
        return f"({formula(levels - 1)} {dice.choice(['&', '|', '->'])} {formula(levels - 1)})"

    return [", ".join(formula(depth) for _ in range(dice.randrange(4))) + " |- " + formula(depth)
            for _ in range(count)]


def random_formula(dice, size, prefixes, atoms="pq", infixes=("&", "|", "->", "->")):
    """With `size` atoms and connectives in all."""
    if size == 1:
        return dice.choice(atoms)
    if size == 2 or dice.random() < 0.35:
        return dice.choice(prefixes) + random_formula(dice, size - 1, prefixes, atoms, infixes)
    left = dice.randint(1, size - 2)
    first, second = (random_formula(dice, part, prefixes, atoms, infixes) for part in (left, size - 1 - left))
    return f"({first} {dice.choice(infixes)} {second})"


def random_sequents(seed, count, size, prefixes, **more):
    """With up to two premises, and up to `size` atoms and connectives in all."""
    dice = random.Random(seed)
    sequents = []
    for _ in range(count):
        parts = dice.randint(1, 3)
        *premises, conclusion = (random_formula(dice, dice.randint(size // parts // 2 or 1, size // parts), prefixes, **more) for _ in range(parts))
        sequents.append(", ".join(premises) + " |- " + conclusion)
    return sequents


def exercises(seed, count, is_modal, atoms="pqr"):
    """Distinct sequents of the size that a course sets. The conclusion is the premises rearranged, so that many are valid, and few trivially."""
    dice = random.Random(seed)
    prefixes, infixes = ["~", "[]", "[]", "<>", "<>"] if is_modal else ["~"], ["&", "&", "|", "|", "->", "->", "<->"]

    def formula(size):
        if size == 1:
            return dice.choice(atoms)
        if size == 2 or dice.random() < (0.5 if is_modal else 0.3):
            return dice.choice(prefixes), formula(size - 1)
        left = dice.randint(1, size - 2)
        return dice.choice(infixes), formula(left), formula(size - 1 - left)

    def changed(whole):
        if isinstance(whole, str):
            return dice.choice([whole] * 12 + [formula(2), ("|", whole, formula(1))])
        op, *parts = whole[0], *map(changed, whole[1:])
        kept = (op, *parts)
        if len(parts) == 1:
            inner = parts[0]
            inwards = kept if isinstance(inner, str) else (dice.choice([inner[0], {"&": "|", "|": "&"}.get(inner[0], inner[0])]), *((op, x) for x in inner[1:]))
            return dice.choice([kept, kept, inwards, inwards, (op, kept), inner, (dice.choice(prefixes), kept)])
        a, b = parts
        classical = {"&": ("~", ("|", ("~", a), ("~", b))), "|": ("->", ("~", a), b), "->": ("->", ("~", b), ("~", a)), "<->": ("->", b, a)}[op]
        return dice.choice([kept, (op, b, a), (op, b, a), classical, ("|", a, b)])

    def text(whole):
        if isinstance(whole, str):
            return whole
        return whole[0] + text(whole[1]) if len(whole) == 2 else f"({text(whole[1])} {whole[0]} {text(whole[2])})"

    sequents = {}
    while len(sequents) < count:
        premises = [formula(dice.randint(3, 6)), formula(dice.randint(2, 5))] if dice.random() < 0.4 else [formula(dice.randint(5, 9))]
        conclusion = changed(premises[0] if len(premises) == 1 else (dice.choice(infixes), *premises))
        if conclusion not in premises and len(text(conclusion)) <= 45:
            sequents[", ".join(map(text, premises)) + " |- " + text(conclusion)] = None
    return list(sequents)
