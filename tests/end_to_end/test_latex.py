"""LaTeX compiles, with no overfull box and nothing outside the text block."""

import re
import shutil
import subprocess
import sys
import unittest

from harness import FIXTURES, ROOT, ProgramTest, parity, random_problems

SKIPPED = 77
STYLES = ("forest", "bussproofs", "prooftrees")
# Without this, a box that paratab had measured wrongly would shrink, and no test would see it.
NO_SHRINKING = "\\let\\resizebox\\undefined\n"
AWKWARD = [r"50% of $x_1 & {y} \input ~^ não 中 <[: p_a1', rain_today, α1 & \Omega |- não^1 | 中 | p''^2",
           "long" * 60 + " |- " + " & ".join(f"p{i}" for i in range(60)), "~" * 150 + "p |- p^(3)"]


def has_tex():
    if not all(shutil.which(tool) for tool in ("pdflatex", "lualatex", "kpsewhich", "pdftotext")):
        return False
    files = ["forest.sty", "bussproofs.sty", "etoolbox.sty", "luaotfload.sty", "prooftrees.sty", "llncs.cls", "IEEEtran.cls", "ptmr7t.tfm"]
    return subprocess.run(["kpsewhich", *files], capture_output=True, check=False).returncode == 0


class Latex(ProgramTest):
    def compile(self, source, engine="pdflatex", margin=60):
        self.write("doc.tex", source)
        self.call(engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "doc.tex")
        log = (self.folder / "doc.log").read_text(errors="replace")
        self.assertEqual(re.findall(r"Overfull.*|Missing character.*|Float too large.*", log), [])
        boxes = self.call("pdftotext", "-bbox", "doc.pdf", "-").stdout
        width, height = map(float, re.search(r'<page width="([\d.]+)" height="([\d.]+)"', boxes).groups())
        words = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)"', boxes)
        self.assertTrue(words)
        for left, top, right, bottom in (map(float, word) for word in words):
            self.assertTrue(left > margin and top > margin - 10 and right < width - margin and bottom < height - 30)

    def article(self, fragments, size=10):
        return (f"\\documentclass[{size}pt]{{article}}\\usepackage{{forest,bussproofs,prooftrees}}\n"
                "\\begin{document}\n" + NO_SHRINKING + "\n".join(fragments) + "\\end{document}\n")

    def test_everything_in_proofs(self):
        for fragment in (ROOT / "proofs/paper").glob("*.tex"):
            shutil.copy(fragment, self.folder)
        documents = [*(ROOT / "proofs/generated").glob("*.tex"), ROOT / "proofs/paper/paper.tex", *(ROOT / "proofs/course").glob("*.tex")]
        self.assertEqual(len(documents), 13)
        for document in documents:
            with self.subTest(document.name):
                self.compile(document.read_text())

    def test_a_sheet_and_its_key_keep_the_instructors_words_as_text(self):
        words = r"100% de $x_1 & {y} \input não"
        self.paratab("exercises", "--language", "pt", "--count", "4", "--kinds", "tableau,countermodel,verdict,table", "--show-rules",
                     "--room-to-write", "--date", "#3", "--instructions", words, "--roster", FIXTURES / "roster.csv", "--dir", "week")
        for name, expected in (("key", ["Gabarito", "Contramodelo"]), ("sheet", ["Nome:", "#3", "10 pontos", "100% de $x", "Comece por"])):
            self.compile((self.folder / f"week/{name}.tex").read_text())
            text = self.call("pdftotext", "doc.pdf", "-").stdout
            for piece in expected:
                self.assertIn(piece, text)
            self.assertNotRegex(text, r"\b(the|is|and|valid)\b")

    def test_random_proofs_in_both_styles_share_a_document(self):
        for seed, (logic, size) in enumerate((("C1", 10), ("C2", 11), ("C4", 12), ("mbCcl", 10), ("LFI1", 12))):
            fragments = []
            for rules in ("basic", "derived", "compact"):
                problems = random_problems(seed * 10 + len(rules), 60)
                options = ("prove", "--logic", logic, "--rules", rules, "--max-lines", "500")
                # The last problem makes the status the same whether or not a limit is reached.
                results = self.objects(*options, "-f", "-", input="\n".join(problems + ["&"]), status=2)
                ranked = sorted(zip(results, problems), key=lambda pair: len(pair[0].get("tableau", [])))
                for _, problem in (ranked[-1], ranked[-8]):
                    fragments += [self.paratab(*options, "--format", style, problem).stdout for style in STYLES[:2]]
                fragments.append(self.paratab(*options, "--format", "prooftrees", ranked[-8][1]).stdout)
            with self.subTest(logic):
                self.compile(self.article(fragments, size))

    def test_any_name_compiles_with_both_engines(self):
        fragments = [self.paratab("prove", "--rules", "compact", "--format", style, "--document", "-f", "-", input="\n".join(AWKWARD)).stdout
                     for style in STYLES]
        self.compile(fragments[0], "lualatex")
        for fragment in fragments[1:]:
            self.compile(fragment)

    def test_other_page_sizes_and_bare_trees(self):
        for style in STYLES:
            for layout in (["--width", "7cm", "--height", "10cm"], ["--width", "900pt", "--no-sharing"], ["--no-numbers", "--no-justifications"]):
                with self.subTest(style=style, layout=layout):
                    self.compile(self.paratab("prove", "--logic", "C2", "--format", style, "--document", *layout, "p & q, ~r |- q | r").stdout)

    def test_tables_countermodels_and_rules(self):
        commands = [["table", "p & q -> ~r | (q & p)^1"], ["table", "(p^(3) -> ~~q)^2"], ["decide", "--models", "2", AWKWARD[1]],
                    ["compare", "@p, p, ~p |- q | ~~p"], ["rules", "--logic", FIXTURES / "four.logic"], ["rules", "--rules", "compact"]]
        commands += [["compare", "--logic", ",".join(f"C{n}" for n in range(1, 41)), "@p, p |- ~~p"]]
        commands += [["rules", "--logic", logic] for logic in ("C1", "C2", "C1000", "Cn", "mbC", "L3")]
        self.compile(self.article([self.paratab(*command, "--format", "latex").stdout for command in commands], 12))

    def test_floats_columns_and_boxes(self):
        narrow = ["--format", "latex", "--width", "229pt", "--font-size", "10pt"]
        commands = [["table", "p -> ~~p"], ["compare", "~(p & q) |- ~p | ~q"], ["prove", "p -> q |- ~q -> ~p"], ["decide", "p |- ~~p"]]
        fragments = [self.paratab(*command, *narrow) for command in commands]
        self.assertEqual([done.stderr for done in fragments], [""] * 4)
        self.assertIn(r"\ptValuation(p \land q) = \ptLabel{t}", fragments[1].stdout)
        long = self.paratab("table", *narrow, "p & q -> ~r | (q & p)^1")
        self.assertIn("running text", long.stderr)
        for command in ("prove", "table"):
            self.paratab(command, "--format", "latex", "--box", "-o", command + ".tex", "p & q |- q & p")
        self.paratab("prove", "--format", "bussproofs", "--box", "-o", "buss.tex", "p^1 |- (~p)^1")
        self.paratab("prove", "--format", "forest", "--box", "--max-lines", "3", "-o", "limit.tex", "~~p -> p", status=3)
        self.compile(r"\documentclass[twocolumn]{article}\usepackage{forest,bussproofs,graphicx}"
                     r"\newcommand{\ptRemark}[1]{}\newcommand{\ptCountermodel}{Contramodelo}"
                     r"\newcommand{\ptPower}[1]{\ifnum#1=1 \circ\else#1\fi}\begin{document}" "\n"
                     + "".join("\\begin{table}\n" + done.stdout + "\\caption{x}\\end{table}\n" for done in fragments)
                     + "".join(r"\noindent\resizebox{4cm}{!}{\fbox{\input{%s}}}\par" % name for name in ("prove", "table", "buss", "limit"))
                     + "\n" + long.stdout + r"\end{document}")
        text = self.call("pdftotext", "doc.pdf", "-").stdout
        self.assertEqual(sorted(re.findall(r"Table (\d+)", text)), list("1234"))
        self.assertEqual([word in text for word in ("Contramodelo", "◦", "marked")], [True, True, False])

    def test_every_style_fits_wherever_it_is_put(self):
        laws = ROOT / "proofs/paper/laws.txt"
        commands = [["prove", "--format", style, problem] for style in STYLES for problem in ("p -> q |- ~q -> ~p", "p & q |- q")]
        commands += [[*command, "--format", "latex"] for command in (
            ["compare", "--grid", "--countermodels", "-f", laws], ["compare", "~(p & q) |- ~p | ~q"], ["levels", "p^(3), p, ~p |- q"],
            ["derive", "((p -> q) -> p) -> p"], ["recover", "--logic", "LFI1", "p -> q |- ~q -> ~p"], ["table", "--discarded", "p^1"],
            ["rules", "--only", "tables"],
            ["table", "--logic", "C3", "--columns", "p, p & ~p, p^1, p^1 & ~p^1, p^2, p^2 & ~p^2, p^3, p^(3)", "p"])]
        for number, command in enumerate(commands):
            self.paratab(*command, "-o", f"f{number}.tex")
        places = ("\\begin{proof}\\input{%s}\\end{proof}", "\\begin{itemize}\\item\\input{%s}\\end{itemize}",
                  "\\begin{figure}[p]\\input{%s}\\end{figure}\\clearpage")
        body = "\n".join(place % f"f{number}" for number in range(len(commands)) for place in places)
        for name, packages in (("article", "amsthm,"), ("amsart", ""), ("llncs", ""), ("IEEEtran", "amsthm,")):
            with self.subTest(name):
                self.compile(f"\\documentclass{{{name}}}\\usepackage{{{packages}bussproofs,prooftrees}}\\begin{{document}}\n"
                             + NO_SHRINKING + body + "\n\\end{document}\n", margin=30)

    def test_lemmas_are_stated_and_cited(self):
        fragments = [self.paratab("prove", "--lemmas", "--format", style, parity(6)).stdout for style in STYLES[:2]]
        fragments += [self.paratab("check", FIXTURES.parent / "lemmas/typed.txt", "--format", *style).stdout for style in (["prooftrees"], ["forest", "--box"])]
        self.compile(self.article(fragments))
        text = self.call("pdftotext", "doc.pdf", "-").stdout
        self.assertEqual([text.count("Lemma 1."), text.count("Main tableau."), "by Lemma 2" in text], [4, 4, True])

    def test_worlds_levels_and_snapshots(self):
        commands = [["prove", "--logic", "IPL", "--rules", "compact", "--format", style, "~~(p | ~p)"] for style in STYLES]
        commands += [[*command, "--format", "latex"] for command in (
            ["decide", "--logic", "KT", "[][]p, <>q, <>~q |- [][][]p | <>[]q"], ["prove", "--logic", "Cw", "p | (p -> q)"],
            ["table", "--logic", "KT", "[](p -> p)"], ["rules", "--logic", "S5"], ["rules", "--logic", ROOT / "proofs/logic/c1-bivaluations.logic"],
            ["rules", "--logic", ROOT / "proofs/logic/partial.logic", "--only", "tables"], ["decide", "--logic", "C2", "--values", "snapshots", "p, ~p |- q"],
            ["table", "--values", "bivaluation", "~~p -> p"])]
        self.compile(self.article([self.paratab(*command).stdout for command in commands]))
        text = self.call("pdftotext", "doc.pdf", "-").stdout
        self.assertEqual([word for word in ("nec.", "w2", "at level", "(1, 1, 0)") if word not in text], [])

    def test_textbook_trees_and_rules(self):
        problems = [("K", "[](p -> q), <>p |- <>q"), ("KD45", "<>[]p |- []p & <>p"), ("S4", "[]<>p |- <>[]p"), ("IPL", "p -> q |- ~q -> ~p"),
                    ("N4", "~(p -> q) |- r -> ~q"), ("L3", "p -> q |- ~p | q"), ("PWK", "p & q |- q & p"),
                    (ROOT / "proofs/logic/s4-fde.logic", "[]p, <>q |- <>(q & []p)")]
        for style in STYLES:
            with self.subTest(style):
                self.compile(self.article([self.paratab("prove", "--logic", logic, "--format", style, problem).stdout for logic, problem in problems]))
                text = self.call("pdftotext", "doc.pdf", "-").stdout
                self.assertIn("her.", text)
                self.assertRegex(text, r"0 ?r ?1")
        self.compile(self.article([self.paratab("rules", "--logic", logic, "--format", "latex").stdout for logic, _ in problems], 12))

    def test_a_diagram_compiles_with_the_packages_that_its_fragment_names(self):
        for style, packages in (("forest", "forest"), ("prooftrees", "prooftrees"), ("bussproofs", "bussproofs,tikz")):
            command = ("prove", "--logic", "IPL", "--format", style)
            fragment = self.paratab(*command, "p | ~p").stdout
            self.assertEqual(fragment.splitlines()[0], f"% Needs \\usepackage{{{packages}}}")
            # The first problem of the document has no diagram, and the second has one.
            for source in (f"\\documentclass{{article}}\\usepackage{{{packages}}}\\begin{{document}}\n{fragment}\\end{{document}}",
                           self.paratab(*command, "--document", "-f", "-", input="p -> p\np | ~p").stdout):
                self.compile(source)
                self.assertIn("An arrow leads", " ".join(self.call("pdftotext", "doc.pdf", "-").stdout.split()))

    def test_a_document_without_tikz_gets_the_relation_in_words(self):
        fragment = self.paratab("decide", "--logic", "IPL", "--format", "latex", "p | ~p").stdout
        self.compile("\\documentclass{article}\\begin{document}\n" + fragment + "\\end{document}")
        text = "".join(self.call("pdftotext", "doc.pdf", "-").stdout.split())
        self.assertEqual([words in text for words in ("w0seesw0,w1.", "w1seesw1.", "arrow")], [True, True, False])
        self.assertIn("Load the package tikz", (self.folder / "doc.log").read_text(errors="replace"))

    def test_an_authors_styles_have_the_last_word(self):
        fragment = self.paratab("decide", "--logic", "S5", "--format", "latex", "p -> []p").stdout
        styles = "".join(f"\\tikzset{{pt {name}/.style={{/utils/exec=\\typeout{{STYLE {name}}}}}}}" for name in ("model", "world", "holds", "sees", "both"))
        self.compile(self.article([styles, fragment]))
        used = re.findall(r"^STYLE (\w+)", (self.folder / "doc.log").read_text(errors="replace"), re.M)
        self.assertEqual(set(used), {"model", "world", "holds", "sees", "both"})

    def test_diagrams_fit_a_page_and_a_column(self):
        many = ", ".join(f"<>({' & '.join('~' * (number >> bit & 1) + atom for bit, atom in enumerate('pqr'))})" for number in range(7))
        problems = [("K", "[]p -> p"), ("KD45", many + " |-"), ("K", f"[][]$false, {many} |-"), ("N4", "(p -> q) | (q -> ~r) | (r -> p)"),
                    ("IPL", "p | (p -> q | (q -> r | ~r))"), ("Cw", "p |- ~p | (~p -> q) | (q -> r)"), ("IPL", "não | ~não | p_a1' | ~p_a1'")]
        body = "".join(self.paratab("decide", "--logic", logic, "--format", "latex", problem).stdout for logic, problem in problems)
        body += self.paratab("compare", "--logic", "K,KD45,S4", "--format", "latex", "<>p -> []p").stdout
        for name in ("[12pt]{article}", "{IEEEtran}"):
            self.compile(f"\\documentclass{name}\\usepackage{{amssymb,tikz}}\\begin{{document}}\n{NO_SHRINKING}{body}\\end{{document}}", margin=30)

    def test_derivations(self):
        self.compile(self.paratab("derive", "--format", "latex", "--document", "--font-size", "12", "~(p & q) |- ~p | ~q").stdout)
        self.assertRegex(self.call("pdfinfo", "doc.pdf").stdout, r"Pages: +1\n")
        self.assertRegex(self.call("pdftotext", "-layout", "doc.pdf", "-").stdout, r"21\. .*¬p ∨ ¬q +bc, MP \d+, \d+, 1\n")
        self.write("own.logic", "logic Own\nextends C1\naxioms\n  without bc\n  a_very_long_name_123: @A -> (A -> (~A -> B))\n")
        self.paratab("exercises", "--kinds", "derivation", "--count", "2", "--show-rules", "--room-to-write", "--language", "pt", "--dir", "week")
        for name in "sheet", "key":
            self.compile((self.folder / f"week/{name}.tex").read_text())
        commands = [["derive", "--logic", "C3", "--pure", "--language", "pt", "~(p & q) |- ~p | ~q"], ["derive", "--logic", "C7", "~(p & q) |- ~p | ~q"],
                    ["derive", "--logic", "own.logic", "@p, p, ~p |- q"], ["rules", "--logic", "own.logic", "--only", "axioms"], ["derive", "p |- ~~p"],
                    ["derive", " -> ".join(f"p{i}" for i in range(15)) + " -> " + " & ".join(f"p{i}" for i in range(15))],
                    ["derive", AWKWARD[0].split(": ")[1].replace("|-", "|- rain_today |")]]
        body = "".join("\\begin{itemize}\\item\n" + self.paratab(*command, "--format", "latex").stdout + "\\end{itemize}" for command in commands)
        self.compile("\\documentclass{IEEEtran}\\begin{document}\n" + body + "\\end{document}", margin=30)

    def test_prooftrees_may_move_a_box_down_twice(self):
        self.compile(self.article([self.paratab("prove", "--lemmas", "--format", "prooftrees", parity(4)).stdout]))

    def test_a_fragment_uses_the_width_that_it_finds(self):
        tree = self.paratab("prove", "--format", "forest", "p, p -> q |- q").stdout
        parts = []
        for width in (470, 200):
            self.compile(self.article([f"\\noindent\\hskip-60pt\\rlap{{\\parbox{{{width}pt}}{{\n{tree}}}}}"]))
            parts.append("Part" in self.call("pdftotext", "doc.pdf", "-").stdout)
        self.assertEqual(parts, [False, True])

    def test_prooftrees_numbers_its_rows_as_the_justifications_cite_them(self):
        self.compile(self.paratab("prove", "--format", "prooftrees", "--document", "~~p -> p").stdout)
        rows = re.findall(r"^ *(\d)\. +(.*)", self.call("pdftotext", "-layout", "doc.pdf", "-").stdout, re.M)
        self.assertEqual([number for number, _ in rows], list("12345"))
        self.assertRegex(rows[3][1], r"t\(¬p\) +F\(¬p\) +t\(¬p\) +¬ ?2$")

    def test_what_is_said_to_fit_a_float_does(self):
        floats = []
        for command in (["prove", "--format", "forest"], ["prove", "--format", "bussproofs"], ["table", "--format", "latex"]):
            for problem in random_problems(len(command[2]), 20, depth=1):
                done = self.paratab(*command, "--height", "200pt", "--font-size", "10", problem)
                if "running text" not in done.stderr:
                    floats.append("\\setbox0\\vbox{\n" + done.stdout + "}\\ifdim\\ht0>200pt\\errmessage{too tall}\\fi\\box0\\clearpage\n")
        self.assertTrue(20 < len(floats) < 60, len(floats))
        self.compile(self.article(floats))


if __name__ == "__main__":
    if not has_tex():
        print("TeX is not installed, so nothing was compiled.")
        sys.exit(SKIPPED)
    if "--has-tex" not in sys.argv:
        unittest.main()
