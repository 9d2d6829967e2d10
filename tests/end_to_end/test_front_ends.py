"""The same requests through the program, the C++ library, Python and the page's core."""

import json
import os
import shutil
import unittest
from pathlib import Path

import paratab
from harness import FIXTURES, PARATAB, ROOT, ProgramTest

BUILD = Path(PARATAB).parent
OPERANDS = {"check": ["file"], "grade": ["assignment", "submissions"]}


def requests():
    for line in (ROOT / "tests/cases/requests.tsv").read_text().splitlines():
        command, *settings = line.split("\t")
        yield command, dict(setting.partition(" ")[::2] for setting in settings)


class FrontEnds(ProgramTest):
    """Each way gives the JSON, or else the message, line and column of its refusal."""

    def setUp(self):
        super().setUp()
        for file in (ROOT / "proofs/logic/four.logic", ROOT / "proofs/paper/laws.txt", FIXTURES / "tableau.txt"):
            shutil.copy(file, self.folder)
        self.write("wrong.txt", "F(p | ~p)\nT(p)\nx\n")
        self.write("assignment.toml", "[[exercise]]\nid = 1\nkind = 'tableau'\nproblem = 'p | ~p'\n")
        self.write("class/Sample A.txt", "## 1\nF(p | ~p)\nF(p)\nF(~p)\nT(p)\nx\n")
        self.write("class/Sample B.txt", "## 1\nF(p | ~p)\nF(p)\nF(~p)\nx\n")
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)

    def by_program(self, command, settings):
        operands = OPERANDS.get(command, ["problem"])
        words = [value if name in operands else f"--{name}={value}" if value else f"--{name}" for name, value in settings.items()]
        return self.paratab(command, *words, "--format", "json", status=(0, 1, 2, 3))

    def by_library(self, command, settings):
        done = self.call(BUILD / "tests/paratab_by_library", command, *(word for pair in settings.items() for word in pair), status=(0, 1))
        return done.stdout if done.returncode == 0 else tuple(done.stderr.split("\n"))

    def by_python(self, command, settings):
        try:
            return getattr(paratab, command)(**{name.replace("-", "_"): value or True for name, value in settings.items()}).write("json")
        except paratab.Error as error:
            return error.message, str(error.line), str(error.column)

    def by_page(self, command, settings):
        # The page has no disk, so every file comes with the request.
        files = [[path.relative_to(self.folder).as_posix(), path.read_text()] for path in sorted(self.folder.rglob("*.*"))]
        request = {"question": {"command": command, "options": settings, "files": files}, "layout": {"format": "json"}}
        first, _, written = self.call("env", "-C", "/", BUILD / "tests/paratab_by_page", json.dumps(request)).stdout.partition("\n")
        heading = json.loads(first)
        return (heading["error"], str(heading["line"]), str(heading["column"])) if "error" in heading else written

    def test_all_four_give_the_same_json(self):
        for command, settings in requests():
            with self.subTest(command=command, **settings):
                done = self.by_program(command, settings)
                given = [way(command, settings) for way in (self.by_library, self.by_python, self.by_page)]
                if done.returncode == 2:
                    self.assertIn(given[0][0], done.stderr)
                    self.assertEqual(given, [tuple(given[0])] * 3)
                else:
                    self.assertTrue(json.loads(done.stdout.splitlines()[0]))
                    self.assertEqual(given, [done.stdout] * 3)

    def test_the_requests_cover_every_command_that_writes_json(self):
        commands = {name for name in dir(paratab) if "format" in (getattr(paratab, name).__doc__ or "") and name.islower() and name[0] != "_"}
        self.assertEqual(commands, {command for command, _ in requests()})

    def test_a_front_end_cannot_include_what_is_below_the_service(self):
        compiled = json.loads((BUILD / "compile_commands.json").read_text())
        for front_end in ("prover/cli/", "prover/api/", "prover/python/", "prover/web/"):
            commands = [entry["command"] for entry in compiled if front_end in entry["file"] or f"paratab_{front_end[7:-1]}.dir" in entry["file"]]
            layers = {word.rsplit("/", 1)[1] for command in commands for word in command.split() if "/layers/" in word}
            self.assertEqual(layers - {front_end[7:-1]}, {"service"}, front_end)


if __name__ == "__main__":
    unittest.main()
