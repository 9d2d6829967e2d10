"""The benchmark's problems, as trees that can be written for paratab and as clauses.

Families 1 to 9 are Adolfo Neto's, from the KEMS prover. A formula is an atom's name, or a tuple of
a connective and its parts; `&` and `|` take any number and group to the left.
"""

import itertools
import random


def neg(a):
    return ("~", a)


def circ(a):
    return ("^1", a)


def imp(a, b):
    return ("->", a, b)


def conj(parts):
    parts = list(parts)
    return parts[0] if len(parts) == 1 else ("&", *parts)


def disj(parts):
    parts = list(parts)
    return parts[0] if len(parts) == 1 else ("|", *parts)


def family(number, m):
    """Premises and a conclusion."""
    a, b, c = ([f"{letter}{i}" for i in range(m + 2)] for letter in "abc")
    each = range(1, m + 1)
    ending = imp(neg(a[m]), "c")
    negated = conj(neg(a[i]) for i in each)
    circs = [circ(a[i]) for i in each]
    steps = [imp(disj([a[i], b[i]]), circ(a[i + 1])) for i in each]
    if number == 1:
        return [negated, conj(imp(circ(a[i]), a[i]) for i in each), disj([*circs, ending])], "c"
    if number == 2:
        return [negated, conj(imp(circ(a[i]), disj([*circs[i:], ending])) for i in each), disj([*circs, ending])], "c"
    if number == 3:
        first = imp(conj([neg(a[m]), "u"]), "c")
        return [conj("uw"), negated, conj(imp(circ(a[i]), disj([first, disj(circs[i:])]) if i < m else first) for i in each),
                disj([*circs, imp(conj(["w", neg(a[m])]), "c")])], imp("d", disj("ec"))
    if number == 4:
        return [conj(a[1:-1]), conj(steps), imp(disj(circs[1:]), a[m + 1])], neg(neg(a[m + 1]))
    if number == 5:
        return [circs[0], conj(a[1:-1]), conj(imp(a[m + 1], step) for step in steps),
                imp(conj(circs), neg(a[m + 1]))], neg(neg(neg(a[m + 1])))
    if number == 6:
        return [conj(b[1:-1]), conj(circ(c[i]) for i in each), conj(steps), imp(conj(c[1:-1]), conj(["d", neg(c[1])]))], \
            disj([*(circ(imp(a[i + 1], c[i])) for i in each), "d"])
    if number == 7:
        return [conj(a[1:-1]), conj(imp(b[i], neg(a[i])) for i in each), disj(circs)], \
            conj(disj([neg(circ(a[i])), neg(b[i])]) for i in each)
    if number == 8:
        return [disj(map(neg, circs)), conj(imp(a[i], neg(b[i])) for i in each), conj(imp(neg(a[i]), c[m + 1 - i]) for i in each)], \
            disj(conj([neg(b[i]), c[m + 1 - i]]) for i in each)
    return [disj(circs), conj(imp(b[i], neg(circ(a[i]))) for i in each)], disj(neg(imp(circ(circ(a[i])), b[i])) for i in each)


def written(formula):
    if isinstance(formula, str):
        return formula
    op, *parts = formula
    if op in ("~", "^1"):
        return f"~{written(parts[0])}" if op == "~" else f"({written(parts[0])})^1"
    return "(" + f" {op} ".join(map(written, parts)) + ")"


def for_paratab(problem):
    premises, conclusion = problem
    return ", ".join(map(written, premises)) + " |- " + written(conclusion) + "\n"


def as_clauses(problem):
    """C1 as a capable user would encode it: "designated" and "inconsistent" for each subformula."""
    designated = {}
    clauses = []

    def node(op, a=None, b=None):
        """The variable for "designated". The next one is for "inconsistent"."""
        if (op, a, b) in designated:
            return designated[op, a, b]
        x = designated[op, a, b] = 2 * len(designated) + 1
        clauses.append([-(x + 1), x])
        if op == "~":
            clauses.extend([[a, x], [-(a + 1), x], [-x, -a, a + 1], [-(x + 1), a + 1]])
        elif op == "&":
            clauses.extend([[-x, a], [-x, b], [x, -a, -b]])
            if designated.get(("~", a, None)) == b:
                clauses.append([-(x + 1)])
        elif a:
            left = -a if op == "->" else a
            clauses.extend([[x, -left], [x, -b], [-x, left, b]])
        if b:
            clauses.append([-(x + 1), a + 1, b + 1])
        return x

    def build(formula):
        if isinstance(formula, str):
            return node(formula)
        op, first, *rest = formula
        x = build(first)
        if op in ("~", "^1"):
            return node("~", x if op == "~" else node("&", x, node("~", x)))
        for part in rest:
            x = node(op, x, build(part))
        return x

    premises, conclusion = problem
    goals = [[build(premise)] for premise in premises] + [[-build(conclusion)]]
    return clauses + goals


def recoveries(count):
    """Named problems with this many premises, all classically valid."""
    def chain(link, length=count):
        return ", ".join(link.format(i, i + 1) for i in range(length))

    dice = random.Random(1)
    rules = [f"p{dice.randrange(i)} & ~q{i} -> p{i}" if i % 2 else f"~p{i} -> ~p{dice.randrange(i)}" for i in range(1, count)]
    return [("Contraposition of a chain", f"{chain('p{} -> p{}')} |- ~p{count} -> ~p0"),
            ("A chain of disjunctive syllogisms", f"p0, {chain('~p{} | p{}', count - 1)} |- p{count - 1}"),
            ("A hundred ways to explode", f"{chain('p{0}, ~p{0}', count // 2)} |- q"),
            ("Random rules", f"p0, {', '.join(rules)} |- p{count - 2} | {' | '.join(f'q{i}' for i in range(1, count, 2))}"),
            ("Valid as it is", f"p0, {chain('p{} -> p{}', count - 1)} |- p{count // 2}")]


def pigeonhole(holes):
    seats = [[pigeon * holes + hole + 1 for hole in range(holes)] for pigeon in range(holes + 1)]
    return seats + [[-one[hole], -other[hole]] for hole in range(holes) for one, other in itertools.combinations(seats, 2)]


def random_clauses(atoms, seed):
    dice = random.Random(seed)
    return [[atom * dice.choice((1, -1)) for atom in dice.sample(range(1, atoms + 1), 3)] for _ in range(round(4.26 * atoms))]


def clauses_for_paratab(clauses):
    atoms = max(abs(literal) for clause in clauses for literal in clause)
    premises = [" | ".join(f"~x{-literal}" if literal < 0 else f"x{literal}" for literal in clause) for clause in clauses]
    return ", ".join([f"@x{atom}" for atom in range(1, atoms + 1)] + premises) + " |- fresh\n"


def as_dimacs(clauses):
    atoms = max(abs(literal) for clause in clauses for literal in clause)
    return f"p cnf {atoms} {len(clauses)}\n" + "".join(" ".join(map(str, clause)) + " 0\n" for clause in clauses)
