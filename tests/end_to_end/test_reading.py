"""Constants, several conclusions, both directions and the built-in logics, through every command."""

import json
import re
import unittest
import zipfile

from harness import ROOT, ProgramTest

WORD_ATOMS = ROOT / "tests" / "fixtures" / "word-atoms"
MIXED = "p xor q, •p | $true |- p nor $false, p nand q"
ASSIGNMENT = """logic = "C1"
[[exercise]]
id = 1
kind = "tableau"
problem = "~~p -||- p"
points = 4
[[exercise]]
id = 2
kind = "countermodel"
problem = "~~p -||- p"
[[exercise]]
id = 3
kind = "table"
logic = "LFI1"
problem = "•p |- $false, ~p"
[[exercise]]
id = 4
kind = "tableau"
problem = "p | q, $true |- p, q"
[[exercise]]
id = 5
kind = "countermodel"
logic = "LFI1"
problem = "•p |- $false, q"
[[exercise]]
id = 6
kind = "verdict"
problem = "p + q |- p"
"""


class Reading(ProgramTest):
    def test_new_symbols_reach_every_format_and_check_reads_them_back(self):
        for rules in ("basic", "derived", "compact"):
            for form in (["--format", "json"], ["--ascii"], []):
                self.write("proof", self.paratab("prove", "--logic", "CPL", "--rules", rules, *form, MIXED).stdout)
                self.assertIn("is valid in CPL", self.paratab("check", "proof", "--problem", MIXED).stdout)
        for command, form, shown in (("prove", "forest", r"p \oplus q"), ("prove", "bussproofs", r"\bot"),
                                     ("prove", "svg", "↑"), ("decide", "szs", "p xor q"), ("table", "text", "•p"),
                                     ("table", "latex", r"\top"), ("compare", "text", "⊢ p ↓ ⊥, p ↑ q")):
            self.assertIn(shown, self.paratab(command, "--logic", "CPL", "--format", form, MIXED).stdout)

    def test_json_lists_conclusions_and_notes(self):
        [result] = self.objects("decide", "p | 0 |- q, True")
        self.assertIsNone(result["conclusion"])
        self.assertEqual([result["formulas"][i]["text"] for i in result["conclusions"]], ["q", "$true"])
        self.assertEqual(result["formulas"][1]["op"], "bot")
        self.assertIn("$false", result["notes"][0])
        self.assertIn(result["notes"][0], self.paratab("decide", "p | 0").stderr)
        [plain] = self.objects("decide", "~(p & ~p)")
        self.assertEqual(plain["formulas"][-1]["text"], "p^1")
        self.assertFalse({"notes", "conclusions"} & set(plain))

    def test_both_directions_are_answered_in_order(self):
        self.write("laws", "p -||- ~~p\np -||- (\nq\n")
        results = self.objects("decide", "--file", "laws", status=2)
        self.assertEqual([result.get("verdict") for result in results], ["invalid", "valid", None, "invalid"])
        self.assertEqual(len(self.objects("levels", "p ⊣⊢ ~~p")), 2)
        self.assertIn("one problem", self.paratab("prove", "--format", "svg", "p -||- p & p", status=2).stderr)

    def test_check_wants_a_proof_of_each_direction(self):
        both = "p & q -||- q & p"
        self.write("both", self.paratab("prove", both).stdout)
        self.assertEqual(self.paratab("check", "both", "--problem", both).stdout.count("Accepted"), 2)
        self.write("one", self.paratab("prove", "q & p |- p & q", "--format", "json").stdout)
        self.assertIn("right to left", self.paratab("check", "one", "--problem", both, status=1).stderr)

    def test_each_kind_of_exercise_takes_them_and_its_key_has_full_marks(self):
        self.write("a.toml", ASSIGNMENT)
        made = self.paratab("exercises", "a.toml", "--key", "key.txt")
        self.assertIn("exercise 6: '+' is read as '|'", made.stderr)
        [grade] = self.objects("grade", "a.toml", "key.txt")
        self.assertEqual({mark["id"]: mark["score"] for mark in grade["exercises"]},
                         {"1a": 2, "1b": 2, "2": 1, "3": 1, "4": 1, "5": 1, "6": 1})

    def test_an_ambiguous_problem_gets_no_verdict(self):
        for typed, column in ("P -> Q, P : Q", 11), ("q, pvq |- q", 4), ("p # q", 3), ("p -> q ⟹ q -> p", 8):
            done = self.paratab("decide", typed, status=2)
            self.assertEqual(done.stdout, "")
            self.assertIn(f"column {column}:", done.stderr)

    def test_strong_negation_is_never_plain_beside_consistency(self):
        tables = "logic Own\nextends LP\ntable @A\n T | T\n t | F\n F | T\n"
        self.write("own.logic", tables)
        for typed in r"p, \sim p |- q", "p, ¬*p |- q":
            self.assertIn(r"abbreviation \sim A", self.paratab("decide", "--logic", "own.logic", typed, status=2).stderr)
        self.write("own.logic", tables + "abbreviation \\sim A = ~A & @A\n")
        self.assertEqual(self.objects("decide", "--logic", "own.logic", r"p, \sim p |- q")[0]["verdict"], "valid")

    def test_latex_has_no_quotes_around_an_atom(self):
        typeset = self.paratab("prove", "--format", "latex", "--document", '"top" -> top').stdout
        self.assertIn(r"\mathit{top}", typeset)
        self.assertNotRegex(typeset, r'"\\mathit|top}"')

    def test_stored_work_keeps_its_atoms(self):
        for name, verdict in ("valid.txt", "valid"), ("invalid.txt", "invalid"), ("result.json", "invalid"):
            self.assertIn(f" is {verdict} in C1", self.paratab("check", WORD_ATOMS / name).stdout)
        self.paratab("check", WORD_ATOMS / "derivation.txt")
        self.paratab("check", WORD_ATOMS / "valid.txt", "--problem", '"pvq" -> "top", pvq |- top | "Cpq"')
        [grade] = self.objects("grade", WORD_ATOMS / "assignment.toml", WORD_ATOMS / "key.txt")
        self.assertEqual([mark["score"] for mark in grade["exercises"]], [1, 1, 1])

    def test_an_answer_may_spell_the_constant_of_its_problem_as_a_word(self):
        proof = self.paratab("prove", "--logic", "CPL", "--ascii", "p | $true").stdout
        self.write("proof", re.sub(r"(F\(|\| )\$true", r"\1True", proof))
        self.assertIn("is valid in CPL", self.paratab("check", "proof", "--problem", "p | True").stdout)

    def test_a_file_of_results_names_each_problem_that_it_lacks(self):
        self.write("laws", "p -> p\nBroken *) 50%: p &\nq | ~q\n")
        for command, line in ((["derive", "--format", "lean"], "-- Broken"), (["derive", "--format", "coq"], r"\(\* Broken"),
                              (["prove", "--format", "latex", "--document"], r".*Broken.*50\\%"),
                              (["table", "--format", "csv"], '"?Broken')):
            self.paratab(*command, "--file", "laws", "-o", "out", status=2)
            self.assertRegex((self.folder / "out").read_text(), f"(?m)^{line}.* line 2 has no result here: expected a formula")
        self.write("laws", "p\np & q & r\n")
        self.assertIn("line 2 has no result", self.paratab("table", "--format", "csv", "--max-rows", "5", "-f", "laws", status=3).stdout)


class Macros(ProgramTest):
    def setUp(self):
        super().setUp()
        self.paper = "\\documentclass{article}\n\\newcommand{\\IMP}{\\mathbin{\\to}}\\def\\EQ{\\dashv\\vdash}\n"
        self.write("paper.tex", self.paper)

    def test_each_command_that_reads_problems_takes_them(self):
        self.write("laws", "K: p \\IMP q \\IMP p\n")
        for command in ("prove", "decide", "table", "derive", "compare", "levels", "recover"):
            plain = self.objects(command, "K: p -> q -> p")
            self.assertEqual(len(plain), 1)
            for given in (["K: p \\IMP q \\IMP p"], ["--file", "laws"]):
                [result] = self.objects(command, "--macros", "paper.tex", *given)
                for field in ("formulas", "verdict"):
                    self.assertEqual(result.get(field), plain[0].get(field))
        self.write("proof", self.paratab("prove", "p -> p").stdout)
        self.assertIn("Accepted", self.paratab("check", "proof", "--macros", "paper.tex", "--problem", "p \\IMP p").stdout)
        self.assertIn("q → p", self.paratab("table", "p & q", "--macros", "paper.tex", "--columns", "q \\IMP p").stdout)
        self.assertIn("one problem", self.paratab("prove", "--format", "svg", "--macros", "paper.tex", "p \\EQ p", status=2).stderr)

    def test_faults_name_their_file_and_the_option(self):
        self.assertIn("--macros", self.paratab("decide", "p \\IMP p", status=2).stderr)
        self.write("bad.tex", "\n\\newcommand{\\a}{p")
        self.assertRegex(self.paratab("decide", "--macros", "bad.tex", "p", status=2).stderr, "bad.tex.*2.*16.*never closed")

    def test_no_output_replaces_the_file(self):
        for option in ("--output", "--dimacs"):
            self.assertIn("is an input", self.paratab("decide", "--macros", "paper.tex", option, "./paper.tex", "p", status=2).stderr)
        self.assertEqual((self.folder / "paper.tex").read_text(), self.paper)


class OtherFormats(ProgramTest):
    def test_a_file_of_another_tool_is_refused_whole(self):
        for name, file, text in (("DIMACS", "a", "c\nc made by hand\np cnf 2 2\n1 -2 0\n1\n0\n"),
                                 ("DIMACS", "a", "c a long header\n" * 20_000 + "c\np cnf 1 1\n1 0\n"),
                                 ("DIMACS", "a", "1 -2 0\r\n0\r\n"),
                                 ("SMT-LIB", "a", "; note\n(set-logic QF_UF)\n(assert\n(not p)\n)\n(exit)\n"),
                                 ("SMT-LIB", "a", "(declare-const p Bool)\n(exit)"),
                                 ("KEMS", "a", "T (A->B)\nT A\nF (B)\n"),
                                 ("KEMS", "a", "T (A->B)&(B->C)\nF (A->C)\n"),
                                 ("KEMS", "a.prove", "T(a1|b1)\nTA\nF (a1)\n"),
                                 ("LWB", "a", "benchmark formulas k_d4_p.txt\nbegin\n1: (box(p0)) -> p0\nend\n")):
            self.write(file, text)
            done = self.paratab("decide", "--logic", "KT", "-f", file, status=2)
            self.assertEqual(done.stdout, "")
            self.assertIn(f"{file} is in the format of {name},", done.stderr)

    def test_problems_that_look_like_such_a_file_are_answered(self):
        for text in ("c\nc -> p\np\n", "c law: p\ncnf\n", "1\n0\n", "(assert -> p)\n(benchmark)\n", "begin\n1: p\nend\n",
                     "T (p & q)\nF (p -> p)\n", "T (p), F (q)\n", "T axiom: []p -> p\n", "T -> S\nF v G\n",
                     "benchmark formulas 1: p\n", "# p cnf 1 1\np\n"):
            results = self.objects("decide", "--logic", "KT", "-f", "-", input=text)
            self.assertEqual(len(results), text.count("\n") - text.count("#"), text)
        results = self.objects("decide", "-f", "-", input="T p\np -> p\np cnf 1 1\n", status=2)
        self.assertEqual([result.get("verdict") for result in results], [None, "valid", None])


class Logics(ProgramTest):
    def test_each_listed_name_and_alias_is_understood(self):
        [listed] = self.objects("logics")
        self.assertEqual(len(self.paratab("logics").stdout.splitlines()), 39)
        for logic in listed["logics"]:
            for name in [logic["name"], *logic["aliases"]]:
                [result] = self.objects("decide", "--logic", name, "$true |- $false")
                self.assertEqual((result["logic"], result["verdict"]), (logic["name"], "invalid"))
        [compared] = self.objects("compare", "p")
        self.assertEqual([result["logic"] for result in compared["results"]],
                         "C1 C2 C3 Cila mbCcl mbCci mbC CPL LP LFI1".split())

    def test_a_built_in_name_never_means_a_file(self):
        for name in ("FDE", "Kleene"):
            self.write(name, "logic Mine\nextends CPL\n")
        for name, meant in (("FDE", "FDE"), ("Kleene", "K3"), ("./FDE", "Mine")):
            done = self.paratab("decide", "--logic", name, "--format", "json", "p")
            self.assertEqual(json.loads(done.stdout)["logic"], meant)
            self.assertEqual(f"write ./{name} for the file" in done.stderr, meant != "Mine")

    def test_the_autograder_takes_along_the_files_that_a_logic_extends(self):
        self.write("week/mine.logic", "logic Mine\nextends lib/base.logic\n")
        self.write("week/lib/base.logic", "logic Base\nextends LP\n")
        self.write("week/a.toml", 'logic = "mine.logic"\n[[exercise]]\nid = 1\nkind = "verdict"\nproblem = "p"\n')
        self.paratab("autograder", "week/a.toml", "-o", "out.zip")
        with zipfile.ZipFile(self.folder / "out.zip") as archive:
            self.assertLessEqual({"mine.logic", "lib/base.logic"}, set(archive.namelist()))


if __name__ == "__main__":
    unittest.main()
