"""Output files, streams that cannot be written, and control characters."""

import json
import os
import resource
import unicodedata
from pathlib import Path
from xml.etree import ElementTree

from harness import EXAMPLES, ShellTest, printing

HELLO = EXAMPLES / "hello.swf"
PRINTING_COMMANDS: list[list[str | Path]] = [
    ["--help"], ["run", "--help"], ["run", HELLO], ["verify", HELLO], ["explain"], ["disasm", HELLO], ["test", HELLO],
    ["bench", "--runs=1", HELLO], ["asm", "a.abcs", "-o", "-"], ["declarations", "-o", "/dev/stdout"]]
WRITING_COMMANDS: list[list[str | Path]] = [
    ["disasm", HELLO, "-o"], ["asm", "a.abcs", "-o"], ["declarations", "-o"], ["verify", HELLO, "--html"],
    ["verify", HELLO, "--frames"], ["test", HELLO, "--junit"], ["bench", "--runs=1", HELLO, "--html"]]


class Files(ShellTest):
    def test_a_failed_write_leaves_the_old_file(self) -> None:
        files = {self.write("a.abcs", printing("a")), self.write("output", "old")}
        for command in WRITING_COMMANDS:
            with self.subTest(command):
                done = self.avm2(*command, "output", code=2,
                                 preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10, 10)))
                self.assertEqual(done.stderr, "avm2: output: cannot write: File too large\n")
                self.assertEqual(set(self.folder.iterdir()), files)
                self.assertEqual((self.folder / "output").read_text(), "old")

    def test_a_link_and_the_permissions_survive(self) -> None:
        target = self.write("target", "old")
        target.chmod(0o640)
        (self.folder / "link").symlink_to("target")
        self.avm2("disasm", HELLO, "-o", "link")
        self.assertIn("Hello, world!", target.read_text())
        self.assertEqual(target.stat().st_mode & 0o777, 0o640)

    def test_a_link_to_a_new_file_is_followed_and_a_loop_refused(self) -> None:
        (self.folder / "link").symlink_to("new")
        self.avm2("disasm", HELLO, "-o", "link")
        self.assertIn("Hello, world!", (self.folder / "new").read_text())
        (self.folder / "loop").symlink_to("loop")
        self.assert_refuses(["disasm", str(HELLO), "-o", "loop"], "loop: cannot write: Too many levels")

    def test_a_name_may_be_as_long_as_the_system_allows(self) -> None:
        self.avm2("disasm", HELLO, "-o", "n" * 255)
        self.assertIn("Hello, world!", (self.folder / ("n" * 255)).read_text())

    def test_a_stream_that_leads_to_a_file_is_added_to(self) -> None:
        for stream in ("stdout", "stderr"):
            log = self.write("log", "earlier\n")
            with log.open("a") as opened:
                self.avm2("disasm", HELLO, "-o", f"/dev/{stream}", code=0, **{stream: opened})
            self.assertRegex(log.read_text(), "^earlier\nformat 1")

    def test_an_input_is_never_replaced(self) -> None:
        program = self.write("a.abcs", printing("a"))
        self.write("a.out", "a")
        for command, option in [("asm", "-o"), ("disasm", "-o"), ("verify", "--html"), ("verify", "--frames"),
                                ("test", "--junit"), ("bench", "--html")]:
            self.assert_refuses([command, "a.abcs", option, "./a.abcs"], "./a.abcs: this is an input")
        self.assertEqual(program.read_text(), printing("a"))


class Streams(ShellTest):
    def test_a_full_disk(self) -> None:
        self.write("a.abcs", printing("a"))
        with open("/dev/full", "w") as full:
            for command in PRINTING_COMMANDS:
                self.assertIn("No space left on device", self.avm2(*command, code=2, stdout=full).stderr)
            self.avm2("run", "--stats", HELLO, code=2, stderr=full)

    def test_a_closed_pipe_ends_any_command_quietly(self) -> None:
        self.write("a.abcs", "Again: label\n" + printing("y") + "jump Again")
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for command in PRINTING_COMMANDS:
            self.assertEqual(self.avm2(*command, code=2, stdout=writer).stderr, "")
        self.assertEqual(self.avm2("run", "a.abcs", code=2, stdout=writer).stderr, "")

    def test_a_closed_standard_output_is_no_success(self) -> None:
        for command in ("run", "test"):
            self.assertIn("cannot write", self.avm2(command, HELLO, code=2, preexec_fn=lambda: os.close(1)).stderr)


class ControlCharacters(ShellTest):
    FILE = os.fsdecode("<\x1b[2J\n\t\x7f\x9b\u202e\uffff".encode() + b"\xff>")
    SPELLED = r"<\u{1b}[2J\n\t\u{7f}\u{9b}\u{202e}\u{ffff}\xff>"
    NAME = f'"{SPELLED}"'
    PROGRAM = f"""
        block {NAME}
        %p = package({NAME})
        class %p::{NAME} {{
          static function {NAME}(%p::{NAME}) {{
            debugfile {NAME}; debugline 1; pushstring {NAME}; getproperty {NAME}; returnvalue
          }}
          function {NAME}() {{ getlex flash.x::{NAME}; kill 1; getlocal1; returnvoid }}
          function bad() {{ pushstring {NAME}; coerce {NAME}; returnvoid }}
        }}
        getlex %p::{NAME}; pushnull; callpropvoid {NAME} 1
    """

    def shown(self, *arguments: str, code: int) -> str:
        done = self.avm2(*arguments, code=code)
        text = done.stdout + done.stderr
        self.assertIn("[2J", text)
        self.assertNotRegex(text, r"\[2J(?!\\+n\\+t)")
        raw = {letter for letter in text if unicodedata.category(letter) in ("Cc", "Cf", "Cn")}
        self.assertLessEqual(raw, {"\n", "\t"})
        return done.stdout

    def test_names_in_a_program(self) -> None:
        path = self.write(self.FILE, self.PROGRAM).name
        for options in (["--engine=checked"], ["--profile", "--trace-verify"], ["--verify=eager"]):
            self.shown("run", *options, path, code=1)
        self.shown("disasm", "--types", path, code=0)
        self.shown("verify", "--trace", "--assumptions", "--warnings=on", "--html=-", path, code=1)
        report = json.loads(self.shown("verify", "--format=json", "--trace", path, code=1))
        self.assertEqual(report["file"], self.SPELLED)

    def test_names_of_files_and_arguments(self) -> None:
        for command in ("run", "verify", "disasm", "test", "bench", "compile", "explain"):
            self.shown(command, self.FILE, code=2)
        self.shown("run", f"--engine={self.FILE}", "a", code=2)
        self.write(self.FILE, "Again: label; jump Again")
        self.shown("run", "--timeout=0.01", self.FILE, code=1)

    def test_reports_of_test_and_bench(self) -> None:
        self.write(f"{self.FILE}.abcs", printing("a"))
        self.write(f"{self.FILE}.out", "\x1b\uffff")
        self.shown("test", "--junit=results.xml", ".", code=1)
        failure = ElementTree.parse(self.folder / "results.xml").findtext("testcase/failure", "")
        self.assertIn(r"-\u{1b}\u{ffff}", failure)
        self.shown("bench", "--runs=1", "--html=-", f"{self.FILE}.abcs", code=0)
        report = json.loads(self.shown("bench", "--runs=1", "--format=json", f"{self.FILE}.abcs", code=0))
        self.assertEqual(report["programs"][0]["name"], f"{self.SPELLED}.abcs")
