"""How a SWF plays: its symbols, its frames, and when the run ends."""

import random
import struct
import subprocess
import zipfile
import zlib

from harness import AVM2, ShellTest, printing
from swf_maker import (GIF, JPEG_IMAGE, JPEG_TABLES, PLACE_OBJECT, SHOW_FRAME, binary_data, block, cast, character,
                       jpeg, png, swf, symbols, tag)

SCENES = tag(86, b"\2" b"\0one\0" b"\3two\0" b"\2" b"\1middle\0" b"\4end\0")
WALKER = character(39, 1, b"\3\0" + PLACE_OBJECT + SHOW_FRAME * 3 + tag(0))
FIRST_OF_SCANS = b"\xff\xc2" + JPEG_IMAGE[2:].replace(b"\0\x3f\0", bytes(3))  # Of a progressive JPEG.


def lossless(code: int, form: int, data: bytes, extra: bytes = b"") -> bytes:
    return character(code, 1, struct.pack("<BHH", form, 2, 1) + extra + zlib.compress(data))


def with_alpha(code: int, file: bytes, alphas: bytes, extra: bytes = b"") -> bytes:
    return character(code, 1, struct.pack("<I", len(file)) + extra + file + zlib.compress(alphas))


BITMAPS = {
    lossless(20, 5, bytes.fromhex("00112233 00445566")): "2x1 opaque ff112233 ff445566",
    lossless(20, 4, bytes.fromhex("7c00 03ff")): "2x1 opaque ffff0000 ff00ffff",
    lossless(20, 3, bytes.fromhex("112233 445566 01000000"), b"\1"): "2x1 opaque ff445566 ff112233",
    lossless(36, 5, bytes.fromhex("80800000 ff010203")): "2x1 clear 80ff0000 ff010203",
    lossless(36, 3, bytes.fromhex("00800080 00070000"), b"\0"): "2x1 clear 8000ff00 0",
    character(21, 1, png(1, 2, [b"\xff\0\0\x80", b"\1\2\3\xff"])): "1x2 clear 80ff0000 ff010203",
    character(21, 1, GIF): "2x1 clear 0 ff0000ff",
    character(21, 1, b"\xff\xd9\xff\xd8" + jpeg(JPEG_TABLES, JPEG_IMAGE)): "2x1 opaque ff808080 ff808080",
    tag(8, jpeg(JPEG_TABLES)) + character(6, 1, jpeg(JPEG_IMAGE)): "2x1 opaque ff808080 ff808080",
    with_alpha(35, jpeg(JPEG_TABLES, JPEG_IMAGE), b"\xff\x80"): "2x1 clear ff808080 80ffffff",
    with_alpha(90, jpeg(JPEG_TABLES, JPEG_IMAGE), b"\0\xff", b"\0\1"): "2x1 clear 0 ff808080",
}


class MovieTest(ShellTest):
    def play(self, movie: bytes, *options: str, code: int = 0) -> subprocess.CompletedProcess[str]:
        return self.avm2("run", *options, self.write("main.swf", movie), code=code)

    def assert_plays(self, movie: bytes, lines: list[str], *options: str) -> None:
        self.assertEqual(self.play(movie, *options).stdout.splitlines(), lines)

    def assemble(self, text: str) -> bytes:
        self.avm2("asm", self.write("block.abcs", text), "-o", "block.abc")
        return (self.folder / "block.abc").read_bytes()


class Symbols(MovieTest):
    def test_each_instance_starts_with_its_own_copy_of_the_data(self) -> None:
        self.assert_plays(swf(binary_data(1, b"hello"), cast(), symbols(Assets=0, Data=1)), ["hello hello hello 0"])

    def test_a_constructor_need_not_call_its_base_for_the_data(self) -> None:
        code = self.assemble("""
            script {
              class Resource extends flash.utils::ByteArray { constructor () { returnvoid } }
              function make(): Resource { getlocal0; pushscope; getlex Resource; construct 0; returnvalue }
              init () {
                getlocal0; pushscope
                getlocal0; getlex flash.utils::ByteArray; dup; pushscope; newclass Resource; initproperty Resource
                findpropstrict trace; getlocal0; callproperty make 0; callpropvoid trace 1; returnvoid
              }
            }""")
        movie = swf(binary_data(1, b"Haxe"), block(code), symbols(Resource=1))
        for engine in "typed", "untyped", "checked":
            self.assert_plays(movie, ["Haxe"], "--engine", engine)

    def test_a_swc_binds_data_without_making_its_classes(self) -> None:
        with zipfile.ZipFile(self.folder / "data.swc", "w") as library:
            library.writestr("library.swf", swf(binary_data(1, b"kept"), cast(), symbols(Endless=0, Absent=1, Data=1)))
        self.write("main.abcs", "findpropstrict trace; findpropstrict MoreData; constructprop MoreData 0\n"
                   "callpropvoid trace 1")
        self.assertEqual(self.avm2("run", "data.swc", "main.abcs").stdout, "kept\n")

    def test_the_root_may_have_any_number_that_nothing_else_has(self) -> None:
        self.assert_plays(swf(binary_data(1, b"a"), cast(), symbols(Data=1, Assets=7)), ["a a a 0"])

    def test_a_missing_class_stops_the_program_only_if_it_is_the_root(self) -> None:
        self.assert_plays(swf(binary_data(1, b"a"), cast(), symbols(Absent=1, Data=1, Assets=0)), ["a a a 0"])
        self.assertIn("#1065: Variable Absent", self.play(swf(cast(), symbols(Absent=0)), code=1).stderr)

    def test_an_error_tells_of_what_was_left_out(self) -> None:
        movie = swf(character(91, 1, b""), cast(), symbols(Data=1, Absent=2, Last=0), PLACE_OBJECT)
        errors = self.play(movie, code=1).stderr
        for note in "the timeline of .*main.swf places art", ".*main.swf embeds fonts", ".*class, Absent, could not":
            self.assertRegex(errors, "note: " + note)
        self.assertNotIn("note:", self.play(swf(cast(), symbols(Last=0)), code=1).stderr)

    def test_each_form_of_bitmap(self) -> None:
        for bitmap, expected in BITMAPS.items():
            self.assert_plays(swf(bitmap, cast(), symbols(Pixels=1, Assets=0)), [expected])
        bitmap, expected = next(iter(BITMAPS.items()))
        self.assert_plays(swf(bitmap, cast(), symbols(Picture=1, Assets=0)), [expected])

    def test_a_damaged_bitmap_is_an_error_with_its_cause(self) -> None:
        causes = {
            lossless(20, 5, bytes(7)): "damaged or cut off",
            lossless(20, 5, bytes(8))[:-4] + b"sum?": "damaged or cut off",
            lossless(20, 9, bytes(8)): "unknown format 9",
            character(21, 1, png(1, 2, [bytes(4)])): "PNG data is damaged",
            character(21, 1, png(100_000, 100_000, [])): "passes the limit",
            character(21, 1, jpeg(JPEG_TABLES, JPEG_IMAGE[:-1])): "JPEG data is damaged",
            character(21, 1, jpeg(JPEG_TABLES, b"\xff\xc9" + JPEG_IMAGE[2:])): "arithmetic coding",
            character(21, 1, jpeg(JPEG_TABLES, FIRST_OF_SCANS)[:-2] + bytes(16)): "Premature end",
            character(21, 1, GIF[:-6]): "GIF data is damaged",
            character(21, 1, b"text"): "not PNG, JPEG or GIF",
        }
        for bitmap, cause in causes.items():
            errors = self.play(swf(bitmap, cast(), symbols(Pixels=1, Assets=0)), code=1).stderr
            self.assertRegex(errors, f"(?s)#2136: The SWF file .*main.swf.*note: the bitmap of Pixels .*{cause}")

    def test_damaged_tags_never_crash(self) -> None:
        chance = random.Random(1)
        samples = [(SCENES, symbols(Scenes=0)), (WALKER, symbols(Walker=1, Clips=0))] * 5
        samples += [(bitmap, symbols(Pixels=1, Assets=0)) for bitmap in BITMAPS]
        for whole, links in samples * 2:
            damaged = bytearray(whole)
            damaged[chance.randrange(6, len(whole))] = chance.choice([0, 1, 0x7F, 0xFF])
            path = self.write("main.swf", swf(bytes(damaged), cast(), links, SHOW_FRAME * 4))
            done = subprocess.run([AVM2, "run", "--max-frames", "20", path], capture_output=True, timeout=300)
            self.assertIn(done.returncode, (0, 1, 2), damaged)
            self.assertNotIn(b"Sanitizer", done.stderr)


class Frames(MovieTest):
    def test_the_order_of_events_scripts_and_timers(self) -> None:
        movie = swf(tag(9, b"\x12\x34\x56"), cast(), symbols(Phases=0), SHOW_FRAME, size=(320, 200))
        first = ["320 200 10 ff123456", "addedToStage 1", "frameConstructed 1", "script 1", "exitFrame 1", "init 1",
                 "complete 1", "timer 99"]
        second = ["enterFrame 2", "frameConstructed 2", "exitFrame 2", "render 2", "timer 100"]
        third = ["enterFrame 1", "frameConstructed 1", "script 1", "exitFrame 1", "timer 200"]
        self.assert_plays(movie, first, "--max-frames", "1")
        self.assert_plays(movie, first + second + third, "--max-frames", "3")

    def test_a_header_without_a_size_leaves_the_stage_its_own(self) -> None:
        printed = self.play(swf(cast(), symbols(Phases=0)), "--max-frames", "1").stdout
        self.assertEqual(printed.splitlines()[0], "550 400 10 ffffffff")

    def test_max_frames_moves_the_clock_in_place_of_waiting(self) -> None:
        self.assert_plays(swf(cast(), symbols(Endless=0)), ["1", "2", "3"], "--max-frames", "110000")

    def test_blocks_run_with_their_frame_and_a_loop_without_code_ends(self) -> None:
        one, two, lazy = (self.assemble(printing(word)) for word in ("one", "two", "lazy"))
        movie = swf(block(one), block(lazy, True), SHOW_FRAME, block(two), rate=100)
        self.assert_plays(movie, ["one", "two"])
        self.assert_plays(movie, ["one"], "--max-frames", "1")

    def test_lazy_blocks_run_if_nothing_else_would(self) -> None:
        movie = swf(*(block(self.assemble(printing(word)), True) for word in ("one", "two")))
        self.assert_plays(movie, ["one", "two"])
        self.assertEqual(self.avm2("run", "main.swf", self.write("last.abcs", printing("last"))).stdout, "last\n")

    def test_a_preloader_brings_in_the_code_of_the_next_frame(self) -> None:
        late = self.assemble("var late: int\n" + printing("late"))
        self.assert_plays(swf(cast(), symbols(Preloader=0), SHOW_FRAME, block(late)), ["2 2 false", "late", "2 true"])

    def test_a_file_before_the_last_gives_the_code_of_all_its_frames(self) -> None:
        self.write("library.swf", swf(SHOW_FRAME, block(self.assemble("const late: int = 7"), True)))
        self.write("main.abcs", "findpropstrict trace; getlex late; callpropvoid trace 1")
        self.assertEqual(self.avm2("run", "library.swf", "main.abcs").stdout, "7\n")

    def test_scenes_labels_and_gotos(self) -> None:
        self.assert_plays(swf(SCENES, cast(), symbols(Scenes=0), SHOW_FRAME * 5), [
            "one 3 middle@2",
            "two 3 end@2",
            "waiting one 1 null null false",
            "arrived one 2 middle middle false",
            "at end",
            "script 5 two 2 end end true",
            "moved two 2 end end true",
            "moved two 3 end null false",
            "moved two 3 end null false",
            "moved one 3 middle null false",
            "moved one 2 middle middle false",
            "moved two 1 middle null true",
            "Error #2109: Frame label nowhere not found in scene nowhere.",
            "Error #2109: Frame label end not found in scene one.",
            "Error #2108: Scene three was not found.",
        ])

    def test_exiting_does_not_hide_the_error_of_a_listener(self) -> None:
        self.assertRegex(self.play(swf(cast(), symbols(Hasty=0)), code=1).stderr, "^Error: listener\n")

    def test_gotos_at_the_edges(self) -> None:
        movie = swf(cast(), symbols(Gotos=0), SHOW_FRAME, tag(43, b"1.0\0"))
        self.assert_plays(movie, ["on stage 2", "off stage 2", "2", "1023"], "--timeout", "200")

    def test_asking_for_the_loader_info_early_makes_no_second_root(self) -> None:
        asking = block(self.assemble("getlex Early; callpropvoid ask 0"))
        self.assert_plays(swf(cast(), asking, symbols(Early=0)), ["true 1"])

    def test_a_document_class_may_be_named_before_its_frame(self) -> None:
        movie = swf(binary_data(1, b"a"), symbols(Assets=0), SHOW_FRAME, cast(), symbols(Data=1))
        self.assert_plays(movie, ["a a a 0"])

    def test_a_document_class_that_is_no_sprite_sees_all_frames(self) -> None:
        late = block(self.assemble(printing("late")))
        main = block(self.assemble("""
            script {
              class Main extends Object {
                constructor () { findpropstrict trace; pushstring "main"; callpropvoid trace 1; returnvoid }
              }
              init () {
                getlocal0; pushscope
                getlocal0; getlex Object; dup; pushscope; newclass Main; initproperty Main; returnvoid
              }
            }"""))
        self.assert_plays(swf(main, symbols(Main=0), SHOW_FRAME, late), ["late", "main"])

    def test_clips_play_their_symbol_and_an_error_tells_of_its_art(self) -> None:
        done = self.play(swf(WALKER, cast(), symbols(Walker=1, Clips=0)), "--max-frames", "20", code=1)
        steps = [f"{name} {frame} of 3" for frame in (1, 2) for name in ("orphan", "outer", "inner")]
        self.assertEqual(done.stdout.splitlines(), steps + ["3"])
        self.assertRegex(done.stderr, "(?s)#1009.*note: the timeline of Walker in .*main.swf places art")
