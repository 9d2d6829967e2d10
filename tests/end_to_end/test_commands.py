"""Exit statuses, streams, formats and batches."""

import json
import os
import pty
import subprocess
import unittest
from xml.etree import ElementTree

import jsonschema
from harness import FIXTURES, PARATAB, ROOT, ProgramTest, random_problems


class Commands(ProgramTest):
    def test_json_is_as_the_manual_shows(self):
        self.assertEqual(self.objects("prove", "p | ~p"), [{
            "format": 1, "logic": "C1", "rules": "derived",
            "formulas": [{"op": "atom", "name": "p", "text": "p"}, {"op": "not", "args": [0], "text": "~p"},
                         {"op": "or", "args": [0, 1], "text": "p | ~p"}],
            "premises": [], "conclusion": 2, "verdict": "valid",
            "tableau": [
                {"id": 1, "labels": ["F"], "formula": 2},
                {"id": 2, "parent": 1, "step": 1, "rule": "F|", "from": [1], "labels": ["F"], "formula": 0},
                {"id": 3, "parent": 2, "step": 1, "rule": "F|", "from": [1], "labels": ["F"], "formula": 1},
                {"id": 4, "parent": 3, "step": 2, "rule": "F~", "from": [3], "labels": ["T"], "formula": 0,
                 "closed": {"rule": "clash", "by": [2, 4]}}]}])

    def test_every_kind_of_result_fits_the_schema(self):
        schema = jsonschema.Draft202012Validator(json.loads((ROOT / "docs/result.schema.json").read_text()))
        self.write("p.txt", "\n".join(random_problems(1, 20) + ["a: D(p), F(q)", "@p, p |-", "p &"]))
        for command in (["prove", "--max-lines", "30", "--shortest"], ["prove", "--rules", "compact", "--logic", "C9"],
                        ["decide", "--models", "2"], ["table", "--max-rows", "50"], ["levels"]):
            results = self.objects(*command, "-f", "p.txt", status=2)
            self.assertEqual(len(results), 23)
            for result in results:
                schema.validate(result)
        self.assertFalse(schema.is_valid({"format": 1, "verdict": "true"}))

    def test_exit_statuses(self):
        self.assertIn("p = t1", self.paratab("prove", "--logic", "c_2", "p^1, p, ~p |- q").stdout)
        self.paratab("decide", "-p | p", "--expect", "valid")
        self.paratab("decide", "p", "--expect", "valid", status=1)
        for usage in (["prove"], ["prove", "p &"], ["prove", "--logic", "C0", "p"], ["proof", "p"], [],
                      ["prove", "--max-lines", "-1", "p"], ["prove", "--format", "csv", "p"],
                      ["prove", "--document", "p"], ["check", "absent.txt"]):
            self.assertEqual(self.paratab(*usage, status=2).stdout, "")
        self.assertIn("--rules compact", self.paratab("prove", "--max-lines", "5", "~~p -> p", status=3).stderr)
        self.assertIn("strong negation", self.paratab("decide", r"\sim p").stderr)
        self.assertRegex(self.paratab("--version").stdout, r"^paratab \d+\.\d+\.\d+\n")

    def test_shortest_gives_the_best_found_when_it_cannot_finish(self):
        problem = "p0, " + ", ".join(f"p{i} -> p{i + 1}" for i in range(300)) + " |- p300"
        [result] = self.objects("prove", "--shortest", "--rules", "compact", problem)
        self.assertEqual((result["smallest"], len(result["tableau"])), (False, 602))

    def test_a_bad_line_has_its_place_and_the_others_are_answered(self):
        self.write("p.txt", "# note\r\none: p\r\n\r\ntwo: ¬p ∧\r\np -> p".encode("utf-16"))
        first, error, last = self.objects("decide", "-f", "p.txt", status=2)
        self.assertEqual((first["name"], last["verdict"]), ("one", "valid"))
        self.assertEqual((error["error"]["line"], error["error"]["column"]), (4, 10))

    def test_batches_keep_their_order_on_any_number_of_threads(self):
        text = "".join(f"{i}: {problem}\n" for i, problem in enumerate(random_problems(2, 3000)))
        alone, together = (self.paratab("decide", "-f", "-", "-j", jobs, input=text) for jobs in (1, 7))
        self.assertEqual(alone.stdout, together.stdout)
        self.assertRegex(together.stderr, r"^3000 problems in .*valid\n$")

    def test_colour_needs_a_terminal_and_consent(self):
        for no_colour, coloured in (("", True), ("1", False)):
            screen, terminal = pty.openpty()
            subprocess.run([PARATAB, "prove", "p -> p"], stdout=terminal, check=True,
                           env={"NO_COLOR": no_colour, "TERM": "xterm"})
            os.close(terminal)
            self.assertEqual(b"\x1b[" in os.read(screen, 10_000), coloured)
            os.close(screen)
        self.assertNotIn("\x1b", self.paratab("prove", "p -> p").stdout)

    def test_dimacs_is_satisfiable_exactly_for_invalid_problems(self):
        for index, problem in enumerate(random_problems(3, 60)):
            [result] = self.objects("decide", problem, "--dimacs", "p.cnf", "--logic", ["C1", "C3", "mbCcl"][index % 3])
            self.call("cadical", "-q", "p.cnf", status=10 if result["verdict"] == "invalid" else 20)

    def test_tptp_and_szs(self):
        szs = ("decide", "--format", "szs")
        self.assertIn("% SZS status Theorem for problem\n", self.paratab(*szs, "-f", FIXTURES / "problem.p").stdout)
        self.assertIn("% SZS status CounterSatisfiable for", self.paratab(*szs, "p, ~p |- q").stdout)
        self.assertIn("% SZS status Satisfiable for", self.paratab(*szs, "p, ~p |-").stdout)

    def test_szs_says_why_a_problem_has_no_verdict(self):
        for content, status in (("fof(a, axiom, ![X]: p(X)).", "Inappropriate"), ("thf(a, axiom, p).", "Inappropriate"),
                                ("fof(a, axiom, p &).", "InputError"), ("fof(a, axiom, " + "(" * 100_001, "ResourceOut")):
            done = self.paratab("decide", "--format", "szs", "-f", self.write("SYN000+1.p", content), status=2)
            self.assertEqual(done.stdout, f"% SZS status {status} for SYN000+1\n")
        done = self.paratab("decide", "--format", "szs", "-f", "-", input="my law: p &\n∀x p", status=2)
        self.assertEqual(done.stdout, "% SZS status InputError for my_law\n% SZS status Inappropriate for line_2\n")

    def test_an_unknown_option_is_named(self):
        for command in (["levels", "--logic", "C1", "--file", "F"], ["levels", "--logic=C1", "p"], ["--logic", "C1", "prove", "p"]):
            self.assertIn("unknown option --logic", self.paratab(*command, status=2).stderr)
        self.assertIn("unknown option --hnit", self.paratab("check", "--hnit", status=2).stderr)

    def test_logics_whose_restrictions_leave_no_valuation(self):
        cases = ROOT / "tests/cases/logics"
        done = self.paratab("decide", "--logic", cases / "crash.logic", "--expect", "valid", "p^2 & q")
        self.assertIn("no valuation", done.stderr)
        self.paratab("prove", "--rules", "compact", "--logic", cases / "rejected.logic", "--expect", "unsatisfiable", "-f", cases / "rejected.txt")

    def test_a_file_is_tptp_by_what_follows_its_comments(self):
        self.write("long.txt", "% a comment\n" * 10_000 + "fof(a, conjecture, p | ~p).")
        self.assertEqual(self.objects("decide", "-f", "long.txt")[0]["verdict"], "valid")
        error, result = self.objects("decide", "-f", "-", input="% a comment\np | ~p", status=2)
        self.assertIn("starts with #", error["error"]["message"])
        self.assertEqual(result["verdict"], "valid")

    def test_an_author_learns_what_a_file_holds(self):
        self.assertIn("p, ¬p ⊢ q is invalid", self.paratab("prove", "--format", "forest", "-o", "a.tex", "p, ~p |- q").stderr)
        self.assertIn("--format", self.paratab("prove", "-o", "b.tex", "p").stderr)
        self.assertIn("no problem", self.paratab("prove", "--expect", "valid", "-f", "-", input="# none\n", status=2).stderr)
        several = self.paratab("prove", "--format", "forest", "-f", "-", input="First: p\nSecond: p -> p").stdout
        self.assertRegex(several, r"(?s)textbf{First}.*is invalid in.*textbf{Second}.*is valid in")
        for style in ("forest", "bussproofs"):
            self.assertIn("too large", self.paratab("prove", "--format", style, "--box", "--logic", "C12", "p & q |- q", status=2).stderr)

    def test_check_goes_on_after_a_record_that_it_cannot_read(self):
        proofs = self.paratab("prove", "--format", "json", "-f", "-", input="p -> p\np &\np", status=2).stdout
        done = self.paratab("check", "-", input=proofs, status=2)
        self.assertEqual(done.stdout.count("Accepted"), 2)
        self.assertIn("line 2", done.stderr)
        first, error, last = proofs.splitlines()
        for broken in (error, first[:60], first[:-1], "paratab: a message", "{}", '{"format":1,"logic":"C0"}'):
            for lines in ([first, broken, last], [error, first, broken, broken, last]):
                done = self.paratab("check", "-", input="\n".join(lines), status=2)
                self.assertEqual(done.stdout.count("Accepted"), 2, broken)
        texts = [self.paratab("prove", problem).stdout for problem in ("p -> p", "p")]
        done = self.paratab("check", "-", input=texts[0].replace("C1", "Other") + texts[1], status=2)
        self.assertEqual(done.stdout.count("Accepted"), 1)

    def test_table_levels_and_compare(self):
        self.assertEqual(len(self.objects("table", "-f", ROOT / "proofs/paper-example.txt")[0]["rows"]), 6)
        self.assertIn("valid in C1 to C3, invalid from C4 on", self.paratab("levels", "p^(3), p, ~p |- q").stdout)
        self.assertEqual(self.objects("levels", "~~p -> p")[0]["valid_up_to"], "all")
        [compared] = self.objects("compare", "--logic", "LP,LFI1", "p, p -> q |- q")
        self.assertEqual([result["verdict"] for result in compared["results"]], ["invalid", "valid"])

    def test_compare_shows_each_logics_reading(self):
        for logics in ("C1,C2,mbCci", "mbCci,C2,C1"):
            [compared] = self.objects("compare", "--logic", logics, "~@p |- p & ~p")
            verdicts = {result["logic"]: result["verdict"] for result in compared["results"]}
            self.assertEqual(len(compared["readings"]), 3)
            for reading in compared["readings"]:
                [logic] = reading["logics"]
                self.paratab("decide", "--logic", logic, "--expect", verdicts[logic], reading["problem"])
        self.assertIn("p⁽²⁾ ⊢ ∘p   (in C2)", self.paratab("compare", "--logic", "C1,C2", "p^(n) |- @p").stdout)

    def test_svg_is_well_formed_and_has_every_line(self):
        picture = ElementTree.fromstring(self.paratab("prove", "--format", "svg", "<b>: ~~p -> p").stdout)
        self.assertEqual(len(picture.findall(".//*[@data-line]")), 11)

    def test_a_users_restricted_logic_needs_no_promise(self):
        declared = (ROOT / "calculus/logics/mbCcl.logic").read_text()
        self.write("mine.logic", declared.replace("valuations extend", ""))
        proof = self.paratab("prove", "--logic", "mine.logic", "--format", "json", "p |- q").stdout
        self.assertEqual(json.loads(proof)["verdict"], "invalid")
        self.assertIn("--logic", self.paratab("check", "-", input=proof, status=2).stderr)
        self.assertIn("is invalid", self.paratab("check", "-", "--logic", "mine.logic", input=proof).stdout)

    def test_check_holds_a_proof_to_what_was_asked(self):
        for style in ("text", "json"):
            proof = self.paratab("prove", "--format", style, "p^1 |- (~p)^1").stdout
            self.paratab("check", "-", "--problem", "p° ⊢ (¬p)°", input=proof)
            for other in (["--problem", "p |- p"], ["--logic", "C2"], ["--rules", "basic"]):
                self.paratab("check", "-", *other, input=proof, status=1)
            self.paratab("check", "-", input=proof.replace("valid", "invalid"), status=1)

    def test_stored_files_of_format_1_still_open(self):
        for name, count in (("proofs.json", 10), ("proofs.txt", 6), ("tableau.txt", 1)):
            self.assertEqual(self.paratab("check", FIXTURES / name).stdout.count("Accepted"), count)
        self.assertEqual([result["verdict"] for result in self.objects("decide", "-f", FIXTURES / "problems.txt")],
                         ["valid", "invalid", "valid", "satisfiable", "satisfiable"])
        self.paratab("decide", "--logic", FIXTURES / "four.logic", "--expect", "valid", "p * q |- p")
        self.assertEqual(self.objects("grade", FIXTURES / "assignment.toml", FIXTURES / "answers.txt")[0]["score"], 12)
        self.assertEqual(self.paratab("exercises", FIXTURES / "variants.toml").stdout.count("[[student]]"), 2)


if __name__ == "__main__":
    unittest.main()
