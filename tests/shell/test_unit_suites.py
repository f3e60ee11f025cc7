"""avm2 test --unit, on compiled suites."""

import json
from pathlib import Path
from xml.etree import ElementTree

from harness import ENDLESS_LOOP, ShellTest, printing

SUITES = Path(__file__).resolve().parent / "suites"
EXIT_3 = "getlex flash.system::System; pushbyte 3; callpropvoid exit 1\n"
PLAY_FOR_EVER = "findpropstrict flash.utils::setInterval; getlex flash.utils::getTimer; pushbyte 20\n" \
                "callpropvoid flash.utils::setInterval 2\n"


def sample_report(name: str) -> str:
    return (SUITES / f"reports/{name}.txt").read_text().rstrip("\n")


FLEXUNIT_4 = sample_report("flexunit_4")
FLEXUNIT_4_LOGGED = sample_report("flexunit_4_logged")
ASUNIT_3 = sample_report("asunit_3")
ASUNIT_4 = sample_report("asunit_4")
MUNIT = sample_report("munit")
UTEST = sample_report("utest")


def reporting(text: str) -> str:
    return printing(*(json.dumps(line)[1:-1].replace("\\u001b", "\\u{1b}") for line in text.split("\n")))


class UnitSuites(ShellTest):
    def lines(self, *arguments: str | Path, code: int = 1) -> list[str]:
        return self.avm2("test", "--unit", *arguments, code=code).stdout.splitlines()

    def judge(self, report: str, *options: str, then: str = "", code: int = 1) -> list[str]:
        self.write("s.abcs", reporting(report) + then)
        return self.lines("s.abcs", *options, code=code)

    def test_a_count_past_the_limit_fails_the_suite(self) -> None:
        lines = self.judge("\n".join(f"OK ({150_000 + i} tests)" for i in range(2)), "--filter=none")
        self.assertIn("its report counts more than avm2's limit of 200000 tests", lines[0])

    def test_reads_flexunit(self) -> None:
        self.assertEqual(self.judge(FLEXUNIT_4), [
            "FAIL shop.CartTest.sums: Error: expected:<3> but was:<4> (CartTest.as:21)",
            "3 tests: 1 passed, 1 failed, 1 ignored"])
        self.assertEqual(self.judge(FLEXUNIT_4_LOGGED),
                         ["FAIL shop.CartTest.sums: failed", "3 tests: 1 passed, 1 failed, 1 ignored"])

    def test_reads_asunit(self) -> None:
        self.assertEqual(self.judge(ASUNIT_3), [
            "FAIL shop.CartTest.testEmpty: TypeError: Error #1009 (CartTest.as:30)",
            "FAIL shop.CartTest.testSums: AssertionFailedError: 3 is not 4", "3 tests: 1 passed, 2 failed, 0 ignored"])
        self.assertEqual(self.judge(ASUNIT_4), [
            "FAIL shop.CartTest.sums: 3 is not 4 (CartTest.as:21)", "3 tests: 1 passed, 1 failed, 1 ignored"])

    def test_reads_haxe_frameworks(self) -> None:
        self.assertEqual(self.judge(MUNIT), [
            "FAIL shop.CartTest.sums: massive.munit.AssertionException: 3 is not 4 at shop.CartTest#sums (21)",
            "3 tests: 1 passed, 1 failed, 1 ignored"])
        self.assertEqual(self.judge(UTEST), [
            "FAIL shop.CartTest.testSums: line: 21, expected 3 but it is 4", "2 tests: 1 passed, 1 failed, 0 ignored"])

    def test_each_way_to_pass(self) -> None:
        for report in ["OK (2 test s)", "OK (2 tests)", "[ OK ]\n\nTests run: 2",
                       "Tests: 2  Passed: 2  Failed: 0 Errors: 0 Ignored: 0 Time: 1",
                       "results: ALL TESTS OK (success: true)\nA\n  testA: OK .\n  testB: OK .."]:
            self.assertEqual(self.judge(report, code=0), ["2 tests: 2 passed, 0 failed, 0 ignored"])

    def test_a_failure_that_is_only_counted_still_fails(self) -> None:
        for report in ["FAILURES!!! Tests run: 1, 1 Failures:", "results: SOME TESTS FAILURES (success: false)"]:
            self.assertEqual(self.judge(report, "--filter", "sums"),
                             ["FAIL a test of s.abcs: failed", "1 test: 0 passed, 1 failed, 0 ignored"])

    def test_two_listeners_count_once_and_two_runs_twice(self) -> None:
        self.assertEqual(self.judge("A.a .\nA.a .\nOK (1 test )\nOK (1 test)", code=0)[-1][:7], "1 test:")
        self.assertEqual(self.judge(f"{ASUNIT_4}\n{ASUNIT_4}")[-1], "3 tests: 1 passed, 1 failed, 1 ignored")
        self.assertEqual(self.judge(f"{FLEXUNIT_4}\nA.a .\nOK (1 test )")[-1], "4 tests: 2 passed, 1 failed, 1 ignored")

    def test_a_suite_without_tests_fails(self) -> None:
        for report in ["hello", "OK (0 test s)"]:
            self.assertEqual(self.judge(report), ["FAIL s.abcs: reported no test", f"  stdout: {report}",
                                                  "0 tests: 0 passed, 0 failed, 0 ignored; 1 suite failed as a whole"])

    def test_a_suite_that_stops_or_hangs_fails(self) -> None:
        self.assertEqual(self.judge("OK (1 test )\nA.a .")[:2],
                         ["FAIL A.a: did not finish", "FAIL s.abcs: stopped half way, at A.a"])
        self.assertEqual(self.judge("A.a .", "--timeout", "3", then=ENDLESS_LOOP)[1:3],
                         ["FAIL s.abcs: ran out of time, at A.a", "  stdout: A.a ."])

    def test_the_exit_code_counts(self) -> None:
        self.assertEqual(self.judge("OK (1 test)", then=EXIT_3)[0],
                         "FAIL s.abcs: exited with code 3, though no test failed")
        self.assertEqual(self.judge(FLEXUNIT_4, then=EXIT_3)[-1], "3 tests: 1 passed, 1 failed, 1 ignored")

    def test_a_suite_ends_after_its_report(self) -> None:
        self.judge("OK (1 test)", then=PLAY_FOR_EVER, code=0)

    def test_filter(self) -> None:
        self.assertEqual(self.judge(FLEXUNIT_4, "--filter", "CartTest.ad", code=0),
                         ["1 test: 1 passed, 0 failed, 0 ignored"])
        self.assertEqual(self.judge(FLEXUNIT_4, "--filter", "none")[0], "FAIL --filter none: no test's name holds this")

    def test_answers_the_ci_listener(self) -> None:
        self.assertEqual(self.lines(SUITES / "CiSuite.swf", "--junit", "r.xml"), [
            "FAIL shop.CartTest.sums: it's <3> (CartTest.as:21)", "4 tests: 2 passed, 1 failed, 1 ignored"])
        root = ElementTree.parse(self.folder / "r.xml").getroot()
        self.assertEqual([root.get(name) for name in ["tests", "failures", "errors", "skipped"]], ["4", "1", "0", "1"])
        self.assertEqual([(case.get("classname"), case.get("name"), case.get("time"), [part.tag for part in case])
                          for case in root.iter("testcase")],
                         [("shop.CartTest", "adds", "1.500", []), ("shop.CartTest", "later", "0.000", ["skipped"]),
                          ("shop.CartTest", "sums", "0.002", ["failure"]), ("shop.NetTest", "isOffline", "0.000", [])])
        self.assertIn("\tat shop::CartTest/sums()[CartTest.as:21]", root.findtext(".//failure", ""))
        self.assertIn("<endOfTestRunAck/>", root.findtext(".//system-out", ""))

    def test_follows_the_frameworks_own_calls_on_each_engine(self) -> None:
        for engine in ["typed", "untyped", "checked"]:
            self.assertEqual(self.lines(SUITES / "miniatures/Followed.swf", "--engine", engine), [
                "FAIL OuterTest.hasListenerThatThrows: uncaught Error: inner",
                "FAIL Followed.asunit3Bad: RangeError: three", "FAIL Followed.asunit4Bad: Error: four",
                "FAIL U.bad: u (U.hx:7)", "FAIL M.bad: m", "11 tests: 5 passed, 5 failed, 1 ignored"])

    def test_a_folder_of_suites_and_a_case_for_one_that_fails_as_a_whole(self) -> None:
        self.write("all/a.abcs", reporting("OK (2 tests)"))
        self.write("all/b.abcs", reporting("<&\x1b"))
        self.assertEqual(self.lines("all", "--junit", "r.xml")[-1],
                         "2 tests: 2 passed, 0 failed, 0 ignored; 1 suite failed as a whole")
        root = ElementTree.parse(self.folder / "r.xml").getroot()
        self.assertEqual([case.get("name") for case in root.iter("testcase")],
                         ["test 1", "test 2", "(the whole suite)"])

    def test_wrong_calls(self) -> None:
        self.write("empty/notes.txt", "")
        self.assert_refuses(["test", "--unit", "missing.swf"], "missing.swf: ")
        self.assert_refuses(["test", "--unit", "empty"], "empty: this folder holds no test class and no compiled suite")
        self.assert_refuses(["test", "--filter", "a", "empty"], "needs --unit")

    def test_flex_failing_to_draw_its_window_fails_no_test(self) -> None:
        for package, code in [("mx.skins", 0), ("shop", 1)]:
            self.write("s.abcs", f"""
              class {package}::Skin {{ static function shade() {{
                findpropstrict flash.display::BitmapData; pushbyte 1; dup; constructprop flash.display::BitmapData 2
                pushnull; callpropvoid draw 1; returnvoid
              }} }}
              findpropstrict flash.utils::setTimeout; getlex {package}::Skin; getproperty shade; pushbyte 0
              callpropvoid flash.utils::setTimeout 2
              {printing("Time: 0.01", "OK (1 test)")}""")
            done = self.avm2("test", "--unit", "s.abcs", code=code)
            self.assertEqual("could not draw" in done.stderr, code == 0)

    def test_a_suite_that_hangs_gives_no_coverage_and_says_why(self) -> None:
        self.write("s.abcs", ENDLESS_LOOP)
        done = self.avm2("test", "--unit", "s.abcs", "--timeout=0.2", "--coverage=out/c.info", code=1)
        self.assertIn("1 of 1 programs did not end", done.stdout)
        self.assertNotIn("debug lines", done.stderr)
