"""Answers as students type and save them, and what the instructor does after marking."""

import csv
import io
import unittest
import zipfile
from xml.sax.saxutils import escape

from harness import FIXTURES, ROOT, ProgramTest

ASSIGNMENT = FIXTURES / "assignment.toml"
RIGHT = (FIXTURES / "answers.txt").read_text()
UNCLEAR = "## 3\nWho can say?\n"


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def as_docx(text):
    def paragraph(line):
        # Word cuts a line into runs wherever it likes.
        runs = "".join(f'<w:r><w:t xml:space="preserve">{escape(line[at:at + 3])}</w:t></w:r>' for at in range(0, len(line), 3))
        return f"<w:p>{runs}<w:r><w:rPr><w:strike/></w:rPr><w:t>T(q)</w:t></w:r></w:p>"

    body = "".join(map(paragraph, text.splitlines()))
    return zipped({"word/document.xml": f'<w:document xmlns:w="w"><w:body>{body}</w:body></w:document>'})


def as_odt(text):
    body = "".join("<text:p>" + escape(line).replace("  ", '<text:s text:c="2"/>') + "</text:p>" for line in text.splitlines())
    return zipped({"mimetype": "application/vnd.oasis.opendocument.text",
                   "content.xml": f'<office:document-content xmlns:office="o" xmlns:text="t">{body}</office:document-content>'})


def as_rtf(text):
    body = text.replace("{", r"\{").replace("}", r"\}").replace("~", r"\'ac").replace("->", r"\u8594?").replace("\n", "\\par\n")
    return r"{\rtf1\ansi\ansicpg1252{\fonttbl{\f0 Arial;}}{\*\generator Sample}\f0 " + body + "}"


def as_html(text):
    return "<div><p>" + escape(text).replace("  ", "&nbsp; ").replace("~", "&not;").replace("\n", "<br>\n")


def as_markdown(text):
    return text.replace("~", r"\~").replace("[", r"\[").replace("\n", "  \n")


class Reading(ProgramTest):
    def test_the_model_labelled_answers_get_their_fair_marks_or_a_review(self):
        for name, fewest in {"answers": 52, "fresh_answers": 50, "class_answers": 45, "blind_answers/1": 56,
                             "blind_answers/2": 55, "blind_answers/3": 58, "blind_answers/4": 55, "blind_answers/5": 34}.items():
            self.expect_fair_marks(ROOT / "tests/cases" / name, fewest)

    def expect_fair_marks(self, cases, fewest):
        grades = {grade["student"]: grade for grade in self.objects("grade", cases / "assignment.toml", cases / "files")}
        rows = [line.split("\t")[:3] for line in (cases / "marks.tsv").read_text().splitlines()[1:]]
        final = 0
        for file, exercise, fair in rows:
            [mark] = [mark for mark in grades[file.rsplit(".", 1)[0]]["exercises"] if mark["id"] == exercise]
            if grades[file.rsplit(".", 1)[0]]["status"] != "review":
                self.assertAlmostEqual(mark["score"], float(fair), delta=2, msg=file)
                final += abs(mark["score"] - float(fair)) <= 1.5
        self.assertGreaterEqual(final, fewest)

    def test_documents_are_graded_like_their_text(self):
        for ending, save in {"docx": as_docx, "odt": as_odt, "rtf": as_rtf, "html": as_html, "md": as_markdown}.items():
            [grade] = self.objects("grade", ASSIGNMENT, self.write(f"{ending}/a.{ending}", save(RIGHT)).parent)
            self.assertEqual((grade["score"], grade.get("flags")), (12, None), grade)
            [alone] = self.objects("grade", ASSIGNMENT, f"{ending}/a.{ending}")
            self.assertEqual(alone["score"], 12, ending)

    def test_a_damaged_or_swollen_document_is_flagged(self):
        entities = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(9))
        for name, content in {
                "cut.docx": as_docx(RIGHT)[:200],
                "open.docx": zipped({"word/document.xml": "<w:document><w:p>"}),
                "large.docx": zipped({"word/document.xml": "<w:p/>" * 3_000_000}),
                "deep.odt": zipped({"content.xml": "<text:list>" * 50_000}),
                "entities.odt": zipped({"content.xml": f'<!DOCTYPE a [<!ENTITY e0 "x">{entities}]><text:p>&e9;</text:p>'}),
                "deep.html": "<div>" * 4900, "deeper.html": "<div>" * 100_000,
                "deep.rtf": r"{\rtf1" + "{" * 500_000}.items():
            self.write("in/" + name.replace(".", "-") + "/" + name, content)
        grades = self.objects("grade", ASSIGNMENT, "in")
        self.assertEqual([(grade["score"], grade["status"]) for grade in grades], [(None, "review")] * 8)

    def test_feedback_is_in_the_language_of_the_assignment(self):
        answer = self.write("a.txt", "Questão 1\n1. F(~~p -> p)\n2. V(~~p)\nfechado\nQuestão 3\nNão é válido.")
        self.paratab("grade", self.write("pt.toml", 'language = "pt"\n' + ASSIGNMENT.read_text()), answer, "--feedback", "back")
        feedback = (self.folder / "back/a.txt").read_text()
        self.assertIn("Exercício 3: 1 de 1", feedback)
        self.assertNotRegex(feedback, r"\b(the|line|is|of)\b")


class AfterMarking(ProgramTest):
    def rows(self, name):
        with open(self.folder / name, newline="", encoding="utf-8-sig") as file:
            return list(csv.DictReader(file))

    def save(self, name, rows):
        with open(self.folder / name, "w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, rows[0].keys(), delimiter=";")
            writer.writeheader()
            writer.writerows(rows)

    def setUp(self):
        super().setUp()
        self.write("all.zip", zipped({"asample_11_501_hw.txt": UNCLEAR, "bsample_12_502_hw.txt": "## 3\ninvalid"}))
        self.command = ["grade", ASSIGNMENT, "all.zip", "--gradebook", FIXTURES / "canvas.csv", "--gradebook-output", "out.csv"]

    def scores(self, *options):
        self.paratab(*self.command, *options)
        return [list(row.values())[-1] for row in self.rows("out.csv")[1:]]

    def test_an_answer_under_review_reaches_no_gradebook_until_it_is_marked(self):
        self.assertEqual(self.scores("--review", "r.csv"), ["", "1"])
        self.assertEqual(self.scores("--provisional"), ["0", "1"])
        [row] = self.rows("r.csv")
        self.assertEqual((row["exercise"], row["answer"], row["score"]), ("3", "Who can say?", ""))
        self.save("r.csv", [{**row, "score": "0,5", "comment": "Say which."}])
        typed = (self.folder / "r.csv").read_bytes()
        for _ in range(2):
            self.assertEqual(self.scores("--review", "r.csv", "--marks", "r.csv", "--feedback", "back"), ["0.5", "1"])
            self.assertEqual((self.folder / "r.csv").read_bytes(), typed)
        self.assertIn("Say which.", "".join(path.read_text() for path in (self.folder / "back").iterdir()))

    def test_any_answer_can_be_overruled_and_a_bad_row_is_named(self):
        self.write("m.csv", "student,exercise,score\n11,3,1\n12,1,2.5\n")
        self.assertEqual(self.scores("--marks", "m.csv"), ["1", "3.5"])
        for row in ("11,3,0,3", "11,9,1", "11,3,100", "11,3,good"):
            self.write("m.csv", f"student,exercise,score\n12,1,1\n{row}\n")
            self.assertRegex(self.paratab(*self.command, "--marks", "m.csv", status=2).stderr, r"m\.csv.*3", row)

    def test_a_file_that_excel_saved_keeps_its_names_and_what_was_typed(self):
        for name in ("João Sample", "Sample 中"):
            self.write(f"in/{name}_{len(name)}_assignsubmission_file/a.txt", UNCLEAR)
        command = ["grade", ASSIGNMENT, "in", "--review", "r.csv"]
        self.write("r.csv", "student,exercise,score,id\nJoão Sample,1,2,\n".encode("cp1252"))
        self.assertIn("only if you add --marks", self.paratab(*command).stderr)
        self.write("r.csv", (self.folder / "r.csv").read_bytes().replace(b",3,,", b",3,1,"))
        self.assertEqual([grade["score"] for grade in self.objects(*command, "--marks", "r.csv")], [3, 1])
        self.write("r.csv", "student,exercise,score,id\nJoão Sample,1,2,8\n")
        self.paratab(*command, "--marks", "r.csv", status=2)

    def test_a_hostile_answer_is_left_for_review(self):
        self.write("in/a.txt", "## 1\nF(~~p -> p)\n" + "- T(~~p)\n  x\n" * 60_000 + "## 3\ninvalid\n")
        [grade] = self.objects("grade", ASSIGNMENT, "in")
        self.assertEqual((grade["score"], grade["exercises"][0]["status"]), (1, "review"))

    def test_a_review_replaces_no_other_file_and_keeps_answers_as_text(self):
        self.write("notes.csv", "my,notes\n")
        self.paratab(*self.command, "--review", "notes.csv", status=2)
        self.assertEqual((self.folder / "notes.csv").read_text(), "my,notes\n")
        self.paratab("grade", ASSIGNMENT, self.write("a.txt", "## 3\n=SUM(A1)"), "--review", "r.csv")
        self.assertEqual(self.rows("r.csv")[0]["answer"], "'=SUM(A1)")

    def test_likely_copies_are_pointed_out_and_keep_their_marks(self):
        wrong = "## 1\n1. F(~~p -> p)\n2. T(~~p) [1]\n3. F(p) [1]\n4. T(~p) [2]\n5. t(p) [4]\nx\n"
        for name, text in {"a": wrong, "b": wrong, "c": RIGHT, "d": RIGHT,
                           "e": "## 1\n" + self.paratab("prove", "~~p -> p").stdout}.items():
            self.write(f"in/{name}.txt", text)
        a, b, c, d, e = self.objects("grade", ASSIGNMENT, "in", "--feedback", "back")
        self.assertRegex(a["flags"][0], "same mistakes.* b$")
        self.assertEqual(b["score"], self.objects("grade", ASSIGNMENT, "in/b.txt")[0]["score"])
        self.assertNotIn("flags", {**c, **d})
        self.assertEqual((e["score"], e["status"]), (4, "final"))
        self.assertIn("paratab's own output", e["flags"][0])
        self.assertNotIn("same mistakes", (self.folder / "back/a.txt").read_text())

    def test_another_students_variant_is_named(self):
        self.paratab("exercises", "--roster", FIXTURES / "roster.csv", "--dir", "week")
        self.write("in/Sample B.txt", (self.folder / "week/keys/Sample_A_11.txt").read_text())
        self.assertIn("fits the variant of Sample A", " ".join(self.objects("grade", "week/assignment.toml", "in")[0]["flags"]))

    def test_manual_exercises_and_those_without_points(self):
        self.write("a.toml", "exercise = [{id = 1, kind = 'manual', points = 5, text = 'Why?'},"
                             "{id = 2, kind = 'verdict', points = 0, problem = 'p'}]")
        [grade] = self.objects("grade", "a.toml", self.write("s.txt", "## 1\nBecause.\n## 2\nvalid"))
        self.assertEqual([(mark["status"], mark["max_score"]) for mark in grade["exercises"]], [("review", 5), ("final", 0)])


if __name__ == "__main__":
    unittest.main()
