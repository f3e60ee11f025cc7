"""avm2 test."""

from xml.etree import ElementTree

from harness import ENDLESS_LOOP, EXAMPLES, ShellTest, printing


class TestCommand(ShellTest):
    def add(self, name: str, program: str, expected: str | bytes) -> None:
        self.write(f"{name}.abcs", program)
        self.write(f"{name}.out", expected)

    def test_finds_both_layouts_and_runs_one_program_for_each_output(self) -> None:
        self.add("deep/er/a", printing("a"), "a\n")
        self.write("b/test.swf", (EXAMPLES / "hello.swf").read_bytes())
        self.write("b/output.txt", "Hello, world!\n")
        self.write("deep/er/a.as", "would need a compiler")
        self.write("helper.abcs", ENDLESS_LOOP)
        self.write("b/Test.as", "the source of test.swf")
        done = self.avm2("test", ".")
        self.assertEqual((done.stdout, done.stderr),
                         ("2 passed, 0 failed\n", "avm2: passed over 1 program without an expected output\n"))

    def test_the_case_of_a_name_is_no_matter_unless_it_tells_two_files_apart(self) -> None:
        hello = (EXAMPLES / "hello.swf").read_bytes()
        for program, output in [("GAME.SWF", "GAME.OUT"), ("Other.swf", "other.Out"), ("b/TEST.SWF", "b/OUTPUT.TXT")]:
            self.write(program, hello)
            self.write(output, "Hello, world!")
            self.avm2("test", program)
        self.add("a", printing("small"), "small")
        self.write("A.abcs", printing("large"))
        self.write("A.OUT", "large")
        self.assertEqual(self.avm2("test", ".").stdout, "5 passed, 0 failed\n")
        self.write("GAME.Out", "")
        self.assert_refuses(["test", "GAME.SWF"], "GAME.OUT: this or GAME.Out may be the expected output")

    def test_the_side_files_of_macos_are_no_programs(self) -> None:
        self.add("a", printing("a"), "a")
        for name in ("._a.abcs", "._a.out", "__MACOSX/._game.swf"):
            self.write(name, b"\0\5\x16\7\0\2\0\0Mac OS X")
        done = self.avm2("test", ".")
        self.assertEqual((done.stdout, done.stderr), ("1 passed, 0 failed\n", ""))
        self.assertNotIn("._", self.avm2("verify", ".").stdout)

    def test_the_way_that_the_expected_output_was_saved_changes_nothing(self) -> None:
        self.add("a", printing("é", "b"), "é\r\nb".encode("utf-16"))
        self.add("b", printing("é", "b"), "é\nb\n\n".encode("utf-8-sig"))
        self.assertEqual(self.avm2("test", "a.abcs", "b.abcs").stdout, "2 passed, 0 failed\n")

    def test_an_expected_output_in_a_code_page_is_named_as_the_cause(self) -> None:
        self.add("a", printing("a", "é"), "a\né".encode("latin-1"))
        self.assertIn("a.out:2:1: the byte 0xe9 is not UTF-8", self.avm2("test", "a.abcs", code=1).stdout)

    def test_shows_a_diff(self) -> None:
        self.add("a", printing("1", "two", "3", "4", "\\u{1b}"), "1\n2\n3\n4\n")
        self.assertEqual(self.avm2("test", "a.abcs", code=1).stdout.splitlines(), [
            "FAIL a.abcs: printed something else", "  @@ line 2", "   1", "  -2", "  +two",
            "  @@ line 5", "   3", "   4", "  +\\u{1b}", "0 passed, 1 failed"])

    def test_a_space_at_the_end_of_a_line_counts_and_shows(self) -> None:
        self.add("a", printing("a"), "a \n")
        self.assertIn("  -a\\u{20}\n  +a\n", self.avm2("test", "a.abcs", code=1).stdout)

    def test_one_bad_program_does_not_stop_the_others_or_change_the_order(self) -> None:
        self.add("a", ENDLESS_LOOP, "")
        self.add("b", "not a program", "")
        report = self.avm2("test", "--jobs", "2", "--timeout", "3", ".", code=1).stdout
        self.assertRegex(report, r"^FAIL ./a.abcs: ran out of time\nFAIL ./b.abcs: exited with code 2\n  stderr: .*1:5")

    def test_an_uncaught_error_fails_even_if_the_output_matches(self) -> None:
        self.add("a", printing("a") + 'pushstring "boom"; throw', "a\n")
        self.assertRegex(self.avm2("test", "a.abcs", code=1).stdout, "exited with code 1\n  stderr: .*boom")

    def test_passes_options_on(self) -> None:
        self.add("a", "function bad() { pop; returnvoid }\n" + printing("a"), "a\n")
        self.avm2("test", "--engine", "untyped", "a.abcs")
        self.assertIn("#1024", self.avm2("test", "--run-option=--verify=eager", "a.abcs", code=1).stdout)

    def test_writes_junit(self) -> None:
        self.add("good", printing("a"), "a")
        self.add("<bad>", printing("&"), "a")
        self.avm2("test", "--junit", "results.xml", ".", code=1)
        suite = ElementTree.parse(self.folder / "results.xml").getroot()
        self.assertEqual((suite.get("tests"), suite.get("failures")), ("2", "1"))
        self.assertIn("+&", suite.findtext("testcase[@name='./<bad>.abcs']/failure", ""))

    def test_nothing_to_test_is_a_wrong_call(self) -> None:
        self.write("a.abcs", printing("a"))
        self.assert_refuses(["test", "."], "no program here has NAME.out")
        self.assert_refuses(["test", "a.abcs"], "a.abcs: its expected output")
        self.assert_refuses(["test", "gone"], "gone: no such file or folder")

    def test_a_terminal_gets_progress_and_colour_unless_it_declines(self) -> None:
        self.add("a", printing("a"), "a")
        self.add("b", printing("b"), "c")
        shown = self.on_terminal("test", ".")
        self.assertIn(b"] 1/2 ./a.abcs", shown)
        self.assertIn(b"\x1b[31mFAIL", shown)
        self.assertNotIn(b"\x1b[31m", self.on_terminal("test", ".", NO_COLOR="1"))
