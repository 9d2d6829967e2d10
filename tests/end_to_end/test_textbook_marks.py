"""What a typed tableau with worlds earns, out of 4 points."""

import unittest

from harness import ProgramTest

SLIP = 3.6
MOST_FOR_A_MISTAKE = 2
REPEATING = """[]<><>p, +0; []q, -0; 0r0; <><>p, +0; 0r1; q, -1; 1r1; <><>p, +1; 0r2; <>p, +2; 2r2; <><>p, +2; 1r3; <>p, +3; 0r3; 3r3; <><>p, +3;
2r4; p, +4; 0r4; 4r4; <><>p, +4; 4r5; <>p, +5; 2r5; 0r5; 5r5; <><>p, +5; open"""


class TextbookMarks(ProgramTest):
    def mark(self, logic, problem, lines):
        """The lines are set apart by semicolons."""
        assignment = f"logic = '{logic}'\nrules = 'textbook'\n[[exercise]]\nid = '1'\nkind = 'tableau'\nproblem = '{problem}'\npoints = 4\n"
        answer = "\n".join(["## 1", *(line.strip() for line in lines.split(";"))])
        [grade] = self.objects("grade", self.write("a.toml", assignment), self.write("ana.txt", answer))
        return grade["exercises"][0]

    def expect(self, score, *answer):
        mark = self.mark(*answer)
        self.assertEqual((mark["score"], mark["status"]), (score, "final"), mark)

    def test_a_branch_that_stops_at_repeated_worlds_is_right(self):
        self.expect(4, "S4", "[]<><>p |- []q", REPEATING)

    def test_a_branch_that_closes_is_not_open(self):
        lines = "<>[]~q, +0; []<>q, +0; r, -0; 0r1; []~q, +1; <>q, +1; 1r2; q, +2; ~q, +2; open"
        self.assertLessEqual(self.mark("K4", "<>[]~q, []<>q |- r", lines)["score"], MOST_FOR_A_MISTAKE)

    def test_a_line_below_a_serial_arrow_keeps_its_citation(self):
        self.expect(4, "KDB", "~[]p |- <>(q -> p)", "1. ~[]p, +0; 2. <>(q -> p), -0; 3. []p, -0 [+~ 1]; 4. 0r1 [serial]; 5. 1r0 [symmetric 4];"
                    "6. q -> p, -1 [-<> 2, 4]; 7. q, +1 [--> 6]; 8. p, -1 [--> 6]; open")

    def test_a_classical_rule_is_a_mistake(self):
        for problem, lines in (("p |- ~~p", "p, +0; ~~p, -0; ~p, +0; p, -0; x"),
                               ("|- p -> (q -> p)", "p -> (q -> p), -0; 0r1; p, +1; q -> p, -1; q, +1; p, -1; x"),
                               ("|- p -> p", "p -> p, -0; p, +0; p, -0; x"),
                               ("|- (p & q) -> (p & q)", "(p & q) -> (p & q), -0; p & q, +0; p & q, -0; x")):
            mark = self.mark("IPL", problem, lines)
            self.assertLessEqual(mark["score"], MOST_FOR_A_MISTAKE, mark)
            self.assertIn("needs a new world", mark["feedback"][0])
            self.assertNotIn("should be", mark["feedback"][0])

    def test_the_intuitionistic_rule_is_right_for_a_line_that_no_world_meets(self):
        self.expect(4, "IPL", "|- p -> p", "p -> p, -0; 0r1; p, +1; p, -1; x")
        self.expect(4, "IPL", "~(~p | p) |- q", "~(~p | p), +0; q, -0; ~p | p, -0; ~p, -0; 0r1; p, +1; ~p | p, -1; p, -1; x")

    def test_a_box_opens_no_world(self):
        problem = "[](p & q) |- []p"
        self.expect(SLIP, "K", problem, "1. [](p & q), +0; 2. []p, -0; 3. 0r1 [+□ 1]; 4. p & q, +1 [+□ 1]; 5. p, +1; 6. p, -1 [-□ 2]; x")
        self.expect(SLIP, "K", problem, "[](p & q), +0; []p, -0; p & q, +1 [+□ 1]; p, +1; p, -1 [-□ 2]; x")
        self.expect(SLIP, "K", problem, "[](p & q), +0; []p, -0; p & q, +1; 0r1; p, -1; p, +1; x")

    def test_a_box_may_be_used_as_soon_as_the_world_is_there(self):
        problem = "[](p & q) |- []p"
        self.expect(4, "K", problem, "1. [](p & q), +0; 2. []p, -0; 3. 0r1 [-□ 2]; 4. p & q, +1 [+□ 1]; 5. p, +1; 6. p, -1 [-□ 2]; x")
        self.expect(4, "K", problem, "[](p & q), +0; []p, -0; p, -1; 0r1; p & q, +1; p, +1; x")
        self.expect(4, "KD", problem, "[](p & q), +0; []p, -0; p & q, +1; p, +1; p, -1; x")

    def test_dots_may_stand_above_the_mark_of_an_open_branch(self):
        self.expect(4, "K4", "[]<>p, <>p |- q", "[]<>p, 0; <>p, 0; ~q, 0; 0r1; p, 1; <>p, 1; 1r2; p, 2; 0r2; <>p, 2; ...; open")
        self.expect(4, "KD", "[]p |- p", "[]p, 0; ~p, 0; 0r1; p, 1; 1r2; ...; open")


if __name__ == "__main__":
    unittest.main()
