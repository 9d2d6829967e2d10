"""check and grade on derivations as people type them."""

import csv
import json
import random
import re
import unittest

from harness import ROOT
from test_derivations import DeriveTest

CHAIN = "p -> q, q -> r |- p -> r"
RIGHT = {
    "plain": "1. p -> q  premise\n2. q -> r  premise\n3. p  hyp\n4. q  MP 1,3\n5. r  MP 2,4\n6. p -> r  DT 3-5",
    "bare": "p -> q\nq -> r\np\nq\nr\np -> r",
    "Mendelson": "(1) p ⊃ q   Hyp\n(2) q ⊃ r   Hyp\n(3) p   Hyp\n(4) q   1, 3, MP\n(5) r   2, 4, M.P.\n"
                 "Hence, by the Deduction Theorem, p ⊃ q, q ⊃ r ⊢ p ⊃ r.",
    "Portuguese": "Queremos mostrar que vale a transitividade.\n1 - P → Q (premissa)\n2 - Q → R (premissa)\n3 - P (hipótese)\n"
                  "4 - Q (de 1 e 3, por MP)\n5 - R (de 2 e 4, por MP)\n6 - P → R (TD 3–5)",
    "sentences": "Suppose p.\nPremise: p -> q\nSo q by modus ponens.\nPremise: q -> r\nThen r.\nTherefore p -> r.",
    "sequents": f"{CHAIN}\n1. G, p |- p\n2. G, p |- p -> q\n3. G, p |- q  MP 1 2\n4. G, p |- q -> r\n5. G, p |- r  MP\n6. G |- p -> r  DT",
    "Fitch": "1 | p -> q   PR\n2 | q -> r   PR\n  |----\n3 | | p   AS\n4 | | q   ->E 1,3\n5 | | r   ->E 2,4\n6 | p -> r   ->I 3-5",
    "Lemmon": "1 (1) p -> q  Prem\n2 (2) q -> r  Prem\n3 (3) p  Assumption\n1,3 (4) q  1,3 MP\n1,2,3 (5) r  2,4 MP\n1,2 (6) p -> r  3,5 DT",
    "Markdown": "| n | formula | reason |\n|---|---|---|\n| 1 | p -> q | premise |\n| 2 | q -> r | premise |\n| 3 | p | hypothesis |\n"
                "| 4 | q | MP 1, 3 |\n| 5 | r | MP 2, 4 |\n| 6 | p -> r | DT |",
    "LaTeX": "\\begin{tabular}{lll}\n1. & $p \\to q$ & premise \\\\\n2. & $q \\to r$ & premise \\\\\n3. & $p$ & hyp. \\\\\n"
             "4. & $q$ & \\textbf{MP} 1, 3 \\\\\n5. & $r$ & MP 2, 4 \\\\\n6. & $p \\to r$ & DT \\\\\n\\end{tabular}",
    "run together": "1. p -> q premise  2. q -> r premise  3. p hyp 4. q MP 1,3 5. r MP 2,4 6. p -> r DT 3-5",
    "Roman": "(i) p -> q  premise\n(ii) q -> r  premise\n(iii) suppose p\n(iv) q, by MP from i, iii\n(v) r  MP iv, ii\n(vi) p -> r  DT iii-v",
    "lettered": "L1: p -> q  P\nL2: q -> r  P\nL3: p  hyp\nL4: q  MP(L1, L3)\nL5: r  MP(L2, L4)\nL6: p -> r  DT",
    "a to f": "a) p -> q\nb) q -> r\nc) p  assumed for DT\nd) q  from a, c by MP\ne) r  de b e d, por MP\nf) p -> r  discharge c",
    "align": "\\begin{align*}\n1.\\quad & p \\to q && \\text{premise}\\\\\n2.\\quad & q \\to r && \\text{premise}\\\\\n3. & p && \\text{hyp for DT}\\\\\n"
             "4. & q && \\text{MP } 1,3\\\\\n5. & r && \\text{MP } 2,4\\\\\n6. & p \\to r && \\text{DT}\n\\end{align*}",
    "wrapped": "1. p ->\n   q  premise\n2. (q\n   -> r)  premise\n3. p  hyp\n4. q  MP 1,3\n5. r  MP 2,4\n6. p -> r  DT 3-5",
    "second try": "1. p -> r  Ax1\nSorry, again:\n1. p -> q\n2. q -> r\n3. p\n4. q  MP 1,3\n5. r  MP 2,4\n6. p -> r",
    "pure": "1. q -> r  premise\n2. (q -> r) -> (p -> (q -> r))  Ax 1 [A := q -> r, B := p]\n3. p -> (q -> r)  MP(1,2)\n"
            "4. (p -> (q -> r)) -> ((p -> q) -> (p -> r))  A2\n5. (p -> q) -> (p -> r)  by MP from lines 3 and 4\n"
            "6. p -> q  premise\n7. p -> r  MP5,6",
}
CASES = "1. p | q  premise\n2. Case 1: p\n3. q | p  Ax7, 2\n4. Case 2: q\n5. q | p  Ax6 + MP 4\n6. q | p  by cases, 1, 2-3, 4-5"
LONG = RIGHT["pure"]


class Checking(DeriveTest):
    def mistakes(self, text, problem=CHAIN, *options):
        report = self.objects("check", "-", "--problem", problem, *options, input=text, status=1)[0]
        return [(mistake.get("line"), mistake["message"]) for mistake in report["mistakes"]]

    def test_each_way_of_writing(self):
        for style, text in RIGHT.items():
            for encoded in text.encode(), text.replace("\n", "\r\n").encode("utf-16"):
                with self.subTest(style):
                    self.assertIn("(derivation, ", self.paratab("check", self.write("a.txt", encoded), "--problem", CHAIN).stdout)
        self.paratab("check", "-", "--problem", "p | q |- q | p", input=CASES)
        self.paratab("check", "-", "--logic", "C2", "--problem", "p^(2), p, ~p |- q", input="p^(2)\np\n~p\nq  (bc_2)")
        self.paratab("check", "-", "--logic", "CPL", "--problem", CHAIN, input=RIGHT["bare"])

    def test_the_lines_can_state_the_problem(self):
        for style in "plain", "Mendelson", "pure":
            self.assertRegex(self.paratab("check", "-", input=RIGHT[style]).stdout, "Accepted: . → ., . → . ⊢ p → r is valid")

    def test_a_wrong_line_is_told_its_nearest_axiom(self):
        for line, words in [("(p -> q) -> p", "nearly matches Ax1, A -> (B -> A), of which an instance is p -> (q -> p)"),
                            ("(p -> (q -> r)) -> ((p -> q) -> (q -> r))", "nearly matches Ax2"),
                            ("(p -> (q -> r)) -> ((r & r -> q) -> (~p -> r))  axiom", "nearly matches Ax2"),
                            ("p -> (~p -> q)", "nearly matches bc, A^(1) -> (A -> (~A -> B)), which gives it only from @p"),
                            ("p -> ~~p  Ax10", "Ax10 is ~~A -> A")]:
            with self.subTest(line):
                self.assertIn(words, self.mistakes(f"1. {line}\n2. p | ~p  Ax9", "p | ~p | q & r")[0][1])

    def test_a_wrong_justification_is_corrected(self):
        self.assertEqual(self.mistakes(RIGHT["plain"].replace("MP 2,4", "MP 1,4")),
                         [(5, "this line is right, but its justification is not; it could be: MP 4, 2")])
        self.assertIn("could be: Ax2", self.mistakes(LONG.replace("A2", "Ax3"))[0][1])

    def test_a_rule_that_the_calculus_lacks_is_no_justification(self):
        for rule in "modus tollens", "MT", "De Morgan":
            self.assertIn("could be: MP 4, 2", self.mistakes(RIGHT["plain"].replace("MP 2,4", rule + " 2,4"))[0][1])
        self.assertIn("could be: Ax1, MP 1; Ax10 is ~~A -> A", self.mistakes("1. ~~p  premise\n2. p -> ~~p  Ax10", "~~p |- p")[0][1])

    def test_a_denied_step_is_no_line(self):
        for sentence in "We cannot get q by MP.", "So q does not follow by MP.", "Não consigo obter q por MP.":
            self.assertIn("no line has the conclusion", self.mistakes("p  premise\np -> q  premise\n" + sentence, "p, p -> q |- q")[-1][1])

    def test_words_hide_no_wrong_line(self):
        self.assertEqual(self.mistakes("1. p  premise\n2. since q, r  Ax1\n3. p -> q  premise\n4. q  MP 1, 3", "p, p -> q |- q")[0][0], 2)

    def test_an_earlier_theorem_of_the_file_is_a_step(self):
        second = "Problem: (q -> q) -> r |- r\n1. (q -> q) -> r  premise\n2. q -> q  Id\n3. r  MP 1, 2\n"
        first = "Name: Id\nProblem: p -> p\n1. p  hyp\n2. p -> p  DT\n"
        self.assertEqual(self.paratab("check", "-", input=first + second).stdout.count("Accepted"), 2)
        self.assertEqual(self.paratab("check", "-", input=first.replace("hyp", "Ax1") + second, status=1).stdout.count("Rejected"), 2)
        self.assertIn("Rejected", self.paratab("check", "-", input=second + first, status=1).stdout)

    def test_a_name_or_a_logic_belongs_to_the_problem_beside_it(self):
        lines = "1. p^1  premise\n2. p  premise\n3. ~p  premise\n4. q  bc, MP 1, 2, 3\n"
        problem = "Problem: p^1, p, ~p |- q\n"
        report = self.paratab("check", "-", input=f"{problem}Name: One\n{lines}Logic: C2\n{problem}{lines}", status=1).stdout
        self.assertRegex(report, r"^Accepted: One: .* in C1 .*\nRejected: .* in C2")

    def test_all_that_derive_prints_is_accepted(self):
        atoms = [f"p{i}" for i in range(40)]
        large = [f"{' | '.join(atoms[:count])} |- {' | '.join(reversed(atoms[:count]))}" for count in (14, 40)]
        for logic, problems in ("C1", self.valid("C1", 5, 150, 15) + large), ("C3", self.valid("C3", 6, 40)), ("C12", ["@@p"]):
            for options in [], ["--pure"]:
                text = self.paratab("derive", "--logic", logic, *options, "-f", "-", input="\n".join(problems), status=(0, 3)).stdout
                records = [record for record in re.split(r"(?m)^(?=Problem: )", text) if "(derivation, " in record]
                report = self.paratab("check", "-", *options, input="".join(records))
                self.assertEqual((report.stdout.count("Accepted"), report.stderr), (len(records), ""))

    def test_an_atom_may_be_a_linking_word(self):
        for atom in "so", "logo", "hence", "premise", "MP", "L1", "o":
            self.paratab("check", "-", input=self.paratab("derive", f"{atom} | q |- q | {atom}").stdout)

    def test_a_logic_without_axioms_says_so(self):
        self.assertIn("LP has no axioms", self.paratab("check", "-", "--logic", "LP", input=RIGHT["plain"], status=2).stderr)

    def test_roman_five_is_told_from_a_disjunction(self):
        self.paratab("check", "-", "--problem", "p v q |- q v p", input="i. p v q  premise\nii. p  hyp\niii. q v p  Ax7, MP ii\niv. q  hyp\n"
                     "v. q v p  Ax6, MP iv\nvi. (q v p) v (p v q)  Ax6, MP v\nvii. q v p  cases i, ii-iii, iv-v")

    def test_any_name_of_an_axiom_is_read_back(self):
        for names in ("L1", "L2", "L3"), ("K", "S", "N"), ("MP1", "DT2", "H3"), ("P1", "P2", "P3"), ("A1", "A2", "A3"):
            self.write("own.logic", "logic Own\nextends CPL\naxioms\n  without all\n  %s: A -> (B -> A)\n"
                       "  %s: (A -> (B -> C)) -> ((A -> B) -> (A -> C))\n  %s: (~A -> ~B) -> (B -> A)\n" % names)
            for options in [], ["--pure"]:
                text = self.paratab("derive", "--logic", "own.logic", *options, "p |- ~p -> q").stdout
                self.paratab("check", "-", "--logic", "own.logic", *options, input=text)

    def test_a_hypothesis_must_be_discharged(self):
        self.assertEqual(self.mistakes("1. p  hyp\n2. p | q  Ax6, MP 1", "p | q")[0][0], 1)
        self.assertIn("is not a premise", self.mistakes("1. p  premise\n2. p | q  Ax6, MP 1", "p | q")[0][1])
        # The line under the first case is cited from outside it.
        self.assertEqual(self.mistakes("1. p | q  premise\n2. p  hyp\n3. q  hyp\n4. p & q  Ax3, MP 2, 3\n"
                                       "5. p & q  cases 1, 2-4, 3-4", "p | q |- p & q")[0][0], 2)
        self.assertEqual(self.mistakes("p\nq -> p\np -> p\np", "p")[0][0], 1)

    def test_nothing_invalid_is_accepted(self):
        """Takes a premise away from under a right derivation, with and without its justifications."""
        problems = [problem for problem in self.valid("C1", 3, 150) if "," in problem]
        weaker = [problem.split(",", 1)[1] for problem in problems]
        texts = self.paratab("derive", "-f", "-", input="\n".join(problems)).stdout.split("Problem: ")[1:]
        records = [f"Problem: {problem}\n" + text.split("\n", 1)[1]
                   for problem, text, result in zip(weaker, texts, self.batch("decide", "C1", weaker)) if result["verdict"] == "invalid"]
        self.assertGreater(len(records), 20)
        text = "".join(records)
        for variant in text, text.replace("[premise]", "[hypothesis]"), re.sub(r" *\[[^]]*\]$", "", text, flags=re.M):
            self.assertEqual(self.paratab("check", "-", input=variant, status=1).stdout.count("Rejected"), len(records))

    def test_a_changed_line_in_json_is_rejected(self):
        result = self.objects("derive", "~(p & q) |- ~p | ~q")[0]
        changed = [json.dumps(result | {"derivation": [line | {"formula": 0 if line["formula"] else 1} if line is other else line
                                                       for line in result["derivation"]]}) for other in result["derivation"]]
        self.assertEqual(self.paratab("check", "-", input="\n".join(changed), status=1).stdout.count("Rejected"), len(changed))

    def test_pure_hints_and_typesetting(self):
        self.paratab("check", "-", "--pure", "--problem", CHAIN, input=LONG)
        self.assertEqual(self.mistakes(RIGHT["plain"], CHAIN, "--pure")[0][0], 3)
        start = RIGHT["plain"].split("\n3.")[0] + "\n3. p | ~p  Ax9"
        self.assertIn("Hint: Try assuming p.", self.paratab("check", "-", "--problem", CHAIN, "--hint", input=start, status=1).stdout)
        self.assertIn("\\ptReason{DT 3--5}", self.paratab("check", "-", "--format", "latex", input=RIGHT["plain"]).stdout)
        self.assertIn("this is a derivation", self.paratab("check", "-", "--format", "svg", input=RIGHT["plain"], status=2).stderr)


class Marking(DeriveTest):
    def marks(self, exercises, pure=False, logics=None):
        """The mark for each pair of a problem and an answer."""
        self.write("a.toml", "".join(f"[[exercise]]\nid = {at}\nkind = 'derivation'\npoints = 10\npure = {str(pure).lower()}\nproblem = '{problem}'\n"
                                     f"logic = '{logics[at - 1] if logics else 'C1'}'\n"
                                     for at, (problem, _) in enumerate(exercises, 1)))
        self.write("s.txt", "".join(f"## {at}\n{answer}\n" for at, (_, answer) in enumerate(exercises, 1)))
        return self.objects("grade", "a.toml", "s.txt")[0]["exercises"]

    def scores(self, *exercises, **options):
        return [(mark["score"], mark["status"]) for mark in self.marks(exercises, **options)]

    def test_notation_costs_nothing(self):
        self.assertEqual(self.scores(*((CHAIN, text) for text in RIGHT.values())), [(10, "final")] * len(RIGHT))

    def test_a_number_sign_starts_no_comment(self):
        self.assertEqual(self.scores(("p, p -> q |- q", "#1 p  given # first\n#2 p -> q\n#3 q  [MP #1 #2]")), [(10, "final")])

    def test_a_slip_costs_a_tenth(self):
        slips = [LONG.replace("MP(1,2)", "MP(1,1)"), LONG.replace("A2", "A3"), LONG.replace("(p -> r))  A2", "(p -> r)  A2"),
                 LONG.replace("5. (p -> q) -> (p -> r)", "5. (p -> q) -> (p -> q)"), LONG.replace("6. p -> q  premise\n", ""),
                 re.sub(r"4\. .*\n", "", LONG), RIGHT["plain"].rsplit("\n", 1)[0], LONG + "\n8. r & q  MP"]
        self.assertEqual(self.scores(*((CHAIN, text) for text in slips)), [(9, "final")] * len(slips))

    def test_too_many_slips_are_mistakes(self):
        self.assertLessEqual(self.scores((CHAIN, LONG.replace("A2", "A3").replace("MP(1,2)", "MP(1,1)")))[0][0], 5)

    def test_a_bluff_earns_nothing(self):
        bluffs = [(CHAIN, "p -> q\nq -> r\np -> r  MP"), (CHAIN, "1. p -> r  Ax1"), (CHAIN, "valid"),
                  ("p & q & r |- p", "1. p & q & r  premise\n2. p  Ax4"), ("p -> p | q", "1. q | ~q  Ax9"),
                  (CHAIN, "1. p | ~p  Ax9\n2. q | ~q  Ax9\n3. p -> (q -> p)  Ax1\n4. p -> r  MP")]
        self.assertEqual([score for score, _ in self.scores(*bluffs)], [0] * len(bluffs))

    def test_a_classical_step_is_a_mistake_and_right_work_counts(self):
        answer = "1. ~p | q  premise\n2. p  premise\n3. ~p  hyp\n4. p -> (~p -> q)  bc\n5. ~p -> q  MP 2, 4\n6. q  MP 3, 5\n7. q  hyp\n8. q  cases"
        for (score, status) in self.scores(("r & @p, ~p | q, p |- q", answer), (CHAIN, RIGHT["plain"].split("\n5.")[0])):
            self.assertTrue(0 < score < 5, score)
            self.assertEqual(status, "final")

    def test_one_case_of_two_is_progress(self):
        mark = self.marks([("p | q |- q | p", "1. p | q  premise\n2. p  hyp\n3. q | p  Ax7, MP 2\n4. q | p  cases 1, 2-3")])[0]
        self.assertTrue(1 <= mark["score"] <= 3, mark)
        self.assertIn("also needs the case q", mark["feedback"][0])

    def test_model_written_answers_get_their_model_labelled_marks(self):
        for name, fewest in ("derivation_answers", 120), ("fresh_derivation_answers", 46):
            folder = ROOT / "tests" / "cases" / name
            cases = list(csv.DictReader((folder / "marks.tsv").read_text().splitlines(), delimiter="\t"))
            marks = self.marks([(case["problem"], (folder / f"{case['name']}.txt").read_text()) for case in cases], logics=[case["logic"] for case in cases])
            final = [(case, mark) for case, mark in zip(cases, marks) if mark["status"] == "final"]
            self.assertGreaterEqual(len(final), fewest)
            for case, mark in final:
                is_exact = case["fair mark"] == "10" or case["short reason"].startswith("bluff")
                self.assertAlmostEqual(mark["score"], float(case["fair mark"]), delta=0 if is_exact else 1.5, msg=case["name"])

    def test_judgement_calls_go_to_review(self):
        self.assertEqual(self.scores((CHAIN, "1. p -> q  premise\n2. q -> r  premise\n3. p -> r  hypothetical syllogism 1, 2"))[0][1], "review")
        other_letters = RIGHT["bare"].translate(str.maketrans("pqr", "ABC"))
        other_numbers = "1. p & q  premise\n2. p  Ax3, MP 1\n3. q  Ax4, MP 1\n4. q & p  Ax5, MP 3, 2"
        self.assertEqual([status for _, status in self.scores((CHAIN, other_letters), ("p & q |- q & p", other_numbers))], ["review"] * 2)
        self.assertEqual(self.scores((CHAIN, RIGHT["plain"]), (CHAIN, LONG), pure=True), [(5, "review"), (10, "final")])

    def test_seeded_answers_with_one_wrong_citation_or_atom(self):
        dice, exercises = random.Random(1), []
        problems = self.valid("C1", 8, 120)
        for problem, text in zip(problems, self.paratab("derive", "--ascii", "-f", "-", input="\n".join(problems)).stdout.split("Problem: ")[1:]):
            rows = text.strip().split("\n")[4:]
            if len(rows) < 6 or "let " in text:
                continue
            at = dice.choice([at for at, row in enumerate(rows) if "MP" in row or "Ax9" in row])
            typo = re.sub(r"\b[pqr]\b", "s", rows[at], count=1) if dice.random() < 0.6 or "MP" not in rows[at] else rows[at].replace("MP ", "MP 99, ")
            exercises.append((problem, "\n".join(rows[:at] + [typo] + rows[at + 1:])))
        self.assertGreater(len(exercises), 40)
        for (_, answer), mark in zip(exercises, self.marks(exercises)):
            self.assertEqual((mark["score"], mark["status"]), (9, "final"), f"{mark['feedback']}\n{answer}")

    def test_the_theorems_of_an_assignment_reach_the_student_and_the_mark(self):
        exercise = "[[exercise]]\nid = 1\nkind = 'derivation'\nproblem = '~p -> p |- p'\n"
        self.paratab("exercises", self.write("a.toml", "theorems = ['Id: a -> a']\n" + exercise), "--dir", "week")
        for name in "answers.txt", "sheet.tex":
            self.assertIn("Id: ", (self.folder / "week" / name).read_text())
        answer = self.write("s.txt", (ROOT / "tests/cases/class_answers/files/s016.txt").read_text().replace("Questão 3", "Questão 1"))
        self.paratab("exercises", "a.toml", "--roster", self.write("roster.csv", "name\nSample A\n"), "--dir", "class")
        self.assertIn("Id: a -> a", (self.folder / "class/students/Sample_A.toml").read_text())
        [mark] = self.objects("grade", "a.toml", answer)[0]["exercises"]
        self.assertEqual((mark["score"], mark["status"]), (1, "final"))
        self.write("a.toml", "theorems = ['p, ~p |- q']\n" + exercise)
        self.assertRegex(self.paratab("grade", "a.toml", answer, status=2).stderr, "line 1.*invalid in C1")

    def test_the_key_for_many_cases_earns_full_marks(self):
        atoms = [f"p{i}" for i in range(14)]
        problem = f"{' | '.join(atoms)} |- {' | '.join(reversed(atoms))}"
        self.assertEqual(self.scores((problem, self.paratab("derive", problem).stdout)), [(10, "final")])

    def test_a_generated_key_earns_full_marks(self):
        self.write("roster.csv", "name,id\nSample A,1\nSample B,2\n")
        for language in "en", "pt":
            self.paratab("exercises", "--kinds", "derivation,verdict", "--count", "4", "--language", language, "--dir", language)
            marks = self.objects("grade", f"{language}/assignment.toml", f"{language}/key.txt")[0]["exercises"]
            self.assertEqual([mark["score"] for mark in marks], [4, 1, 4, 1])
        self.paratab("exercises", "en/assignment.toml", "--roster", "roster.csv", "--dir", "class")
        self.assertEqual(len(set(re.findall(r'problems\."1" = (.*)', (self.folder / "class/assignment.toml").read_text()))), 2)

    def test_generated_exercises_take_different_arguments(self):
        self.paratab("exercises", "--kinds", "derivation", "--count", "8", "--seed", "3", "--connectives", "->,~,&,|,@", "--dir", "week")
        answers = re.split(r"^## ", (self.folder / "week/key.txt").read_text(), flags=re.M)[1:]
        self.assertEqual(len({frozenset(re.findall(r"  \[(\w+)", answer)) for answer in answers}), 8)

    def test_an_exercise_without_a_derivation_is_refused(self):
        for lines, words in [("problem = 'p, ~p |- q'", "is invalid in C1"), ("problem = 'p |- p'\nlogic = 'LP'", "has no axioms")]:
            self.write("a.toml", f"[[exercise]]\nid = 1\nkind = 'derivation'\n{lines}\n")
            self.assertIn(words, self.paratab("exercises", "a.toml", "--key", "key.txt", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
