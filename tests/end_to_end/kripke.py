"""Kripke semantics for KT, S4, S5, IPL and Cw, with no matrix. A set of worlds is a bit mask."""

import functools
import itertools

MODAL = ("KT", "S4", "S5")


def is_frame(logic, sees):
    worlds = range(len(sees))
    pairs = [(one, other) for one in worlds for other in worlds if sees[one] >> other & 1]
    return (all(sees[world] >> world & 1 for world in worlds)
            and (logic == "KT" or all(sees[other] & ~sees[one] == 0 for one, other in pairs))
            and (logic != "S5" or all(sees[other] >> one & 1 for one, other in pairs)))


def necessarily(sees, truth):
    return sum(1 << world for world, seen in enumerate(sees) if seen & ~truth == 0)


def is_free(logic, formula):
    """Cw is positive logic in which a negation is like an atom, with A | ~A and ~~A -> A."""
    return formula["op"] == "atom" or (logic == "Cw" and formula["op"] == "not")


def evaluate(logic, formulas, sees, free):
    """Where each formula holds, given that for the free ones. None if the logic forbids that."""
    everywhere, truths, free = (1 << len(sees)) - 1, [], iter(free)
    for formula in formulas:
        a, b = ([truths[part] for part in formula.get("args", [])] + [0, 0])[:2]
        op = formula["op"]
        if is_free(logic, formula):
            truth = next(free)
            inner = formulas[formula["args"][0]] if op == "not" else {}
            if (logic not in MODAL and necessarily(sees, truth) != truth or inner and truth | a != everywhere
                    or inner.get("op") == "not" and truth & ~truths[inner["args"][0]]):
                return None
        else:
            truth = everywhere & {"and": a & b, "or": a | b, "not": ~a, "imp": ~a | b, "box": a}[op]
            if op == "box" or logic not in MODAL and op in ("not", "imp"):
                truth = necessarily(sees, truth)
        truths.append(truth)
    return truths


def refuting_worlds(logic, result, sees, free):
    truths = evaluate(logic, result["formulas"], sees, free)
    if truths is None:
        return 0
    return functools.reduce(int.__and__, (truths[premise] for premise in result["premises"]), ~truths[result["conclusion"]]) & (1 << len(sees)) - 1


def is_countermodel(logic, result):
    """Takes from the printed rows only the relation and what holds of the free formulas."""
    worlds = result["countermodel"]["worlds"]
    sees = [sum(1 << other for other in world["sees"]) for world in worlds]
    free = [sum(1 << number for number, world in enumerate(worlds) if world["values"][place] in "Tt")
            for place, formula in enumerate(result["formulas"]) if is_free(logic, formula)]
    return is_frame(logic, sees) and refuting_worlds(logic, result, sees, free) & 1 == 1


@functools.cache
def frames(logic, size):
    """One of each shape, with the sets of worlds at which an atom may hold."""
    def renamed(sees, order):
        return tuple(sum(1 << new for new, old in enumerate(order) if sees[world] >> old & 1) for world in order)

    shapes = {min(renamed(sees, order) for order in itertools.permutations(range(size)))
              for sees in itertools.product(range(1 << size), repeat=size) if is_frame(logic, sees)}
    return [(sees, [truth for truth in range(1 << size) if logic in MODAL or necessarily(sees, truth) == truth]) for sees in sorted(shapes)]


def has_small_countermodel(logic, result):
    count = sum(is_free(logic, formula) for formula in result["formulas"])
    return any(refuting_worlds(logic, result, sees, free)
               for sees, truths in frames(logic, 3 if count <= 2 else 2) for free in itertools.product(truths, repeat=count))
