"""avm2 asm, disasm and declarations, and the examples in their manual."""

import re
import zipfile
from xml.etree import ElementTree

from harness import EXAMPLES, ShellTest, printing


class Assembly(ShellTest):
    def test_the_examples_print_the_same_after_a_round_trip(self) -> None:
        for name in ("hello", "calculator"):
            for command in (["disasm"], ["disasm", "--types", "--registers"]):
                self.avm2(*command, EXAMPLES / f"{name}.swf", "-o", "listing.abcs")
                self.avm2("asm", "listing.abcs", "-o", "again.swf")
                self.assertEqual(self.avm2("run", "again.swf").stdout, (EXAMPLES / f"{name}.out").read_text())

    def test_the_name_of_the_output_chooses_the_container(self) -> None:
        self.write("a.abcs", printing("a"))
        for name, start in (("a.abc", b"\x10\x00\x2e\x00"), ("a.SWF", b"FWS"), ("a.swc", b"PK")):
            self.avm2("asm", "a.abcs", "-o", name)
            self.assertTrue((self.folder / name).read_bytes().startswith(start))
            self.assertEqual(self.avm2("run", name).stdout, "a\n")

    def test_bare_abc_loses_no_block(self) -> None:
        self.write("two.abcs", "block; nop\nblock; nop")
        self.assert_refuses(["asm", "two.abcs", "-o", "two.abc"], "cannot hold several blocks")
        self.assertFalse((self.folder / "two.abc").exists())

    def test_the_examples_of_the_manual_run(self) -> None:
        manual = (EXAMPLES.parent / "docs/assembly.md").read_text()
        examples = re.findall(r"```abcs\n(.*?)```", manual, re.DOTALL)
        self.assertGreater(len(examples), 3)
        for example in examples:
            expected = "".join(f"{line}\n" for line in re.findall(r"// Prints: (.*)", example))
            self.assertEqual(self.avm2("run", self.write("example.abcs", example)).stdout, expected)

    def test_declarations_are_a_sound_archive_with_a_catalog(self) -> None:
        self.avm2("declarations", "-o", "library.swc")
        with zipfile.ZipFile(self.folder / "library.swc") as archive:
            catalog = ElementTree.fromstring(archive.read("catalog.xml"))
        defined = [element.get("id") for element in catalog.iterfind(".//{*}def")]
        self.assertEqual(len(defined), len(set(defined)))
        self.assertLessEqual({"Object", "trace", "flash.display:Sprite", "__AS3__.vec:Vector$int"}, set(defined))
        self.assertIn("function push", self.avm2("disasm", "library.swc").stdout.replace(
            'namespace("http://adobe.com/AS3/2006/builtin")::', ""))
