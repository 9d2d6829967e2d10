"""A Kripke diagram is a true model as it is drawn, and `check` reads the worlds of a result."""

import json
import re
import unittest

import kripke
from harness import ROOT, ProgramTest, random_sequents

CASES = ROOT / "tests/cases/logics"


def drawn(text):
    """For each world of a result in ASCII, its caption and the worlds that it sees."""
    rows = re.findall(r"^  w\d+ +\{(.*)\} +->(.*)$", text, re.M)
    return [caption.split(", ") for caption, _ in rows], [sum(1 << int(seen) for seen in re.findall(r"\d+", sees)) for _, sees in rows]


def where(captions, *items):
    return sum(1 << world for world, caption in enumerate(captions) if set(items) & set(caption))


def modal_truths(formulas, sees, atom):
    truths, everywhere = [], (1 << len(sees)) - 1
    for formula in formulas:
        a, b = ([truths[part] for part in formula.get("args", [])] + [0, 0])[:2]
        table = {"and": a & b, "or": a | b, "not": ~a, "imp": ~a | b, "box": kripke.necessarily(sees, a)}
        truths.append(atom(formula["text"]) if formula["op"] == "atom" else table[formula["op"]] & everywhere)
    return truths


def holds_in_k(formulas, captions, sees):
    return modal_truths(formulas, sees, lambda atom: where(captions, atom))


def holds_in_d2(formulas, captions, sees):
    """A thesis is what is true at some world."""
    return [bool(truth) for truth in modal_truths(formulas, sees, lambda atom: where(captions, atom, f"{atom} = T", f"{atom} = t"))]


def holds_in_n4(formulas, captions, sees):
    pairs, everywhere = [], (1 << len(sees)) - 1
    for formula in formulas:
        (a, not_a), (b, not_b) = ([pairs[part] for part in formula.get("args", [])] + [(0, 0)] * 2)[:2]
        text = formula["text"]
        pairs.append({"atom": (where(captions, f"{text} = T", f"{text} = B"), where(captions, f"{text} = F", f"{text} = B")),
                      "not": (not_a, a), "and": (a & b, not_a | not_b), "or": (a | b, not_a & not_b),
                      "imp": (kripke.necessarily(sees, (~a | b) & everywhere), a & not_b)}[formula["op"]])
    return [truth for truth, _ in pairs]


class Diagrams(ProgramTest):
    def countermodels(self, logic, problems):
        problems = "\n".join(problems)
        texts = self.paratab("decide", "--ascii", "--logic", logic, "-f", "-", input=problems).stdout.split("Problem:")[1:]
        pairs = zip(texts, self.objects("decide", "--logic", logic, "-f", "-", input=problems), strict=True)
        found = [(result, *drawn(text)) for text, result in pairs if result["verdict"] == "invalid"]
        self.assertGreater(sum(len(sees) > 1 for _, _, sees in found), 5)
        return found

    def test_captions_and_arrows_alone_refute_the_problem(self):
        modal = ["~", "[]", "<>"]
        for logic, prefixes, holds in ((CASES / "k.logic", modal, holds_in_k), ("KT", modal, holds_in_k), ("S5", modal, holds_in_k),
                                       (CASES / "d2.logic", modal, holds_in_d2), (CASES / "n4.logic", ["~"], holds_in_n4)):
            # One world refutes most problems without a box, but none with this disjunct.
            problems = [sequent + " | r | (r -> s)" * (holds == holds_in_n4) for sequent in random_sequents(26, 150, 14, prefixes)]
            for result, captions, sees in self.countermodels(logic, problems):
                truths = holds(result["formulas"], captions, sees)
                self.assertEqual([truths[place] & 1 for place in (*result["premises"], result["conclusion"])],
                                 [1] * len(result["premises"]) + [0], (logic, result["formulas"][-1]))

    def test_no_two_worlds_look_alike_in_cw(self):
        # These hold classically, so one world is not enough to refute them.
        problems = [f"{sequent} | (~p -> ~q) | ~p" for sequent in random_sequents(26, 150, 8, ["~"])]
        for _, captions, sees in self.countermodels("Cw", problems):
            self.assertEqual(len({(tuple(caption), seen) for caption, seen in zip(captions, sees)}), len(sees))
        captions, _ = drawn(self.paratab("decide", "--ascii", "--logic", "Cw", "p |- ~p | (~p -> q)").stdout)
        self.assertEqual(captions, [["p = T", "q = F", "~p = F"], ["p = T", "q = F", "~p = T"]])

    def test_a_model_too_large_to_draw_has_its_relation_in_words(self):
        problem = ", ".join(f"<>({' & '.join('~' * (number >> bit & 1) + atom for bit, atom in enumerate('pqrs'))})" for number in range(12)) + " |-"
        self.assertIn("$w_{0}$ sees $w_{0}$, $w_{1}$", self.paratab("decide", "--logic", "S5", "--format", "latex", problem).stdout)
        self.assertIn("w₁₁ sees w₀, w₁", self.paratab("prove", "--logic", "S5", "--format", "svg", problem).stdout)


class CheckedWorlds(ProgramTest):
    RESULT = ("Problem: p | ~p\nLogic: IPL\nVerdict: invalid\nCountermodel\n  p = F\n  ~p = F\n"
              "Worlds\n      w0  w1\n  p   F   T\n  ~p  F   F\n"
              "The atoms that hold at each world, and the worlds that it sees\n  w0  {}   ->  w0, w1\n  w1  {p}  ->  w1\n")

    def test_what_paratab_writes_is_accepted(self):
        for logic, prefixes in (("S4", ["~", "[]", "<>"]), ("Cw", ["~"]), (CASES / "n4.logic", ["~"]), (CASES / "k.logic", ["~", "[]", "<>"])):
            for options in (["prove"], ["decide", "--ascii", "--models", "2"], ["prove", "--width", "40"]):
                problems = "\n".join(random_sequents(27, 40, 16, prefixes))
                results = self.paratab(*options, "--logic", logic, "-f", "-", input=problems).stdout.split("Problem:")
                self.write("results", "".join("Problem:" + result for result in results if "Worlds" in result))
                self.assertNotIn("Rejected", self.paratab("check", "results", "--logic", logic).stdout)

    def test_a_false_section_is_rejected(self):
        self.paratab("check", self.write("result", self.RESULT))
        for right, wrong, reason in (("w0, w1", "w0", "must see a world"), ("w0, w1", "w1", "must see itself"),
                                     ("->  w1", "->  w0, w1", "cannot see"), ("~p  F   F", "~p  F   T", "~p"),
                                     ("{p}", "{}", "two different values"), ("p   F   T", "p   T   T", "two different values")):
            report = self.paratab("check", self.write("result", self.RESULT.replace(right, wrong)), "--format", "json", status=1).stdout
            self.assertIn(reason, report.replace("¬", "~"))

    def test_worlds_must_have_the_arrows_of_the_logics_frames(self):
        for logic, problem, world, dropped, reason in (("KT", "<>p |- p", 1, 1, "reflexive"), ("S5", "<>p |- p", 1, 0, "symmetric"),
                                                       ("S4", "~p & ~q, <>(p & ~q & []p & <>q) |-", 0, 2, "transitive")):
            [result] = self.objects("decide", "--logic", logic, problem)
            result["countermodel"]["worlds"][world]["sees"].remove(dropped)
            self.assertRegex(self.paratab("check", self.write("result", json.dumps(result)), status=1).stdout, f"{reason}|must see a world")

    def test_an_unreadable_section_names_its_line(self):
        for right, wrong, line in (("w0  w1\n", "w0  w2\n", 8), ("p   F   T", "p   F", 9), ("w0, w1", "w0, w7", 12), ("{p}", "p", 13)):
            complaint = self.paratab("check", self.write("result", self.RESULT.replace(right, wrong)), status=2).stderr
            self.assertIn(f"line {line},", complaint)

    def test_an_answer_with_a_false_section_is_marked_down(self):
        self.write("a.toml", "logic = 'IPL'\n[[exercise]]\nid = '1'\nkind = 'countermodel'\nproblem = 'p | ~p'\n")
        answer = "## 1\n" + self.RESULT[self.RESULT.index("Countermodel"):]
        for text, score in ((answer, 1), (answer.replace("w0, w1", "w1"), 1), (answer.replace("w0, w1", "w0"), 0.12),
                            (answer.replace("w0, w1", "w0").replace("Countermodel\n", ""), 0.12)):
            self.assertEqual(self.objects("grade", "a.toml", self.write("sample.txt", text))[0]["exercises"][0]["score"], score)


if __name__ == "__main__":
    unittest.main()
