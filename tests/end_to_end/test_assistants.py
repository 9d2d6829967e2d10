"""Lean and Coq check what derive writes. A test is skipped, and says so, where its program is missing."""

import os
import re
import shutil
import subprocess
import unittest

from test_derivations import DERIVATIONS, DeriveTest

NAMES = ["fun", "and_comm", "MP", "Ax1", "De Morgan 1", "De Morgan-1", "2nd", "proposição λ", "sorry", "Formula", "derivable",
         "x *) Axiom no - False. (* \"", "-/ axiom no -/", "Theorem", "List", "h1", "日本"]
ATOMS = ["P", "fun", "h1", "G0", "α", "λ", "p'", "bc", "MP", "Type", "S", "nil", "tower", "at", "ação", "Negation", "A", "f1", "Я", "雨", "entry", "True", "I"]


class Assistant:
    """The tests that both share."""

    def derive(self, logic, problems, *options, **more):
        return self.paratab("derive", "--logic", logic, "-f", "-", "--format", self.FORMAT, *options, input="\n".join(problems), **more).stdout

    def attempt(self, source, theorems=()):
        path = self.write("Proof" + self.EXTENSION, source + "".join(self.ASK % name for name in theorems))
        return subprocess.run([self.PROGRAM, path.name], cwd=self.folder, capture_output=True, text=True, check=False)

    def assert_accepts(self, source, count):
        theorems = [name for name in re.findall(r"^[Tt]heorem (\S+)", source, re.M) if name not in ("weaken", "deduction", "listed", "listedIn")]
        self.assertEqual(len(theorems), count)
        code = re.sub(r"^(--|\(\*) .*", "", source, flags=re.M)
        self.assertNotRegex(code, r"\b(import|Require|axiom|Axiom|sorry|Admitted|admit|native_decide|native_compute|vm_compute)\b")
        done = self.attempt(source, theorems)
        self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout[:2000])
        self.assertEqual(done.stdout.count(self.NO_ASSUMPTION), count, done.stdout[:2000])

    def test_fifty_seeded_derivations(self):
        for seed, logic in enumerate(["C1", "C2", "C3", "mbCci", "Cila"]):
            problems = self.valid(logic, seed, 30)
            sizes = [len(result["derivation"]) for result in self.batch("derive", logic, problems)]
            longer = [problem for problem, size in zip(problems, sizes) if size > 3][:10]
            self.assert_accepts(self.derive(logic, longer), 10)
        self.assert_accepts(self.derive("Cila", longer[:5], "--pure"), 5)

    def test_a_changed_line_is_rejected(self):
        source = self.derive("C1", ["~(p & q) |- ~p | ~q"])
        self.assert_accepts(source, 1)
        self.assertRegex(source, r"(?m)^[Tt]heorem derivable ")
        for old, new in ("Ax5 p", "Ax4 p"), (r"(h2 : G0 \S+) p", r"\1 q"), (r"(derivable[^~]*)~\(p", r"\1~(q"):
            changed, count = re.subn(old, new, source, count=1)
            self.assertEqual(count, 1)
            self.assertNotEqual(self.attempt(changed).returncode, 0, old)

    def test_a_long_statement_is_not_repeated_on_each_line(self):
        atoms = [f"p{i}" for i in range(100)]
        problem = " | ".join(atoms) + " |- " + " | ".join(reversed(atoms))
        source = self.derive("C1", [problem])
        self.assertLess(len(source), 150 * source.count("\n"))
        self.assert_accepts(self.derive("C1", [" | ".join(atoms[:20]) + " |- " + " | ".join(atoms[19::-1]), "p &"], status=2), 1)

    def test_names_stay_names(self):
        problems = [f"{name}: p -> p" for name in NAMES] + [f'"{atom}" & q |- q & {atom}' for atom in ATOMS] + ["bad *) name: p |- q"]
        source = self.derive("C1", problems)
        self.assert_accepts(source, len(NAMES) + len(ATOMS))
        for kept in "heorem Ax1 ", "heorem and_comm ", "heorem De_Morgan_1 ", "(P q :", "(bc q :", "(p' q :", "Я", "雨", "| P_ ":
            self.assertIn(kept, source)

    def test_high_powers_constants_long_formulas_and_own_logics(self):
        self.assert_accepts(self.derive("C50", ["((p -> q) -> p) -> p"]), 1)
        nested = " <-> (".join(f"p{i}" for i in range(14)) + ")" * 13
        self.assert_accepts(self.derive("Ciore", ["$true & ~$false", f"{nested} |- q | ({nested})", "@p |- @(p & q)"]), 3)
        self.assert_accepts(self.derive(str(DERIVATIONS / "original.logic"), ["@p, p, ~p |- q"]), 1)
        self.write("box.logic", "logic Box\nextends S4\naxioms\n  rec: B -> (A -> B)\n  S: (C -> (B -> A)) -> ((C -> B) -> (C -> A))\n  A: []A -> A\n")
        self.assert_accepts(self.derive("box.logic", ["[][]p -> p"]), 1)

    def test_axioms_may_have_the_names_of_the_lemmas_variables(self):
        for names in "AB", "CG", "HS":
            self.write("own.logic", "logic Own\nextends CPL\naxioms\n  without all\n  %s: A -> (B -> A)\n"
                       "  %s: (A -> (B -> C)) -> ((A -> B) -> (A -> C))\n" % tuple(names))
            self.assert_accepts(self.derive("own.logic", ["True: " + ", ".join(f"p{i} -> p{i + 1}" for i in range(40)) + " |- p0 -> p40"]), 1)

    def test_a_typed_derivation(self):
        self.assert_accepts(self.paratab("check", DERIVATIONS / "typed.txt", "--format", self.FORMAT).stdout, 1)


@unittest.skipUnless(shutil.which("coqc"), "Coq is not installed")
class Coq(Assistant, DeriveTest):
    FORMAT, EXTENSION, PROGRAM = "coq", ".v", "coqc"
    ASK, NO_ASSUMPTION = "Print Assumptions %s.\n", "Closed under the global context"


@unittest.skipUnless(shutil.which(os.environ.get("LEAN", "lean")), "Lean 4 is not installed: put it on the PATH, or name it in LEAN")
class Lean(Assistant, DeriveTest):
    FORMAT, EXTENSION, PROGRAM = "lean", ".lean", os.environ.get("LEAN", "lean")
    ASK, NO_ASSUMPTION = "#print axioms %s\n", "does not depend on any axioms"

    def attempt(self, source, theorems=()):
        # Lean has these two names itself, so ours need their namespace.
        return super().attempt(source, [f"Problems.{name}" if name in ("and_comm", "True") else name for name in theorems])


if __name__ == "__main__":
    result = unittest.main(exit=False, verbosity=2).result
    # ctest shows 77 as a skip.
    raise SystemExit(1 if not result.wasSuccessful() else 77 * (len(result.skipped) == result.testsRun))
