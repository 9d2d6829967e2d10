"""The manual's examples run and print what it shows, and the generated files are current."""

import os
import re
import shutil
import sys
import unittest

from harness import PARATAB, ROOT, ProgramTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMMANDS = ["prove", "decide", "derive", "table", "levels", "compare", "recover", "rules", "check", "exercises", "grade", "autograder"]


class Docs(ProgramTest):
    def test_examples(self):
        """Runs `console` blocks. A block after `<!-- file: NAME -->` is saved under that name first."""
        shutil.copytree(ROOT / "proofs", self.folder / "proofs")
        (self.folder / "bin").mkdir()
        for link in ("run", "bin/paratab"):
            (self.folder / link).symlink_to(PARATAB)
        (self.folder / "bin/python3").symlink_to(sys.executable)
        environment = {**os.environ, "PATH": f"{self.folder}/bin:{os.environ['PATH']}", "HOME": str(self.folder)}
        count = 0
        for page in PAGES:
            for name, language, block in re.findall(r"(?:<!-- file: (\S+) -->\n)?^```(\w*)\n(.*?)^```", page.read_text(), re.S | re.M):
                if name:
                    self.write(name, block)
                for example in re.split(r"^\$ ", block, flags=re.M)[1:] if language == "console" else []:
                    command, _, shown = example.partition("\n")
                    with self.subTest(page=page.name, command=command):
                        status = int(command.rpartition("# status ")[2]) if "# status " in command else 0
                        printed = self.call("bash", "-o", "pipefail", "-c", command, env=environment, status=status).stdout
                        pattern = ".*".join(re.escape(piece) for piece in re.split(r"^\.\.\.\n", shown, flags=re.M))
                        self.assertTrue(not shown or re.fullmatch(pattern, printed, re.S), printed)
                        count += 1
        self.assertGreater(count, 25)

    def test_links_resolve(self):
        for page in PAGES:
            for target in re.findall(r"\]\((?!http)([^)# ]+)[)#]", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")

    def test_the_man_page_and_the_completion_have_every_option(self):
        manual = self.paratab("--man").stdout.replace("\\-", "-")
        for command in COMMANDS:
            options = set(re.findall(r"(?:^  |,)(--[a-z-]+)", self.paratab(command, "--help").stdout, re.M))
            script = f'source "$0"; COMP_WORDS=("$1" {command} --); COMP_CWORD=2; _paratab; echo "${{COMPREPLY[@]}}"'
            self.assertEqual(set(self.call("bash", "-c", script, ROOT / "prover/cli/completion.bash", PARATAB).stdout.split()), options)
            self.assertEqual([word for word in [command, *options] if word not in manual], [])

    def test_help_lists_an_options_words(self):
        self.assertIn("--rules {basic,derived,compact,textbook}", self.paratab("exercises", "--help").stdout)

    def test_generated_proofs_are_current(self):
        self.call(ROOT / "proofs/regenerate", self.folder, env={**os.environ, "PARATAB": PARATAB})
        fresh = [path.relative_to(self.folder) for path in self.folder.rglob("*") if path.is_file()]
        stale = [str(path) for path in fresh if (ROOT / "proofs" / path).read_bytes() != (self.folder / path).read_bytes()]
        self.assertEqual(stale, [], "run proofs/regenerate")
        self.assertEqual(len(list((ROOT / "proofs/generated").iterdir())), len(list((self.folder / "generated").iterdir())))
        for proof in (self.folder / "generated").glob("*.json"):
            self.paratab("check", proof, *(["--logic", ROOT / "proofs/logic/four.logic"] if proof.stem == "consensus" else []))


if __name__ == "__main__":
    unittest.main()
