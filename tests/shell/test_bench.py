"""avm2 bench. Wherever a figure matters, the program or a mock peer prints it, so nothing depends on timing."""

import json
import sys
from typing import Any

from harness import ENDLESS_LOOP, ShellTest, printing

METRIC = r"--metric=took (\S+)"
SCORE = r"--score=scored (\S+)"

# Prints the next of its figures at each run.
COUNTING_PEER = """
import pathlib, sys
log = pathlib.Path("runs.log")
done = len(log.read_text()) if log.exists() else 0
log.write_text("." * (done + 1))
print("took", sys.argv[1 + done])
"""


class BenchTest(ShellTest):
    def report(self, *arguments: str, code: int = 0) -> Any:
        return json.loads(self.avm2("bench", "--runs=1", "--format=json", *arguments, code=code).stdout)

    def test_measures_each_engine(self) -> None:
        self.write("a.abcs", printing("same"))
        program = self.report("a.abcs")["programs"][0]
        self.assertEqual((program["name"], program["measure"]), ("a.abcs", "seconds"))
        checked, untyped, typed = (program["runners"][name] for name in ("checked", "untyped", "typed"))
        self.assertGreater(typed["peak_bytes"], 1 << 20)
        self.assertGreater(typed["seconds_verifying"], 0)
        self.assertNotIn("seconds_verifying", checked)
        self.assertAlmostEqual(program["speedup"]["total"], checked["median"] / typed["median"])
        self.assertAlmostEqual(program["speedup"]["shape"], checked["median"] / untyped["median"])
        self.assertAlmostEqual(program["speedup"]["types"], untyped["median"] / typed["median"])

    def test_takes_the_median_and_the_spread(self) -> None:
        self.write("a.abcs", printing("took 10"))
        self.write("peer.py", COUNTING_PEER)
        peer = f'--peer=other="{sys.executable}" peer.py 90 10 50 30'
        report = json.loads(self.avm2("bench", "--runs=4", "--format=json", METRIC, peer, "a.abcs").stdout)
        row = report["programs"][0]["runners"]["other"]
        self.assertEqual((row["median"], row["spread"], row["relative_time"]), (40, 2, 4))

    def test_the_mean_joins_times_and_scores_and_skips_missing_twins(self) -> None:
        self.write("a.abcs", printing("took 10"))
        self.write("a.twin", "took 20\n")
        self.write("b.abcs", printing("scored 80"))
        self.write("b.twin", "scored 10\n")
        self.write("c.abcs", printing("took 5"))
        arguments = [METRIC, SCORE, "--peer=twin=cat {stem}.twin", "a.abcs", "b.abcs", "c.abcs"]
        report = self.report(*arguments)
        self.assertEqual([program["measure"] for program in report["programs"]], ["metric", "score", "metric"])
        self.assertNotIn("twin", report["programs"][2]["runners"])
        self.assertAlmostEqual(report["geometric_mean"]["runners"]["twin"]["relative_time"], 4)
        self.assertIsNone(report["geometric_mean"]["runners"]["twin"]["median"])
        text = self.avm2("bench", "--runs=1", *arguments).stdout
        self.assertRegex(text, r"twin +skipped\n")
        self.assertRegex(text, r"4\.00x █{20} over 2 of 3 programs\n")
        self.assertIn("typed is 1.00x as fast as checked", text)

    def test_refuses_differing_output_but_reports_the_other_programs(self) -> None:
        for name, twin_output in ("good", "yes\n"), ("bad", "no\n"):
            self.write(f"{name}.abcs", printing("yes"))
            self.write(f"{name}.twin", twin_output)
        arguments = ["--peer=twin=cat {stem}.twin", "bad.abcs", "good.abcs"]
        self.assertEqual([program["name"] for program in self.report(*arguments, code=1)["programs"]], ["good.abcs"])
        self.assertRegex(self.avm2("bench", *arguments, code=1).stderr, r"bad.abcs: twin printed (.|\n)*-yes\n +\+no")
        self.assertEqual(len(self.report("--ignore-output", *arguments)["programs"]), 2)

    def test_a_peer_gets_the_file_where_it_asks_or_last(self) -> None:
        self.write("a {stem}.abcs", printing("a {stem}.abcs"))
        report = self.report("--peer=last=echo", '--peer=placed=printf "%s\\\\n%.0s" {file} x', "a {stem}.abcs")
        self.assertEqual(list(report["programs"][0]["runners"])[3:], ["last", "placed"])

    def test_reports_nothing_for_a_run_that_fails(self) -> None:
        for source, option, message in [
            ('pushstring "trouble"; throw', METRIC, "checked exited with code 1\n  trouble\n"),
            (ENDLESS_LOOP, "--timeout=0.2", "checked ran out of time"),
            (printing("took long"), METRIC, "printed no figure"),
            (printing("took 0"), METRIC, "gives no ratio"),
        ]:
            with self.subTest(message):
                self.write("a.abcs", source)
                done = self.avm2("bench", option, "a.abcs", code=1)
                self.assertIn(message, done.stderr)
                self.assertEqual(done.stdout, "")

    def test_shows_the_last_words_of_a_peer_that_has_no_error_stream(self) -> None:
        self.write("a.abcs", printing("same"))
        done = self.avm2("bench", "--runs=1", '--peer=other=sh -c "seq 9; exit 3"', "a.abcs", code=1)
        self.assertIn("other exited with code 3\n  5\n  6\n  7\n  8\n  9\n", done.stderr)

    def test_passes_options_to_the_runs(self) -> None:
        self.write("a.abcs", ENDLESS_LOOP)
        done = self.avm2("bench", "--run-option=--timeout=0.1", "a.abcs", code=1)
        self.assertIn("stopped at the time limit of 0.1 s", done.stderr)

    def test_says_when_the_figures_are_too_coarse(self) -> None:
        for figure, is_rough in ("2", True), ("2.5", False), ("20", False):
            self.write("a.abcs", printing("took " + figure))
            text = self.avm2("bench", "--runs=1", METRIC, "a.abcs").stdout
            self.assertEqual("(rough" in text, is_rough)
            self.assertNotIn("%", text)  # One run has no spread.

    def test_draws_a_chart(self) -> None:
        self.write("a<b.abcs", printing("took 10"))
        self.avm2("bench", METRIC, "--peer=<slow>=printf \"took 40%.0s\"", "--html=chart.html", "a<b.abcs")
        chart = (self.folder / "chart.html").read_text()
        self.assertIn("<h2>a&#60;b.abcs</h2>", chart)
        self.assertNotIn("<slow>", chart)
        self.assertIn('class="typed" style="width: 25.0%"', chart)

    def test_refuses_a_wrong_call(self) -> None:
        self.write("a.abcs", printing("same"))
        for argument, message in [
            ("--runs=0", "--runs"),
            ("--peer=nameless", "expected NAME=COMMAND"),
            ("--peer=typed=cat", "the name typed is taken"),
            ('--peer=open=cat "a', "not closed"),
            ("--peer=absent=./no-such-runtime", "cannot start it"),
            ("--metric=(", "not a regular expression"),
            ("--score=points", "needs a group"),
        ]:
            with self.subTest(argument):
                self.assert_refuses(["bench", argument, "a.abcs"], message)
