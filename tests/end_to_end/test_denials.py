"""A result for a problem that was typed with a stroke through its turnstile says if that claim holds."""

import unittest

from harness import ProgramTest

CLAIMS = (("p, ~p ⊬ q", "invalid", "holds"), ("p ⊬ p", "valid", "does not hold"))


class Denials(ProgramTest):
    def test_text_and_json(self):
        for problem, verdict, outcome in CLAIMS:
            for command in ("prove", "decide", "table", "derive", "recover"):
                self.assertIn(f"Claim:   {problem.replace('~', '¬')} {outcome}\n", self.paratab(command, problem).stdout, command)
                [result] = self.objects(command, problem)
                self.assertEqual((result["verdict"], result["denial"]), (verdict, "holds" if verdict == "invalid" else "fails"), command)
        self.assertIn("p ⊬ p holds just where the problem is invalid", self.paratab("levels", "p ⊬ p").stdout)

    def test_typeset_formats(self):
        for problem, _, outcome in CLAIMS:
            for command in ("prove", "decide", "table", "derive", "recover"):
                self.assertRegex(self.paratab(command, "--format", "latex", problem).stdout, rf"\\nvdash\$ \$[pq]\$ {outcome}\.", command)
            self.assertRegex(self.paratab("prove", "--format", "svg", problem).stdout, f"⊬ [pq] {outcome}")
            self.assertRegex(self.paratab("decide", "--format", "szs", problem).stdout, f"/- [pq] {outcome}")

    def test_check_reads_such_a_result(self):
        for problem, verdict, outcome in CLAIMS:
            for command in ("prove", "derive"):
                report = self.paratab("check", "--problem", problem, self.write("result", self.paratab(command, problem).stdout)).stdout
                self.assertRegex(report, f"is {verdict} .*\nClaim: .* {outcome}\n")

    def test_csv_leaves_it_to_a_note(self):
        self.assertIn("p |/- p does not hold", self.paratab("table", "--format", "csv", "p ⊬ p").stderr)


if __name__ == "__main__":
    unittest.main()
