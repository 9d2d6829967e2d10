"""From an assignment to a gradebook, with files as people save them."""

import json
import shutil
import unittest
import zipfile

from harness import FIXTURES, ROOT, ProgramTest

ASSIGNMENT = FIXTURES / "assignment.toml"
RIGHT = (FIXTURES / "answers.txt").read_text()


def as_people_save(text, is_table=False):
    spaced = "".join(f" {line}  \n\n" for line in text.splitlines())
    forms = [text.encode("utf-8-sig"), text.replace("\n", "\r\n").encode(), text.replace("\n", "\r").encode(),
             text.encode("utf-16"), ("\ufeff" + text).encode("utf-16-be"), spaced.encode(), text.rstrip().encode()]
    if is_table:
        forms += [text.replace(",", separator).encode() for separator in (";", "\t", " , ")]
        forms.append((",,\n" + text + ",,\n").encode())
    return forms


class Course(ProgramTest):
    def zip_of(self, files):
        with zipfile.ZipFile(self.folder / "all.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return "all.zip"

    def test_a_logics_name_takes_no_word_from_the_answers(self):
        for name in ("X", "Valid", "Invalid", "Open", "F", "Not", "K3"):
            self.write(name + "/mine.logic", f"logic {name}\nextends LP\n")
            self.paratab("exercises", "--logic", name + "/mine.logic", "--count", "6", "--dir", name + "/week")
            grade = self.objects("grade", name + "/week/assignment.toml", name + "/week/key.txt")[0]
            self.assertEqual((grade["score"], grade["status"]), (grade["max_score"], "final"), name)

    def test_the_sample_course_has_the_scores_worked_out_by_rule(self):
        grades = self.objects("grade", ASSIGNMENT, ROOT / "proofs/course/submissions", "--feedback", "back")
        self.assertEqual([grade["score"] for grade in grades], [4.35, 12, 0.8])
        self.assertIn("the branch t(~p) is missing", (self.folder / "back/sample_partly_right.txt").read_text())
        strict = self.objects("grade", ASSIGNMENT, ROOT / "proofs/course/submissions", "--partial-credit", "0")
        self.assertEqual([grade["score"] for grade in strict], [1, 12, 0])

    def test_answers_and_assignments_in_any_encoding(self):
        for assignment, answers in zip(as_people_save(ASSIGNMENT.read_text()), as_people_save(RIGHT)):
            [grade] = self.objects("grade", self.write("a.toml", assignment), self.write("s.txt", answers))
            self.assertEqual(grade["score"], 12, grade)

    def test_rosters_in_any_encoding(self):
        expected = self.paratab("exercises", "--count", "2", "--roster", FIXTURES / "roster.csv").stdout
        for roster in as_people_save((FIXTURES / "roster.csv").read_text(), is_table=True):
            self.assertEqual(self.paratab("exercises", "--count", "2", "--roster", self.write("r.csv", roster)).stdout, expected)

    def test_moodle_gradebooks_in_any_encoding(self):
        archive = self.zip_of({"Sample A_11_assignsubmission_file/a.txt": RIGHT, "Sample B_12_assignsubmission_file/b.pdf": "%PDF"})
        for book in as_people_save((FIXTURES / "moodle.csv").read_text(), is_table=True):
            done = self.paratab("grade", ASSIGNMENT, archive, "--gradebook", self.write("book.csv", book))
            self.assertIn("Sample B (not graded): b.pdf: it is a PDF file", done.stdout)
            encoding = {b"\xff": "utf-16-le", b"\xfe": "utf-16-be"}.get(book[:1], "utf-8")
            before, after = (data.decode(encoding).splitlines() for data in (book, (self.folder / "book-graded.csv").read_bytes()))
            changed, told = [new for old, new in zip(before, after) if old != new]
            self.assertIn("Not graded: b.pdf: it is a PDF file", told)
            self.assertRegex(changed, r"Sample A ?[,;\t]12[,;\t] ?12\.00.*Exercise 1: 4 of 4")

    def test_a_canvas_download_fills_its_gradebook(self):
        archive = self.zip_of({"asample_LATE_11_501_hw.txt": RIGHT, "bsample_12_502_hw.txt": "## 3\ninvalid"})
        self.paratab("grade", ASSIGNMENT, archive, "--gradebook", FIXTURES / "canvas.csv", "--gradebook-output", "out.csv")
        self.assertEqual((self.folder / "out.csv").read_text().splitlines()[2:], ['"A, Sample",11,One,12', '"B, Sample",12,One,1'])

    def test_each_student_is_graded_on_their_own_variant(self):
        self.paratab("exercises", "--roster", FIXTURES / "roster.csv", "--seed", "5", "--dir", "week")
        self.assertEqual([grade["score"] for grade in self.objects("grade", "week/assignment.toml", "week/keys")], [14, 14])
        key = (self.folder / "week/keys/Sample_A_11.txt").read_text()
        copied, stranger, absent = self.objects("grade", "week/assignment.toml", self.zip_of({"b.txt": key, "stranger.txt": key}))
        self.assertLess(copied["score"], 7)
        self.assertEqual((stranger["score"], absent["score"], absent["student"]), (None, None, "Sample A"))

    def test_a_problem_in_doubt_is_graded_but_not_handed_out_again(self):
        self.write("a.toml", "exercise = [{id = 6, kind = 'verdict', problem = 'pvq, ~p |- q'}]")
        [grade] = self.objects("grade", "a.toml", self.write("s.txt", "## 6\ninvalid"))
        self.assertEqual(grade["score"], 1)
        for command in (["exercises", "a.toml", "--dir", "week"], ["autograder", "a.toml"]):
            self.assertIn("paratab: exercise 6: ", self.paratab(*command, status=2).stderr)
        self.write("a.toml", "exercise = [{id = 6, kind = 'verdict', problem = 'p -||- pvq'}]")
        self.assertEqual(self.objects("grade", "a.toml", self.write("s.txt", "## 6a\ninvalid"))[0]["exercises"][0]["status"], "review")
        self.paratab("exercises", "a.toml", "--dir", "week", status=2)
        self.assertEqual({path.name for path in self.folder.iterdir()}, {"a.toml", "s.txt"})

    def test_no_output_replaces_an_input(self):
        answers = self.write("in/a.txt", RIGHT)
        own = self.write("own/assignment.toml", ASSIGNMENT.read_text())
        for command in (["grade", own, "in", "--feedback", "in/"], ["grade", own, answers, "--feedback", "in"],
                        ["grade", own, "./in/", "--feedback", "in/back"], ["grade", own, "in", "-o", "own/assignment.toml"],
                        ["exercises", "--dir", "own"], ["exercises", own, "--roster", FIXTURES / "roster.csv", "--dir", "own", "--force"]):
            self.paratab(*command, status=2)
        self.assertEqual((answers.read_text(), own.read_text()), (RIGHT, ASSIGNMENT.read_text()))
        self.paratab("grade", own, "in", "--feedback", "in2")
        self.paratab("exercises", "--dir", "own", "--force")
        self.paratab("exercises", "--dir", "own")

    def test_names_in_an_archive_cannot_leave_the_feedback_folder(self):
        self.paratab("grade", ASSIGNMENT, self.zip_of({"../../x.txt": RIGHT, "/y.txt": RIGHT, "z.txt": RIGHT}), "--feedback", "a/b/back")
        self.assertEqual({path.parent.name for path in self.folder.rglob("*.txt")}, {"back"})

    def test_the_autograder_runs_in_a_mock_of_gradescope(self):
        shutil.copy(FIXTURES / "four.logic", self.folder)
        self.write("a.toml", ASSIGNMENT.read_text() + '[[exercise]]\nid = 6\nkind = "verdict"\nlogic = "four.logic"\nproblem = "p * q"')
        self.paratab("autograder", "a.toml", "-o", "grader.zip")
        with zipfile.ZipFile(self.folder / "grader.zip") as archive:
            self.assertTrue(archive.getinfo("run_autograder").external_attr >> 16 & 0o100)
            archive.extractall(self.folder / "mock/source")
        shutil.copy(self.folder / "mock/source/run_autograder", self.folder / "mock")
        self.write("mock/submission/answers.txt", RIGHT)
        self.write("mock/submission_metadata.json", '{"users": [{"name": "Sample A", "sid": null}]}')
        self.call("sh", "mock/source/setup.sh")
        self.call("sh", "mock/run_autograder")
        results = json.loads((self.folder / "mock/results/results.json").read_text())
        self.assertEqual(results["score"], 12)
        self.assertEqual([(test["status"], test["output_format"]) for test in results["tests"]], [("passed", "text")] * 5 + [("failed", "text")])


if __name__ == "__main__":
    unittest.main()
