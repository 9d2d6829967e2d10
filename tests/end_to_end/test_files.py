"""Output goes where it was sent, whole, and costs no earlier file."""
import json
import os
import signal
import subprocess
import unittest

from harness import FIXTURES, PARATAB, ProgramTest


class Files(ProgramTest):
    def shell(self, script, **options):
        return self.call("bash", "-c", script, PARATAB, **options)

    def test_no_output_replaces_a_submission(self):
        assignment = self.write("a.toml", "[[exercise]]\nid = 1\nkind = 'verdict'\nproblem = 'p'\n")
        answer = self.write("class/Sample A/answers.txt", "## 1\ninvalid\n")
        self.assertIn("is an input", self.paratab("grade", assignment, "class", "-o", answer, status=2).stderr)
        self.assertEqual(answer.read_text(), "## 1\ninvalid\n")

    def test_a_closed_pipe_is_no_error(self):
        self.write("p.txt", "p -> p\n" * 100_000)
        self.assertEqual(self.call("sh", "-c", '"$0" decide -f p.txt | head -1', PARATAB).stderr, "")

    def test_an_interrupt_leaves_whole_results_and_the_earlier_file(self):
        kept = self.write("out.json", "earlier")
        for output in ([], ["-o", kept]):
            with subprocess.Popen([PARATAB, "decide", "-f", "-", "--format", "json", *output], stdin=subprocess.PIPE,
                                  stdout=subprocess.PIPE, stderr=subprocess.PIPE) as running:
                running.stdin.write(b"p -> p\n&\np -> ")
                running.stdin.flush()
                running.stderr.readline()
                running.send_signal(signal.SIGINT)
                self.assertEqual(running.wait(), 130)
                self.assertEqual(len([json.loads(line) for line in running.stdout]), 0 if output else 2)
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["earlier"])

    def test_a_failed_write_leaves_the_earlier_file(self):
        kept = self.write("out.txt", "earlier")
        full = self.call("sh", "-c", 'ulimit -f 1; exec "$0" prove "p -> q, q -> r |- p -> r" -o out.txt', PARATAB, status=2)
        self.assertIn("cannot write out.txt", full.stderr)
        self.paratab("prove", "p &", "--format", "json", "-o", kept, status=2)
        self.assertIn("cannot write", self.paratab("prove", "p", "-o", "absent/out.txt", status=2).stderr)
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["earlier"])

    def test_open_streams_are_written_in_place(self):
        answer = self.paratab("decide", "p").stdout
        os.symlink("/dev/stdout", self.folder / "link")
        for way in ("/dev/stdout >> log", "/dev/stderr 2>> log", "/dev/fd/5 5>> log", "/proc/self/fd/1 >> log",
                    "link >> log", "log >> log", "/proc/$$/fd/6", ">(cat >> log); wait $!"):
            log = self.write("log", "earlier\n")
            self.shell(f'exec 6>> log; "$0" decide p -o {way}; true')
            self.assertEqual(log.read_text(), "earlier\n" + answer, way)
        self.shell('{ echo before; "$0" decide p -o /dev/stdout; echo after; } > log')
        self.assertEqual(log.read_text(), f"before\n{answer}after\n")

    def test_a_closed_stream_stays_closed(self):
        answer = self.paratab("decide", "true").stdout
        for closed in ("2>&-", "<&- >&- 2>&-"):
            self.shell(f'"$0" decide true -o out {closed}')
            self.assertEqual((self.folder / "out").read_text(), answer)
        self.assertIn("cannot write standard output", self.shell('"$0" decide p --dimacs c >&-', status=2).stderr)
        self.assertNotIn("Verdict", (self.folder / "c").read_text())
        self.assertIn("cannot read", self.shell('"$0" decide -f - <&-', status=2).stderr)

    def test_a_link_is_followed_and_never_replaced(self):
        (self.folder / "sub").mkdir()
        for link, target in (("sub/dangling", "../new"), ("one", "other"), ("other", "one"), ("astray", "absent/x")):
            os.symlink(target, self.folder / link)
        self.paratab("decide", "p", "-o", "sub/dangling")
        self.assertIn("Verdict", (self.folder / "new").read_text())
        for link in ("one", "astray"):
            self.assertIn(f"cannot write {link}", self.paratab("decide", "p", "-o", link, status=2).stderr)
        self.assertTrue(all((self.folder / link).is_symlink() for link in ("sub/dangling", "one", "other", "astray")))

    def test_no_file_takes_two_outputs(self):
        kept = self.write("both", "earlier")
        os.symlink("both", self.folder / "link")
        for other in ("both", "./both", "link"):
            self.assertIn("two outputs", self.paratab("decide", "p", "--dimacs", "both", "-o", other, status=2).stderr)
        self.assertEqual(kept.read_text(), "earlier")
        self.paratab("exercises", "--dir", "week", "--key", "week/answers.txt", status=2)
        self.paratab("exercises", "--dir", "week", "-o", "week/assignment.toml")
        self.assertRegex(self.paratab("decide", "p", "--dimacs", "/dev/stdout", "-o", "/dev/stdout").stdout, r"(?s)p cnf.*Verdict")

    def test_no_output_replaces_a_logic(self):
        text = (FIXTURES / "four.logic").read_text()
        logic = self.write("four.logic", text)
        self.paratab("compare", "--logic", "LP,four.logic", "p", "-o", logic, status=2)
        self.assertEqual(logic.read_text(), text)

    def test_a_full_disk_is_reported_by_every_kind_of_output(self):
        for command in ("--help", "--version", "prove --help", "rules", "decide p", "exercises"):
            self.assertIn("cannot write standard output", self.shell(f'"$0" {command} > /dev/full', status=2).stderr)


if __name__ == "__main__":
    unittest.main()
