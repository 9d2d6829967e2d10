"""The logics with textbook rules agree with Kripke's semantics, and their tableaux with Priest's rules."""

import copy
import itertools
import unittest

import kripke
import priest
from harness import ROOT, ProgramTest, exercises

FILES = {"KFDE": ROOT / "proofs/logic/k-fde.logic", "S4FDE": ROOT / "proofs/logic/s4-fde.logic"}
LOGICS = [name for name in kripke.LOGICS if name != "Cw"]


class Textbook(ProgramTest):
    def results(self, logic, problems, *command):
        results = self.objects(*command, "--logic", FILES.get(logic, logic), "-f", "-", input="\n".join(problems))
        self.assertEqual(len(results), len(problems))
        return results

    def test_the_cube_agrees_with_the_table(self):
        table = [line.split("\t") for line in (ROOT / "tests/cases/cube_verdicts.tsv").read_text().splitlines()[1:]]
        self.assertEqual({row[0] for row in table}, set(kripke.CUBE))
        for logic, command in itertools.product(kripke.CUBE, (["decide", "--certify"], ["prove", "--rules", "textbook"], ["prove", "--rules", "compact"])):
            with self.subTest(logic=logic, command=command):
                problems, expected = zip(*(row[1:] for row in table if row[0] == logic))
                results = self.results(logic, problems, *command)
                self.assertEqual(tuple(result["verdict"] for result in results), expected)
                for problem, result in zip(problems, results):
                    self.assertTrue(result.get("certified", True), problem)
                    self.assertTrue(result["verdict"] == "valid" or kripke.is_countermodel(logic, result), problem)
                    if "textbook" in command:
                        priest.check(logic, result)

    def test_seeded_problems_agree_with_the_oracle(self):
        for seed, logic in enumerate(LOGICS):
            problems = exercises(seed, 60, logic in kripke.MODAL, atoms="pq")
            commands = (["decide", "--certify"], ["prove"], ["prove", "--rules", "compact"])
            runs = [self.results(logic, problems, *command) for command in commands]
            for problem, decided, textbook, compact in zip(problems, *runs):
                with self.subTest(logic=logic, problem=problem):
                    fewest = kripke.fewest_worlds(logic, decided)
                    self.assertEqual([textbook["verdict"], compact["verdict"], textbook["rules"]], [decided["verdict"]] * 2 + ["textbook"])
                    priest.check(logic, textbook)
                    if decided["verdict"] == "valid":
                        self.assertIsNone(fewest)
                        continue
                    self.assertEqual([kripke.is_countermodel(logic, result) for result in (decided, textbook, compact)], [True] * 3)
                    size = len(decided["countermodel"].get("worlds", [0]))
                    self.assertEqual(size if size <= 3 else None, fewest)
            self.assertTrue(4 < sum(result["verdict"] == "valid" for result in runs[0]) < 56, logic)

    def expect_read_back(self, logic, problems):
        written = self.paratab("prove", "--logic", logic, "--rules", "textbook", "-f", "-", input="\n".join(problems)).stdout
        self.assertEqual(written.count(" tableau, "), len(problems), logic)
        self.assertEqual(self.paratab("check", self.write("proofs.txt", written)).stdout.count("Accepted"), len(problems), logic)

    def test_check_reads_back_the_text_of_each_tableau(self):
        for seed, logic in enumerate((*kripke.CUBE, "IPL", "N4", "L3")):
            self.expect_read_back(logic, exercises(seed, 40, logic in kripke.MODAL, atoms="pq"))

    def test_a_first_arrow_does_not_confuse_the_search_for_a_smallest_proof(self):
        self.expect_read_back("S4", ["((p -> q) & (<>q <-> q)) |- ((q -> <>q) & (~q -> ~p))"])

    def test_a_world_that_inherits_more_is_no_repetition(self):
        self.expect_read_back("KD4", ["<>[]~<>(<>q & q) |- <><>[][]~<>(<>q | q)"])

    def test_the_lines_of_a_new_world_stay_with_the_line_that_opened_it(self):
        self.expect_read_back("IPL", ["~((q & r) & (r <-> ~r)) |- ~(~(~r | ~r) | ~(~~r <-> r))", "(~p -> q) <-> (q <-> ~q) |- (q | ~q) -> (~q -> ~~p)"])

    def test_a_rule_of_a_file_is_read_back_across_worlds(self):
        written = self.paratab("prove", "--logic", FILES["KFDE"], "~<>[]<><><>p |- ~~[]<><><>[]<><>p").stdout
        self.paratab("check", self.write("proof.txt", written), "--logic", FILES["KFDE"])

    def test_long_open_branches_are_found_and_read_back(self):
        self.expect_read_back("KD4", ["[][]<><>[]<>p |- [][]<>[]<>~<>[][]<>p"])
        self.expect_read_back("IPL", ["~~~~~(~p | r) |- ~~~~~~(~r & ~~~p)"])
        self.expect_read_back("S4", ["[]<><>p |- []q"])

    def test_frame_conditions_add_to_those_of_the_parent(self):
        self.write("mine.logic", "logic Mine\nextends KB\nframe serial\n")
        results = self.results("mine.logic", ["p |- []<>p", "[]p |- <>p", "[]p |- p"], "decide")
        self.assertEqual([result["verdict"] for result in results], ["valid", "valid", "invalid"])

    def test_the_oracle_knows_the_characteristic_laws(self):
        for problem, failing, holding in (("[]p |- <>p", "KB5", "KD"), ("[]p |- p", "KD45", "KT"), ("p |- []<>p", "S4", "KB"), ("[]p |- [][]p", "KD5", "KB5"),
                                          ("<>p |- []<>p", "KTB", "K5"), ("~~p |- p", "IPL", "N4"), ("p, ~p |- q", "N4", "IPL"), ("p |- p | q", "K3W", "K3"),
                                          ("p & q |- p", "PWK", "LP"), ("|- p -> p", "K3", "L3"), ("p, p -> q |- q", "LP", "RM3"),
                                          ("[](p -> q), []p |- []q", "S4FDE", "K"), ("[]p |- [][]p", "KFDE", "S4FDE")):
            [result] = self.results("K", [problem], "decide")
            self.assertEqual([kripke.has_small_countermodel(logic, result) for logic in (failing, holding)], [True, False], problem)

    def test_the_checker_rejects_a_changed_world_and_a_missing_condition(self):
        [proof] = self.results("K4", ["[]p |- [][]p"], "prove")
        self.assertRaises(priest.Rejected, priest.check, "KD5", proof)
        for place in range(len(proof["tableau"])):
            changed = copy.deepcopy(proof)
            line = changed["tableau"][place]
            line.update({"sees": line["sees"][::-1]} if "sees" in line else {"world": line["world"] + 1})
            self.assertRaises(priest.Rejected, priest.check, "K4", changed)


if __name__ == "__main__":
    unittest.main()
