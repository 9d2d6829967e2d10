"""General restrictions, snapshots, partial and static matrices, and rows that need support."""

import itertools
import json
import random
import re
import unittest
import xml.dom.minidom

import kripke
from harness import FIXTURES, ROOT, ProgramTest, random_problems, random_sequents

EXAMPLES = ROOT / "proofs/logic"
SUPPORTED = ("KT", "S4", "S5", "IPL", "Cw")


class SemanticsTest(ProgramTest):
    def results(self, command, logic, problems, *more, **options):
        return self.objects(command, "--logic", logic, *more, "-f", "-", input="\n".join(problems), **options)

    def verdicts(self, *arguments, **options):
        return [result["verdict"] for result in self.results(*arguments, **options)]


class GeneralRestrictions(SemanticsTest):
    def test_the_examples_agree_with_the_matrices(self):
        for name, logic, problems in (
                ("c1-bivaluations", "C1", random_problems(1, 1500) + random_sequents(1, 1500, 18, ["~", "~", "@"])),
                ("mbc-fidel", "mbC", random_sequents(2, 3000, 18, ["~", "~", "@"]))):
            expected = self.verdicts("decide", logic, problems)
            self.assertGreater(min(map(expected.count, ("valid", "invalid"))), 300)
            for command in ("decide", "prove"):
                found = self.verdicts(command, EXAMPLES / f"{name}.logic", problems)
                self.assertEqual([problem for problem, one, other in zip(problems, found, expected, strict=True) if one != other], [])

    def test_errors_give_the_line_and_the_mend(self):
        for lines, mend in (("needs\n  T(A), T(B) => F(A)", "write one signed formula"), ("keeps\n  T(A) => T(~A)", "or to its parts"),
                            ("\nvalued A & B", "over one letter"), ("\nsnapshot ~A", "start with the letter"), ("\nsnapshot A", "tells them apart")):
            complaint = self.paratab("rules", "--logic", self.write("mine.logic", f"logic Mine\nextends LP\n{lines}\n"), status=2).stderr
            self.assertIn("mine.logic, line 4,", complaint)
            self.assertIn(mend, complaint)


class Snapshots(SemanticsTest):
    def test_they_are_those_of_the_paper(self):
        seen = set()
        for result in self.results("decide", "C2", ["p |- ~p", "p, ~p, p^1 |- q", "p, ~p |- p^1"], "--values", "snapshots"):
            seen |= set(zip(result["countermodel"]["values"], map(tuple, result["countermodel"]["snapshots"]), strict=True))
        self.assertEqual(seen, {("T", (1, 0, 1)), ("t0", (1, 1, 0)), ("t1", (1, 1, 1)), ("F", (0, 1, 1))})

    def test_a_quasi_matrix_has_the_rows_of_the_bivaluation_clauses(self):
        table = self.paratab("table", "--values", "bivaluation", "--format", "csv", "~~p").stdout
        rows = {tuple(cell for cell in line.split(",")[:3]) for line in table.splitlines()[1:]}
        self.assertEqual(rows, {("1", "1", "1"), ("1", "1", "0"), ("1", "0", "1"), ("0", "1", "0")})


def countermodels(result, values, entries, is_static):
    """By brute force: each set of values on which no entry is empty, and each row inside it."""
    def rows(inside, row, chosen):
        if len(row) == len(result["formulas"]):
            yield row
            return
        formula = result["formulas"][len(row)]
        key = (formula["op"], *(row[part] for part in formula.get("args", [])))
        for value in inside if key == ("atom",) else [chosen[key]] if is_static and key in chosen else inside & entries[key]:
            yield from rows(inside, row + [value], {**chosen, key: value})

    subsets = (set(subset) for size in range(1, len(values) + 1) for subset in itertools.combinations(values, size))
    total = [inside for inside in subsets if all(entry & inside for key, entry in entries.items() if set(key[1:]) <= inside)]
    return {tuple(row) for inside in total for row in rows(inside, [], {})
            if all(row[premise] == "a" for premise in result["premises"]) and row[result["conclusion"]] != "a"}


class PartialAndStaticMatrices(SemanticsTest):
    def test_they_agree_with_brute_force(self):
        dice, verdicts = random.Random(20), []
        for seed in range(450):
            is_partial, is_static = seed % 3 != 0, seed % 3 != 1
            values = "abc"[:dice.choice([2, 3, 3])]
            keys = [("not", value) for value in values] + [("imp", *pair) for pair in itertools.product(values, repeat=2)]
            entries = {key: set(dice.sample(values, dice.choice([0] * is_partial + [1, 1, 1, 2, 2, 2]))) for key in keys}
            tables = ["".join(f"  {' '.join(key[1:])} | {{{', '.join(sorted(entries[key]))}}}\n" for key in keys if key[0] == op) for op in ("not", "imp")]
            text = f"logic Random\nvalues {' '.join(values)}\ndesignated a\ntable ~A\n{tables[0]}table A -> B\n{tables[1]}" + "valuations static\n" * is_static
            path = self.write("random.logic", text)
            problems = random_sequents(seed, 8, 8, ["~"], infixes=["->"])
            for command in ("prove", "decide", "table"):
                for problem, result in zip(problems, self.results(command, path, problems), strict=True):
                    expected = countermodels(result, values, entries, is_static)
                    self.assertEqual(result["verdict"], "invalid" if expected else "valid", text + problem)
                    if command == "table":
                        self.assertEqual({tuple(result["rows"][row]) for row in result["refuting"]}, expected, text + problem)
                    elif expected:
                        self.assertIn(tuple(result["countermodel"]["values"]), expected, text + problem)
                    verdicts.append(result["verdict"])
        self.assertGreater(min(map(verdicts.count, ("valid", "invalid"))), 1000)


class MixedMechanisms(SemanticsTest):
    def test_the_search_agrees_with_the_table_of_all_rows(self):
        dice, verdicts = random.Random(21), []

        def signed(*formulas):
            return "{" + ", ".join(dice.sample("abc", dice.randint(1, 2))) + "}(" + dice.choice(formulas) + ")"

        def carried():
            whole, *parts = dice.choice([("A",), ("~A", "A"), ("A -> B", "A", "B")])
            return f"  {signed(whole)} => {signed(whole, *parts)}\n"

        for seed in range(150):
            entries = ["{" + ", ".join(dice.sample("abc", dice.choice([0, *[1, 2, 2, 3] * 6]))) + "}" for _ in range(12)]
            rows = [f"  {' '.join(key)} | {entry}\n" for key, entry in zip([*"abc", *itertools.product("abc", repeat=2)], entries)]
            sections = [f"needs\n{carried()}keeps\n{carried()}{carried()}", "valuations static\n",
                        f"restrictions\n  {signed('A -> B')}, {signed('A', '~A')} => {signed('B')} | {signed('~B', 'A')}\n" + "valued ~A\n" * (seed % 2)]
            text = "".join(["logic Random\nvalues a b c\ndesignated a\ntable ~A\n", *rows[:3], "table A -> B\n", *rows[3:],
                            *dice.sample(sections, dice.randint(1, 3))])
            problems = random_sequents(seed, 8, 5, ["~"], infixes=["->"])
            with self.subTest(text):
                expected = self.verdicts("table", self.write("random.logic", text), problems, status=(0, 3))
                for command in (["prove"], ["decide"], ["decide", "--certify"]):
                    self.assertEqual(self.verdicts(command[0], "./random.logic", problems, *command[1:], status=3 * ("unknown" in expected)), expected)
                verdicts += expected
        self.assertGreater(min(map(verdicts.count, ("valid", "invalid"))), 100)


class SupportedRows(SemanticsTest):
    def test_verdicts_agree_with_the_table(self):
        table = [line.split("\t") for line in (ROOT / "tests/cases/kripke_verdicts.tsv").read_text().splitlines()[1:]]
        for logic, command in itertools.product(SUPPORTED, (["decide"], ["decide", "--certify"], ["prove"], ["table"])):
            problems, expected = zip(*(row[1:] for row in table if row[0] == logic))
            self.assertEqual(self.verdicts(command[0], logic, problems, *command[1:]), list(expected), logic)

    def test_verdicts_agree_with_kripke_models(self):
        for logic in SUPPORTED:
            problems = random_sequents(3, 400, 14, ["~", "[]", "[]", "<>"] if logic in kripke.MODAL else ["~"])
            results = self.results("prove", logic, problems)
            for problem, result in zip(problems, results, strict=True):
                self.assertTrue(kripke.is_countermodel(logic, result) if result["verdict"] == "invalid"
                                else not kripke.has_small_countermodel(logic, result), f"{logic}: {problem}")
            self.assertGreater(sum(result["verdict"] == "valid" for result in results), 40)

    def test_the_oracle_tells_the_logics_apart(self):
        for problem, weaker, stronger in (("[]p -> [][]p", "KT", "S4"), ("<>p -> []<>p", "S4", "S5"), ("p | ~p", "IPL", "Cw"), ("p, ~p |- q", "Cw", "IPL")):
            [result] = self.results("decide", weaker, [problem])
            self.assertEqual([kripke.has_small_countermodel(logic, result) for logic in (weaker, stronger)], [True, False])

    def test_check_accepts_what_prove_writes(self):
        for logic, style in itertools.product((*SUPPORTED, EXAMPLES / "c1-bivaluations.logic", EXAMPLES / "static.logic"), ("text", "json")):
            for problem in random_sequents(4, 25, 14, ["~", "[]", "<>"] if logic in kripke.MODAL else ["~"]):
                with self.subTest(logic=logic, style=style, problem=problem):
                    self.paratab("prove", "--logic", logic, "--format", style, "-o", "proof", problem)
                    self.assertIn("Accepted", self.paratab("check", "proof", "--logic", logic, "--problem", problem).stdout)

    def test_check_rejects_a_missing_support(self):
        result = json.loads((FIXTURES.parent / "worlds/countermodel.json").read_text())
        result["countermodel"]["worlds"].pop()
        for world in result["countermodel"]["worlds"]:
            world["sees"] = [other for other in world["sees"] if other < 2]
        self.paratab("check", self.write("proof", json.dumps(result)), status=1)

    def test_a_tableau_with_several_open_branches_can_be_typeset(self):
        self.paratab("prove", "--logic", "S4", "--complete", "-o", "proof", "[]p | q |- []q")
        self.assertGreater((self.folder / "proof").read_text().count("open\n"), 1)
        self.assertIn("w_{0}", self.paratab("check", "proof", "--format", "forest").stdout)

    def test_an_assignments_key_gets_full_marks(self):
        for number, logic in enumerate((*SUPPORTED, *(EXAMPLES / f"{name}.logic" for name in ("c1-bivaluations", "partial", "static")))):
            self.paratab("exercises", "--logic", logic, "--count", "8", "--kinds", "tableau,countermodel,verdict,table", "--dir", f"week{number}")
            report = self.paratab("grade", f"week{number}/assignment.toml", f"week{number}/key.txt").stdout
            marks = re.findall(r"^Exercise \d+: (\S+) of (\S+)$", report, re.M)
            self.assertEqual([earned == points for earned, points in marks], [True] * 8, report)

    def test_stored_results_open(self):
        for name in ("countermodel.json", "countermodels.txt", "necessitation.json", "necessitation.txt"):
            self.assertIn("Accepted", self.paratab("check", FIXTURES.parent / "worlds" / name).stdout)

    def test_a_table_gives_kearnss_levels(self):
        [table] = self.results("table", "KT", ["[][](p -> p)"])
        self.assertEqual({tuple(row[1:]) for row in table["rows"]}, {("T", "T", "T")})
        for row in table["struck"]:
            self.assertEqual(row["level"], 1 + [value == "T" for value in row["values"][1:]].index(False))

    def test_a_picture_has_each_world(self):
        picture = self.paratab("prove", "--logic", "KT", "--format", "svg", "[]p -> [][]p").stdout
        words = {text.firstChild.data for text in xml.dom.minidom.parseString(picture).getElementsByTagName("text") if text.firstChild}
        self.assertEqual({word for word in words if word.startswith("w")}, {"w₀", "w₁", "w₂"})

    def test_the_papers_rules_are_refused_with_the_reason(self):
        self.assertIn("necessitation", self.paratab("prove", "--logic", "S4", "--rules", "basic", "p", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
