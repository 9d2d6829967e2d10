"""Checks a textbook tableau in JSON by the rules of Priest's An Introduction to Non-Classical Logic.

A formula is an atom's name or a tuple. A line is (sign, formula, world), where the sign True is +, and an arrow is ("r", world, world).
"""

import collections
import functools
import operator

import kripke


class Rejected(Exception):
    pass


def require(condition, *complaint):
    if not condition:
        raise Rejected(*complaint)


def neg(a):
    return ("not", a)


def either(sign, first, second):
    """Two branches for +, and one for -."""
    return [[first], [second]] if sign else [[first, second]]


def shared_rules(sign, formula):
    """Each rule has a reach, which is "here", "each" or "new", and its branches."""
    match formula:
        case ("and", a, b):
            yield "here", either(not sign, (sign, a), (sign, b))
        case ("or", a, b):
            yield "here", either(sign, (sign, a), (sign, b))
        case ("box", a):
            yield "each" if sign else "new", [[(sign, a)]]


def classical_rules(logic, sign, formula):
    """Chapters 1 to 3 and 6. The JSON spells out the diamond and the biconditional."""
    reach = ("each" if sign else "new") if logic.is_hereditary else "here"
    match formula:
        case ("imp", a, b):
            yield reach, either(sign, (not sign, a), (sign, b))
        case ("not", a):
            yield reach, [[(not sign, a)]]
        case str() if sign and logic.is_hereditary:
            yield "each", [[(sign, formula)]]
    match formula:
        case ("not", ("box", ("not", a))):
            yield "new" if sign else "each", [[(sign, a)]]
        case ("and", ("imp", a, b), back) if back == ("imp", b, a) and not logic.is_hereditary:
            yield "here", [[(True, a), (sign, b)], [(False, a), (not sign, b)]]


def many_valued_rules(logic, sign, formula):
    """Chapters 8, 9 and 11a."""
    match formula:
        case ("not", ("not", a)):
            yield "here", [[(sign, a)]]
        case ("not", ("and" | "or" as op, a, b)):
            yield "here", [[(sign, ("or" if op == "and" else "and", neg(a), neg(b)))]]
        case ("not", ("imp", a, b)):
            yield "here", either(not sign, (sign, a), (sign, neg(b)))
        case ("not", ("box", a)):
            yield "new" if sign else "each", [[(sign, neg(a))]]
        case ("imp", a, b) if logic.is_hereditary:
            yield "each" if sign else "new", either(sign, (not sign, a), (sign, b))
        case ("imp", a, b) if logic.base == "L3" and sign:
            yield "here", [[(True, neg(a))], [(True, b)], [(False, ("or", a, neg(a))), (False, ("or", b, neg(b)))]]
        case ("imp", a, b) if logic.base == "RM3" and sign:
            yield "here", [[(False, a)], [(False, neg(b))], [(True, ("and", a, neg(a))), (True, ("and", b, neg(b)))]]
        case ("imp", a, b) if logic.base in ("L3", "RM3"):
            yield "here", [[(True, a), (False, b)], [(True, neg(b)), (False, neg(a))]]
        case ("imp", a, b):
            yield "here", either(sign, (sign, neg(a)), (sign, b))
        case str() | ("not", str()) if sign and logic.is_hereditary:
            yield "each", [[(sign, formula)]]


@functools.cache
def conditions_of(name):
    """The declared conditions and those that follow, which three worlds are enough to tell."""
    return {condition for condition in kripke.AXIOMS.values() if all(kripke.meets(condition, sees) for sees in kripke.frames(name, 3))}


def worlds_of(lines):
    return {line[2] for line in lines} | {line[1] for line in lines if line[0] == "r"}


class Checker:
    def __init__(self, name, result):
        self.name, self.logic, self.result = name, kripke.LOGICS[name], result
        self.formulas = []
        for formula in result["formulas"]:
            self.formulas.append(formula["name"] if formula["op"] == "atom" else (formula["op"], *(self.formulas[part] for part in formula["args"])))
        self.entries = {entry["id"]: entry for entry in result["tableau"]}
        self.children = collections.defaultdict(list)
        for entry in result["tableau"]:
            self.children[entry.get("parent")].append(entry)

    def line(self, entry):
        if "sees" in entry:
            require("formula" not in entry, "an arrow has a formula")
            return ("r", *entry["sees"])
        require(("world" in entry) == (self.logic.frame is not None), "a line has a world just if its logic has worlds")
        return ("T" in entry["labels"], self.formulas[entry["formula"]], entry.get("world", 0))

    def step_from(self, entry):
        """The entries that one step writes on one branch."""
        below = self.children[entry["id"]]
        return [entry, *(self.step_from(below[0]) if len(below) == 1 and below[0].get("step") == entry.get("step") else [])]

    def is_frame_step(self, rule, cited, arrow, named):
        _, x, y = arrow
        wanted = {"reflexive": x == y and not cited, "serial": y not in named and not cited, "symmetric": cited == {("r", y, x)},
                  "transitive": any(cited == {("r", x, z), ("r", z, y)} for z in named),
                  "euclidean": any(cited == {("r", z, x), ("r", z, y)} for z in named)}
        return x in named and rule in conditions_of(self.name) and wanted[rule]

    def holds_by_weak_tables(self, cited, branches):
        """The book has no rules for K3W and PWK, so their steps are judged by the tables."""
        models, truths = kripke.all_models(self.name, self.result["formulas"], 1)

        def where(lines):
            return functools.reduce(operator.and_, (truths[self.formulas.index(formula)] ^ (0 if sign else -1) for sign, formula, _ in lines), models.allowed())

        return where(cited) == functools.reduce(operator.or_, map(where, branches), 0)

    def is_step(self, rule, cited, branches, named):
        if self.name in ("K3W", "PWK"):
            return len(cited) == 1 and self.holds_by_weak_tables(cited, branches)
        if rule in kripke.AXIOMS.values():
            return [len(branch) for branch in branches] == [1] and self.is_frame_step(rule, cited, *branches[0], named)
        arrows = [line for line in cited if line[0] == "r"]
        [(sign, formula, world)] = cited - set(arrows)
        rules = classical_rules if self.logic.base == "classical" else many_valued_rules
        for reach, schemas in (*shared_rules(sign, formula), *rules(self.logic, sign, formula)):
            targets = {"here": [world], "each": [seen for _, start, seen in arrows if start == world], "new": worlds_of(branches[0]) - named}[reach]
            for target in targets:
                opening = {("r", world, target)} if reach == "new" else set()
                if {frozenset({(*line, target) for line in schema} | opening) for schema in schemas} == set(branches):
                    return True
        return False

    def closes(self, cited):
        for sign, formula, world in cited:
            if formula in ((("bot",), neg(("top",))) if sign else (("top",), neg(("bot",)))) or (not sign, formula, world) in cited:
                return True
            if (sign, neg(formula), world) in cited and self.logic.base not in (kripke.WITH_GLUTS if sign else kripke.WITH_GAPS):
                return True
        return False

    def walk(self, step, above):
        """Checks all that is below a step, and gives the lines of each branch that is not closed, under the number of its leaf."""
        branch = above | {entry["id"]: self.line(entry) for entry in step}
        last = step[-1]

        def cited(numbers):
            require(set(numbers) <= set(branch), "a cited line is not on the branch", last)
            return {branch[number] for number in numbers}

        if "closed" in last:
            require(self.closes(cited(last["closed"]["by"])), "nothing clashes", last)
            return {}
        steps = [self.step_from(child) for child in self.children[last["id"]]]
        if not steps:
            return {last["id"]: branch.values()}
        first = steps[0][0]
        branches = [frozenset(map(self.line, each)) for each in steps]
        require(self.is_step(first["rule"], cited(first["from"]), branches, worlds_of(branch.values())), "no rule gives this", first)
        return {leaf: lines for each in steps for leaf, lines in self.walk(each, branch).items()}


def check(name, result):
    """Raises Rejected unless the tableau is closed, or has an open branch that holds in the countermodel at the worlds of the same numbers."""
    checker = Checker(name, result)
    start = checker.step_from(result["tableau"][0])
    demands = {(sign, checker.formulas[place], 0) for sign, places in ((True, result["premises"]), (False, result.get("conclusions", [result["conclusion"]])))
               for place in places}
    require(set(map(checker.line, start)) == demands, "the start is not the problem")
    left = checker.walk(start, {})
    if result["verdict"] == "valid":
        require(not left, "a branch is not closed")
        return
    _, sees, truths = kripke.printed_model(name, result)
    for sign, subject, world in left[result["countermodel"]["branch"]]:
        holds = sees[subject] >> world & 1 if sign == "r" else truths[checker.formulas.index(subject)] >> world & 1 == sign
        require(holds, "the model lacks a line of its branch", sign, subject, world)
