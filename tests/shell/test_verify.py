"""avm2 verify and avm2 explain: inputs, exit codes, reports and frames. test_explanations.py covers the wording."""

import json
import random
import re
from pathlib import Path
from typing import Any

from harness import EXAMPLES, ShellTest

ROOT = Path(__file__).resolve().parents[2]
FIRST_FRAMES = Path(__file__).resolve().parent / "first_frames"
GOOD = "function f(*) { getlocal1; iffalse Done; pushbyte 1; setlocal1; Done: getlocal1; returnvalue }"
BAD = "function f() { pop; returnvoid }"
UNBALANCED = "function f(*) { getlocal1; iffalse Done; pushbyte 1; Done: returnvoid }"


class VerifyTest(ShellTest):
    def reports(self, *arguments: str | Path, code: int = 0) -> list[Any]:
        printed = self.avm2("verify", "--format", "json", *arguments, code=code).stdout
        return [json.loads(line) for line in printed.splitlines()]


class Inputs(VerifyTest):
    def test_each_container_gets_the_same_verdict(self) -> None:
        self.write("in/a.abcs", BAD)
        for name in ("a.abc", "a.swf", "a.swc"):
            self.avm2("asm", "in/a.abcs", "-o", f"in/{name}")
        self.assertEqual([report["findings"][0]["number"] for report in self.reports("in", code=1)], [1024] * 4)

    def test_one_bad_file_stops_no_other_and_the_order_is_stable(self) -> None:
        contents: list[str | bytes] = [GOOD, b"\x01\x02\x03", BAD, b"\x10\x00\x2e\x00\x05", "nop nop"]
        names = [self.write(f"{i:02}.abc", contents[i % 5]).name for i in range(20)]
        (self.folder / "empty").mkdir()
        paths = ["missing.abc", "empty", *names]
        reports = self.reports("--jobs", "4", *paths, code=2)
        self.assertEqual([report["file"] for report in reports], paths)
        self.assertEqual([report["status"] for report in reports],
                         ["unreadable"] * 2 + ["ok", "unreadable", "rejected", "will-not-load", "unreadable"] * 4)
        self.assertEqual(reports, self.reports("--jobs", "1", *paths, code=2))
        self.assertIn("22 files: 4 passed, 18 failed", self.avm2("verify", *paths, code=2).stdout)

    def test_the_slot_ids_of_a_library_may_go_on_from_a_base(self) -> None:
        self.write("lib.abcs", "class Base { id 1 var a; id 2 var b }\nclass Sub extends Base { id 3 var c }")
        self.avm2("verify", "--lib", "lib.abcs", self.write("a.abcs", "class Own extends Sub {}"))

    def test_a_library_replaces_assumptions(self) -> None:
        self.write("lib.abcs", "class flash.media::Video { function clear(): void native }")
        self.write("a.abcs", "class A extends flash.media::Video { override function clear(): int { returnvoid } }")
        self.assertIn({"kind": "exists", "subject": "flash.media::Video", "object": None},
                      self.reports("a.abcs")[0]["assumptions"])
        [report] = self.reports("--lib", "lib.abcs", "a.abcs", code=1)
        self.assertEqual((report["findings"][0]["number"], report["assumptions"]), (1053, []))
        self.assert_refuses(["verify", "--lib", "missing.swc", "a.abcs"], "missing.swc")

    def test_a_library_may_restate_the_core_classes(self) -> None:
        self.write("lib.abcs", "block; class Class extends Function\nblock; class Own")
        self.avm2("asm", "lib.abcs", "-o", "lib.swc")
        self.assertIn("3 methods verified, 1 block of core classes left out", self.avm2("verify", "lib.swc").stdout)
        self.write("a.abcs", "class A extends Own")
        self.write("lib.zip", (self.folder / "lib.swc").read_bytes())
        self.assertIn("1 block of core classes left out", self.avm2("verify", "lib.zip").stdout)
        self.avm2("verify", "--lib", "lib.swc", "a.abcs")
        self.assertIn("#1103", self.avm2("verify", "lib.abcs", code=1).stdout)

    def test_a_wrong_length_in_the_swf_header_is_harmless(self) -> None:
        self.write("a.abcs", GOOD)
        self.avm2("asm", "a.abcs", "-o", "a.swf")
        swf = (self.folder / "a.swf").read_bytes()
        for length in (0, 9, 0xFFFFFFFF):
            self.write("b.swf", swf[:4] + length.to_bytes(4, "little") + swf[8:])
            self.assertEqual(self.reports("b.swf")[0]["methods"]["verified"], 2)

    def test_compiled_programs_are_quiet(self) -> None:
        for report in self.reports(*sorted(EXAMPLES.glob("*.swf"))):
            self.assertEqual(report["findings"], [], report["file"])

    def test_changed_bytes_end_in_a_report(self) -> None:
        self.avm2("disasm", EXAMPLES / "calculator.swf", "-o", "a.abcs")
        self.avm2("asm", "a.abcs", "-o", "a.swf")
        original = (self.folder / "a.swf").read_bytes()
        chance = random.Random(1)
        for i in range(100):
            changed = bytearray(original)
            changed[chance.randrange(len(changed) // 2, len(changed))] = chance.randrange(256)
            self.write(f"in/{i}.swf", bytes(changed))
        self.write("in/empty.swf", b"")
        for rules in ("flash", "2008"):
            reports = self.reports("--rules", rules, "--warnings", "on", "in", code=2)
            self.assertEqual(len(reports), 101)
            self.assertTrue(all(finding["cause"] for report in reports for finding in report["findings"]))


class Frames(VerifyTest):
    def test_exported_frames_are_confirmed_and_changed_ones_refused(self) -> None:
        self.write("a.abcs", GOOD)
        self.avm2("verify", "--frames", "a.json", "a.abcs")
        self.assertIn("2 methods confirmed", self.avm2("verify", "--check-frames", "a.json", "a.abcs").stdout)
        self.write("b.abcs", GOOD.replace("setlocal1", "nop"))
        [report] = self.reports("--check-frames", "a.json", "b.abcs", code=1)
        self.assertEqual([finding["kind"] for finding in report["findings"]], ["bad-frames"])

    def test_a_dropped_closure_may_have_frames_or_not(self) -> None:
        self.write("dropped.abcs", "method g() { returnvoid }\nnewfunction g; nop; pop")
        self.write("kept.abcs", "method g() { returnvoid }\nnewfunction g; not; pop")
        for name, confirmed in ("dropped", "1 method confirmed"), ("kept", "2 methods confirmed"):
            self.avm2("verify", "--frames", f"{name}.json", f"{name}.abcs")
            self.assertIn(confirmed, self.avm2("verify", "--check-frames", f"{name}.json", "dropped.abcs").stdout)
        self.avm2("verify", "--check-frames", "dropped.json", "kept.abcs", code=1)

    def test_frames_of_the_first_library_are_confirmed_against_it(self) -> None:
        program, frames = FIRST_FRAMES / "player.abcs", FIRST_FRAMES / "player.json"
        self.assertIn("6 methods confirmed", self.avm2("verify", "--check-frames", frames, program).stdout)
        self.write("false.json", frames.read_text().replace('"Number"', '"int"'))
        self.avm2("verify", "--check-frames", "false.json", program, code=1)
        self.write("current.json", json.dumps(json.loads(frames.read_text()) | {"library": 2}))
        self.avm2("verify", "--check-frames", "current.json", program, code=1)

    def test_frames_of_the_second_library_are_confirmed_against_it(self) -> None:
        program, frames = FIRST_FRAMES / "narrow.abcs", FIRST_FRAMES / "narrow.json"
        self.assertIn("confirmed", self.avm2("verify", "--check-frames", frames, program).stdout)
        self.write("current.json", json.dumps(json.loads(frames.read_text()) | {"library": 3}))
        self.avm2("verify", "--check-frames", "current.json", program, code=1)

    def test_wrong_calls(self) -> None:
        self.write("a.abcs", GOOD)
        self.write("a.json", '{"format": "avm2-frames", "version": 1, "library": 4}')
        self.assert_refuses(["verify", "--check-frames", "a.json", "a.abcs"], "a.json: it is for library 4")
        self.write("a.json", "{}")
        self.assert_refuses(["verify", "--check-frames", "a.json", "a.abcs"], "a.json: it is not a frames file")
        self.assert_refuses(["verify", "--frames", "b.json", "a.abcs", "a.abcs"], "take one input file")


class Terminal(ShellTest):
    def test_colour_and_progress(self) -> None:
        self.write("a.abcs", BAD)
        self.assertIn(b"\x1b[1;31mVerifyError", self.on_terminal("verify", "a.abcs"))
        self.assertNotIn(b"\x1b", self.on_terminal("verify", "a.abcs", NO_COLOR="1"))
        self.assertIn(b"] 1/2 a.abcs", self.on_terminal("verify", "a.abcs", "a.abcs"))


class Explain(ShellTest):
    def listed_numbers(self) -> list[str]:
        return re.findall(r"^\w+ #(\d+): ", self.avm2("explain").stdout, re.MULTILINE)

    def test_each_example_gives_its_number(self) -> None:
        for number in self.listed_numbers():
            with self.subTest(number):
                self.assertRegex(self.avm2("explain", number).stdout, rf"gives:\n\n +[\w: ]+ #{number}: ")

    def test_each_error_that_the_reader_or_the_verifier_raises_is_listed(self) -> None:
        table = (ROOT / "abc/errors.def").read_text()
        numbers = {name: number for number, name in re.findall(r"\((\d+), (\w+),", table)}
        paths = [path for folder in ("abc", "verifier") for path in (ROOT / folder).rglob("*.cpp")]
        sources = [path.read_text() for path in paths if path.parent.name != "lint"]  # Warnings only foretell errors.
        raised = {numbers[name] for name in re.findall(r"ErrorCode::(\w+)", "".join(sources)) if name in numbers}
        self.assertEqual(raised, {number for number in self.listed_numbers() if number < "9000"})

    def test_other_numbers(self) -> None:
        self.assertIn("never from verifying", self.avm2("explain", "#1009").stdout)
        for number in ("7", "66604", "1068x"):
            self.assert_refuses(["explain", number], f"there is no error or warning {number}")
