"""Each oversized input gets an answer or a clear refusal under a memory cap of 2 GB."""

import resource
import unittest

from harness import FIXTURES, ProgramTest
from hostile import CASES, write_bomb


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))


class Hostile(ProgramTest):
    def test_inputs(self):
        for name, command, content, status, piece in CASES:
            with self.subTest(name):
                done = self.paratab(*command, self.write("input", content), status=status, preexec_fn=cap_memory)
                self.assertTrue(piece in done.stdout + done.stderr, done.stderr)

    def test_exercises_in_the_largest_logic(self):
        done = self.paratab("exercises", "--logic", "C1000", preexec_fn=cap_memory)
        self.assertEqual(done.stdout.count("[[exercise]]"), 6)

    def test_archive_that_unpacks_past_the_limit(self):
        write_bomb(self.folder / "bomb.zip")
        done = self.paratab("grade", FIXTURES / "assignment.toml", "bomb.zip", status=2, preexec_fn=cap_memory)
        self.assertIn("limit of 256 MB", done.stderr)


if __name__ == "__main__":
    unittest.main()
