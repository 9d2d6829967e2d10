"""A second run renews what paratab wrote, and loses nothing that a person added."""

import csv
import shutil
import unittest
import zipfile

from harness import FIXTURES, ROOT, ProgramTest

RELEASED = ROOT / "tests" / "fixtures" / "marks"
ASSIGNMENT = (ROOT / "tests/cases/platforms/a.toml").read_text()
OTHER_WEEK = "exercise = [{id = 1, kind = 'verdict', problem = 'r -> r', points = 2}, {id = 2, kind = 'verdict', problem = 'r | s', points = 2}]"
ROSTER = '[[student]]\nname = "A"\n[[student]]\nname = "B"\n[[student]]\nname = "C"\n'
RIGHT = "## 1\nvalid\n## 2\ninvalid\n"  # 4 of 4
MOSTLY = "## 1\nvalid\n## 2\nvalid\n"  # 3 of 4
BOOK = "Name,ID,Section,Grade,Feedback comments\nA,1,One,,\nB,2,One,,\nC,3,One,,\n"


class ClassTest(ProgramTest):
    def setUp(self):
        super().setUp()
        for name, text in {"a.toml": ASSIGNMENT, "book.csv": BOOK, "in/A.txt": RIGHT, "in/B.txt": MOSTLY, "late/C.txt": MOSTLY}.items():
            self.write(name, text)

    def read(self, name):
        return (self.folder / name).read_text()


class Gradebook(ClassTest):
    def rows(self):
        with open(self.folder / "book-graded.csv", newline="", encoding="utf-8-sig") as file:
            return list(csv.reader(file))

    def save(self, rows, **dialect):
        with open(self.folder / "book-graded.csv", "w", newline="", encoding="utf-8") as file:
            csv.writer(file, **dialect).writerows(rows)

    def grades(self, submissions="in", *options):
        self.notes = self.paratab("grade", "a.toml", submissions, "--gradebook", "book.csv", *options).stderr
        return [row[3] for row in self.rows()[1:]]

    def test_a_late_file_adds_its_grade_and_takes_none_out(self):
        for roster in ("", ROSTER):
            self.write("a.toml", ASSIGNMENT + roster)
            self.write("book-graded.csv", "")
            self.assertEqual(self.grades(), ["4", "3", ""])
            for submissions in ("late", "late", "in"):
                self.assertEqual(self.grades(submissions), ["4", "3", "3"])
        self.assertEqual(self.grades("late", "--marks", self.write("m.csv", "student,exercise,score\nA,2,0.5\n")), ["4", "3", "3"])

    def test_a_typed_grade_stays_while_the_others_are_renewed(self):
        self.grades()
        header, a, b, c = self.rows()
        # A spreadsheet has sorted the rows, and writes numbers in its own way.
        self.save([header, c, a[:3] + ["2,5", "- See me;\nsoon."], b[:3] + ["3,00", b[4]]], delimiter=";")
        self.write("in/B.txt", RIGHT)
        for _ in range(2):
            self.assertEqual(self.grades(), ["2,5", "4", ""])
            self.assertEqual(self.rows()[1][4], "- See me;\nsoon.")
            self.assertIn("keeps what it had for A under Grade", self.notes)
        header, a, b, c = self.rows()
        self.save([header, a[:3], b, c])
        self.assertEqual(self.grades("in", "--marks", self.write("m.csv", "student,exercise,score\nB,1,0\n")), ["4", "1", ""])

    def test_added_rows_and_columns_stay(self):
        self.grades()
        header, a, b, c = self.rows()
        edited = [header + ["Mine"], a + ["=D2*2"], b + [""], c[:2] + ["Two", "", "", ""], ["D", "4", "", "1", "", ""]]
        self.save(edited)
        for _ in range(2):
            self.grades()
            self.assertEqual(self.rows(), edited)

    def test_a_typed_character_outlives_the_exports_code_page(self):
        self.write("book.csv", BOOK.replace("One", "Três").encode("cp1252"))
        self.paratab("grade", "a.toml", "in", "--gradebook", "book.csv")
        self.write("book-graded.csv", (self.folder / "book-graded.csv").read_text("cp1252").replace("C,3,Três,,", "C,3,Três,,p → q"))
        self.grades()
        self.assertEqual(self.rows()[3], ["C", "3", "Três", "", "p → q"])

    def test_a_new_export_brings_its_own_cells(self):
        self.grades()
        self.write("book.csv", BOOK.replace("One", "Two").replace("B,2,Two,", "B,2,Two,3.5") + "D,4,Two,,\n")
        self.assertEqual(self.grades("late"), ["4", "3.5", "3", ""])
        self.assertEqual({row[2] for row in self.rows()[1:]}, {"Two"})

    def test_a_score_typed_on_the_platform_stays_and_an_uploaded_one_is_renewed(self):
        self.grades()
        self.write("in/A.txt", MOSTLY)
        self.grades()
        self.write("book.csv", BOOK.replace("A,1,One,", "A,1,One,4.00").replace("B,2,One,", "B,2,One,3.5"))
        for submissions in ("in", "late", "in"):
            self.assertEqual(self.grades(submissions)[:2], ["3", "3.5"])

    def test_a_resubmission_under_review_does_not_keep_its_old_grade(self):
        self.grades()
        self.write("in/A.txt", "## 1\nWho can say?")
        self.assertEqual(self.grades(), ["", "3", ""])

    def test_last_weeks_copy_gives_no_grade_to_this_week(self):
        self.grades()
        earlier = self.read("book-graded.csv")
        self.write("a.toml", OTHER_WEEK)
        self.assertEqual(self.grades("late"), ["", "", "2"])
        self.assertEqual(self.read("book-graded.csv.old"), earlier)

    def test_a_copy_of_the_folder_still_knows_what_was_typed(self):
        self.grades()
        self.write("book-graded.csv", self.read("book-graded.csv").replace("One,4,", "One,1,"))
        self.folder = shutil.copytree(self.folder, self.folder / "copy")
        self.write("in/B.txt", RIGHT)
        self.assertEqual(self.grades(), ["1", "4", ""])


class Feedback(ClassTest):
    def files(self, target):
        if target.endswith(".zip"):
            with zipfile.ZipFile(self.folder / target) as archive:
                return {name: archive.read(name).decode() for name in archive.namelist()}
        return {path.name: path.read_text() for path in (self.folder / target).glob("*.txt")}

    def save(self, target, files):
        if not target.endswith(".zip"):
            for name, text in files.items():
                self.write(f"{target}/{name}", text)
            return
        with zipfile.ZipFile(self.folder / target, "w") as archive:
            for name, text in files.items():
                archive.writestr(name, text)

    def feedback(self, target, submissions="in"):
        self.notes = self.paratab("grade", "a.toml", submissions, "--feedback", target).stderr
        return self.files(target)

    def test_added_lines_are_merged_and_other_edits_are_left_alone(self):
        for target in ("back", "back.zip"):
            self.write("in/A.txt", RIGHT)
            files = self.feedback(target)
            edited = {"A.txt": files["A.txt"] + "Well done.\n", "B.txt": "See me.\n" + files["B.txt"], "all.txt": "To everyone."}
            self.save(target, edited)
            self.assertEqual(self.feedback(target), edited)
            self.assertRegex(self.notes, r"not renewed: (back/)?B\.txt")
            self.write("in/A.txt", MOSTLY)
            self.assertEqual(self.feedback(target), {**edited, "A.txt": files["B.txt"].replace("B:", "A:") + "Well done.\n"})

    def test_a_late_file_takes_no_feedback_out(self):
        for target, roster in (("one", ""), ("one.zip", ""), ("two", ROSTER), ("two.zip", ROSTER)):
            self.write("a.toml", ASSIGNMENT + roster)
            before = self.feedback(target)
            after = self.feedback(target, "late")
            self.assertIn("C: 3 of 4", after["C.txt"])
            self.assertEqual(after, {**before, "C.txt": after["C.txt"]})
            self.assertEqual(self.notes, "")

    def test_a_zip_takes_none_of_last_weeks_feedback_along(self):
        self.feedback("back.zip")
        self.write("a.toml", OTHER_WEEK)
        self.assertEqual(list(self.feedback("back.zip", "late")), ["C.txt"])

    def test_a_zip_that_cannot_be_written_again_whole_is_left_alone(self):
        files = {"scan.txt": "x" * 2_000_000}
        self.save("back.zip", files)
        self.assertEqual(self.feedback("back.zip"), files)
        self.assertIn("not renewed: back.zip", self.notes)

    def test_what_the_release_wrote_is_never_wiped(self):
        self.folder = shutil.copytree(RELEASED, self.folder / "released")
        before = self.files("feedback"), self.read("book-graded.csv")
        for _ in range(2):
            self.paratab("grade", "assignment.toml", "submissions", "--gradebook", "book.csv", "--feedback", "feedback")
            self.assertEqual((self.files("feedback"), self.read("book-graded.csv")), before)


class Handouts(ClassTest):
    def test_an_edited_file_is_left_alone_and_the_others_are_renewed(self):
        for name in ("sheet.tex", "key.tex", "key.txt", "answers.txt"):
            week = "week-" + name
            self.write("a.toml", ASSIGNMENT)
            self.paratab("exercises", "a.toml", "--dir", week)
            edited = self.read(f"{week}/{name}") + "% Mine\n"
            self.write(f"{week}/{name}", edited)
            self.write("a.toml", ASSIGNMENT.replace("Week 5", "Week 6"))
            self.assertIn(f"not renewed: {week}/{name}.", self.paratab("exercises", "a.toml", "--dir", week).stderr)
            self.assertEqual(self.read(f"{week}/{name}"), edited)
            self.assertEqual([path.name for path in (self.folder / week).glob("[!.]*") if "Week 6" not in path.read_text()], [name])
            self.paratab("exercises", "a.toml", "--dir", week, "--force")
            self.assertEqual(self.read(f"{week}/{name}.old"), edited)
            self.assertIn("Week 6", self.read(f"{week}/{name}"))

    def test_a_sheet_on_its_own_is_kept_too_and_a_stream_needs_no_record(self):
        self.assertIn("Week 5", self.paratab("exercises", "a.toml", "--sheet", "-").stdout)
        self.assertEqual(list(self.folder.glob(".*")), [])
        self.write("sheet.tex", "Mine")
        self.paratab("exercises", "a.toml", "--sheet", "sheet.tex")
        self.assertEqual(self.read("sheet.tex"), "Mine")

    def test_another_assignment_leaves_no_handout_of_the_last_one(self):
        self.paratab("exercises", "--count", "1", "--roster", FIXTURES / "roster.csv", "--dir", "week")
        self.write("week/students/Sample_A_11.txt", "Mine")
        self.paratab("exercises", "--count", "2", "--dir", "week", "--force")
        self.assertEqual([path.read_text() for path in (self.folder / "week").glob("*/*")], ["Mine"])


if __name__ == "__main__":
    unittest.main()
