"""A second run renews what paratab wrote, and loses nothing that a person added."""

import csv
import shutil
import unittest
import zipfile

from harness import FIXTURES, ROOT, ProgramTest

RELEASED = ROOT / "tests" / "fixtures" / "marks"
ASSIGNMENT = (ROOT / "tests/cases/platforms/a.toml").read_text()
OTHER_WEEK = "exercise = [{id = 1, kind = 'verdict', problem = 'r -> r', points = 2}, {id = 2, kind = 'verdict', problem = 'r | s', points = 2}]"
CORRECTED = ASSIGNMENT.replace('kind = "verdict"', 'kind = "verdict"\nlogic = "C2"', 1)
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

    def refusal(self):
        before = {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}
        done = self.paratab("grade", "a.toml", "in", "--gradebook", "book.csv", "--review", "new.csv", "--feedback", "new", status=2)
        self.assertEqual({path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}, before)
        return done.stderr

    def type_grade(self):
        self.write("book-graded.csv", self.read("book-graded.csv").replace("B,2,One,3,", "B,2,One,1,"))

    def test_typed_grades_follow_a_correction_and_no_other_week(self):
        for title, expected in (("Week 5", ["4", "1", "3"]), ("Week 6", ["", "", "3"])):
            self.write("a.toml", ASSIGNMENT)
            self.write("book-graded.csv", "")
            self.grades()
            self.type_grade()
            self.write("a.toml", CORRECTED.replace("Week 5", title))
            self.assertEqual(self.grades("late"), expected)
            self.assertEqual("grade them again: A, 4" in self.notes, title == "Week 5")

    def test_a_typed_grade_stops_a_run_that_may_be_for_another_week(self):
        self.grades()
        self.type_grade()
        self.write("a.toml", 'title = "Week 5"\n' + OTHER_WEEK)
        self.assertIn("B under Grade (1, where this run has 2)", self.refusal())
        self.assertEqual(self.grades("in", "--keep-edits"), ["4", "1", ""])

    def test_a_copy_without_a_record_stops_the_run_where_it_differs(self):
        self.grades()
        (self.folder / ".paratab-written").unlink()
        self.assertEqual(self.grades(), ["4", "3", ""])
        (self.folder / ".paratab-written").unlink()
        self.write("in/A.txt", MOSTLY)
        self.assertIn("A under Grade (4, where this run has 3)", self.refusal())

    def test_a_copy_that_was_saved_in_one_column_is_refused(self):
        self.grades()
        lines = self.read("book-graded.csv").splitlines()
        for quote in ("", '"'):
            self.write("book-graded.csv", "".join(f"{quote}{line}{quote};{typed}\n" for line, typed in zip(lines, ("", "7", "", ""))))
            self.assertIn("in one column", self.refusal())

    def test_what_was_typed_on_the_platform_stays_under_any_name(self):
        self.grades()
        header, a, b, c = self.rows()
        self.save([header, a[:4] + ["See me."], b[:3] + ["1.50", b[4]], c])
        self.write("in/A.txt", MOSTLY)
        for name in ("book (1)", "book", "book-graded"):
            self.write(name + ".csv", self.read("book-graded.csv"))
            notes = self.paratab("grade", "a.toml", "in", "--gradebook", name + ".csv", "--gradebook-output", f"from {name}.csv").stderr
            self.assertRegex(self.read(f"from {name}.csv"), r"A,1,One,3,See me\.\s+B,2,One,1\.50,")
            self.assertIn("comment for: A, from 4 to 3\n", notes)

    def test_an_excused_student_stays_excused(self):
        self.write("book.csv", BOOK.replace("A,1,One,", "A,1,One,EX"))
        for _ in range(2):
            self.assertEqual(self.grades(), ["EX", "3", ""])

    def test_an_uploaded_grade_does_not_stay_for_a_resubmission_under_review(self):
        self.grades()
        self.write("book.csv", self.read("book-graded.csv"))
        self.write("in/A.txt", "## 1\nWho can say?")
        self.assertEqual(self.grades(), ["", "3", ""])
        self.assertIn("A, from 4 to none", self.notes)
        self.assertEqual(self.grades("late"), ["", "3", "3"])

    def test_grading_the_class_again_does_not_undo_a_resubmission(self):
        for answers, grade in ((MOSTLY, "3"), ("## 1\nWho can say?", "")):
            self.write("book-graded.csv", "")
            self.grades("in", "--feedback", "back" + grade)
            self.write("late/A.txt", answers)
            self.grades("late", "--feedback", "back" + grade)
            self.assertIn("A, from 4 to " + (grade or "none"), self.notes)
            self.assertEqual(self.grades("in", "--feedback", "back" + grade), [grade, "3", "3"])
            self.assertIn("later ones had replaced", self.notes)
            self.assertNotIn("4 of 4", self.read(f"back{grade}/A.txt"))

    def test_an_unchanged_submission_keeps_its_grade(self):
        self.write("in/A.txt", "## 1\nWho can say?")
        marks = self.write("m.csv", "student,exercise,score,comment\nA,1,2,Seen.\nB,1,0,\n")
        self.assertEqual(self.grades("in", "--marks", marks, "--feedback", "back"), ["2", "0", ""])
        self.assertEqual(self.grades("in", "--feedback", "back"), ["2", "0", ""])
        self.assertIn("Seen.", self.read("back/A.txt"))
        self.write("m.csv", "student,exercise,score\nA,1,2\n")
        self.assertEqual(self.grades("in", "--marks", marks), ["2", "3", ""])
        self.write("in/b.txt", RIGHT)
        self.assertEqual(self.grades("in", "--marks", marks), ["2", "3", ""])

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

    def test_a_file_stays_with_its_student(self):
        self.write("alike/Jo Sa.txt", RIGHT)
        self.write("alike/Jo_Sa.txt", MOSTLY)
        for target in ("back", "back.zip"):
            files = self.feedback(target, "alike")
            files["Jo_Sa.txt"] += "For you alone.\n"
            self.save(target, files)
            self.assertEqual(self.feedback(target, "alike/Jo_Sa.txt"), files)

    def test_a_loose_file_renews_the_feedback_for_moodle(self):
        self.write("moodle/C_13_assignsubmission_file/x.txt", RIGHT)
        [name] = self.feedback("back.zip", "moodle")
        files = self.feedback("back.zip", "late")
        self.assertEqual(list(files), [name])
        self.assertIn("3 of 4", files[name])

    def test_last_weeks_added_lines_are_set_aside(self):
        self.save("back", {"C.txt": self.feedback("back", "late")["C.txt"] + "Well done.\n"})
        self.write("a.toml", CORRECTED.replace("Week 5", "Week 6"))
        self.assertNotIn("Well done.", self.feedback("back", "late")["C.txt"])
        self.assertIn("Well done.", self.read("back/C.txt.old"))

    def test_a_zip_without_a_record_stops_the_run_if_it_has_other_students(self):
        self.save("back.zip", {"A.txt": "Last week."})
        self.assertIn("A.txt", self.paratab("grade", "a.toml", "late", "--feedback", "back.zip", status=2).stderr)
        self.paratab("grade", "a.toml", "late", "--feedback", "back.zip", "--keep-edits")
        self.assertEqual(list(self.files("back.zip")), ["A.txt", "C.txt"])

    def test_what_the_release_wrote_is_never_wiped(self):
        self.folder = shutil.copytree(RELEASED, self.folder / "released")
        feedback, book = self.files("feedback"), self.read("book-graded.csv")
        command = ("grade", "assignment.toml", "submissions", "--gradebook", "book.csv", "--feedback", "feedback")
        self.paratab(*command, status=2)
        self.assertEqual((self.files("feedback"), self.read("book-graded.csv")), (feedback, book))
        for options in (["--keep-edits"], []):
            self.paratab(*command, *options)
            self.assertEqual(self.read("book-graded.csv"), book)
            self.assertEqual({name: self.read(f"feedback/{name}.old") for name in feedback}, feedback)
            self.assertIn("provisional", self.read("feedback/Sample_A.txt"))

    def test_the_releases_files_are_taken_over_where_they_agree(self):
        self.folder = shutil.copytree(RELEASED, self.folder / "released")
        before = self.files("feedback"), self.read("book-graded.csv")
        self.paratab("grade", "assignment.toml", "submissions", "--marks", "marks.csv", "--gradebook", "book.csv", "--feedback", "feedback")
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

    def test_the_same_exercises_are_no_other_assignment(self):
        command = ("exercises", "--count", "2", "--dir", "week")
        self.paratab(*command)
        self.paratab(*command, "--date", "3 March")
        self.assertIn("3 March", self.read("week/assignment.toml"))
        edited = self.read("week/assignment.toml") + "# Mine\n"
        self.write("week/assignment.toml", edited)
        self.paratab(*command)
        self.assertIn("another assignment", self.paratab(*command, "--seed", "9", status=2).stderr)
        self.assertEqual(self.read("week/assignment.toml"), edited)

    def test_a_refused_run_leaves_no_key_behind(self):
        self.paratab("exercises", "a.toml", "--key", "k.txt", "--blank", "./k.txt", status=2)
        self.assertFalse((self.folder / "k.txt").exists())

    def test_another_assignment_leaves_no_handout_of_the_last_one(self):
        self.paratab("exercises", "--count", "1", "--roster", FIXTURES / "roster.csv", "--dir", "week")
        self.write("week/students/Sample_A_11.txt", "Mine")
        self.paratab("exercises", "--count", "2", "--dir", "week", "--force")
        self.assertEqual([path.read_text() for path in (self.folder / "week").glob("*/*")], ["Mine"])


if __name__ == "__main__":
    unittest.main()
