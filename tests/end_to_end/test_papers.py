"""What a paper prints: grids, recoveries, forms of a table, sheets, and an author's own tableau."""

import csv
import io
import os
import re
import unittest

from harness import FIXTURES, PARATAB, ROOT, ProgramTest

LAWS = "Explosion: p, ~p |- q\n=Gentle: p^(n), p, ~p |- q\nLevel: p^1, p, ~p |- q\n"


class Papers(ProgramTest):
    def test_a_grid_has_the_verdicts_of_decide(self):
        self.write("laws.txt", LAWS)
        rows = list(csv.reader(io.StringIO(self.paratab("compare", "--grid", "--logic", "C1,C2,LP", "--format", "csv", "-f", "laws.txt").stdout)))
        self.assertEqual(rows[0], ["name", "problem", "C1", "C2", "LP"])
        self.assertEqual(rows[2][:2] + rows[2][4:], ["'=Gentle", "p^(n), p, ~p |- q", "cannot be stated"])
        for column, logic in ((2, "C1"), (3, "C2")):
            self.assertEqual([row[column] for row in rows[1:]], [result["verdict"] for result in self.objects("decide", "--logic", logic, "-f", "laws.txt")])
        self.assertRegex(self.paratab("compare", "--grid", "--countermodels", "--logic", "C1,C2", "-f", "laws.txt").stdout,
                         r"Level .* ✓ +✗ 3\n(?s:.*)\n3: p = t1, q = F\n")

    def test_a_grid_with_a_faulty_law_is_not_written(self):
        self.write("laws.txt", LAWS + "p &\n")
        self.assertIn("line 4", self.paratab("compare", "--grid", "-f", "laws.txt", "-o", "grid.txt", status=2).stderr)
        self.assertFalse((self.folder / "grid.txt").exists())
        self.paratab("compare", "--format", "csv", "p", status=2)
        self.paratab("compare", "--grid", "--format", "json", "p", status=2)

    def test_the_command_in_a_fragment_makes_it_again(self):
        self.write("laws.txt", LAWS)
        self.write("my proof.txt", "F(p | ~p)\nF(p)\nF(~p)\nT(p)\nx\n")
        (self.folder / "paratab").symlink_to(PARATAB)
        for command in (["compare", "--logic", "C1,C2", "p^(n), p, ¬p ⊢ q'"], ["compare", "--grid", "--countermodels", "-f", "laws.txt"],
                        ["levels", "--up-to", "3", "p^(n), p, ~p |- q"], ["recover", "--sets", "1", "--logic", "LFI1", "p, ~p |- q"],
                        ["table", "--columns", "p, ~p", "--order", "false-first", "p"], ["rules", "--logic", "Cn", "--only", "rules"],
                        ["check", "my proof.txt", "--problem", "p | ~p"]):
            fragment = self.paratab(*command, "--format", "latex").stdout
            made_by = re.search(r"^% Made by: (.*)", fragment, re.M)[1]
            self.assertEqual(self.call("bash", "-c", made_by, env={**os.environ, "PATH": f"{self.folder}:{os.environ['PATH']}"}).stdout, fragment)

    def test_recover_names_entries_of_formulas(self):
        found, holds, never = self.objects("recover", "-f", "-", input="p -> q |- ~q -> ~p\np, q |- q\np |- q\n")
        self.assertEqual([[found["formulas"][entry]["text"] for entry in each] for each in found["assumptions"]], [["q"]])
        self.assertEqual([holds["assumptions"], holds["needed_premises"], never["assumptions"]], [[[]], [[1]], []])
        self.assertIn("no connective @", self.paratab("recover", "--logic", "LP", "p", status=2).stderr)

    def test_forms_of_a_table(self):
        def rows(*options):
            return self.paratab("table", "--format", "csv", *options).stdout.split()[-8:]
        self.assertEqual(rows("--discarded", "p & ~p")[-6:], ["T,F,F,yes", "t,T,T,no", "t,T,t,discarded", "t,t,T,no", "t,t,t,discarded", "F,T,F,yes"])
        self.assertEqual(rows("--logic", "CPL", "--values", "bivaluation", "--order", "false-first", "p -> q")[-4:],
                         ["0,0,1,no", "0,1,1,no", "1,0,0,yes", "1,1,1,no"])
        self.assertIn("--columns", self.paratab("table", "--columns", "p &", "p", status=2).stderr)
        self.assertIn("snapshot", self.paratab("table", "--logic", FIXTURES / "four.logic", "--values", "bivaluation", "p", status=2).stderr)
        self.paratab("table", "--discarded", "--format", "json", "p", status=2)

    def test_chosen_columns_claim_no_more_than_they_show(self):
        self.assertEqual(self.paratab("table", "--columns", "p", "--format", "csv", "p |- ~~p").stdout.split(), ["p", "T", "t", "F"])
        rows = self.paratab("table", "--logic", "C20", "--columns", "p, p^(n)", "--format", "csv", "p").stdout.splitlines()[1:]
        self.assertEqual([row.split(",")[1] for row in rows], ["T", *"F" * 20, "T"])

    def test_sheets(self):
        self.assertIn("leave out --only", self.paratab("rules", "--only", "tables", "--format", "json", status=2).stderr)
        self.assertRegex(self.paratab("rules", "--ascii", "--only", "tables").stdout, r"\nA +\| +~A\nT +\| +F\n(?!(?s:.*)rules)")
        self.assertIn("T(A), T(B)  |  T(A), t(B)  |  t(A), T(B)  |  t(A), t(B)", self.paratab("rules").stdout)
        self.assertNotRegex(self.paratab("rules", "--logic", "C2").stdout, r"\bn\b|t\[")
        general = self.paratab("rules", "--logic", "Cn", "--ascii").stdout
        self.assertIn("{t[k+1..n-1]}(A)", general)
        self.assertNotRegex(general, r"(?<!Ax)\d\d")
        self.assertRegex(self.paratab("rules", "--ascii", "--rules", "compact").stdout, r"D\(A -> B\), D\(A\) +=> +D\(B\)")

    def test_only_a_right_tableau_is_typeset(self):
        self.write("mine.txt", "10. F(p | ~p)\n20. F(p)\n30. F(~p)\n40. T(p)\nx\n")
        self.assertRegex(self.paratab("check", "mine.txt", "--format", "forest").stdout, r"ptNumber\{40\}.*\\neg\}\}\{30\}")
        self.assertIn("× 20, 40", self.paratab("check", "mine.txt", "--format", "svg").stdout)
        self.write("wrong.txt", "F(p | ~p)\nF(p)\nF(~p)\nt(p)\nx\n")
        self.assertIn("Rejected", self.paratab("check", "wrong.txt", "--format", "prooftrees", "-o", "wrong.tex", status=1).stderr)
        self.assertFalse((self.folder / "wrong.tex").exists())

    def test_a_row_that_may_not_extend_says_so_outside_any_macro(self):
        logic = ROOT / "tests/cases/logics/bivaluations-unvalued.logic"
        for command in ("prove", "decide", "table"):
            fragment = self.paratab(command, "--logic", logic, "--format", "latex", "p, ~p |- q", status=3).stdout
            self.assertRegex(fragment, r"\\noindent It is not settled whether (?s:.*?) not known to extend")


if __name__ == "__main__":
    unittest.main()
