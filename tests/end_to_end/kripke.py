"""Kripke semantics from the books, with no matrix and nothing from paratab's logic files.

A formula has two sets of worlds: where it is true and where it is false. The clauses are those of Priest's
An Introduction to Non-Classical Logic. A logic without worlds has the models of one world that sees none.
"""

import collections
import functools
import itertools
import operator

CONDITIONS = {
    "reflexive": lambda sees, x, y, z: sees(x, x),
    "symmetric": lambda sees, x, y, z: not sees(x, y) or sees(y, x),
    "transitive": lambda sees, x, y, z: not (sees(x, y) and sees(y, z)) or sees(x, z),
    "euclidean": lambda sees, x, y, z: not (sees(x, y) and sees(x, z)) or sees(y, z),
}
AXIOMS = {"D": "serial", "T": "reflexive", "B": "symmetric", "4": "transitive", "5": "euclidean"}
PREORDER = ("reflexive", "transitive")

# `base` names the clauses for the connectives. Where truth is hereditary, it passes to every world in sight.
Logic = collections.namedtuple("Logic", "base frame is_hereditary", defaults=(None, False))
CUBE = {name: Logic("classical", tuple(AXIOMS[letter] for letter in {"S4": "KT4", "S5": "KT5"}.get(name, name)[1:]))
        for name in "K KD KT KB K4 K5 KDB KTB KD4 KD5 K45 KD45 KB5 S4 S5".split()}
LOGICS = {**CUBE, "IPL": Logic("classical", PREORDER, True), "Cw": Logic("classical", PREORDER, True), "N4": Logic("FDE", PREORDER, True),
          "KFDE": Logic("FDE", ()), "S4FDE": Logic("FDE", PREORDER), **{name: Logic(name) for name in "FDE K3 LP L3 RM3 K3W PWK".split()}}
MODAL = (*CUBE, "KFDE", "S4FDE")
WITH_GLUTS, WITH_GAPS = ("FDE", "LP", "RM3", "PWK"), ("FDE", "K3", "L3", "K3W")


def meets(condition, sees):
    """`sees` has a bit mask of worlds for each world."""
    if condition == "serial":
        return all(sees)
    return all(CONDITIONS[condition](lambda x, y: sees[x] >> y & 1, *triple) for triple in itertools.product(range(len(sees)), repeat=3))


def is_frame(logic, sees):
    return all(meets(condition, sees) for condition in LOGICS[logic].frame or ())


@functools.cache
def shapes(size):
    """One relation of each shape on this many worlds."""
    def renamed(sees, order):
        return tuple(sum(1 << new for new, old in enumerate(order) if sees[world] >> old & 1) for world in order)

    return sorted({min(renamed(sees, order) for order in itertools.permutations(range(size))) for sees in itertools.product(range(1 << size), repeat=size)})


@functools.cache
def frames(logic, size):
    return [sees for sees in shapes(size) if is_frame(logic, sees)]


def necessarily(sees, truth):
    return sum(1 << world for world, seen in enumerate(sees) if seen & ~truth == 0)


def is_free(logic, formula):
    """Cw is positive logic in which a negation is like an atom, with A | ~A and ~~A -> A."""
    return formula["op"] == "atom" or (logic == "Cw" and formula["op"] == "not")


class Models:
    """Many models with the same worlds, evaluated at once. In a set of worlds, each world has a block of bits, with a bit for each model."""

    def __init__(self, logic, count, arrows):
        self.name, self.logic, self.count, self.arrows = logic, LOGICS[logic], count, arrows
        self.everywhere = (1 << count * len(arrows)) - 1
        self.forbidden = 0  # The worlds whose values the logic does not allow.

    def blocks(self, worlds):
        return [worlds >> self.count * world & (1 << self.count) - 1 for world in range(len(self.arrows))]

    def joined(self, blocks):
        return sum(block << self.count * world for world, block in enumerate(blocks))

    def possibly(self, worlds):
        blocks = self.blocks(worlds)
        return self.joined(functools.reduce(operator.or_, map(operator.and_, row, blocks)) for row in self.arrows)

    def necessarily(self, worlds):
        return ~self.possibly(~worlds)

    def admit(self, true, false):
        """Notes where a free formula has a value that the logic lacks, or loses its value along an arrow."""
        base = self.logic.base
        if base != "classical":
            self.forbidden |= (0 if base in WITH_GLUTS else true & false) | (0 if base in WITH_GAPS else ~true & ~false)
        for worlds in (true, false)[:1 if base == "classical" else 2] if self.logic.is_hereditary else ():
            self.forbidden |= worlds & self.possibly(~worlds)
        return true, false

    def compound(self, op, first, second):
        (a, not_a), (b, not_b), base = first, second, self.logic.base
        true, false = {"not": (not_a, a), "and": (a & b, not_a | not_b), "or": (a | b, not_a & not_b), "imp": (not_a | b, a & not_b),
                       "box": first, "top": (-1, 0), "bot": (0, -1)}[op]
        gaps, gluts = (~a & ~not_a, ~b & ~not_b), (a & not_a, b & not_b)
        if op == "box":
            return self.necessarily(a), self.possibly(not_a)
        if self.logic.is_hereditary and (op == "imp" or op == "not" and base == "classical"):
            return self.necessarily(~a | (b if op == "imp" else 0)), false
        if base == "K3W" and op in ("and", "or", "imp"):
            return true & ~(gaps[0] | gaps[1]), false & ~(gaps[0] | gaps[1])
        if base == "PWK" and op in ("and", "or", "imp"):
            return true | gluts[0] | gluts[1], false | gluts[0] | gluts[1]
        if op == "imp" and base in ("L3", "RM3"):
            return true | gaps[0] & gaps[1] if base == "L3" else ~a | ~not_b | gluts[0] & gluts[1], false
        return true, false

    def evaluate(self, formulas, free):
        """Where each formula is true, given where the free ones are true and where they are false."""
        pairs, free = [], iter(free)
        for formula in formulas:
            parts = [pairs[part] for part in formula.get("args", [])]
            true, false = self.admit(*next(free)) if is_free(self.name, formula) else self.compound(formula["op"], *(parts + [(0, 0)] * 2)[:2])
            if self.name == "Cw" and formula["op"] == "not":
                inner = formulas[formula["args"][0]]
                self.forbidden |= ~true & ~parts[0][0] | (true & ~pairs[inner["args"][0]][0] if inner["op"] == "not" else 0)
            pairs.append((true, ~true if self.logic.base == "classical" else false))
        return [true & self.everywhere for true, _ in pairs]

    def allowed(self):
        """All the worlds of the models that the logic allows."""
        return ~self.joined([functools.reduce(operator.or_, self.blocks(self.forbidden))] * len(self.arrows)) & self.everywhere

    def refuting(self, result, truths):
        conclusions = result.get("conclusions", [result["conclusion"]])
        return functools.reduce(operator.and_, [truths[place] for place in result["premises"]] + [~truths[place] for place in conclusions], self.allowed())


@functools.lru_cache(16)
def all_choices(logic, size, free_count):
    """For `Models`: every frame of this size, with every choice of worlds for the free formulas."""
    sides = 1 if LOGICS[logic].base == "classical" else 2
    bits, width = [], 1
    for _ in range(size * free_count * sides):
        bits = [bit | bit << width for bit in bits] + [(1 << width) - 1 << width]
        width *= 2
    relations = frames(logic, size) if LOGICS[logic].frame is not None else [(0,)]
    count = width * len(relations)
    bits = [sum(bit << width * place for place in range(len(relations))) for bit in bits]
    sets = [sum(bit << count * world for world, bit in enumerate(bits[start:start + size])) for start in range(0, len(bits), size)]
    arrows = [[sum((1 << width) - 1 << width * place for place, sees in enumerate(relations) if sees[one] >> other & 1)
               for other in range(size)] for one in range(size)]
    return count, arrows, list(zip(sets[::sides], sets[sides - 1::sides]))


def all_models(logic, formulas, size):
    """The models with this many worlds, and where each formula is true in them."""
    count, arrows, free = all_choices(logic, size, sum(is_free(logic, formula) for formula in formulas))
    models = Models(logic, count, arrows)
    return models, models.evaluate(formulas, free)


def fewest_worlds(logic, result):
    """The size of a smallest countermodel, or None if it has more than three worlds. Cw is tried on two if it has many negations."""
    many = sum(is_free(logic, formula) for formula in result["formulas"]) > 4
    for size in range(1, 2 if LOGICS[logic].frame is None else 3 if many else 4):
        models, truths = all_models(logic, result["formulas"], size)
        if models.refuting(result, truths):
            return size
    return None


def has_small_countermodel(logic, result):
    return fewest_worlds(logic, result) is not None


def printed_model(logic, result):
    """The model, its relation and where each formula is true. It takes from the printed rows only the arrows and the values of the free formulas."""
    worlds = result["countermodel"].get("worlds", [{"values": result["countermodel"]["values"], "sees": []}])
    sees = [sum(1 << other for other in world["sees"]) for world in worlds]
    free = [[sum(1 << number for number, world in enumerate(worlds) if world["values"][place] in values) for values in ("TBt", "FBt")]
            for place, formula in enumerate(result["formulas"]) if is_free(logic, formula)]
    model = Models(logic, 1, [[seen >> other & 1 for other in range(len(sees))] for seen in sees])
    return model, sees, model.evaluate(result["formulas"], free)


def is_countermodel(logic, result):
    model, sees, truths = printed_model(logic, result)
    return is_frame(logic, sees) and model.refuting(result, truths) & 1 == 1
