"""Proofs with lemmas and certified verdicts, as users get them."""

import itertools
import unittest
import xml.dom.minidom

from harness import FIXTURES, ProgramTest, parity


def pigeonhole(holes):
    seats = [[f"s{pigeon}_{hole}" for hole in range(holes)] for pigeon in range(holes + 1)]
    apart = [f"~{one[hole]} | ~{other[hole]}" for hole in range(holes) for one, other in itertools.combinations(seats, 2)]
    return ", ".join([f"@{seat}" for row in seats for seat in row] + [" | ".join(row) for row in seats] + apart) + " |- fresh"


class Lemmas(ProgramTest):
    def test_a_tree_at_its_limit_suggests_them_and_they_fit(self):
        self.assertIn("--lemmas", self.paratab("prove", "--rules", "compact", "--max-lines", "5000", parity(24), status=3).stderr)
        for style in ("text", "json"):
            self.paratab("prove", "--lemmas", "--max-lines", "5000", "--format", style, "-o", "proof", parity(24))
            self.assertIn("Accepted", self.paratab("check", "proof", "--problem", parity(24)).stdout)

    def test_each_use_in_json_gives_the_lemmas_starting_lines(self):
        [proof] = self.objects("prove", "--lemmas", pigeonhole(6))
        starts = {}
        for tableau in [*proof["lemmas"], proof]:
            lines = {line["id"]: line for line in tableau["tableau"]}
            uses = [(line["lemma"], line["from"], [(line["formula"], {"T", "t", "F"} - set(line["labels"]))])
                    for line in lines.values() if line.get("rule") == "lemma"]
            uses += [(end["lemma"], end["by"], []) for line in lines.values() if (end := line.get("closed", {})).get("rule") == "lemma"]
            for lemma, cited, denied in uses:
                given = denied + [(lines[number]["formula"], set(lines[number]["labels"])) for number in cited]
                for formula, labels in starts[lemma]:
                    self.assertLessEqual(set.intersection(*(values for other, values in given if other == formula)), labels)
            starts[tableau.get("id")] = [(line["formula"], set(line["labels"])) for line in lines.values() if "step" not in line]
        self.assertGreater(len(starts), 10)

    def test_a_typed_proof_may_leave_out_what_it_cites_and_a_fault_names_its_lemma(self):
        typed = (FIXTURES.parent / "lemmas/typed.txt").read_text()
        self.assertIn("Accepted", self.paratab("check", self.write("proof", typed)).stdout)
        self.assertIn("\\ptByLemma{1}", self.paratab("check", "proof", "--format", "forest").stdout)
        for old, new, place in (("3. D(q)  [1, 2]", "3. T(q)  [1, 2]", "Lemma 1, line 3: "), ("by Lemma 1", "by Lemma 2", "Lemma 2 is not proved"),
                                ("x [3, 4]", "open", "Lemma 1, "), ("2. D(p)\n", "2. T(p)\n", "Lemma 1 starts from T(p)")):
            self.assertIn(old, typed)
            self.assertIn(place, self.paratab("check", self.write("proof", typed.replace(old, new, 1)), status=1).stdout)

    def test_there_is_one_main_tableau(self):
        typed = (FIXTURES.parent / "lemmas/typed.txt").read_text()
        for text, cause in (typed.partition("Main tableau")[0], "Main tableau"), (typed + "Main tableau\n1. T(p)\n", "has ended"):
            self.assertIn(cause, self.paratab("check", self.write("proof", text), status=2).stderr)

    def test_stored_proofs_open(self):
        for name in ("parity.txt", "parity.json"):
            self.assertIn("Accepted", self.paratab("check", FIXTURES.parent / "lemmas" / name).stdout)

    def test_a_picture_has_each_tableau(self):
        picture = self.paratab("prove", "--lemmas", "--format", "svg", parity(6)).stdout
        words = [text.firstChild.data for text in xml.dom.minidom.parseString(picture).getElementsByTagName("text") if text.firstChild]
        self.assertLessEqual({"Lemma 1", "Main tableau"}, set(words))
        self.assertTrue(any("by Lemma 1" in word for word in words))

    def test_other_rules_have_none(self):
        self.assertIn("only the compact rules", self.paratab("prove", "--lemmas", "--rules", "basic", "p", status=2).stderr)

    def test_every_certified_verdict_says_so(self):
        problems = "\n".join([pigeonhole(6), parity(40), "p |- ~~p", "p -> q |- ~q -> ~p"])
        self.assertEqual([(result["verdict"], result["certified"]) for result in self.objects("decide", "--certify", "-f", "-", input=problems)],
                         [("valid", True), ("valid", True), ("invalid", True), ("invalid", True)])
        for command, problem in itertools.product(("decide", "levels", "recover", "compare"), ("p^1, p, ~p |- q", "p -> q |- ~q -> ~p", "p |- q")):
            [plain], [checked] = self.objects(command, problem), self.objects(command, "--certify", problem)
            for each in checked.get("results", [checked]):
                self.assertIs(each.pop("certified"), True)
            for each in plain.get("results", [plain]):
                self.assertIs(each.pop("certified", False), False)
            self.assertEqual(checked, plain)

    def test_without_time_to_check_there_is_no_verdict(self):
        [result] = self.objects("decide", "--certify", "--timeout", "0.2", pigeonhole(11), status=3)
        self.assertEqual((result["verdict"], "certified" in result), ("unknown", False))


if __name__ == "__main__":
    unittest.main()
