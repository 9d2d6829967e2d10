"""Constants, several conclusions, both directions and the built-in logics, through every command."""

import json
import unittest
import zipfile

from harness import ProgramTest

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
problem = "pvq |- p"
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
        [result] = self.objects("decide", "p | $false |- q, True")
        self.assertIsNone(result["conclusion"])
        self.assertEqual([result["formulas"][i]["text"] for i in result["conclusions"]], ["q", "True"])
        self.assertEqual(result["formulas"][1]["op"], "bot")
        self.assertIn("$true", result["notes"][0])
        self.assertIn(result["notes"][0], self.paratab("decide", "p | True").stderr)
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
        self.assertIn("exercise 6: pvq is read as one atom", made.stderr)
        [grade] = self.objects("grade", "a.toml", "key.txt")
        self.assertEqual({mark["id"]: mark["score"] for mark in grade["exercises"]},
                         {"1a": 2, "1b": 2, "2": 1, "3": 1, "4": 1, "5": 1, "6": 1})


class Logics(ProgramTest):
    def test_each_listed_name_and_alias_is_understood(self):
        [listed] = self.objects("logics")
        self.assertEqual(len(self.paratab("logics").stdout.splitlines()), 24)
        for logic in listed["logics"]:
            for name in [logic["name"], *logic["aliases"]]:
                [result] = self.objects("decide", "--logic", name, "$true |- $false")
                self.assertEqual((result["logic"], result["verdict"]), (logic["name"], "invalid"))
        [compared] = self.objects("compare", "p")
        self.assertEqual([result["logic"] for result in compared["results"]],
                         "C1 C2 C3 Cila mbCcl mbCci mbC CPL LP LFI1".split())

    def test_a_file_wins_over_all_but_the_main_names(self):
        for name in ("FDE", "LP"):
            self.write(name, "logic Mine\nextends CPL\n")
        (self.folder / "K3").mkdir()
        done = self.paratab("decide", "--logic", "FDE", "--format", "json", "p")
        self.assertEqual(json.loads(done.stdout)["logic"], "Mine")
        self.assertIn("not the built-in logic FDE", done.stderr)
        for name in ("LP", "K3"):
            self.assertEqual(self.objects("decide", "--logic", name, "p")[0]["logic"], name)

    def test_the_autograder_takes_along_the_files_that_a_logic_extends(self):
        self.write("week/mine.logic", "logic Mine\nextends lib/base.logic\n")
        self.write("week/lib/base.logic", "logic Base\nextends LP\n")
        self.write("week/a.toml", 'logic = "mine.logic"\n[[exercise]]\nid = 1\nkind = "verdict"\nproblem = "p"\n')
        self.paratab("autograder", "week/a.toml", "-o", "out.zip")
        with zipfile.ZipFile(self.folder / "out.zip") as archive:
            self.assertLessEqual({"mine.logic", "lib/base.logic"}, set(archive.namelist()))


if __name__ == "__main__":
    unittest.main()
