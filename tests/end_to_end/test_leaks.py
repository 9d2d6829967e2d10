"""Nothing that is meant for a student gives away an answer, or anything of another student."""

import json
import tomllib
import unittest

from harness import FIXTURES, ROOT, ProgramTest

CASES = ROOT / "tests" / "cases" / "platforms"
WRONG = CASES / "wrong-verdict.txt"


class Leaks(ProgramTest):
    def test_each_student_has_files_that_name_no_one_else(self):
        self.paratab("exercises", "--roster", FIXTURES / "roster.csv", "--dir", "week")
        week = self.folder / "week"
        first, second = tomllib.loads((week / "assignment.toml").read_text())["student"]
        for own, other in ((first, second), (second, first)):
            files = sorted((week / "students").glob(f"*_{own['id']}.*"))
            self.assertEqual([path.suffix for path in files], [".tex", ".toml", ".txt"])
            for path in files:
                self.assertIn(own["name"], path.read_text())
                for secret in (other["name"], other["email"], *set(other["problems"].values()) - set(own["problems"].values())):
                    self.assertNotIn(secret, path.read_text())
            self.assertIn(own["name"], (week / "instructor/all-sheets.tex").read_text())
            self.assertNotIn(own["name"], (week / "sheet.tex").read_text())

    def test_feedback_names_no_other_student(self):
        self.paratab("exercises", "--roster", FIXTURES / "roster.csv", "--dir", "week")
        self.write("in/Sample B.txt", (self.folder / "week/students/Sample_A_11.txt").read_text() + "valid\n")
        self.assertIn("it is the work of Sample A", self.paratab("grade", "week/assignment.toml", "in", "--feedback", "back").stdout)
        self.assertNotIn("Sample A", (self.folder / "back/Sample_B_12.txt").read_text())

    def seen_on_gradescope(self, assignment, answers):
        """What Gradescope shows before publication. It shows the total only if it shows every test."""
        results = json.loads(self.paratab("grade", assignment, answers, "--format", "gradescope").stdout)
        tests = [test for test in results["tests"] if test["visibility"] == "visible"]
        self.assertLessEqual({test["visibility"] for test in results["tests"]}, {"visible", "after_published"})
        return {"output": results["output"], "tests": tests, "score": results["score"] if tests == results["tests"] else None}

    def test_by_default_gradescope_shows_the_same_for_right_and_wrong(self):
        self.paratab("exercises", "--kinds", "verdict", "-o", "made.toml")
        for assignment in (CASES / "hw.toml", CASES / "reveal-nothing.toml", "made.toml"):
            seen = self.seen_on_gradescope(assignment, WRONG)
            self.assertEqual(seen, self.seen_on_gradescope(assignment, self.write("right.txt", "## 2\ninvalid")))
            self.assertEqual((seen["tests"], seen["score"]), ([], None))
        self.assertIn("it is a PDF file", self.seen_on_gradescope(CASES / "hw.toml", self.write("a.pdf", "%PDF-1.4"))["output"])

    def test_gradescope_shows_what_the_instructor_chose(self):
        for reveal in ("correctness", "everything"):
            self.paratab("exercises", CASES / "hw.toml", "--reveal", reveal, "-o", f"{reveal}.toml")
        seen = self.seen_on_gradescope("correctness.toml", WRONG)
        self.assertEqual([(test["status"], test.get("score"), test.get("output")) for test in seen["tests"]], [("failed", None, None)] * 3)
        seen = self.seen_on_gradescope("everything.toml", WRONG)
        self.assertEqual(seen["score"], 0)
        self.assertIn("the problem is invalid", seen["tests"][1]["output"])


if __name__ == "__main__":
    unittest.main()
