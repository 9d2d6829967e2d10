"""Answers in Word, OpenDocument, RTF and HTML get the mark of the text that a person sees."""

import unittest

from harness import ROOT, ProgramTest

CASES = ROOT / "tests" / "cases" / "documents"


class Documents(ProgramTest):
    def test_each_sample_gets_its_mark(self):
        grades = {grade["student"]: grade for grade in self.objects("grade", CASES / "assignment.toml", CASES / "files")}
        rows = [line.split("\t") for line in (CASES / "marks.tsv").read_text().splitlines()[1:]]
        self.assertEqual(len(rows), len(grades))
        for file, exercise, fair in rows:
            grade = grades[file.rsplit(".", 1)[0]]
            [mark] = [mark for mark in grade["exercises"] if mark["id"] == exercise]
            self.assertEqual((mark["score"], grade["status"]), (float(fair), "final"), file)

    def test_a_file_that_cannot_be_decoded_gets_no_score(self):
        [grade] = self.objects("grade", CASES / "assignment.toml", self.write("a.txt", "## 2\ninvalid".encode("utf-16")[:-1]))
        self.assertIsNone(grade["score"])
        self.assertIn("cannot be read in its encoding, utf-16le", grade["flags"][0])


if __name__ == "__main__":
    unittest.main()
