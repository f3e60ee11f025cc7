"""Running and compiling a source file, and the classes around it. Java is slow to start, so each case does much."""

from harness import EXAMPLES, ShellTest, needs_royale, not_under_sanitizers

GREETER = 'package lib {{ public class {0} {{\n public static function word():String {{ return "é{0}"; }} }} }}'


class WithoutACompiler(ShellTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.as", "")

    def test_it_says_how_to_get_one(self) -> None:
        self.assert_refuses(["run", "--compiler", "./gone", "a.as"], "npm install -g @apache-royale/royale-js")

    def test_a_crash_is_reported_with_what_was_printed(self) -> None:
        self.write("crash", "#!/bin/sh\necho 'out of luck' >&2; exit 7").chmod(0o755)
        self.assert_refuses(["run", "--compiler", "./crash", "a.as"], "code 7 and wrote nothing\n  out of luck")

    def test_every_command_that_compiles_checks_the_options(self) -> None:
        for command in ("run", "verify", "disasm", "compile", "bench"):
            self.assert_refuses([command, "--library-path", "gone.swc", "a.as"], "gone.swc: cannot read")
        self.write("a.out", "")
        self.assertIn("--define x=1: expected", self.avm2("test", "--define", "x=1", "a.as", code=1).stdout)

    def test_a_wrong_option_is_named(self) -> None:
        self.write("libs/cut.swc", b"PK\3\4")
        for option, message in (("--source-path=gone", "gone: no such folder"),
                                ("--compiler-option=-sp+=gone", "gone: no such folder"),
                                ("--library-path=a.as", "a.as: not a SWC"),
                                ("--library-path=libs", "libs/cut.swc: "),
                                ("--define=CONFIG::debug", "expected NAMESPACE::NAME=VALUE"),
                                ("--compiler-option=-output=x.swf", "avm2 sets this option itself")):
            self.assert_refuses(["run", option, "a.as"], message)

    def test_a_package_needs_a_class(self) -> None:
        self.write("f.as", "package { public function f():void {} }")
        self.assert_refuses(["run", "f.as"], "f.as: its package holds no class to run")


@needs_royale
class StackTraces(ShellTest):
    def test_a_trace_has_the_true_file_and_line_of_a_script_a_class_and_an_include(self) -> None:
        folder = "<é, b;&\u200c>"
        self.write(f"{folder}/lib/Thrower.as", 'package lib { public class Thrower {\r\r'
                   'public static function go():void { inner(); }\r include "../../parts/inner.txt"\r } }')
        self.write("parts/inner.txt", '\nstatic function inner():void { throw new Error("é"); }'.encode("utf-16-le"))
        self.write(f"{folder}/lib/ScriptMain.as", "package { public class ScriptMain {} }")
        self.write(f"{folder}/Math.as", "trace('A script, which must not hide the class');")
        (self.folder / folder / "lib/lib").symlink_to("..")
        lines = ["import lib.*; // package { class Not }, ScriptMain",
                 "try { throw new Date(0) } catch (e:*) { trace(Math.abs(e.time), 'package {', <package/>.name()) }",
                 "Thrower.go()"]
        self.write(f"{folder}/Date.as", "\r\n".join(lines).encode("utf-16"))
        done = self.avm2("run", f"{folder}/Date.as", code=1)
        self.assertEqual(done.stdout, "0 package { package\n")
        self.assertRegex(done.stderr, r"^Error: é\n.*\[parts/inner.txt:2\]\n.*\[<é, b;&.*>/lib/Thrower.as:3\]\n"
                                      r".*\[<é, b;&.*>/Date.as:3\]\n")


@needs_royale
@not_under_sanitizers
class SourceFiles(ShellTest):
    def test_a_class_runs_whatever_its_file_is_called_and_finds_its_package(self) -> None:
        self.write("src/a/b/Copy of Main.as", "/* class Not */ package a . b {\n import c.*;\n"
                   "public class Main { function Main() { trace(new Near, new Far, new c.Main, new First().n) } } }")
        self.write("src/a/b/Main.as", "package a.b { An older version")
        self.write("src/a/b/Near.as", "package a.b { class Near {} }")
        self.write("src/c/Main.as", "package c { public class Main {} }")
        self.write("one/c/Far.as", "package c { public class Far {} }")
        for folder in ("one", "two"):
            self.write(f"{folder}/First.as", f'package {{ public class First {{ public var n:* = "{folder}"; }} }}')
        done = self.avm2("run", "--source-path=.", "--source-path=one", "--source-path=two", "src/a/b/Copy of Main.as")
        self.assertEqual(done.stdout, "[object Near] [object Far] [object Main] one\n")

    def test_the_way_that_a_class_was_saved_changes_nothing(self) -> None:
        encodings = {"A": "utf-8", "B": "utf-8-sig", "C": "utf-16", "D": "utf-16-be", "E": "utf-32"}
        for name, encoding in encodings.items():
            self.write(f"lib/{name}.as", GREETER.format(name).replace("\n", "\r\n").encode(encoding))
        self.write("lib/F.as", "// © in a comment\n".encode("latin-1") + GREETER.format("F").encode())
        self.write("lib/Unused.as", GREETER.format("Unused").encode("latin-1"))
        self.write("a.as", "import lib.*; // Unused\n" + "".join(f"trace({name}.word());" for name in "ABCDEF"))
        self.assertEqual(self.avm2("run", "a.as").stdout.split(), [f"é{name}" for name in "ABCDEF"])

    def test_a_byte_that_would_be_misread_is_refused_wherever_it_is(self) -> None:
        self.write("main.as", "\nvar café:int;".encode("latin-1"))
        self.write("lib/Old.as", GREETER.format("Old").encode("latin-1"))
        self.write("imports.as", "import lib.Old; Old.word();")
        self.write("cut.txt", "trace(1)".encode("utf-16")[:-1])
        self.write("includes.as", 'include "cut.txt"')
        advice = ("is not UTF-8; save the file as UTF-8 or UTF-16, or name its encoding, "
                  "as in --compiler-option=-actionscript-file-encoding=ISO-8859-1")
        self.assertEqual(self.avm2("compile", "main.as", "imports.as", "includes.as", code=2).stderr.splitlines(), [
            f"avm2: main.as:2:8: the byte 0xe9 {advice}",
            f"avm2: lib/Old.as:2:49: the byte 0xe9 {advice}",
            "avm2: cut.txt:1:9: a broken UTF-16LE character"])

    def test_a_named_encoding_holds_for_files_that_are_not_unicode(self) -> None:
        self.write("lib/New.as", GREETER.format("New"))
        self.write("a.as", 'import lib.New; trace("€é", New.word());'.encode("cp1252"))
        option = "--compiler-option=-actionscript-file-encoding="
        self.assertEqual(self.avm2("run", option + "Cp1252", "a.as").stdout, "€é éNew\n")
        self.assert_refuses(["run", option + "Nonsense", "a.as"], "a.as: this system cannot read Nonsense")

    def test_each_error_comes_once_with_its_true_file_and_line(self) -> None:
        self.write("a b/c.as", "\nvar x:Nowhere, y:Helper;")
        self.write("src/Helper.as", "package {\r\n\r\npublic class Helper { var z:Gone; } }")
        self.write("src/Gone.as", "package elsewhere { public class Gone {} }")
        lines = self.avm2("run", "--source-path", "src", "a b/c.as", code=2).stderr.splitlines()
        self.assertEqual(lines[0], "avm2: a b/c.as: does not compile")
        self.assertEqual(sum(line.startswith("hint: --source-path and --library-path") for line in lines), 1)
        self.assertEqual(sorted(line for line in lines[1:] if not line.startswith((" ", "hint:"))), [
            "a b/c.as:2:7: Error: Type was not found or was not a compile-time constant: Nowhere.",
            'src/Gone.as: left out, as its package "elsewhere" does not match its folder',
            "src/Helper.as:3:29: Error: Type was not found or was not a compile-time constant: Gone."])
        self.assertIn("  var x:Nowhere, y:Helper;", lines)

    def test_compile_goes_on_after_a_bad_file_and_names_no_path(self) -> None:
        self.write("bad.as", "}")
        self.avm2("compile", "bad.as", self.write("calculator.as", (EXAMPLES / "calculator.as").read_text()), code=2)
        self.assertFalse((self.folder / "bad.swf").exists())
        self.assertNotRegex((self.folder / "calculator.swf").read_bytes(), rb"/avm2-|script\.inc|calculator\.as")
        self.assertEqual(self.avm2("run", "calculator.swf").stdout, (EXAMPLES / "calculator.out").read_text())
