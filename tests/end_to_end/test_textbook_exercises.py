"""Assignments under the textbook rules, and exercises in logics with worlds."""

import itertools
import re
import tomllib
import unittest

from harness import FIXTURES, ROOT, ProgramTest

CUBE = "K KB K4 K5 K45 KB5 KD KDB KD4 KD5 KD45 KT KTB S4 S5".split()
KINDS = "tableau,countermodel,verdict,table"
# What the first release drew for two students, from a tableau exercise and a verdict exercise.
RELEASED_VARIANTS = {
    "FDE": ("~(p & q) |- ~p | ~q", ["~(u & w) |- ~u | ~w", "~((s | r) & s) |- ~s | r", "~(w & r) |- ~r | ~w", "~(w & c) |- ~w | ~c"]),
    "KT": ("[](p -> q), []p |- []q", ["[](p -> w), []p |- []w", "w -> s, []w |- []s", "[](b -> ~b), []b |- []a", "[](r -> u), []r |- []u"]),
    "IPL": ("p -> q |- ~q -> ~p", ["b -> c |- ~c -> ~b", "c -> r |- ~r -> ~c", "~(c -> u) |- ~~~u", "r -> (b -> (b -> u)) |- ~r"]),
}


def exercise(number, problem, kind="tableau", **keys):
    return f"[[exercise]]\nid = '{number}'\nkind = '{kind}'\nproblem = '{problem}'\n" + "".join(f"{key} = '{value}'\n" for key, value in keys.items())


def holds_classically(result, erases):
    """Each modal formula is its argument if `erases`, and otherwise an atom."""
    formulas = result["formulas"]
    free = [place for place, formula in enumerate(formulas) if formula["op"] == "atom" or not erases and formula["op"] in ("box", "diamond")]
    for row in itertools.product((False, True), repeat=len(free)):
        truths = []
        for place, formula in enumerate(formulas):
            a, b = ([truths[part] for part in formula.get("args", [])] + [False, False])[:2]
            truths.append(row[free.index(place)] if place in free else
                          {"not": not a, "and": a and b, "or": a or b, "imp": not a or b, "box": a, "diamond": a}[formula["op"]])
        if all(truths[premise] for premise in result["premises"]) and not truths[result["conclusion"]]:
            return False
    return True


class TextbookExercises(ProgramTest):
    def handouts(self, text, *options):
        self.paratab("exercises", self.write("a.toml", text), "--dir", "week", "--force", *options)
        return {path.name: path.read_text() for path in (self.folder / "week").glob("*.t*")}

    def rules_in(self, text):
        return re.findall(r"with the (\w+) rules", self.handouts(text)["answers.txt"])

    def drawn(self, logic, *options):
        return tomllib.loads(self.paratab("exercises", "--logic", logic, *options).stdout)

    def results(self, command, logic, problems):
        return self.objects(command, "--logic", logic, "--file", self.write("problems.txt", "\n".join(problems)))

    def test_each_logic_gets_the_nearest_rules_that_it_has(self):
        mixed = "".join(exercise(number, "p & q |- p", logic=logic) for number, logic in enumerate(("C1", "CPL", "FDE", "KT", "Cw")))
        for head in ("", "rules = 'derived'\n", "logic = 'KT'\nrules = 'derived'\n"):
            self.assertEqual(self.rules_in(head + mixed), ["derived", "derived", "derived", "compact", "compact"])
        self.assertEqual(self.rules_in("rules = 'textbook'\n" + mixed), ["derived", "derived", "textbook", "textbook", "compact"])

    def test_one_exercise_may_name_the_textbook_rules(self):
        own = exercise(1, "p -> p", logic="IPL", rules="textbook") + exercise(2, "p -> p", logic="CPL", rules="textbook") + exercise(3, "p -> p", logic="IPL")
        self.assertEqual(self.rules_in(own), ["textbook", "derived", "compact"])
        refused = self.paratab("exercises", self.write("b.toml", exercise(1, "p -> p", rules="textbook")), status=2)
        self.assertIn("line 5, column 9: C1 has no textbook rules", refused.stderr)

    def test_a_problem_with_labels_gets_labelled_rules(self):
        self.assertEqual(self.rules_in("logic = 'FDE'\nrules = 'textbook'\n" + exercise(1, "B(p & q)")), ["derived"])

    def test_a_new_assignment_names_its_logics_default(self):
        self.assertEqual([self.drawn(logic, "--count", "1")["rules"] for logic in ("C1", "CPL", "FDE", "S4", "Cw")],
                         ["derived", "derived", "textbook", "textbook", "compact"])

    def test_stored_assignments_keep_their_variants(self):
        for logic, (problem, expected) in RELEASED_VARIANTS.items():
            students = "".join(f"[[student]]\nname = 'Sample {name}'\nproblems.1 = '{first}'\nproblems.2 = '{second}'\n"
                               for name, first, second in (("A", *expected[:2]), ("B", *expected[2:])))
            stored = self.write("a.toml", f"logic = '{logic}'\n" + exercise(1, problem) + exercise(2, problem, "verdict") + students)
            varied = tomllib.loads(self.paratab("exercises", stored).stdout)
            self.assertEqual([text for student in varied["student"] for text in student["problems"].values()], expected)

    def test_handouts_say_how_to_write_a_line(self):
        files = self.handouts("rules = 'textbook'\n" + exercise(1, "p & q |- p", logic="FDE") + exercise(2, "[]p |- p", logic="KT"), "--show-rules")
        for name in ("answers.txt", "key.txt"):
            self.assertIn("# Write 'p, +' if p holds, and 'p, -' if it fails.", files[name])
            self.assertIn("'p, +0' if p holds at world 0; 'p, -0' if it fails there; and '0r1' if", files[name])
        self.assertIn("# Start from p & q, +; p, -\n", files["answers.txt"])
        self.assertIn("# Start from []p, +0; p, -0\n", files["answers.txt"])
        self.assertRegex(files["key.txt"], r"3\. 0r0 +\[reflexive\]\n4\. p, \+0")
        for name in ("sheet.tex", "key.tex"):
            self.assertIn("if world 0 sees world 1", files[name])
        self.assertEqual(files["sheet.tex"].count("Textbook rules"), 2)
        self.assertEqual(re.findall(r"subsection\*\{.*: (.*)\}", files["sheet.tex"]), ["tables and textbook rules", "textbook rules"])

    def test_a_countermodel_with_worlds_is_a_kripke_model(self):
        files = self.handouts("logic = 'IPL'\n" + "".join(exercise(kind, "~~p -> p", kind) for kind in ("countermodel", "verdict", "tableau")))
        for name in ("answers.txt", "sheet.tex"):
            self.assertIn("Give a Kripke model whose first world refutes this.", files[name])
        self.assertIn("# > W = {w0, w1}\n# > R = {(w0,w1)}\n# > V(p) = {w1}\n", files["answers.txt"])
        self.assertEqual(re.findall(r"^(# > )?  w0  \{\} +-> +w0, w1$", files["key.txt"], re.M), ["", "# > ", "# > "])
        self.assertNotRegex(files["key.txt"], r" = [TF]\n")

    def test_the_key_earns_full_marks_in_every_logic_with_worlds(self):
        for logic in (*CUBE, "IPL", "N4", "Cw", *(ROOT / "proofs" / "logic" / name for name in ("k-fde.logic", "s4-fde.logic"))):
            with self.subTest(logic):
                self.paratab("exercises", "--logic", logic, "--count", "6", "--seed", "4", "--kinds", "countermodel,tableau,countermodel",
                             "--dir", "week", "--force")
                for given in self.objects("grade", "week/assignment.toml", "week/key.txt")[0]["exercises"]:
                    self.assertEqual((given["status"], given["score"]), ("final", given["max_score"]), given)

    def test_modal_problems_and_their_variants_need_their_modalities(self):
        for logic in CUBE:
            made = self.drawn(logic, "--kinds", KINDS, "--count", "4", "--roster", FIXTURES / "roster.csv")
            problems = [each["problem"] for each in made["exercise"]] + [text for student in made["student"] for text in student["problems"].values()]
            for problem, result in zip(problems, self.results("decide", logic, problems), strict=True):
                is_valid = result["verdict"] == "valid"
                self.assertEqual(holds_classically(result, erases=not is_valid), not is_valid, f"{problem} in {logic}")

    def test_constructive_problems_need_a_second_world(self):
        for logic in ("IPL", "N4"):
            problems = [each["problem"] for each in self.drawn(logic, "--count", "12")["exercise"]]
            for problem, result in zip(problems, self.results("decide", logic, problems), strict=True):
                if result["verdict"] == "valid":
                    self.assertIn("0r1", self.paratab("prove", "--logic", logic, problem).stdout)
                else:
                    self.assertGreater(len(result["countermodel"]["worlds"]), 1, problem)
                    self.assertTrue(logic == "N4" or holds_classically(result, erases=True), problem)

    def test_connectives_that_reach_no_world_can_still_be_asked_for(self):
        self.assertEqual(len(self.drawn("K", "--connectives", "~,&,|")["exercise"]), 6)

    def test_sizes_count_the_lines_of_the_textbook_tableau(self):
        for logic, (least, most) in itertools.product(("FDE", "K", "S4", "IPL"), ((10, 14), (25, 40))):
            for each in self.drawn(logic, "--kinds", "tableau", "--size", f"{least}..{most}")["exercise"]:
                shown = self.paratab("prove", "--logic", logic, each["problem"]).stdout
                self.assertIn(int(re.search(r"(\d+) lines", shown)[1]), range(least, most + 1), shown)


if __name__ == "__main__":
    unittest.main()
