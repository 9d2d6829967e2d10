"""Problems with worlds that are too large for the oracle's search, but whose verdicts are known in other ways."""

import itertools
import random
import subprocess
import unittest

import kripke
from harness import ProgramTest


def clause_text(clause):
    return "(" + " | ".join(f"{'~' if literal < 0 else ''}p{abs(literal)}" for literal in clause) + ")"


def pigeons(count, holes):
    rows = [[pigeon * holes + hole + 1 for hole in range(holes)] for pigeon in range(count)]
    return rows + [[-one[hole], -other[hole]] for one, other in itertools.combinations(rows, 2) for hole in range(holes)]


def intuitionistic(dice, size):
    """A formula, and Gödel's translation of it into S4."""
    if size == 0:
        atom = dice.choice("pqrstu")
        return atom, f"[]{atom}"
    op, left = dice.choice(("&", "|", "->", "->", "~")), dice.randrange(size)
    if op == "~":
        part, boxed = intuitionistic(dice, size - 1)
        return f"~{part}", f"[]~{boxed}"
    (a, boxed_a), (b, boxed_b) = intuitionistic(dice, left), intuitionistic(dice, size - 1 - left)
    return f"({a} {op} {b})", f"{'[]' if op == '->' else ''}({boxed_a} {op} {boxed_b})"


def modal_clause(dice, depth):
    return "(" + " | ".join(dice.choice(("", "~")) + ("[]" + modal_clause(dice, depth - 1) if depth and dice.random() < 0.5 else dice.choice("pqr"))
                            for _ in range(3)) + ")"


class LargeWorlds(ProgramTest):
    def verdicts(self, logic, problems, *command):
        """Each 'valid' has passed the kernel, and each countermodel the oracle."""
        results = self.objects(*(command or ("decide", "--certify")), "--logic", logic, "-f", "-", input="\n".join(problems))
        for result in results:
            self.assertTrue(result.get("certified", True) if result["verdict"] == "valid" else kripke.is_countermodel(logic, result))
        return [result["verdict"] for result in results]

    def test_ipl_agrees_with_its_translation_into_s4(self):
        dice = random.Random(3)
        pairs = [list(zip(*(intuitionistic(dice, 12) for _ in range(12)))) for _ in range(60)]
        own, translated = ([", ".join(formulas[1:]) + " |- " + formulas[0] for formulas in side] for side in zip(*pairs))
        verdicts = self.verdicts("IPL", own)
        self.assertEqual(self.verdicts("S4", translated), verdicts)
        self.assertEqual(set(verdicts), {"valid", "invalid"})

    def test_modal_clause_sets_stay_valid_in_stronger_logics(self):
        dice = random.Random(4)
        problems = [", ".join(modal_clause(dice, 2) for _ in range(count)) + " |- p" for count in range(10, 130, 8)]
        valid = {logic: {i for i, verdict in enumerate(self.verdicts(logic, problems)) if verdict == "valid"} for logic in kripke.CUBE}
        for weaker, stronger in itertools.permutations(kripke.CUBE, 2):
            if set(kripke.frames(stronger, 3)) <= set(kripke.frames(weaker, 3)):
                self.assertLessEqual(valid[weaker], valid[stronger], (weaker, stronger))
        self.assertTrue(0 < len(valid["K"]) < len(valid["S5"]) < len(problems))

    def test_a_hard_row_at_another_world_agrees_with_cadical(self):
        dice = random.Random(5)
        sets = [[[atom * dice.choice((1, -1)) for atom in dice.sample(range(1, 161), 3)] for _ in range(682)] for _ in range(4)]
        sets += [pigeons(9, 8), pigeons(8, 8)]
        expected = []
        for clauses in sets:
            dimacs = f"p cnf 160 {len(clauses)}\n" + "".join(" ".join(map(str, clause)) + " 0\n" for clause in clauses)
            expected.append({10: "invalid", 20: "valid"}[subprocess.run(["cadical"], input=dimacs, text=True, capture_output=True).returncode])
        self.assertEqual(set(expected[:4]), {"valid", "invalid"})
        problems = [f"[]r, []({' & '.join(map(clause_text, clauses[1:]))}), ~s |- []~{clause_text(clauses[0])}" for clauses in sets]
        for logic in ("K", "S4"):
            self.assertEqual(self.verdicts(logic, problems), expected)
        valid = [problem for problem, verdict in zip(problems, expected) if verdict == "valid"]
        for proof in self.objects("prove", "--logic", "K", "--lemmas", "--max-lines", "2000000", "-f", "-", input=valid[0] + "\n" + valid[-1]):
            self.assertTrue(proof["verdict"] == "valid" and proof["lemmas"])

    def test_a_keep_that_every_value_sets_off_is_certified(self):
        self.write("mine.logic", "logic Mine\nextends CPL\nconnective box prefix\n  ascii []\ntable []A\n  {T, F} | {T, F}\n"
                                 "needs\n  F([]A) => F(A)\nkeeps\n  T(A) => T(A)\n  F(A) => T(A)\n")
        for command in (("decide", "--certify"), ("prove",)):
            self.assertEqual(self.verdicts("mine.logic", ["[]q"], *command), ["valid"])

    def test_a_small_model_has_no_spare_world(self):
        [result] = self.objects("decide", "--logic", "KT", "[]<>([]q & (q & q)), q | (p | ((q -> q) -> (p <-> p))), ((p & p) & p) | (p & (q | q)) "
                                "|- (<>(p | p) -> q) -> []q")
        self.assertEqual(len(result["countermodel"]["worlds"]), kripke.fewest_worlds("KT", result))

    def test_deep_nesting_needs_no_deep_stack(self):
        boxes = "[]" * 50_000
        self.assertIn("valid (checked", self.paratab("decide", "--certify", "--logic", "K", "-f", self.write("a.txt", f"{boxes}(p & q) |- {boxes}p")).stdout)

    def test_the_text_of_a_large_model_has_its_arrows_and_atoms_and_no_table(self):
        text = self.paratab("decide", "--logic", "K", "p |- " + "[]" * 300 + "p").stdout
        self.assertRegex(text, r"w0 +\{p\} +→ +w1\n")
        self.assertRegex(text, r"w300 +\{\} +→\nNote: --format json has the values")


if __name__ == "__main__":
    unittest.main()
