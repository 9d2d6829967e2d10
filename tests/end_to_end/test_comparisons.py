"""Each sign of a comparison is true of the problem beside it, and formulas in CSV read back."""

import csv
import unittest

from harness import ROOT, ProgramTest

FOUR = ROOT / "proofs" / "logic" / "four.logic"
SIGNS = """logic Signs
extends LFI1
connective plus prefix
  ascii +
connective same prefix
  ascii ==
connective minus prefix
  ascii --
abbreviation +A = ~~A
abbreviation ==A = A & A
abbreviation --A = A | A
"""


class Comparisons(ProgramTest):
    def sheet(self, *arguments):
        return list(csv.reader(self.paratab(*arguments, "--format", "csv").stdout.splitlines()))

    def test_a_verdict_in_a_grid_is_that_of_the_problem_beside_it(self):
        for logics, typed, rows in ((["LP", FOUR], "~(p * q) |- ~p", 2), ([FOUR, "LP"], "~(p * q) |- ~p", 2),
                                    (["C1", "LP"], r"p, \sim p |- q", 2), (["C1", "C2"], "p^(n), p, ~p |- q", 1),
                                    (["C1", "C2", "LP"], r"p^(n), p, \sim p |- q", 1)):
            _, *laws = self.sheet("compare", "--grid", "--logic", ",".join(map(str, logics)), typed)
            self.assertEqual(len(laws), rows, typed)
            for _, problem, *verdicts in laws:
                for logic, verdict in zip(logics, verdicts):
                    if verdict not in ("read otherwise", "cannot be stated"):
                        self.assertEqual(self.objects("decide", "--logic", logic, problem)[0]["verdict"], verdict)

    def test_each_reading_has_a_row_in_text_and_in_latex(self):
        command = ("compare", "--grid", "--logic", f"LP,{FOUR}", "~(p * q) |- ~p")
        rows = [" ".join(row.split()) for row in self.paratab(*command).stdout.splitlines()]
        self.assertEqual(rows[1:3], ["¬(p ∧ q) ⊢ ¬p ✗ –", "¬(p ⊗ q) ⊢ ¬p – ✓"])
        latex = self.paratab(*command, "--format", "latex").stdout
        self.assertIn(r"&\ptFails&--", latex)
        self.assertIn(r"&--&\ptHolds", latex)

    def test_a_denial_holds_where_there_is_a_countermodel(self):
        for sign in ("⊬", "⊭", "|/-", "|/=", r"\nvdash", r"\not\vdash", r"\not \models", r"\Entails/", "⊢\u0338"):
            command = ("--logic", "LP,CPL", f"p, ~p {sign} q")
            self.assertEqual(self.sheet("compare", "--grid", *command)[1], ["", "p, ~p |/- q", "holds", "fails"])
        self.assertRegex(self.paratab("compare", "--grid", *command).stdout, "p, ¬p ⊬ q +✓ +✗")
        self.assertRegex(self.paratab("compare", "--grid", "--format", "latex", *command).stdout,
                         r"\\nvdash.*&\\ptHolds&\\ptFails")
        self.assertRegex(self.paratab("compare", *command).stdout,
                         "LP +invalid, so the denial holds .*\nCPL +valid, so the denial fails")

    def test_formulas_in_csv_are_inert_and_read_back(self):
        self.write("signs.logic", SIGNS)
        for typed in ("@p", "@p -> q", "@p, q |- @q", "+p |- q", "==p", "--p & q", "|- @p, q"):
            [meant] = self.objects("decide", "--logic", "signs.logic", typed)
            cell = self.sheet("compare", "--grid", "--logic", "signs.logic", typed)[1][1]
            self.assertNotIn(cell[0], "=+-@'")
            self.assertEqual(self.objects("decide", "--logic", "signs.logic", cell)[0]["formulas"], meant["formulas"])
            headings = self.sheet("table", "--logic", "signs.logic", typed)[0][:-1]
            self.assertFalse([heading for heading in headings if heading[0] in "=+-@'"])
            self.assertEqual({self.objects("decide", "--logic", "signs.logic", heading)[0]["formulas"][-1]["text"]
                              for heading in headings}, {formula["text"] for formula in meant["formulas"]})


if __name__ == "__main__":
    unittest.main()
