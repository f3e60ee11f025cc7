"""Programs that ask for more memory than there is, and data that unpacks to a vast size."""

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


def printing_result_or_error(code: str) -> str:
    return f"""
function attempt(): * {{
  getlocal0; pushscope
Try: {code}
  returnvalue
Caught: getproperty errorID; returnvalue
  catch Try Caught Caught Error
}}
findpropstrict trace; findpropstrict attempt; callproperty attempt 0; callpropvoid trace 1
"""


def deflated_zeros(mebibytes: int) -> bytes:
    packer = zlib.compressobj(wbits=-zlib.MAX_WBITS)
    block = packer.compress(bytes(MIB)) + packer.flush(zlib.Z_FULL_FLUSH)
    return block * mebibytes + packer.flush()


class VastData(ShellTest):
    def test_a_length_that_the_system_refuses_can_be_caught(self) -> None:
        def with_little_memory(*arguments: str) -> subprocess.CompletedProcess[str]:
            return subprocess.run([AVM2, *arguments], cwd=self.folder, capture_output=True, text=True,
                                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (1024 * MIB, 1024 * MIB)))

        if with_little_memory("--version").returncode != 0:
            self.skipTest("a sanitizer cannot start under a limit on address space")
        code = "getlex flash.utils::ByteArray; construct 0; pushint 2000000000; setproperty length; pushnull"
        self.write("vast.abcs", printing_result_or_error(code))
        done = with_little_memory("run", "vast.abcs")
        self.assertEqual((done.returncode, done.stdout), (0, "1000\n"))

    def test_vector_types_nest_to_a_limit(self) -> None:
        for depth, outcome in ((1024, "object"), (1025, "1107")):
            name = "Vector.<" * depth + "int" + ">" * depth
            self.write("deep.abcs", printing_result_or_error(FIND.format(name)))
            self.assertEqual(self.avm2("run", "deep.abcs").stdout, outcome + "\n")

    def unpack(self, mebibytes: int) -> str:
        self.write("packed", deflated_zeros(mebibytes))
        self.write("unpack.abcs", printing_result_or_error(UNPACK))
        return self.avm2("run", "--max-heap", "200M", "--allow-dir", ".", "unpack.abcs").stdout

    def test_data_that_packs_well_unpacks_whole(self) -> None:
        self.assertEqual(self.unpack(30), f"{30 * MIB}\n")

    def test_a_bomb_is_refused_before_it_fills_the_heap(self) -> None:
        self.assertEqual(self.unpack(257), "1000\n")
