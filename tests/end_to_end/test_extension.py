"""A problem is invalid only if a refuting row is known to extend to all formulas."""

import collections
import json
import unittest

import random_logics
from harness import FIXTURES, ROOT, ProgramTest

CASES = ROOT / "tests/cases/logics"
UNVALUED = CASES / "bivaluations-unvalued.logic"
VALID = {"ipl-negation": "p | (p -> q)", "no-contradiction": "p, ~p |- q",
         "bivaluations-unvalued": "(p^1 & q^1) -> ((p & q) & p)^1"}
# The restriction holds in K anyway, but paratab cannot prove that of one which relates three boxes.
UNPROVED = (CASES / "k.logic").read_text() + "restrictions\n  T([]A), T([]B) => T([](A & B))\n"


class RowsThatDoNotExtend(ProgramTest):
    def test_further_formulas_give_a_proof(self):
        for name, problem in VALID.items():
            logic = ("--logic", CASES / f"{name}.logic")
            for command in (["decide"], ["decide", "--certify"], ["prove"], ["prove", "--lemmas"], ["table"]):
                self.assertEqual(self.objects(*command, *logic, problem)[0]["verdict"], "valid", (name, command))
            for style in ("text", "json"):
                self.paratab("prove", *logic, "--format", style, "-o", "proof", problem)
                self.assertIn("is valid", self.paratab("check", "proof", *logic, "--problem", problem).stdout)

    def test_other_rows_of_such_a_logic_still_refute(self):
        for name, problem, values in (("ipl-negation", "p -> q |- q", ["F", "F", "T"]), ("no-contradiction", "p |- ~p", ["T", "F"])):
            for command in (["decide", "--certify"], ["prove"], ["table"]):
                [result] = self.objects(*command, "--logic", CASES / f"{name}.logic", problem)
                self.assertEqual((result["verdict"], result["countermodel"]["values"]), ("invalid", values))

    def test_only_rows_that_extend_are_listed(self):
        [result] = self.objects("decide", "--models", "9", "--logic", CASES / "no-contradiction.logic", "~p |- q")
        self.assertEqual(result["countermodel"]["values"], ["F", "T", "F"])
        self.assertNotIn("countermodels", result)

    def test_a_lemma_may_have_further_formulas(self):
        logic = ("--logic", self.write("mine.logic", (CASES / "k.logic").read_text().replace("T | {T,F}", "T | F")
                                       + "  T([]A) => T([]A)\nrestrictions\n  F(~A) => T(~[]A)\n"))
        proof = self.paratab("prove", "--ascii", *logic, "~p -> q, ~[]q |- ~p").stdout
        self.assertIn("[]~p", proof[:proof.index("Main tableau")])
        self.assertIn("is valid", self.paratab("check", self.write("proof", proof), *logic).stdout)

    def test_recover_shows_a_row_that_extends(self):
        self.write("mine.logic", (CASES / "no-contradiction.logic").read_text() + "table @A\n  {T, F} | T\n")
        [result] = self.objects("recover", "--logic", "mine.logic", "~p |- q")
        self.assertEqual((result["verdict"], result["countermodel"]["values"]), ("invalid", ["F", "T", "F"]))

    def test_one_open_branch_that_extends_is_enough(self):
        logic = ("--logic", CASES / "no-contradiction.logic")
        proof = self.paratab("prove", "--complete", *logic, "T(~p), {T,F}(p)").stdout
        self.assertEqual(proof.count("open\n"), 2)
        self.assertIn("is satisfiable", self.paratab("check", self.write("proof", proof), *logic).stdout)

    def test_no_clauses_are_written_whose_solution_may_be_one(self):
        done = self.paratab("decide", "--dimacs", "clauses", "--logic", CASES / "no-contradiction.logic", "p, ~p |- q", status=2)
        self.assertIn("may not extend", done.stderr)

    def test_check_rejects_one(self):
        self.write("row", "Countermodel\np = T\n~p = T\nq = F\n")
        report = self.paratab("check", "row", "--logic", CASES / "no-contradiction.logic", "--problem", "p, ~p |- q", status=1).stdout
        self.assertIn("not known to extend", report)


class UnsettledProblems(ProgramTest):
    def test_the_verdict_is_unknown_and_the_row_is_given(self):
        for command in (["decide"], ["decide", "--certify"], ["prove"]):
            [result] = self.objects(*command, "--logic", UNVALUED, "p, ~p |- q", status=3)
            self.assertEqual((result["verdict"], result["countermodel"]["values"]), ("unknown", ["1", "1", "0"]))
            self.assertTrue(result["countermodel"]["subformulas_only"])
            self.assertIn("With the line 'valued ~A'", result["countermodel"]["advice"])
            self.assertNotIn("certified", result)

    def test_no_format_says_invalid(self):
        for command, styles in (("decide", "text latex szs"), ("prove", "text forest bussproofs svg"), ("table", "text json latex"),
                                ("compare", "text json latex")):
            for style in styles.split():
                output = self.paratab(command, "--format", style, "--logic", UNVALUED, "p, ~p |- q", status=3).stdout
                self.assertNotRegex(output, "invalid|CounterSat|Countermodel:", (command, style))
                self.assertRegex(output, "extend|subformulas_only", (command, style))

    def test_a_sheet_does_not_say_that_the_row_refutes(self):
        done = self.paratab("table", "--format", "csv", "--logic", UNVALUED, "p, ~p |- q", status=3)
        self.assertIn("1,0,1,candidate", done.stdout.splitlines())
        self.assertIn("not known to extend", done.stderr)

    def test_the_advice_settles_it(self):
        self.write("mended.logic", UNVALUED.read_text() + "valued ~A\n")
        self.assertEqual(self.objects("decide", "--logic", "mended.logic", "p, ~p |- q")[0]["verdict"], "invalid")

    def test_check_takes_the_result_for_what_it_says(self):
        for style in ("text", "json"):
            output = self.paratab("prove", "--format", style, "--logic", UNVALUED, "p, ~p |- q", status=3).stdout
            self.assertIn("is unknown", self.paratab("check", self.write("result", output), "--logic", UNVALUED, status=3).stdout)
            self.paratab("check", self.write("result", output.replace("unknown", "invalid")), "--logic", UNVALUED, status=1)

    def test_recover_does_not_call_a_set_too_small(self):
        self.write("mine.logic", UNVALUED.read_text() + "abbreviation @A = A^1\n")
        [result] = self.objects("recover", "--logic", "mine.logic", "p, ~p |- q", status=3)
        self.assertEqual((result["verdict"], result["complete"]), ("unknown", False))


class Promises(ProgramTest):
    def test_a_false_one_is_refuted_and_ignored(self):
        for name, problem in VALID.items():
            self.write("mine.logic", (CASES / f"{name}.logic").read_text() + "valuations extend\n")
            done = self.paratab("decide", "--logic", "mine.logic", problem)
            self.assertIn("'valuations extend' is false", done.stderr, name)
            self.assertIn("Verdict: valid", done.stdout)

    def test_a_verdict_says_that_it_rests_on_one(self):
        problem = "[]p -> [][]p | <>q & <>~q"
        self.paratab("decide", "--logic", self.write("mine.logic", UNPROVED), "<>q & <>~q |- p", status=3)
        self.write("mine.logic", UNPROVED + "valuations extend\n")
        [result] = self.objects("decide", "--certify", "--logic", "mine.logic", problem)
        self.assertEqual((result["verdict"], result["certified"], result["promised"]), ("invalid", False, True))
        self.assertIn("invalid (on the word of the logic's file)", self.paratab("decide", "--certify", "--logic", "mine.logic", problem).stdout)


class Bases(ProgramTest):
    def test_the_solvers_word_is_not_certified(self):
        for command in ("decide", "levels", "recover"):
            self.assertIs(self.objects(command, "p |- p")[0]["certified"], False, command)
            self.assertIs(self.objects(command, "--certify", "p |- p")[0]["certified"], True, command)
        self.assertIs(self.objects("prove", "--max-lines", "2", "~~p -> p", status=3)[0]["certified"], False)
        self.assertNotIn("certified", self.objects("prove", "~~p -> p")[0])

    def test_stored_results_in_a_logic_with_restrictions_open(self):
        stored = FIXTURES.parent / "restrictions"
        for name in ("results.txt", "results.json"):
            report = self.paratab("check", stored / name, "--logic", stored / "own.logic").stdout
            self.assertRegex(report, "^Accepted.* is valid .*\nAccepted.* is invalid .*\n$")


class Marks(ProgramTest):
    def marks(self, logic, kind, problem, answer):
        self.write("a.toml", f"logic = '{CASES / logic}.logic'\n[[exercise]]\nid = '1'\nkind = '{kind}'\nproblem = '{problem}'\npoints = 4\n")
        [grade] = self.objects("grade", "a.toml", self.write("sample.txt", f"## 1\n{answer}\n"))
        return grade["exercises"][0]["score"], grade["exercises"][0]["status"]

    def test_the_right_verdict_gets_its_mark(self):
        for name, problem in VALID.items():
            self.assertEqual(self.marks(name, "verdict", problem, "valid"), (4, "final"), name)
            self.assertEqual(self.marks(name, "verdict", problem, "invalid"), (0, "final"), name)

    def test_no_mark_is_final_on_an_unsettled_problem(self):
        for kind, answer in (("verdict", "valid"), ("verdict", "invalid"), ("countermodel", "p = 1, ~p = 1, q = 0"),
                             ("tableau", "1(p)\n1(~p)\n0(q)\nopen")):
            self.assertEqual(self.marks("bivaluations-unvalued", kind, "p, ~p |- q", answer)[1], "review", (kind, answer))

    def test_values_that_only_a_dead_row_escapes_are_not_marked_wrong(self):
        self.assertEqual(self.marks("no-contradiction", "countermodel", "p |- ~p", "p = T, ~p = F"), (4, "final"))
        self.assertEqual(self.marks("no-contradiction", "countermodel", "p |- ~p", "p = T")[1], "review")

    def test_an_open_branch_whose_row_does_not_extend_earns_nothing(self):
        self.assertEqual(self.marks("no-contradiction", "tableau", "p, ~p |- q", "T(p)\nT(~p)\nF(q)\nopen"), (0, "review"))

    def test_only_settled_problems_are_set(self):
        self.paratab("exercises", "--logic", CASES / "ipl-negation.logic", "--count", "8", "--kinds", "verdict,countermodel", "--dir", "week")
        grade = json.loads(self.paratab("grade", "week/assignment.toml", "week/key.txt", "--format", "json").stdout)
        self.assertEqual((grade["score"], grade["status"]), (grade["max_score"], "final"))


class RandomLogics(ProgramTest):
    def test_no_invalid_verdict_is_overturned(self):
        counts = collections.Counter()
        for seed in range(200):
            found, faults = random_logics.cross_examine(seed, self.folder / "random.logic")
            self.assertEqual(faults, [])
            counts += found
        self.assertGreater(min(counts["valid"], counts["invalid"]), 300)
        self.assertLess(counts["unknown"], counts.total() / 5)


if __name__ == "__main__":
    unittest.main()
