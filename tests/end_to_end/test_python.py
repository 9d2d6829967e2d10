"""The Python package, as it is put together in the build's folder."""

import doctest
import gc
import inspect
import io
import itertools
import runpy
import signal
import subprocess
import sys
import threading
import unittest
from xml.etree import ElementTree

import paratab
from harness import ROOT, ProgramTest, random_problems

PIGEONS = ", ".join([" | ".join(f"p{i}_{k}" for k in range(14)) for i in range(15)]
                    + [f"~p{i}_{k} | ~p{j}_{k}" for k in range(14) for i, j in itertools.combinations(range(15), 2)]) + " |-"


class Package(ProgramTest):
    def test_a_result_has_its_verdict_countermodel_and_json(self):
        result = paratab.decide("p^1, p, ~p |- q", logic="C2", certify=True)
        self.assertEqual((result.verdict, result.basis, result.limit, result.status), ("invalid", "kernel", None, 0))
        self.assertEqual((result.countermodel["p"], result.countermodel["q"]), ("t1", "F"))
        self.assertEqual([result.json], self.objects("decide", "--logic", "C2", "--certify", "p^1, p, ~p |- q"))
        proof = paratab.prove("~~p -> p")
        self.assertEqual((proof.lines, proof.countermodel, paratab.decide("p | ~p").basis), (11, None, "solver"))
        self.assertEqual(paratab.prove("~~p -> p", max_lines=3).limit, "lines")

    def test_a_result_cannot_pass_for_a_truth_value(self):
        self.assertRaises(TypeError, bool, paratab.decide("p"))
        both = paratab.decide("~~p -||- p")
        self.assertEqual([part.verdict for part in both], ["valid", "invalid"])
        self.assertEqual(both[-1].countermodel["p"], "t")
        self.assertRaises(IndexError, lambda: both[2])
        self.assertRaises(paratab.Error, lambda: both.verdict)

    def test_writing_is_the_programs(self):
        self.assertEqual(paratab.prove("~~p -> p", rules="compact").write("latex", width="9cm", document=True),
                         self.paratab("prove", "--rules=compact", "--format=latex", "--width=9cm", "--document", "~~p -> p").stdout)
        paratab.table("p | ~p", format="csv", output=self.folder / "table.csv")
        self.assertEqual((self.folder / "table.csv").read_bytes().decode(), paratab.table("p | ~p").write("csv"))
        grid = paratab.compare(["p | ~p", "p, ~p |- q"], logic=["LP", paratab.Logic("K3")], grid=True)
        self.assertEqual([row.split(",")[-2:] for row in grid.write("csv").splitlines()[1:]], [["valid", "invalid"], ["invalid", "valid"]])
        self.assertEqual(len(grid.json), 2)

    def test_a_list_gives_what_each_problem_gives_alone(self):
        problems = random_problems(28, 400)
        self.assertEqual(paratab.decide(iter(problems), jobs=3).records, [paratab.decide(problem).json for problem in problems])
        self.assertEqual(len(paratab.decide([])), 0)

    def test_a_logic_comes_from_a_text_a_name_or_a_file(self):
        result = paratab.decide("p, ~p |- q", logic=paratab.Logic(text="logic X\r\nextends LP\r\n"))
        gc.collect()
        for other in range(100):
            paratab.Logic(text=f"logic Y{other}\nextends K3\n")
        self.assertEqual((result.json["logic"], result.countermodel["q"]), ("X", "F"))
        for parent, verdict in (("LP", "valid"), ("K3", "invalid")):
            self.assertEqual(paratab.decide("p | ~p", logic=self.write("mine.logic", f"logic Mine\nextends {parent}\n")).verdict, verdict)

    def test_the_sweep_agrees_with_the_tables_worked_out_here(self):
        swept = list(runpy.run_path(str(ROOT / "proofs/python/sweep.py"))["sweep"]())
        self.assertEqual(len(swept), 8192)
        for entries, verdicts in swept:
            free = iter(entries)
            neg = {"T": "F", "t": next(free), "F": "T"}

            def table(is_true):
                return {(a, b): "F" if not is_true(a != "F", b != "F") else next(free) if "t" in a + b else "T" for a in "TtF" for b in "TtF"}

            conj, disj, imp = table(lambda a, b: a and b), table(lambda a, b: a or b), table(lambda a, b: b or not a)
            rows = [[("T", neg[conj[p, neg[p]]]), (p, neg[neg[p]]), (disj[neg[p], neg[q]], neg[conj[p, q]]), (conj[p, neg[q]], neg[imp[p, q]])]
                    for p in "TtF" for q in "TtF"]
            self.assertEqual(verdicts, [all(premise == "F" or conclusion != "F" for premise, conclusion in law) for law in zip(*rows)], entries)

    def test_a_file_may_be_given_by_its_content(self):
        proof = paratab.prove("~~p -> p").write()
        for content in (proof, proof.encode("utf-16"), io.StringIO(proof), self.write("proof.txt", proof)):
            self.assertEqual(paratab.check(content, problem="~~p -> p").verdict, "valid")
        rejected = paratab.check(proof, problem="p")
        self.assertEqual((rejected.verdict, rejected.status, rejected.json["accepted"]), ("unknown", 1, False))

    def test_a_course_is_set_and_graded_twice_in_one_process(self):
        week = self.folder / "week"
        for _ in range(2):
            paratab.exercises(count=2, kinds=["verdict", "tableau"], dir=week)
            self.write("class/Sample A.txt", (week / "key.txt").read_text())
            graded = paratab.grade(week / "assignment.toml", self.folder / "class", feedback=self.folder / "feedback")
            self.assertEqual(graded.records[0]["score"], graded.records[0]["max_score"])
        self.assertEqual(len(list((self.folder / "feedback").glob("Sample*.txt"))), 1)
        with self.assertRaisesRegex(paratab.Error, "is an input"):
            paratab.grade(week / "assignment.toml", self.folder / "class", output=week / "assignment.toml")

    def test_an_open_file_and_a_loaded_logic_are_still_the_files_that_they_came_from(self):
        mine = self.write("week/mine.logic", "logic Mine\nextends LP\n")
        assignment = self.write("week/a.toml", "logic = 'mine.logic'\n[[exercise]]\nid = 1\nkind = 'verdict'\nproblem = 'p | ~p'\n")
        with assignment.open() as file:
            self.assertEqual(paratab.grade(file, self.write("Sample A.txt", "## 1\nvalid\n")).json["score"], 1)
        with assignment.open() as file:
            self.assertRaisesRegex(paratab.Error, "is an input", paratab.exercises, file, output=assignment)
        self.assertRaisesRegex(paratab.Error, "is an input", paratab.decide, "p", logic=paratab.Logic(mine), output=mine)
        self.assertRaisesRegex(paratab.Error, "null character", paratab.decide, "p", output=f"{mine}\0.txt")
        self.assertEqual(mine.read_text(), "logic Mine\nextends LP\n")

    def test_a_run_without_a_result_leaves_the_earlier_file(self):
        earlier = self.write("table.csv", "earlier")
        self.assertEqual(paratab.table("p | q", format="csv", output=earlier, max_rows=2).limit, "rows")
        self.assertEqual(paratab.check("F(p |\n((\n", output=earlier).status, 2)
        self.assertEqual(earlier.read_text(), "earlier")

    def test_a_layout_for_one_format_does_not_spoil_another(self):
        result = paratab.prove("p | ~p", format="forest", document=True, width="12cm")
        self.assertIn("\\begin{document}", result.write())
        self.assertEqual(result.write("text", width=40), self.paratab("prove", "--width", "40", "p | ~p").stdout)

    def test_the_process_ends_cleanly_while_other_threads_search(self):
        script = ("import paratab, sys, threading, time\ndef ask(problem):\n    while True: paratab.decide(problem, logic='CPL', timeout=0)\n"
                  "for problem in 'p', sys.argv[1]: threading.Thread(target=ask, args=[problem], daemon=True).start()\ntime.sleep(0.2)")
        self.assertEqual(self.call(sys.executable, "-c", script, PIGEONS, timeout=60).stderr, "")

    def test_bad_input_raises_an_error_with_its_place(self):
        for call, place in ((lambda: paratab.prove("p & & q"), (1, 5)), (lambda: paratab.decide(["p", "q", "(p"]), (3, 3)),
                            (lambda: paratab.Logic(text="logic X\nextends LP\ndesignated Z\n"), (3, 12)),
                            (lambda: paratab.decide(["p", "p &\n& q", "r"]), (2, 1)), (lambda: paratab.decide("p & \udce9"), (1, 5)),
                            (lambda: paratab.decide("p", models=0), (0, 0))):
            with self.assertRaises(paratab.Error) as raised:
                call()
            self.assertEqual((raised.exception.line, raised.exception.column), place)
        for keywords in ({"modles": 2}, {"certify": "no"}, {"logic": ["C1", "C2"]}, {"models": True}, {"problem": "q"}):
            self.assertRaises(TypeError, paratab.decide, "p", **keywords)
        self.assertRaises(TypeError, paratab.decide, {"name": "p | ~p"})

    def test_other_threads_run_during_a_search(self):
        search = threading.Thread(target=paratab.decide, args=[PIGEONS], kwargs={"logic": "CPL", "timeout": 1})
        search.start()
        answered = 0
        while search.is_alive() and answered < 100:
            answered += paratab.decide("p | ~p").verdict == "valid"
        self.assertEqual(answered, 100)
        search.join()

    def test_ctrl_c_stops_a_search(self):
        for problems in ("sys.argv[1]", "['p'] + [sys.argv[1]] * 3"):
            script = (f"import paratab, sys\ntry:\n    print(flush=True)\n    paratab.decide({problems}, logic='CPL', timeout=0)\n"
                      "except KeyboardInterrupt:\n    print(paratab.decide('p | ~p').verdict)")
            with subprocess.Popen([sys.executable, "-c", script, PIGEONS], stdout=subprocess.PIPE, text=True) as child:
                self.addCleanup(child.kill)
                child.stdout.readline()
                self.assertRaises(subprocess.TimeoutExpired, child.wait, 0.3)
                child.send_signal(signal.SIGINT)
                self.assertEqual(child.communicate(timeout=30)[0], "valid\n")

    def test_a_notebook_shows_a_tree_a_table_or_a_diagram(self):
        self.assertTrue(ElementTree.fromstring(paratab.prove("p | ~p")._repr_mimebundle_()["image/svg+xml"]).tag.endswith("svg"))
        self.assertIn("<th>p -&gt; p", paratab.table("p -> p")._repr_mimebundle_()["text/html"])
        self.assertIn("<svg", paratab.decide("[]p -> [][]p", logic="KT")._repr_mimebundle_()["text/html"])
        self.assertEqual(paratab.levels("p")._repr_mimebundle_(), {"text/plain": self.paratab("levels", "p").stdout})

    def test_it_is_documented_and_has_the_programs_version(self):
        self.assertEqual(doctest.testmod(paratab), (0, 4))
        self.assertIn("max_lines", inspect.signature(paratab.prove).parameters)
        self.assertEqual(self.paratab("--version").stdout.split()[1], paratab.__version__)
        self.assertIn(f'version = "{paratab.__version__}"', (ROOT / "prover/python/pyproject.toml").read_text())


if __name__ == "__main__":
    unittest.main()
