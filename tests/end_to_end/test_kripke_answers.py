"""Kripke models as people type them, in `grade` and `check`."""

import random
import re
import unittest

import kripke
from harness import ROOT, ProgramTest, random_sequents


def typed_answers():
    """Each answer of the file of cases as its logic, problem, mark, words of feedback and text."""
    for exercise in re.split(r"^@ ", (ROOT / "tests" / "cases" / "kripke_answers.txt").read_text(encoding="utf-8"), flags=re.MULTILINE)[1:]:
        heading, *answers = re.split(r"^== ", exercise, flags=re.MULTILINE)
        logic, problem = heading.strip().split(" ; ")
        for answer in answers:
            expected, text = answer.split("\n", 1)
            mark, _, words = expected.partition(" ")
            yield logic, problem, mark, words, text


class ModelTest(ProgramTest):
    def marks(self, answers):
        """Grades each (logic, problem, text) as an exercise of its own."""
        self.write("a.toml", "".join(f"[[exercise]]\nid = 'e{number}'\nkind = 'countermodel'\npoints = 10\nlogic = '{logic}'\nproblem = '{problem}'\n"
                                     for number, (logic, problem, _) in enumerate(answers)))
        self.write("sample.txt", "".join(f"## e{number}\n{text}\n" for number, (_, _, text) in enumerate(answers)))
        return self.objects("grade", "a.toml", "sample.txt")[0]["exercises"]


class Graded(ModelTest):
    def test_each_way_to_write_a_model_gets_its_mark(self):
        cases = list(typed_answers())
        for (_, _, mark, words, text), given in zip(cases, self.marks([(logic, problem, text) for logic, problem, _, _, text in cases])):
            with self.subTest(text):
                self.assertEqual("review" if given["status"] == "review" else f"{given['score']:g}", mark, given["feedback"])
                self.assertIn(words, " ".join(given["feedback"]).replace("□", "[]").replace("◇", "<>"))

    def test_random_models_are_right_just_if_kripke_semantics_says_so(self):
        dice = random.Random(5)
        answers, refutes = [], []
        for logic, prefixes in (("KT", ["~", "[]", "<>"]), ("S4", ["~", "[]", "<>"]), ("S5", ["~", "[]", "<>"]), ("IPL", ["~"])):
            problems = random_sequents(3, 60, 10, prefixes)
            for problem, result in zip(problems, self.objects("decide", "--logic", logic, "-f", "-", input="\n".join(problems))):
                if result["verdict"] != "invalid":
                    continue
                sees = dice.choice(kripke.frames(logic, 3))
                truths = [truth for truth in range(8) if logic in kripke.MODAL or kripke.necessarily(sees, truth) == truth]
                atoms = {formula["name"]: dice.choice(truths) for formula in result["formulas"] if formula["op"] == "atom"}
                answers.append((logic, problem, dice.choice((in_sets, in_sentences))(sees, atoms)))
                model = kripke.Models(logic, 1, [[seen >> other & 1 for other in range(3)] for seen in sees])
                refutes.append(model.refuting(result, model.evaluate(result["formulas"], [(mask, ~mask) for mask in atoms.values()])) != 0)
        self.assertEqual(set(refutes), {True, False})
        for answer, is_right, given in zip(answers, refutes, self.marks(answers)):
            self.assertNotEqual(given["status"], "review", answer)
            self.assertEqual(given["score"], 10 if is_right else 1.25, answer)

    def test_a_model_of_too_many_worlds_goes_to_review(self):
        [given] = self.marks([("K", "[]p |- p", " -> ".join(f"w{number}" for number in range(65)))])
        self.assertEqual(given["status"], "review")


def members(mask):
    return [f"w{world}" for world in range(3) if mask >> world & 1]


def in_sets(sees, atoms):
    pairs = ", ".join(f"(w{world}, {seen})" for world, mask in enumerate(sees) for seen in members(mask))
    return f"R = {{{pairs}}}\n" + "".join(f"V({atom}) = {{{', '.join(members(mask))}}}\n" for atom, mask in atoms.items())


def in_sentences(sees, atoms):
    arrows = ", and ".join(f"w{world} sees {' and '.join(members(mask))}" for world, mask in enumerate(sees))
    return arrows + ". " + ", ".join(f"{atom} is true only at {' and '.join(members(mask))}" if mask else f"{atom} is false everywhere"
                                     for atom, mask in atoms.items())


class Checked(ProgramTest):
    PRINTED = ("Problem: p | ~p\nLogic: IPL\nVerdict: invalid\n\nCountermodel\n"
               "The atoms that hold at each world, and the worlds that it sees\n  w0  {}   →  w0, w1\n  w1  {p}  →  w1\n\n"
               "Worlds\n      w0  w1\n  p   F   T\n  ¬p  F   F\n")

    def test_check_accepts_the_models_that_get_full_marks(self):
        for logic, problem, mark, _, text in typed_answers():
            with self.subTest(text):
                self.paratab("check", self.write("model.txt", text), "--logic", logic, "--problem", problem, status=0 if mark == "10" else (1, 2))

    def test_a_heading_may_give_the_problem(self):
        text = "Problem: <>p |- []<>p\nLogic: S4\nCountermodel\nWorlds:\na, b\na -> b\nV(p) = {a}\n"
        self.assertIn("Accepted", self.paratab("check", self.write("model.txt", text)).stdout)
        self.assertIn("holds at a", self.paratab("check", self.write("model.txt", text.replace("{a}", "{b}")), status=1).stdout)

    def test_printed_worlds_need_no_row_but_all_their_arrows(self):
        self.paratab("check", self.write("result", self.PRINTED))
        self.assertIn("must see itself", self.paratab("check", self.write("result", self.PRINTED.replace("w0, w1", "w1")), status=1).stdout)

    def test_a_printed_world_may_see_none(self):
        self.paratab("check", self.write("result", "Problem: []p |- p\nLogic: K\nVerdict: invalid\nCountermodel\n"
                                         "The atoms that hold at each world, and the worlds that it sees\n  w0  {}  →\nWorlds\n     w0\n  p  F\n"))


if __name__ == "__main__":
    unittest.main()
