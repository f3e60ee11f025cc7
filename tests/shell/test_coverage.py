"""--coverage, and what the other reports of a run leave out."""

import re
import shutil
import subprocess
from pathlib import Path

from harness import ShellTest, needs, needs_haxe, needs_royale, not_under_sanitizers, printing

ENGINES = ("typed", "untyped", "checked")

# Line 4 is named as Royale does it, just before the branch target.
CHOICE = """
function choose(Boolean) {
  debugfile "src;p;Choice.as"; debugline 2; getlocal1; iffalse Else
  debugline 3; pushbyte 1; returnvalue
  debugline 4
Else: pushbyte 2; returnvalue
}
function unused() { debugfile "src;p;Choice.as"; debugline 8; returnvoid }
getlocal0; pushscope
"""
CHOICE_RECORD = """TN:
SF:src/p/Choice.as
FN:2,choose
FN:8,unused
FNDA:1,choose
FNDA:0,unused
FNF:2
FNH:1
DA:2,1
DA:3,0
DA:4,1
DA:8,0
LF:4
LH:2
end_of_record
"""
USES_LIBRARY = "findpropstrict flash.geom::Point; constructprop flash.geom::Point 0; callpropvoid toString 0\n"


def choosing(flag: str) -> str:
    return CHOICE + f"findpropstrict choose; push{flag}; callpropvoid choose 1\n"


class CoverageTest(ShellTest):
    def written(self) -> str:
        return (self.folder / "out.info").read_text()

    def lines(self) -> dict[int, int]:
        return {int(line): int(runs) for line, runs in re.findall(r"^DA:(\d+),(\d+)$", self.written(), re.M)}

    def files(self) -> list[str]:
        return re.findall(r"^SF:(.*)$", self.written(), re.M)


class Run(CoverageTest):
    def test_the_file_and_the_summary(self) -> None:
        self.write("a.abcs", choosing("false") + USES_LIBRARY + printing("ran"))
        for options in (*(["--engine", engine] for engine in ENGINES), ["--audit"]):
            done = self.avm2("run", *options, "--coverage", "out.info", "a.abcs")
            self.assertEqual(self.written(), CHOICE_RECORD)
            self.assertEqual(done.stdout, "ran\n")
            self.assertIn("  50.0%     2 of 4     src/p/Choice.as\n"
                          "coverage: 2 of 4 lines (50.0%), 1 of 2 methods\n"
                          "note: the source is not here for 1 of 1 files", done.stderr)

    def test_it_is_written_however_the_program_ends(self) -> None:
        for ending, code in (("pushnull; throw", 1), ("getlex avmplus::System; pushbyte 7; callpropvoid exit 1", 7)):
            self.write("a.abcs", choosing("false") + ending)
            self.write("out.info", "")
            self.avm2("run", "--coverage", "out.info", "a.abcs", code=code)
            self.assertEqual(self.written(), CHOICE_RECORD)

    def test_a_file_that_never_ran_is_uncovered(self) -> None:
        self.write("first.abcs", "pushnull; throw")
        self.write("a.abcs", choosing("true"))
        self.avm2("run", "--coverage", "out.info", "first.abcs", "a.abcs", code=1)
        self.assertEqual(self.lines(), {2: 0, 3: 0, 4: 0, 8: 0})

    def test_so_is_one_that_the_program_loaded(self) -> None:
        self.write("loaded.abcs", 'block "unused" lazy\n' + choosing("true"))
        self.avm2("asm", "loaded.abcs", "-o", "loaded.swf")
        self.write("a.abcs", """findpropstrict flash.display::Loader; constructprop flash.display::Loader 0
          getlex avmplus::File; pushstring "loaded.swf"; callproperty readByteArray 1; callpropvoid loadBytes 1""")
        self.avm2("run", "--coverage", "out.info", "--allow-dir", ".", "a.abcs")
        self.assertEqual(self.lines(), {2: 0, 3: 0, 4: 0, 8: 0})

    def test_a_line_without_code_does_not_take_the_jumps_to_the_next(self) -> None:
        self.write("a.abcs", 'debugfile "a.as"; pushtrue; iftrue Next; debugline 2\nNext: debugline 3; returnvoid\n'
                             "debugline 4; returnvoid")
        self.avm2("run", "--coverage", "out.info", "a.abcs")
        self.assertEqual(self.lines(), {2: 0, 3: 1})

    def test_a_librarys_code_is_left_out(self) -> None:
        self.write("library.abcs", CHOICE)
        (self.folder / "libs").mkdir()
        self.avm2("asm", "library.abcs", "-o", "libs/library.swc")
        self.write("a.abcs", choosing("true") + r'debugfile "C:\\work;;Main.as"; debugline 1; nop')
        self.avm2("run", "--coverage", "out.info", "--library-path", "libs", "a.abcs")
        self.assertEqual(self.files(), ["C:/work/Main.as"])

    def test_what_cannot_be_done_is_said(self) -> None:
        self.write("bare.abcs", printing("ran"))
        done = self.avm2("run", "--coverage", "out.info", "bare.abcs", code=2)
        self.assertEqual(done.stdout, "ran\n")
        self.assertIn("out.info: no coverage, since the program's code has no debug lines", done.stderr)
        self.assert_refuses(["run", "--coverage", "bare.abcs", "bare.abcs"], "bare.abcs")
        self.write("a.abcs", choosing("true"))
        self.assert_refuses(["run", "--coverage", "a.abcs/out.info", "a.abcs"], "a.abcs: cannot create this folder")


class Test(CoverageTest):
    def test_the_counts_of_all_programs_are_added(self) -> None:
        for name, program in (("a", choosing("true")), ("b", choosing("false")), ("bare", "nop")):
            self.write(f"{name}.abcs", program)
            self.write(f"{name}.out", "")
        done = self.avm2("test", "--coverage", "out.info", ".")
        self.assertEqual(self.lines(), {2: 2, 3: 1, 4: 1, 8: 0})
        self.assertIn("FN:2,choose\nFN:8,unused\nFNDA:2,choose\nFNDA:0,unused\n", self.written())
        self.assertIn("3 passed, 0 failed\n  75.0%", done.stdout)


@not_under_sanitizers
@needs("genhtml", "lcov is missing: install it, or use ./dev test")
class RealCompilers(CoverageTest):
    def assert_genhtml_reads(self, page: str) -> None:
        subprocess.run(["genhtml", "--quiet", "-o", "html", "out.info"], cwd=self.folder, check=True)
        self.assertEqual(len(list(self.folder.glob(f"html/**/{page}.gcov.html"))), 1)

    @needs_royale
    def test_royale(self) -> None:
        source = Path(shutil.copy(Path(__file__).parent / "coverage" / "Flow.as", self.folder))
        marks = (re.search(r"// (\d+)$", line) for line in source.read_text().splitlines())
        expected = {number: int(mark[1]) for number, mark in enumerate(marks, 1) if mark}
        for engine in ENGINES:
            self.avm2("run", "--engine", engine, "--coverage", "out.info", "Flow.as")
            self.assertEqual(self.lines(), expected)
        self.assertEqual(re.findall(r"^FNDA:0,(.*)$", self.written(), re.M), ["Flow/never", "function@24"])
        self.assert_genhtml_reads("Flow.as")

    @needs_haxe
    def test_haxe(self) -> None:
        self.write("Main.hx", "class Main {\n  static function main() {\n    if (Std.random(1) == 0)\n      trace(1);\n"
                              "    else\n      trace(2);\n  }\n}\n")
        subprocess.run(["haxe", "-main", "Main", "-swf", "main.swf", "-debug"], cwd=self.folder, check=True)
        self.avm2("run", "--coverage", "out.info", "main.swf")
        self.assertEqual(self.files(), ["Main.hx"])
        self.assertEqual([self.lines()[line] for line in (3, 4, 6)], [1, 1, 0])
        self.assert_genhtml_reads("Main.hx")


class TheLibrarysActionScript(ShellTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.abcs", USES_LIBRARY)

    def test_it_is_not_reported_as_the_programs(self) -> None:
        done = self.avm2("run", "--stats", "--profile", "--trace-verify", "a.abcs")
        self.assertIn("methods loaded: 1\nmethods verified: 1\n", done.stderr)
        self.assertRegex(done.stderr, r"run:\n +\d+ 100.0%  global\$init\(\)\nremaining")
        self.assertNotIn("Point/toString", done.stdout)

    def test_it_is_not_held_to_the_rules_of_2008(self) -> None:
        self.write("a.abcs", """findpropstrict trace; findpropstrict flash.net::URLVariables; pushstring "a=1"
          constructprop flash.net::URLVariables 1; callpropvoid trace 1""")
        self.assertEqual(self.avm2("run", "--rules", "2008", "a.abcs").stdout, "a=1\n")
