"""derive, and users' axioms."""

import copy
import json
import re
import unittest

import jsonschema

import hilbert
from harness import ROOT, ProgramTest

SCHEMA = jsonschema.Draft202012Validator(json.loads((ROOT / "docs" / "result.schema.json").read_text()))
DERIVATIONS = ROOT / "tests" / "fixtures" / "derivations"
TWO_VALUES = "logic Mine\nextends CPL\naxioms\n  without all\n  K: A -> (B -> A)\n  S: (A -> (B -> C)) -> ((A -> B) -> (A -> C))\n"


class DeriveTest(ProgramTest):
    def batch(self, command, logic, problems, *options, **more):
        return self.objects(command, "--logic", logic, "--file", "-", *options, input="\n".join(problems), **more)

    def valid(self, logic, seed, count, size=9):
        problems = list(hilbert.candidates(seed, 12 * count, size))
        valid = [problem for problem, result in zip(problems, self.batch("decide", logic, problems)) if result["verdict"] == "valid"]
        self.assertGreaterEqual(len(valid), count)
        return valid[:count]

    def lines(self, problem, *options):
        return self.objects("derive", problem, *options)[0]["derivation"]


class Deriving(DeriveTest):
    def assert_nothing_idle(self, result):
        """Each line is cited, each hypothesis is used, and no line repeats one that it could cite."""
        lines = result["derivation"]
        self.assertEqual({cited for line in lines for cited in line.get("from", [])}, set(range(1, len(lines))))
        resting, boxes = {}, [set()]
        for line in lines:
            cited, opens = line.get("from", []), line["rule"] == "hypothesis"
            resting[line["id"]] = {line["id"]}.union(*(resting[number] for number in cited))
            ends = {"DT": cited, "cases": cited[1:]}.get(line["rule"], [])
            for hypothesis, last in zip(ends[::2], ends[1::2]):
                self.assertIn(hypothesis, resting[last])
            del boxes[line.get("depth", 0) + 1 - opens:]
            self.assertFalse(any(line["formula"] in box for box in boxes), result["formulas"][result["conclusion"]])
            boxes += [set()] * opens
            boxes[-1].add(line["formula"])

    def test_the_papers_axioms_accept_each_pure_derivation(self):
        used = set()
        for seed, logic in enumerate(["C1", "C2", "C3", *hilbert.LFIS]):
            problems = self.valid(logic, seed, 100, 9 + seed % 2 * 6)
            for problem, plain, pure in zip(problems, self.batch("derive", logic, problems), self.batch("derive", logic, problems, "--pure"), strict=True):
                with self.subTest(logic=logic, problem=problem):
                    self.assertTrue(hilbert.accepts(pure))
                    self.assert_nothing_idle(plain)
                    self.assert_nothing_idle(pure)
                    self.assertLessEqual(len(pure["derivation"]), 20 * len(plain["derivation"]))
                    used |= {line["rule"] for line in pure["derivation"]}
        self.assertEqual(used, {"premise", "MP"}.union(hilbert.axioms_of("C1"), *hilbert.LFIS.values()))

    def test_the_oracle_rejects_any_changed_line(self):
        result = self.objects("derive", "--pure", "--logic", "C2", "~(p & q) |- ~p | ~q")[0]
        self.assertTrue(hilbert.accepts(result))
        self.assertFalse(hilbert.accepts(result | {"logic": "C3"}))
        for at in range(0, len(result["derivation"]), 7):
            changed = copy.deepcopy(result)
            changed["derivation"][at]["formula"] -= 1
            self.assertFalse(hilbert.accepts(changed))

    def test_the_built_in_axioms_are_the_papers_and_are_valid(self):
        for entry in json.loads(self.paratab("logics", "--format", "json").stdout)["logics"]:
            for logic in ["C1", "C2", "C7"] if entry["name"] == "C1" else [entry["name"]]:
                axioms = self.objects("rules", "--logic", logic)[0]["axioms"]
                if logic in hilbert.LFIS or entry["name"] == "C1":
                    self.assertEqual([axiom["name"] for axiom in axioms[-3:]], ["top", "negtop", "bot"])
                    self.assertEqual({axiom["name"] for axiom in axioms[:-3]}, set(hilbert.axioms_of(logic)))
                if not axioms:
                    self.assertIn("has no axioms", self.paratab("derive", "--logic", logic, "p |- p", status=2).stderr)
                    continue
                schemas = [axiom["schema"] for axiom in axioms]
                self.batch("decide", logic, schemas + ["A, A -> B |- B"], "--expect", "valid", "--certify")
                for options in [], ["--pure"]:
                    self.assertEqual({len(result["derivation"]) for result in self.batch("derive", logic, schemas, *options)}, {1})

    def test_the_axioms_are_enough_in_the_other_logics_and_with_constants(self):
        for seed, logic in enumerate(["CPL", "LFI1", "Ciore", "P1", "C1", "C2", "mbC", "bC", "Cia", "Cil"]):
            problems = list(hilbert.candidates(seed, 300, 9))
            problems = [problem.replace("r", "$true" if at % 2 else "$false") for at, problem in enumerate(problems)] + problems * (seed < 4)
            for verdict, derived in zip(self.batch("decide", logic, problems), self.batch("derive", logic, problems), strict=True):
                self.assertEqual("derivation" in derived, verdict["verdict"] == "valid")
                self.assertEqual("countermodel" in derived, verdict["verdict"] == "invalid")

    def test_lengths(self):
        self.assertEqual(len(self.lines("p -> p", "--pure")), 5)
        self.assertEqual([len(self.lines("p -> q, q -> r |- p -> r", *options)) for options in ([], ["--pure"])], [6, 7])
        self.assertLessEqual(len(self.lines("~(p & q) |- ~p | ~q")), 30)
        self.assertEqual([line["rule"] for line in self.lines("p -> q, r, p |- q")], ["premise", "premise", "MP"])
        self.assertEqual([line["rule"] for line in self.lines("(p | q -> q | p) -> r |- r")].count("Ax9"), 0)

    def test_peirces_law_grows_in_step_with_n(self):
        small, large = (self.objects("derive", "--pure", "--logic", logic, "((p -> q) -> p) -> p")[0] for logic in ("C50", "C200"))
        self.assertTrue(hilbert.accepts(small))
        self.assertLess(len(large["derivation"]), 4.5 * len(small["derivation"]))

    def test_many_nested_hypotheses_do_not_blow_up_the_pure_form(self):
        def size(count):
            atoms = [f"p{i}" for i in range(count)]
            result = self.objects("derive", "--pure", " -> ".join(atoms + [" & ".join(reversed(atoms))]))[0]
            self.assertTrue(hilbert.accepts(result))
            return len(result["derivation"])
        self.assertLess(size(80), 4.5 * size(40))

    def test_other_kinds_of_problem(self):
        several = self.objects("derive", "p | q |- q, p")[0]
        self.assertEqual(several["formulas"][several["conclusion"]]["text"], "q | p")
        self.assertIn("disjunction", several["notes"][0])
        self.assertEqual([result["verdict"] for result in self.objects("derive", "~~p -||- p")], ["valid", "invalid"])
        self.assertIn("needs one conclusion", self.paratab("derive", "p, ~p, @p |-", status=2).stderr)
        cut = self.objects("derive", "--max-lines", "4", "--pure", "p -> p", status=3)[0]
        self.assertEqual((cut["verdict"], cut["limit"], "derivation" in cut), ("valid", "lines", False))
        for result in several, cut, self.objects("derive", "--pure", "p -> p")[0]:
            SCHEMA.validate(result)

    def test_check_accepts_what_derive_prints_even_without_justifications(self):
        for seed, logic in enumerate(["C1", "C2", "Cila", "CPL"]):
            problems = "\n".join(self.valid(logic, seed, 40))
            texts = [self.paratab("derive", "--logic", logic, "-f", "-", *options, input=problems).stdout
                     for options in ([], ["--ascii", "--width", "50"], ["--pure"], ["--format", "json"])]
            texts.append(re.sub(r"[┌│] | *\[[^]]*\]$", "", texts[0], flags=re.M))
            for text in texts:
                self.assertEqual(self.paratab("check", "-", input=text).stdout.count("Accepted"), 40)

    def test_stored_derivations_still_open(self):
        for name, count in ("derivations.json", 4), ("derivations.txt", 4), ("typed.txt", 1):
            self.assertEqual(self.paratab("check", DERIVATIONS / name).stdout.count("Accepted"), count)
        self.assertIn("dc", self.paratab("derive", "--logic", DERIVATIONS / "original.logic", "p^(2), p, ~p |- q").stdout)
        marks = self.objects("grade", DERIVATIONS / "assignment.toml", DERIVATIONS / "answers.txt")[0]
        self.assertEqual([mark["score"] for mark in marks["exercises"]], [10, 9])


class OwnAxioms(DeriveTest):
    def test_a_false_axiom_is_refused_with_its_place_and_a_valuation(self):
        self.write("my.logic", "logic Mine\nextends C1\naxioms\n  boom: A -> (~A -> B)\n")
        error = self.paratab("rules", "--logic", "my.logic", status=2).stderr
        self.assertRegex(error, r"line 4, column 9.*the axiom boom fails under the valuation A = t, B = F, ~A = [Tt]")

    def test_faults_in_the_section(self):
        for base, body, words in [("LP", "K: A -> (B -> A)", "modus ponens fails under the valuation A = t, B = F"),
                                  ("C1", "A -> A", "write a name"), ("C1", "MP: A -> A", "another use"),
                                  ("C1", "a: A -> A\n  A: A -> A", "two axioms"), ("C1", "a-b: A -> A", "an axiom's name"),
                                  ("C1", "a: A -> A)", "line 4"), ("C1", "a: A^k -> A^k", "numbers or n"),
                                  ("C1", "without zz", "no axiom zz"), ("C1", "a: []A -> []A", "line 4")]:
            self.write("my.logic", f"logic Mine\nextends {base}\naxioms\n  {body}\n")
            self.assertIn(words, self.paratab("rules", "--logic", "my.logic", status=2).stderr)

    def test_inherited_axioms_that_no_longer_hold_are_dropped(self):
        self.write("my.logic", "logic Mine\nextends Ci\ntable ~A\n  F | D\n")
        names = [axiom["name"] for axiom in self.objects("rules", "--logic", "my.logic")[0]["axioms"]]
        self.assertEqual(("Ax9" in names, "cf" in names), (True, False))
        self.write("my.logic", "logic Mine\nextends mbC\ntable A -> B\n  t F | T\n")
        self.assertEqual(self.objects("rules", "--logic", "my.logic")[0]["axioms"], [])

    def test_axioms_that_are_not_enough_draw_no_claim(self):
        self.write("my.logic", TWO_VALUES)
        self.assertEqual(len(self.lines("p -> p", "--pure", "--logic", "my.logic")), 5)
        done = self.paratab("derive", "--logic", "my.logic", "((p -> q) -> p) -> p", status=3)
        self.assertIn("Verdict: valid (no derivation from the axioms was found)", done.stdout)
        self.assertIn("may not be enough", done.stderr)
        SCHEMA.validate(self.objects("derive", "--logic", "my.logic", "((p -> q) -> p) -> p", status=3)[0])

    def test_other_books_calculi(self):
        laws = ["~~p -> p", "p -> ~~p", "~p -> (p -> q)", "(p -> q) -> (~q -> ~p)", "((p -> q) -> p) -> p", "(~p -> p) -> p"]
        for third in "(~A -> ~B) -> (B -> A)", "(~B -> ~A) -> ((~B -> A) -> B)":
            self.write("my.logic", f"{TWO_VALUES}  N: {third}\n")
            for result in self.batch("derive", "my.logic", laws, "--pure"):
                self.assertLessEqual({line["rule"] for line in result["derivation"]}, {"K", "S", "N", "MP"})
        self.write("my.logic", TWO_VALUES.split("  S:")[0] + "  W: (A -> (A -> B)) -> (A -> B)\n  Syl: (A -> B) -> ((B -> C) -> (A -> C))\n")
        self.assertEqual([len(self.lines(problem, "--logic", "my.logic")) for problem in ("p -> q, q -> r |- p -> r", "p -> p")], [3, 2])
        original = str(DERIVATIONS / "original.logic")
        self.batch("derive", original, self.valid("C2", 5, 30, 6), "--expect", "valid")


if __name__ == "__main__":
    unittest.main()
