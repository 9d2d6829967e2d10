"""A mark counts only for the answer that was marked, and nothing typed into a marks file is lost."""

import csv
import io
import shutil
import unittest

from harness import ROOT, ProgramTest

RELEASED = ROOT / "tests" / "fixtures" / "marks"
ASSIGNMENT = (RELEASED / "assignment.toml").read_text()
BOTH = ("--review", "m.csv", "--marks", "m.csv")


class MarksTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("a.toml", ASSIGNMENT)

    def results(self, *options, submissions="in"):
        """Each student's scores, with "review" for one that is not final."""
        return {grade["student"]: [mark["score"] if mark["status"] == "final" else "review" for mark in grade["exercises"]]
                for grade in self.objects("grade", "a.toml", submissions, *options)}


class HandMarks(MarksTest):
    def rows(self):
        with open(self.folder / "m.csv", newline="", encoding="utf-8") as file:
            return list(csv.DictReader(file))

    def save(self, rows):
        with open(self.folder / "m.csv", "w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, rows[0].keys())
            writer.writeheader()
            writer.writerows(rows)

    def mark(self, score, comment="Seen."):
        """Gives the score to every answer that waits for one."""
        self.results(*BOTH)
        self.save([row if row["score"] else {**row, "score": score, "comment": comment} for row in self.rows()])

    def test_a_resubmitted_answer_goes_to_review_beside_its_old_mark(self):
        self.write("in/A.txt", "## 1\np & q\n## 2\nvalid")
        self.mark("0,3")
        self.write("in/A.txt", "## 1\np & q\n## 2\ninvalid")
        self.assertEqual(self.results(*BOTH), {"A": [0.3, 2]})
        self.write("in/A.txt", "## 1\np | q\n## 2\ninvalid")
        self.assertEqual(self.results(*BOTH, "--feedback", "back"), {"A": ["review", 2]})
        self.assertNotIn("Seen.", (self.folder / "back/A.txt").read_text())
        old, new = self.rows()
        self.assertEqual([(row["answer"], row["score"], row["comment"]) for row in (old, new)], [("p & q", "0,3", "Seen."), ("p | q", "", "")])
        self.assertIn("0,3 (Seen.)", new["reason"])
        self.mark("4")
        self.assertEqual(self.results(*BOTH), {"A": [4, 2]})

    def test_a_mark_is_for_one_exercise(self):
        self.write("in/A.txt", "## 1\nNo idea.\n## 2\nWho can say?")
        self.mark("2")
        for old, new, expected in (("Sample week", "Renamed", [2, 2]), ("p, ~p |- q", "p,~p |- q", [2, 2]),
                                   ("p, ~p |- q", "p |- q", [2, "review"]), ("fails", "holds", ["review", 2]),
                                   ('"verdict"', '"verdict"\nlogic = "LP"', [2, "review"]), ('"verdict"', '"countermodel"', [2, "review"]),
                                   ("points = 2", "points = 1", [2, "review"])):
            self.write("a.toml", ASSIGNMENT.replace(old, new))
            self.assertEqual(self.results("--marks", "m.csv"), {"A": expected}, new)
        self.write("a.toml", ASSIGNMENT.replace('id = "1"', 'id = "9"'))
        self.assertEqual(self.results("--marks", "m.csv")["A"][0], "review")

    def test_a_mark_is_for_one_assignment(self):
        self.write("in/A.txt", "## 1\nOn paper.\n## 2\ninvalid")
        for first, second, expected in (("Week 1", "Week 2", "review"), ("Exercises", "Exercises", "review"), ("", "", "review"),
                                        ("Week 1", "Week 1", 3)):
            self.write("m.csv", "")
            self.write("a.toml", ASSIGNMENT.replace("Sample week", first))
            self.mark("3")
            self.write("a.toml", ASSIGNMENT.replace("Sample week", second).replace("p, ~p |- q", "p |- q"))
            self.assertEqual(self.results(*BOTH), {"A": [expected, 2]}, second)

    def test_a_row_for_an_absent_student_is_not_for_work_that_comes_later(self):
        self.write("in/A.txt", "## 2\ninvalid")
        self.write("m.csv", "student,exercise,score\nB,1,0\nB,2,0\n")
        self.results(*BOTH)
        self.write("in/B.txt", "## 1\nAt last.\n## 2\ninvalid")
        self.assertEqual(self.results(*BOTH)["B"], ["review", "review"])

    def test_a_second_file_leaves_the_mark_on_an_equal_answer_unless_it_cannot_be_read(self):
        self.write("in/A.txt", "## 1\nMy essay.\n## 2\ninvalid")
        self.mark("3")
        self.write("in/A (1).txt", "## 1\nMy essay.\n## 2\nvalid")
        self.assertEqual(self.results(*BOTH), {"A": [3, "review"]})
        self.assertIn("exercise 2 was waiting for your mark", self.paratab("grade", "a.toml", "in/A.txt", *BOTH).stderr)
        self.write("in/A.pdf", "%PDF-1.4")
        self.assertEqual(self.results(*BOTH)["A"][0], "review")

    def test_a_row_of_totals_is_no_mark(self):
        self.write("in/A.txt", "## 2\ninvalid")
        self.write("m.csv", "student;exercise;score\nA;1;3\nTOTAL;;7,5\n;;7,5\n")
        self.assertEqual(self.results(*BOTH), {"A": [3, 2]})
        self.assertIn("TOTAL;;7,5", (self.folder / "m.csv").read_text())

    def test_a_mark_is_for_one_variant(self):
        roster = ASSIGNMENT + '[[student]]\nname = "A"\nproblems."2" = "p |- q"\n'
        self.write("a.toml", roster)
        self.write("in/A.txt", "## 2\nWho can say?")
        self.mark("2")
        self.assertEqual(self.results(*BOTH), {"A": [0, 2]})
        self.write("a.toml", roster.replace('"p |- q"', '"q |- p"'))
        self.assertEqual(self.results(*BOTH), {"A": [0, "review"]})

    def test_a_row_added_to_last_weeks_file_stays_last_weeks(self):
        self.write("in/A.txt", "## 1\nNo idea.\n## 2\ninvalid")
        self.mark("1")
        self.save([*self.rows(), {"student": "A", "exercise": "2", "score": "0"}])
        self.write("a.toml", ASSIGNMENT.replace("fails", "holds").replace("p, ~p", "p"))
        for options in (("--marks", "m.csv"), BOTH, BOTH):
            self.assertEqual(self.results(*options), {"A": ["review", "review"]})

    def test_a_mark_on_an_unreadable_file_is_for_that_file(self):
        for first, second in (("%PDF-1", "%PDF-2"), ("x" * 2_000_000, "x" * 2_000_001)):
            self.write("m.csv", "")
            self.write("in/A.txt", first)
            self.mark("0")
            self.assertEqual(self.results(*BOTH), {"A": [0, 0]})
            self.write("in/A.txt", second)
            self.assertEqual(self.results(*BOTH), {"A": []})
            self.write("in/A.txt", "## 2\ninvalid")
            self.assertEqual(self.results(*BOTH), {"A": ["review", "review"]})

    def test_a_row_typed_by_hand_counts_and_is_then_bound_to_its_answer(self):
        self.write("in/A.txt", "## 2\nvalid")
        self.write("m.csv", "student,exercise,score\nA,1,3\nA,2,1\n")
        for _ in range(2):
            self.assertEqual(self.results(*BOTH), {"A": [3, 1]})
        self.write("in/A.txt", "## 2\ninvalid")
        self.assertEqual(self.results(*BOTH), {"A": [3, "review"]})
        self.write("in/A.txt", "## 1\nAt last.\n## 2\nvalid")
        self.assertEqual(self.results(*BOTH), {"A": ["review", 1]})

    def test_rows_of_students_who_are_not_in_the_run_stay(self):
        for roster in ("", '[[student]]\nname = "A"\n[[student]]\nname = "B"\n[[student]]\nname = "C"\n'):
            self.write("a.toml", ASSIGNMENT + roster)
            self.write("m.csv", "")
            for name in "ABC":
                self.write(f"in/{name}.txt", f"## 1\nI am {name}.")
            self.results(*BOTH)
            self.save([{**row, "score": "1" if row["student"] == "A" else ""} for row in self.rows()])
            before = self.rows()
            late = self.results(*BOTH, submissions="in/C.txt")
            self.assertEqual((late.get("A", []), self.rows()), ([], before))
        self.write("m.csv", "student,exercise,score\nNobody,1,3\n")
        self.assertIn("Nobody", self.paratab("grade", "a.toml", "in", *BOTH).stderr)

    def test_review_alone_keeps_whatever_was_typed_and_renews_the_rest(self):
        for field in ("score", "comment", "provisional", "reason", "my notes", None):
            self.write("m.csv", "")
            self.write("in/A.txt", "## 1\nFirst.")
            self.results("--review", "m.csv")
            self.save([{**row, field: "2"} if field else row for row in self.rows()])
            self.write("in/A.txt", "## 1\nSecond.")
            self.results("--review", "m.csv")
            *old, new = self.rows()
            self.assertEqual(([row[field] for row in old], new["answer"]), (["2"] if field else [], "Second."), field)

    def test_a_file_that_was_opened_in_one_column_is_left_alone(self):
        for answer in ("Plain", 'Two "lines";\nof it'):
            self.write("in/A.txt", "## 1\n" + answer)
            self.write("m.csv", "")
            self.results(*BOTH)
            header, first, *rest = [line.split(";") for line in (self.folder / "m.csv").read_text().splitlines()]
            for beside_header in ([], ["", ""], ["score", "comment"]):
                saved = io.StringIO()
                csv.writer(saved, delimiter=";").writerows([header + beside_header, first + ["0,5", "Revise isto"], *rest])
                self.write("saved.csv", saved.getvalue())
                for options in (["--review", "saved.csv"], ["--marks", "saved.csv"], ["--review", "saved.csv", "--marks", "saved.csv"]):
                    self.assertIn("in one column", self.paratab("grade", "a.toml", "in", *options, status=2).stderr)
                    self.assertEqual((self.folder / "saved.csv").read_bytes().decode(), saved.getvalue())

    def test_a_file_of_the_release_counts_for_the_same_text_alone(self):
        shutil.copytree(RELEASED / "submissions", self.folder / "in")
        marked = {"Sample A": [3, 2], "Sample B": [0, 0], "Sample C": [4, 1]}
        shutil.copy(RELEASED / "marks.csv", self.folder / "m.csv")
        for _ in range(2):
            self.assertEqual(self.results(*BOTH), marked)
        (self.folder / "in/Sample B.pdf").unlink()
        self.write("in/Sample B.txt", "## 2\ninvalid")
        self.write("in/Sample C.txt", "## 1\n¬(p ∨ ¬p)\n## 2\nvalid\n")
        for file in (RELEASED / "marks.csv", "m.csv"):
            self.assertEqual(self.results("--marks", file), {**marked, "Sample B": ["review", "review"], "Sample C": ["review", 1]})


class Versions(MarksTest):
    def test_two_versions_of_an_answer_go_to_review_with_the_later_as_provisional(self):
        for copy in ("A (1)", "A(1)", "A (2)", "A (10)", "A (1) (1)", "A - Copy", "A - Copy (2)", "A - Cópia", "A copy 2", "Copy of A", "A-1"):
            shutil.rmtree(self.folder / "in", ignore_errors=True)
            self.write("in/A.txt", "## 2\nvalid")
            self.write(f"in/{copy}.txt", "## 2\ninvalid")
            [grade] = self.objects("grade", "a.toml", "in")
            self.assertEqual([(mark["score"], mark["status"]) for mark in grade["exercises"]], [(0, "final"), (2, "review")], copy)

    def test_a_later_version_that_lacks_the_answer_or_cannot_be_read(self):
        self.write("in/A.txt", "## 2\nvalid")
        for later in ("## 1\nOnly this.", "%PDF-1.4", ""):
            self.write("in/A (1).txt", later)
            self.assertEqual(self.results()["A"][1], "review", later)

    def test_a_name_may_end_in_a_number_of_its_own(self):
        self.write("in/A-11.txt", "## 2\nvalid")
        self.write("in/A-11-1.txt", "## 1\nOnly this.")
        self.assertEqual(self.results(), {"A-11": ["review", "review"]})

    def test_any_two_files_of_one_student_that_disagree(self):
        self.write("in/A_11_assignsubmission_file/final.txt", "## 2\ninvalid")
        self.write("in/A_11_assignsubmission_file/old.txt", "## 2\nvalid")
        self.assertEqual(self.results("--review", "m.csv"), {"A": [0, "review"]})
        self.assertIn("# final.txt\ninvalid\n# old.txt\nvalid", (self.folder / "m.csv").read_text())

    def test_one_of_moodles_folders_names_its_student(self):
        self.write("in/A B_11_assignsubmission_file/x.txt", "## 2\ninvalid")
        for path in ("", "/", "/x.txt"):
            self.assertEqual(self.results(submissions="in/A B_11_assignsubmission_file" + path), {"A B": [0, 2]})

    def test_equal_copies_parts_and_numbered_students_need_no_review(self):
        for name, text in {"A.txt": "## 2\ninvalid", "A (1).txt": "## 2\ninvalid", "B/part-1.txt": "## 2\ninvalid", "B/part-2.txt": "# Nothing more.",
                           "C-1.txt": "## 2\ninvalid", "C-2.txt": "## 2\nvalid"}.items():
            self.write("in/" + name, text)
        self.assertEqual(self.results(), {"A": [0, 2], "B": [0, 2], "C-1": [0, 2], "C-2": [0, 0]})


if __name__ == "__main__":
    unittest.main()
