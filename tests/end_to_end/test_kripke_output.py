"""In a logic with worlds, each format shows a countermodel as a Kripke model first."""

import itertools
import math
import re
import unittest
from xml.etree import ElementTree

from harness import ProgramTest, random_sequents

SVG = "{http://www.w3.org/2000/svg}"
MODAL = ["~", "[]", "<>", "<>"]
SAMPLES = (("K", MODAL), ("K4", MODAL), ("KB", MODAL), ("KD45", MODAL), ("S4", MODAL), ("S5", MODAL), ("IPL", ["~"]), ("N4", ["~"]))


def numbers(text):
    return [float(number) for number in re.findall(r"-?[\d.]+", text)]


def points_on(path):
    """Along the cubic curve with which the path starts."""
    values = numbers(path)[:8]
    weights = [[math.comb(3, i) * (step / 50) ** i * (1 - step / 50) ** (3 - i) for i in range(4)] for step in range(51)]
    return [[sum(w * value for w, value in zip(row, values[axis::2])) for axis in (0, 1)] for row in weights]


class Text(ProgramTest):
    def test_the_worlds_come_before_the_table(self):
        self.assertEqual(self.paratab("decide", "--logic", "IPL", "p | ~p").stdout.split("\n\n", 1)[1],
                         "Countermodel\nThe atoms that hold at each world, and the worlds that it sees\n"
                         "  w0  {}   →  w0, w1\n  w1  {p}  →  w1\n\n"
                         "Worlds\n          w0  w1\n  p       F   T\n  ¬p      F   F\n  p ∨ ¬p  F   T\n")

    def test_a_world_that_sees_none_has_nothing_after_its_arrow(self):
        self.assertIn("sees\n  w0  {}  →\n\nWorlds\n", self.paratab("decide", "--logic", "K", "[]p -> p").stdout)

    def test_a_note_explains_the_values_in_the_table(self):
        self.assertTrue(self.paratab("decide", "--logic", "S4", "[]p |- []~p").stdout.endswith(
            "\nNote: T = necessarily true; F = necessarily false\n"))
        self.assertNotIn("Note", self.paratab("decide", "--logic", "S4", "--values", "bivaluation", "[]p |- []~p").stdout)

    def test_a_summary_has_all_the_worlds(self):
        rows = self.paratab("compare", "--logic", "IPL,N4,K3", "p | ~p").stdout.splitlines()[-3:]
        self.assertEqual([row.split("invalid")[1].strip() for row in rows], ["w0 {} → w0, w1; w1 {p} → w1", "w0 {p = N} → w0", "p = N"])
        grid = ("compare", "--logic", "K,KD45", "--grid", "--countermodels", "[]p -> p")
        self.assertIn("1: w0 {}\n2: w0 {} -> w1; w1 {p} -> w1\n", self.paratab(*grid, "--ascii").stdout)
        self.assertIn(r"\mbox{$w_{0} \{\} \to w_{1}$};", self.paratab(*grid, "--format", "latex").stdout)

    def test_a_summary_says_when_it_leaves_worlds_out(self):
        row = self.paratab("compare", "--logic", "IPL,CPL", "--width", "36", "p | ~p").stdout.splitlines()[-2]
        self.assertTrue(row.endswith("w0 {} → w0, w1; ..."), row)


class Pictures(ProgramTest):
    def models(self):
        """Problems whose countermodels have several worlds, each with its command and its relation."""
        for (logic, prefixes), rules in itertools.product(SAMPLES, ("compact", "textbook")):
            command = ("prove", "--logic", logic, "--rules", rules)
            problems = random_sequents(31, 300, 40, prefixes, atoms="pqr") if rules == "compact" else random_sequents(31, 60, 14, prefixes)
            found = [(result["countermodel"]["worlds"], problem) for problem, result
                     in zip(problems, self.objects(*command, "-f", "-", input="\n".join(problems))) if result["verdict"] == "invalid"]
            for worlds, problem in sorted(found, key=lambda pair: -len(pair[0]))[:5]:
                yield command, problem, len(worlds), sorted((i, seen) for i, world in enumerate(worlds) for seen in world["sees"])

    def test_tikz_has_a_node_for_each_world_and_an_edge_for_each_arrow(self):
        for command, problem, count, relation in self.models():
            latex = self.paratab(*command, "--format", "forest", "--width", "500pt", problem).stdout
            places = [numbers(place) for place in re.findall(r"\\node.* \(w\d+\) at \((.*?)\)", latex)]
            self.assertEqual(len(places), count, problem)
            self.assertTrue(any(all(place[axis] > places[0][axis] for place in places[1:]) for axis in (0, 1)), problem)
            drawn = []
            for start, options, end in re.findall(r"\\path \(w(\d+)\) edge\[(.*)\] \(w(\d+)\)", latex):
                self.assertEqual("loop" in options, start == end)
                drawn += [(int(start), int(end))] + [(int(end), int(start))] * ("pt both" in options)
            self.assertEqual(sorted(drawn), relation, problem)
            self.assertLess(latex.index("{tikzpicture}"), latex.index("{@{}r|c"))

    def test_svg_arrows_join_the_right_worlds_and_touch_nothing_else(self):
        for command, problem, count, relation in self.models():
            picture = ElementTree.fromstring(self.paratab(*command, "--format", "svg", problem).stdout)
            group = picture.find(f"{SVG}g/{SVG}path[@class='world']/..")
            circles = [numbers(path.get("d")) for path in group.findall(f"{SVG}path[@class='world']")]
            radius = circles[0][2]
            centres = [(circle[0] + radius, circle[1]) for circle in circles]
            self.assertEqual(len(centres), count)
            # No font is narrower than this, so each text covers at least its box.
            boxes = [(float(text.get("x")), float(text.get("y")) - 5, 3.5 * len(text.text)) for text in group.findall(f"{SVG}text")]
            drawn = []
            for path in group.findall(f"{SVG}path[@class='sees']"):
                points = points_on(path.get("d"))
                [start], [end] = ([i for i, centre in enumerate(centres) if abs(math.dist(centre, point) - radius) < 0.5] for point in (points[0], points[-1]))
                drawn += [(start, end), (end, start)][:path.get("d").count("M") - 1]
                for x, y in points[1:-1]:
                    self.assertGreater(min(math.dist(centre, (x, y)) for centre in centres), radius - 0.5, problem)
                    self.assertFalse([box for box in boxes if abs(x - box[0]) < box[2] and abs(y - box[1]) < 8], problem)
            self.assertEqual(sorted(drawn), relation, problem)
            self.assertEqual(group[-1].tag, f"{SVG}g")

    def test_a_transitive_chain_stands_in_a_line(self):
        latex = self.paratab("decide", "--logic", "S4", "--format", "latex", "--width", "345pt", "p, <>(~p & <>[]p) |-").stdout
        self.assertEqual(sorted(numbers(place) for place in re.findall(r" at \((.*?)\)", latex)), [[0, 0], [5, 0], [10, 0]])
        self.assertEqual(latex.count("bend"), 1)

    def test_a_caption_stays_text(self):
        picture = ElementTree.fromstring(self.paratab("prove", "--logic", "IPL", "--format", "svg", "p' | ~p'").stdout)
        self.assertEqual([text.text for text in picture.findall(f"{SVG}g/{SVG}path[@class='world']/../{SVG}text")], ["w₀", "w₁", "p'"])


if __name__ == "__main__":
    unittest.main()
