"""What Moodle, Canvas and the writers of zip files export. No score may reach another student."""

import csv
import io
import re
import unittest
import zipfile

from harness import ROOT, ProgramTest

CASES = ROOT / "tests" / "cases" / "platforms"
ASSIGNMENT = CASES / "a.toml"
RIGHT = "## 1\nvalid\n## 2\ninvalid\n"  # 4 of 4
MOSTLY = "## 1\nvalid\n## 2\nvalid\n"  # 3 of 4
GRADE_HEADINGS = ("Grade", "Nota", "Bewertung", "Calificación", "Week 5 (71)")


class Platforms(ProgramTest):
    def zip_of(self, files):
        with zipfile.ZipFile(self.folder / "all.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return self.folder / "all.zip"

    def moodle_zip(self, folders):
        return self.zip_of({f"{name}_assignsubmission_file/a.txt": text for name, text in folders.items()})

    def fill(self, download, book, *options, assignment=ASSIGNMENT):
        """The students' cells in the column of scores, and the notes."""
        (self.folder / "out.csv").unlink(missing_ok=True)
        done = self.paratab("grade", assignment, CASES / download, "--gradebook", CASES / book, "--gradebook-output", "out.csv", *options)
        rows = list(csv.reader(io.StringIO((self.folder / "out.csv").read_text("utf-8-sig"))))
        [column] = [i for i, heading in enumerate(rows[0]) if heading in GRADE_HEADINGS]
        return [row[column] for row in rows[1:] if row[0].strip() not in ("", "Points Possible")], done.stderr

    def assert_fills(self, download, book, scores, **options):
        cells, notes = self.fill(download, book, **options)
        self.assertEqual(cells, scores)
        self.assertNotIn("no single row", notes)
        self.assertNotIn("check that row", notes)

    def scores(self, download, *options, assignment=ASSIGNMENT):
        return {grade["student"]: grade["score"] for grade in self.objects("grade", assignment, CASES / download, *options)}

    def feedback(self, download, *options):
        """The score at the top of each file of the feedback zip, and the notes."""
        (self.folder / "back.zip").unlink(missing_ok=True)
        done = self.paratab("grade", ASSIGNMENT, CASES / download, "--feedback", "back.zip", *options)
        with zipfile.ZipFile(self.folder / "back.zip") as archive:
            return {name: re.search(r": (\d) of 4", archive.read(name).decode())[1] for name in archive.namelist()}, done.stderr

    def with_roster(self, own_problem_for=None):
        """The roster numbers the students as Moodle does not. One may have a variant with the other verdict."""
        text = ASSIGNMENT.read_text()
        for name, number in (("Ay Sample", 12), ("Bee Example", 11), ("Cee Model", 14)):
            text += f'[[student]]\nname = "{name}"\nid = "{number}"\n' + ('problems."2" = "p -> p"\n' if name == own_problem_for else "")
        return self.write("roster.toml", text)

    def test_each_member_gets_the_groups_score(self):
        self.assert_fills("moodle-groups.zip", "moodle-groups.csv", ["100", "75", "100"])
        self.assert_fills("moodle-groups.zip", "moodle-groups-blind.csv", ["100", "75", "100"])
        self.assert_fills("moodle-groups.zip", "moodle-de-groups.csv", ["10", "7,5", "10"])

    def test_groups_fill_nothing_without_their_column(self):
        blind = self.write("blind.csv", "Identifier,Status,Grade,Maximum grade\nParticipant 12,,,4\nParticipant 13,,,4\n")
        for book in ("moodle-en.csv", blind):
            cells, notes = self.fill("moodle-groups.zip", book)
            self.assertEqual(cells, ["", ""])
            self.assertIn("column Group", notes)

    def test_each_members_copy_of_a_groups_work(self):
        for names in (("Ay Sample", "Bee Example", "Cee Model"), ("Participant",) * 3):
            download = self.moodle_zip({f"Group A-{names[0]}_11": RIGHT, f"Group B-{names[1]}_12": MOSTLY, f"Group A-{names[2]}_13": RIGHT})
            self.assert_fills(download, "moodle-groups.csv", ["100", "75", "100"])

    def test_a_group_is_graded_only_on_a_variant_that_its_members_share(self):
        self.assert_fills("moodle-groups.zip", "moodle-groups.csv", ["100", "100", "100"], assignment=self.with_roster("Bee Example"))
        mixed = self.with_roster("Cee Model")
        copies = self.moodle_zip({"Group A-Ay Sample_11": RIGHT, "Group B-Bee Example_12": MOSTLY, "Group A-Cee Model_13": RIGHT})
        for download in ("moodle-groups.zip", copies):
            self.assertEqual(self.fill(download, "moodle-groups.csv", assignment=mixed)[0], ["", "75", ""])
        self.assertIn("its members have different variants", self.paratab("grade", mixed, copies).stdout)
        self.assertEqual(set(self.scores("moodle-groups.zip", assignment=mixed).values()), {None})

    def test_worksheets_in_other_languages_need_no_options(self):
        self.assert_fills("moodle.zip", "moodle-en.csv", ["100", "75"])
        self.assert_fills("moodle.zip", "moodle-pt.csv", ["10", "7,5"])
        self.assertIn("Exercise 1: 3 of 3", (self.folder / "out.csv").read_text())
        spanish = self.write("es.csv", "Identificador,Nombre completo,Estado,Calificación,Calificación máxima\n"
                                       'Participante11,Ay Sample,,,"10,00"\nParticipante12,Bee Example,,,"10,00"\n')
        self.assert_fills("moodle.zip", spanish, ["10", "7,5"])

    def test_a_blind_download_is_filled_by_id(self):
        self.assert_fills("moodle-blind.zip", "moodle-blind-named.csv", ["100", "75"])
        self.assert_fills("moodle-blind.zip", "moodle-pt.csv", ["10", "7,5"])

    def test_a_blind_id_finds_its_variant_through_the_worksheet_alone(self):
        assignment = self.with_roster("Bee Example")
        self.assert_fills("moodle-blind.zip", "moodle-blind-named.csv", ["100", "100"], assignment=assignment)
        self.assertEqual(set(self.scores("moodle-blind.zip", assignment=assignment).values()), {None})

    def test_a_blind_id_means_nothing_in_another_list(self):
        for book in ("Name,ID,Grade\nAy Sample,12,\nBee Example,11,\n", "ID,Grade\n12,\n11,\n"):
            cells, notes = self.fill("moodle-blind.zip", self.write("own.csv", book))
            self.assertEqual(cells, ["", ""])
            self.assertIn("Its name is hidden", notes)

    def test_moodle_drops_apostrophes(self):
        self.assert_fills("moodle-apostrophe.zip", "moodle-apostrophe.csv", ["100", "100", "100", ""])

    def test_a_scale_is_refused(self):
        done = self.paratab("grade", ASSIGNMENT, CASES / "moodle.zip", "--gradebook", CASES / "moodle-scale.csv",
                            "--gradebook-output", "out.csv", "--feedback", "back.zip", status=2)
        self.assertIn("not one of the scale's labels", done.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_typed_in_text_is_graded(self):
        typed, beside = self.objects("grade", ASSIGNMENT, CASES / "moodle-onlinetext.zip")
        [canvas] = self.objects("grade", ASSIGNMENT, CASES / "canvas-text.zip")
        self.assertEqual((typed["score"], beside["score"], canvas["score"]), (4, 4, 3))

    def test_feedback_is_named_as_moodle_takes_it_back(self):
        ending = "_assignsubmission_file_feedback.txt"
        self.assertEqual(self.feedback("moodle.zip")[0], {"Ay Sample_11" + ending: "4", "Bee Example_12" + ending: "3"})
        self.assertEqual(self.feedback("moodle-blind.zip")[0], {"Participant_11" + ending: "4", "Participant_12" + ending: "3"})
        self.assertEqual(self.feedback(self.moodle_zip({".Zoé_Sample_7": RIGHT}))[0], {"Zoé Sample_7" + ending: "4"})

    def test_a_groups_feedback_keeps_the_groups_id(self):
        ending = "_assignsubmission_file_feedback.txt"
        for options in ((), ("--gradebook", CASES / "moodle-groups.csv", "--gradebook-output", "out.csv")):
            self.assertEqual(self.feedback("moodle-groups.zip", *options)[0], {"Group A_12" + ending: "4", "Group B_13" + ending: "3"})

    def test_other_feedback_is_a_plain_zip(self):
        self.assertEqual(self.feedback("zip-fz.zip")[0], {"Ay_Sample.txt": "4", "Zoé_Müster.txt": "4"})

    def test_feedback_cannot_replace_the_download(self):
        download = self.moodle_zip({"Ay Sample_11": RIGHT})
        before = download.read_bytes()
        self.paratab("grade", ASSIGNMENT, download, "--feedback", "all.zip", status=2)
        self.assertEqual(download.read_bytes(), before)

    def test_zip64(self):
        self.assert_fills("canvas-rubyzip3.zip", "canvas.csv", ["10", "10", ""])
        self.assertEqual(self.scores("zip-fz.zip"), {"Ay Sample": 4, "Zoé Müster": 4})

    def test_a_canvas_group_shares_an_attachment(self):
        self.assert_fills("canvas-same-attachment.zip", "canvas4.csv", ["10", "10", "7.5", "7.5"])

    def test_canvas_names(self):
        self.assert_fills("canvas-names.zip", "canvas-names.csv", ["10"] * 10)
        self.assert_fills("canvas-rubyzip3.zip", "canvas-split-names.csv", ["10", "10"])

    def test_names_in_archives(self):
        self.assert_fills("zip-cp850.zip", "zip-names.csv", ["4", "3", "", "", ""])
        self.assert_fills("zip-unicode-extra.zip", "zip-names.csv", ["4", "", "4", "", ""])
        self.assert_fills("zip-mac.zip", "zip-names.csv", ["4", "4", "", "4", "4"])
        self.assertEqual(self.scores("zip-cp850.zip"), {"Zoé Müster": 4, "João Exemplo": 3})
        self.assertEqual(set(self.scores("zip-mac.zip")), {"Zoé Müster", "João Exemplo", "Йана Образец", "김샘플"})

    def test_rosters_with_local_headings(self):
        for roster in ("roster-pt.csv", "roster-pt2.csv"):
            done = self.paratab("exercises", "--count", "1", "--roster", CASES / roster)
            self.assertEqual(re.findall(r'name = "(.*)"\nid = "(.*)"\nemail = "(.*)"', done.stdout),
                             [(f"Aluno Fictício 0{n}", f"202600{n}", f"a{n}@example.edu") for n in (1, 2, 3)])
            self.assertEqual(done.stderr, "")
        done = self.paratab("exercises", "--count", "1", "--roster", self.write("r.csv", "Nome;RA;Turma\nAluno Fictício;7;B\n"))
        self.assertIn("ignored: RA, Turma", done.stderr)

    def test_a_rule_or_a_total_is_no_student(self):
        roster = self.write("r.csv", "Name,ID\n-,-\nAy Sample,11\nTotal,11\n```\n")
        self.assertEqual(re.findall(r'name = "(.*)"', self.paratab("exercises", "--count", "1", "--roster", roster).stdout), ["Ay Sample"])

    def test_a_score_is_scaled_to_its_rows_maximum_or_left_out(self):
        book = self.write("book.csv", 'Name,Grade,Maximum grade\nAy Sample,,n/a\nBee Example,,"1.001,00"\n')
        cells, notes = self.fill("moodle.zip", book)
        self.assertEqual(cells, ["", "750,75"])
        self.assertIn("the maximum in row 2 is no number", notes)
        moved = self.write("moved.csv", "ID,Student,Week 5 (71)\n,Points Possible,１０\n21,Ay Sample,\n22,Bee Example,\n")
        self.assert_fills("canvas-rubyzip3.zip", moved, ["10", "10"])

    def test_an_empty_zip_is_named_as_such(self):
        self.assertIn("holds no submission", self.paratab("grade", ASSIGNMENT, CASES / "zip-empty.zip", status=2).stderr)

    def test_a_quoted_separator_line(self):
        self.paratab("grade", ASSIGNMENT, CASES / "zip-cp850.zip", "--gradebook", CASES / "csv-sep-quoted.csv", "--gradebook-output", "out.csv")
        self.assertEqual((self.folder / "out.csv").read_bytes(), (CASES / "csv-sep-quoted.csv").read_bytes().replace(b";1;", b";1;4"))

    def test_a_title_above_the_headings(self):
        book = "Logic, week 5\n\nName;ID;Grade\nAy Sample;11;\n"
        self.paratab("grade", ASSIGNMENT, CASES / "moodle.zip", "--gradebook", self.write("book.csv", book))
        self.assertEqual((self.folder / "book-graded.csv").read_text(), book.replace("11;", "11;4"))


if __name__ == "__main__":
    unittest.main()
