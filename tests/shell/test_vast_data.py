"""Programs that ask for more memory than there is, and data that nests very deeply or unpacks to a vast size."""

import resource
import subprocess
import zlib

from harness import AVM2, ShellTest

MIB = 1 << 20
FIND = 'findpropstrict getClassByName; pushstring "{}"; callproperty getClassByName 1; typeof'
UNPACK = """
getlex avmplus::File; pushstring "packed"; callproperty readByteArray 1
dup; callpropvoid inflate 0; getproperty length
"""
READ = 'getlex avmplus::File; pushstring "data"; callproperty {} 1\n'
MAX_NESTING = 100_000
TOO_DEEP = "Error #1023: Stack overflow occurred. This is a limit of avm2: 100000 levels of JSON or AMF.\n"


def printing_result_or_error(code: str, member: str = "errorID") -> str:
    return f"""
function attempt(): * {{
  getlocal0; pushscope
Try: {code}
  returnvalue
Caught: getproperty {member}; returnvalue
  catch Try Caught Caught Error
}}
findpropstrict trace; findpropstrict attempt; callproperty attempt 0; callpropvoid trace 1
"""


def deflated_zeros(mebibytes: int) -> bytes:
    packer = zlib.compressobj(wbits=-zlib.MAX_WBITS)
    block = packer.compress(bytes(MIB)) + packer.flush(zlib.Z_FULL_FLUSH)
    return block * mebibytes + packer.flush()


class VastData(ShellTest):
    def run_with_little_memory(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        def run(*words: str) -> subprocess.CompletedProcess[str]:
            return subprocess.run([AVM2, *words], cwd=self.folder, capture_output=True, text=True,
                                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (1024 * MIB, 1024 * MIB)))

        if run("--version").returncode != 0:
            self.skipTest("a sanitizer cannot start under a limit on address space")
        return run("run", *arguments)

    def test_a_length_that_the_system_refuses_can_be_caught(self) -> None:
        code = "getlex flash.utils::ByteArray; construct 0; pushint 2000000000; setproperty length; pushnull"
        self.write("vast.abcs", printing_result_or_error(code))
        done = self.run_with_little_memory("vast.abcs")
        self.assertEqual((done.returncode, done.stdout), (0, "1000\n"))

    def test_vector_types_nest_to_a_limit(self) -> None:
        for depth, outcome in ((1024, "object"), (1025, "1107")):
            name = "Vector.<" * depth + "int" + ">" * depth
            self.write("deep.abcs", printing_result_or_error(FIND.format(name)))
            self.assertEqual(self.avm2("run", "deep.abcs").stdout, outcome + "\n")

    def test_data_that_packs_well_unpacks_whole(self) -> None:
        self.write("packed", deflated_zeros(257))
        self.write("unpack.abcs", printing_result_or_error(UNPACK))
        self.assertEqual(self.avm2("run", "--allow-dir", ".", "unpack.abcs").stdout, f"{257 * MIB}\n")

    def test_a_bomb_is_refused_before_it_fills_the_heap(self) -> None:
        self.write("packed", deflated_zeros(4096))
        self.write("unpack.abcs", printing_result_or_error(UNPACK, "message"))
        done = self.run_with_little_memory("--max-heap", "200M", "--allow-dir", ".", "unpack.abcs")
        self.assertEqual(done.stdout, "Error #1000: The system is out of memory. "
                                      f"This is a limit of avm2: {256 * MIB} bytes from compress or uncompress.\n")

    def outcome(self, data: str | bytes, code: str) -> str:
        self.write("data", data)
        self.write("deep.abcs", printing_result_or_error(code, "message"))
        return self.avm2("run", "--allow-dir", ".", "deep.abcs").stdout

    def test_json_nests_to_a_limit(self) -> None:
        text = "[" * MAX_NESTING + "]" * MAX_NESTING
        parse = "getlex JSON; getlex JSON; " + READ.format("read") + "callproperty parse 1\n"
        stringify = "callproperty stringify 1; getproperty length"
        self.assertEqual(self.outcome(text, parse + stringify), f"{len(text)}\n")
        self.assertEqual(self.outcome(text, parse + "newarray 1\n" + stringify), TOO_DEEP)
        self.assertEqual(self.outcome("[" + text, parse + stringify), TOO_DEEP)

    def test_amf_nests_to_a_limit(self) -> None:
        for encoding, level in (3, bytes([9, 3, 1])), (0, bytes([10, 0, 0, 0, 1])):
            read = READ.format("readByteArray") + f"dup; pushbyte {encoding}; setproperty objectEncoding\n"
            read += "dup; callproperty readObject 0\n"
            write = 'callpropvoid writeObject 1; pushstring "written"'
            data = level * MAX_NESTING + bytes([1, 1])
            self.assertEqual(self.outcome(data, read + write), "written\n")
            self.assertEqual(self.outcome(data, read + "newarray 1\n" + write), TOO_DEEP)
            self.assertEqual(self.outcome(level + data, read + write), TOO_DEEP)

    def test_xml_nests_as_deep_as_it_likes_but_is_not_indented_past_the_longest_string(self) -> None:
        text = "<a>" * (MAX_NESTING + 1) + "</a>" * (MAX_NESTING + 1)
        parse = "getlex XML; " + READ.format("read") + "construct 1\n"
        count = "callproperty copy 0; callproperty normalize 0; getdescendants a; callproperty length 0"
        self.assertEqual(self.outcome(text, parse + count), f"{MAX_NESTING}\n")
        self.assertIn("limit of avm2: 1073741823 units", self.outcome(text, parse + "callproperty toXMLString 0"))
