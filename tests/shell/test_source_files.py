"""Running and compiling ActionScript source."""

import os
import unittest
from pathlib import Path

from harness import AVM2, EXAMPLES, ShellTest


class WithAMockCompiler(ShellTest):
    def setUp(self) -> None:
        super().setUp()
        self.environment |= {"AVM2": AVM2, "AVM2_MXMLC": str(Path(__file__).with_name("mock_mxmlc.py").resolve())}

    def printed(self, *arguments: str) -> list[str]:
        return self.avm2("run", *arguments).stdout.splitlines()

    def calls(self) -> int:
        return len((self.folder / "calls").read_text())

    def test_a_script_gets_a_main_class_and_a_class_its_package_folder(self) -> None:
        self.write("my script.as", "// package { class Not }\nvar s = 'package {'; <package/>")
        self.assertEqual(self.printed("my script.as"), ["ScriptMain.as"])
        self.write("src/a/b/Copy of Main.as", "/* class Not */ package a . b {\n public class Main {} }")
        self.assertEqual(self.printed("src/a/b/Copy of Main.as"), ["a/b/Main.as src"])

    def test_the_folder_of_the_file_is_searched_only_if_it_has_what_the_file_names(self) -> None:
        self.write("x/Date.as", "new Date(); new Helper()")
        self.assertEqual(self.printed("x/Date.as"), ["ScriptMain.as"])
        self.write("y/Date.as", "new Helper()")
        self.write("y/Helper.as", "package { public class Helper {} }")
        self.assertEqual(self.printed("--source-path", "x", "y/Date.as"), ["ScriptMain.as y x"])

    def test_a_script_s_main_class_takes_a_name_that_no_file_on_the_source_path_has(self) -> None:
        self.write("x/a.as", "import lib.*")
        self.write("x/lib/deep/ScriptMain.as", "package { public class ScriptMain {} }")
        self.write("y/ScriptMain_.as", "")
        self.assertEqual(self.printed("--source-path", "y", "x/a.as"), ["ScriptMain__.as x y"])

    def test_a_folder_reaches_the_compiler_under_its_own_name(self) -> None:
        folder = "<a&\u200cb>"
        self.write(f"{folder}/a.as", 'include "b.as"')
        self.assertEqual(self.printed(f"{folder}/a.as"), [f"ScriptMain.as {folder}"])

    def test_the_way_that_the_file_was_saved_changes_nothing(self) -> None:
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be"):
            self.write(f"{encoding}.as", "//> é\r\n//> b".encode(encoding))
            self.assertEqual(self.printed(f"{encoding}.as")[1:], ["é", "b"])
        self.write("old.as", "\n//> é".encode("latin-1"))
        self.assert_refuses(["run", "old.as"], "old.as:2:5: the byte 0xe9 is not UTF-8")

    def test_a_change_to_any_source_compiles_again(self) -> None:
        self.write("a.as", 'include "part.txt"; new Helper()')
        for name in ("Helper.as", "part.txt"):
            self.write(name, "package {}")
        for expected_calls, changed in enumerate(("Helper.as", "part.txt", "a.as"), 1):
            self.printed("a.as")
            self.printed("a.as")
            self.assertEqual(self.calls(), expected_calls)
            self.write(changed, "//> new")
        self.assertEqual(self.printed("a.as")[1:], ["new"])

    def test_a_broken_cache_only_costs_time(self) -> None:
        self.write("a.as", "//> a")
        self.printed("a.as")
        for entry in self.folder.glob(".cache/**/*.swf"):
            entry.write_bytes(b"FWS")
        self.assertEqual(self.printed("a.as")[1:], ["a"])
        self.environment["XDG_CACHE_HOME"] = str(self.write("a file", ""))
        self.assertEqual(self.printed("a.as")[1:], ["a"])
        self.assertEqual(self.calls(), 3)

    def test_an_error_comes_once_with_the_users_file_and_line(self) -> None:
        self.write("a b/c.as", "\n//! Oops.")
        self.assertEqual(self.avm2("run", "a b/c.as", code=2).stderr,
                         "avm2: a b/c.as: does not compile\na b/c.as:2:5: Error: Oops.\n  //! Oops.\n")

    def test_without_a_compiler_it_says_how_to_get_one(self) -> None:
        self.write("a.as", "")
        self.assert_refuses(["run", "--compiler", "./gone", "a.as"], "npm install -g @apache-royale/royale-js")
        self.assert_refuses(["run", "--compiler", "false", "a.as"], "false exited with code 1 and wrote nothing")
        self.assert_refuses(["run", "--source-path", "gone", "a.as"], "gone: no such folder")

    def test_compile_goes_on_after_a_bad_file(self) -> None:
        self.write("bad.as", "//! Oops.")
        self.write("good.as", "//> good")
        self.avm2("compile", "bad.as", "good.as", code=2)
        self.assertEqual(self.printed("good.swf")[1:], ["good"])
        self.assertFalse((self.folder / "bad.swf").exists())


@unittest.skipUnless(os.environ.get("AVM2_MXMLC"), "AVM2_MXMLC does not name Apache Royale's mxmlc")
class WithRoyale(ShellTest):
    def test_a_stack_trace_has_the_users_file_and_line(self) -> None:
        self.write("é, b/lib/Greeter.as", 'package lib { public class Greeter { public const word:String = "é"; } }')
        self.write("é, b/lib/ScriptMain.as", "package { public class ScriptMain {} }")
        lines = ["import lib.*;", "try { throw new Greeter() } catch (e:*) { trace(e.word) }", "throw new Error()"]
        self.write("é, b/Date.as", "\r\n".join(lines).encode("utf-16"))
        done = self.avm2("run", "é, b/Date.as", code=1)
        self.assertEqual(done.stdout, "é\n")
        self.assertIn("[é, b/Date.as:3]", done.stderr)

    def test_a_compile_error_has_the_users_file_and_line(self) -> None:
        self.write("a.as", "\nvar x:Nowhere;")
        self.assert_refuses(["run", "a.as"], "a.as:2:7: Error: Type was not found")

    def test_compiled_output_names_no_path(self) -> None:
        self.avm2("compile", self.write("calculator.as", (EXAMPLES / "calculator.as").read_text()))
        self.assertNotRegex((self.folder / "calculator.swf").read_bytes(), rb"/avm2-|script\.inc|calculator\.as")
        self.assertEqual(self.avm2("run", "calculator.swf").stdout, (EXAMPLES / "calculator.out").read_text())
