"""What a real project brings beside its classes: libraries, constants, options, embedded files and metadata."""

import os
import re
import shutil
import struct
import subprocess
import tempfile
import zlib
from pathlib import Path

from harness import AVM2, MXMLC, ShellTest, needs_royale, not_under_sanitizers

BYTES = 'mimeType="application/octet-stream"'
LIBRARY = {
    "lib/Tool.as": """package lib { public class Tool {
      [Marked(by="library")] public var mark:int;
      public static function data():String { return String(new Data()); } } }""",
    "lib/Data.as": f"""package lib {{ import flash.utils.ByteArray;
      [Embed(source="data.bin", {BYTES})] public class Data extends ByteArray {{}} }}""",
    "lib/data.bin": "from the library",
    "lib/Spare.as": "package lib { public class Spare {} }",
}


def one_pixel_png(red: int, green: int, blue: int) -> bytes:
    def chunk(contents: bytes) -> bytes:
        return struct.pack(">I", len(contents) - 4) + contents + struct.pack(">I", zlib.crc32(contents))
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR" + struct.pack(">IIBBBBB", 1, 1, 8, 2, 0, 0, 0))
            + chunk(b"IDAT" + zlib.compress(bytes([0, red, green, blue]))) + chunk(b"IEND"))


@needs_royale
@not_under_sanitizers
class Libraries(ShellTest):
    library: bytes

    @classmethod
    def setUpClass(cls) -> None:
        """Has Royale's compc make a SWC, against the file from `avm2 declarations`."""
        compc = Path(shutil.which(MXMLC) or MXMLC).resolve().with_name("compc")
        with tempfile.TemporaryDirectory() as temporary:
            folder = Path(temporary)
            (folder / "lib").mkdir()
            for name, text in {**LIBRARY, "config.xml": "<royale-config/>"}.items():
                (folder / name).write_text(text)
            subprocess.run([AVM2, "declarations", "-o", folder / "avm2.swc"], check=True)
            subprocess.run([compc, "-load-config=config.xml", "-targets=SWF", "-external-library-path=avm2.swc",
                            "-source-path=.", "-include-sources=lib", "-debug=true", "-output=lib.swc"],
                           cwd=folder, env=os.environ | {"SETUP_SH_VMARGS": "-XX:TieredStopAtLevel=1"},
                           stdout=subprocess.DEVNULL, check=True)
            cls.library = (folder / "lib.swc").read_bytes()

    def setUp(self) -> None:
        super().setUp()
        self.write("libs/lib.swc", self.library)

    def test_a_compiled_program_has_what_it_uses_of_a_library_and_all_metadata(self) -> None:
        self.write("Own.as", """package { public class Own {
          [Inject(name="é", optional=true, lazy, default=-1)] public var x:int; } }""")
        self.write("a.as", """import lib.Tool; import flash.utils.*;
          trace(Tool.data(), describeType(Tool)..metadata.@name, describeType(Own)..arg.length());
          for each (var arg:XML in describeType(Own)..arg) trace(arg.@key + "=" + arg.@value);
          trace(getDefinitionByName("lib.Spare"), CONFIG::text, APP::size * 2);
          CONFIG::debug { trace("left out"); }
          var loose:int = "7";""")
        self.avm2("compile", "--library-path=libs", "--define=CONFIG::debug=true", "--define=CONFIG::debug=false",
                  "--define=CONFIG::text='<a, b=é>'", "--compiler-option=-define=APP::size,21", "a.as",
                  "--compiler-option=-strict=false", "--compiler-option=-includes", "--compiler-option=lib.Spare")
        self.assertEqual(self.avm2("run", "a.swf").stdout.splitlines(), [
            "from the library Marked 4", "name=é", "optional=true", "=lazy", "default=-1", "[class Spare] <a, b=é> 42"])

    def test_a_swc_given_to_run_is_a_library_before_or_after_the_source(self) -> None:
        self.write("a.as", "import lib.Tool; trace(Tool.data());")
        self.assertEqual(self.avm2("run", "libs/lib.swc", "a.as").stdout, "from the library\n")
        self.assertEqual(self.avm2("run", "a.as", "libs/lib.swc").stdout, "from the library\n")
        self.avm2("verify", "--lib", "libs/lib.swc", "a.as")

    def test_a_player_s_library_declares_what_we_lack_and_is_not_linked_in(self) -> None:
        self.avm2("declarations", "-o", "ours.swc")
        lacking = 'script { class flash.future::Gadget extends Object {\n static init () native\n' \
                  'constructor () native }\n init () native }'
        text = self.avm2("disasm", "ours.swc").stdout.replace("avmplus", "unrelated")
        self.avm2("asm", self.write("player.abcs", f'{text}\nblock "Gadget" lazy\n{lacking}'), "-o", "libs/player.swc")
        self.write("a.as", """import avmplus.System; import flash.future.Gadget;
          function never():* { return new Gadget(); }
          trace(new <int>[1, 2].length, System.argv.length, JSON.stringify([1]));""")
        self.assertEqual(self.avm2("run", "--library-path=libs", "a.as").stdout, "2 0 [1]\n")
        self.assertNotIn("class flash.future", self.avm2("disasm", "--library-path=libs", "a.as").stdout)


@needs_royale
@not_under_sanitizers
class WhatSourceSees(ShellTest):
    def test_the_case_of_an_extension_is_no_matter(self) -> None:
        self.write("game/Aid.AS", "package game { public class Aid {} }")
        self.write("MAIN.AS", "import game.Aid; trace(new Aid());")
        self.assertEqual(self.avm2("run", "MAIN.AS").stdout, "[object Aid]\n")

    def test_it_may_name_a_class_that_we_lack_and_have_its_own_of_such_a_name(self) -> None:
        self.write("game/Screen.as", "package game { public class Screen {} }")
        self.write("a.as", """import flash.display.*; import flash.media.*; import flash.sampler.*; import game.*;
          class Beep extends Microphone {}
          function never(camera:Camera):void { camera.setMode(1, 2, 3); startSampling(); }
          trace(new Screen());
          try { new Camera(); } catch (error:Error) { trace(error.message); }""")
        self.assertRegex(self.avm2("run", "a.as").stdout, r"^\[object Screen\]\n.*flash.media.*Camera")

    def test_what_is_newer_than_its_version_is_hidden(self) -> None:
        self.write("JSON.as", 'package { public class JSON { public static const WHOSE:String = String("own"); } }')
        self.write("a.as", """package { import flash.display.Sprite; public class a extends Sprite {
          public function a() { trace(JSON.WHOSE, removeChildren("own")); }
          public function removeChildren(word:String):String { return word; } } }""")
        self.assertEqual(self.avm2("run", "--compiler-option=-swf-version=10", "a.as").stdout, "own own\n")

    def test_the_library_s_internals_and_the_members_that_we_lack_are_unknown(self) -> None:
        self.avm2("declarations", "-o", "all.swc")
        name = re.findall(r"function avm2\.player::(\w+)", self.avm2("disasm", "all.swc").stdout)[0]
        self.write("a.as", f"import avm2.player.*; import flash.media.*; trace({name}, Camera.names);")
        errors = self.avm2("run", "a.as", code=2).stderr
        self.assertIn(f"Error: Access of possibly undefined property {name}", errors)
        self.assertIn("give a playerglobal.swc with --library-path", errors)

    def test_resource_bundles_and_bindings_are_as_flex_expects(self) -> None:
        self.write("mx/resources/ResourceBundle.as", """package mx.resources { public class ResourceBundle {
          public function ResourceBundle(locale:String = null, name:String = null) {}
          protected function getContent():Object { return null; }
          public function get content():Object { return getContent(); } } }""")
        self.write("Model.as", "package { public class Model { [Bindable] public var x:int; } }")
        self.write("texts.properties", "greeting=salut")
        self.write("a.as", """package { import flash.utils.*; import mx.resources.ResourceBundle;
          [ResourceBundle("texts")] public class a { public function a() {
            const list:Object = getDefinitionByName("_CompiledResourceBundleInfo");
            const name:String = list.compiledLocales + "$" + list.compiledResourceBundleNames + "_properties";
            trace(name, ResourceBundle(new (getDefinitionByName(name))()).content.greeting);
            trace(describeType(Model)..accessor.(@name == "x")..arg[0].@value); } } }""")
        self.assertEqual(self.avm2("run", "--compiler-option=-locale=fr_FR", "a.as").stdout,
                         "fr_FR$texts_properties salut\npropertyChange\n")


@needs_royale
class EmbeddedFiles(ShellTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("project/src/app/Main.as", f"""package app {{
          import flash.display.*; import mx.core.ByteArrayAsset; import parts.Part;
          [SWF(width="320", height="200", frameRate="12")]
          public class Main extends Sprite {{
            [Embed(source="beside.bin", {BYTES})] private static const Beside:Class;
            [Embed({BYTES}, source='../../assets/up é.bin')] private var Up:Class;
            [Embed(source="/root.bin", {BYTES})] private var Root:Class;
            [Embed("table.xml")] private var Table:Class;
            [Embed(source="dot.png")] private var Dot:Class;
            public function Main() {{
              trace(ByteArrayAsset(new Beside()).length, new Up(), new Root(), new Part(), Table.data.@x);
              trace(Bitmap(new Dot()).bitmapData.getPixel(0, 0).toString(16));
              trace(stage.stageWidth, stage.stageHeight, stage.frameRate);
            }} }} }}""")
        self.write("project/src/app/beside.bin", b"\xff\0\r\n")
        self.write("project/assets/up é.bin", "up")
        self.write("project/src/root.bin", "root")
        self.write("project/src/app/table.xml", '<table x="xml"/>')
        self.write("project/src/app/dot.png", one_pixel_png(0x12, 0x34, 0x56))
        self.write("project/src/parts/Part.as", f"""package parts {{ import flash.utils.ByteArray;
          [Embed(source="beside.bin", {BYTES})] public class Part extends ByteArray {{}} }}""")
        self.write("project/src/parts/beside.bin", "part")
        self.expected = "4 up root part xml\n123456\n320 200 12\n"

    def test_they_are_found_beside_their_source_and_from_its_root(self) -> None:
        for _ in ("compiled", "from the cache"):
            self.assertEqual(self.avm2("run", "project/src/app/Main.as").stdout, self.expected)

    @not_under_sanitizers
    def test_the_compiled_file_is_the_same_in_any_folder(self) -> None:
        shutil.copytree(self.folder / "project", self.folder / "some/other")
        self.avm2("compile", "project/src/app/Main.as", self.folder / "some/other/src/app/Main.as")
        first, second = (path.read_bytes() for path in self.folder.glob("**/Main.swf"))
        self.assertEqual(first, second)
        self.assertNotRegex(first, rb"/avm2-|project|rdf:")
        self.assertEqual(self.avm2("run", "project/src/app/Main.swf").stdout, self.expected)

    @not_under_sanitizers
    def test_a_missing_one_is_an_error_that_says_where_it_was_sought(self) -> None:
        (self.folder / "project/src/root.bin").unlink()
        errors = self.avm2("run", "project/src/app/Main.as", code=2).stderr
        self.assertRegex(errors, "Could not find Embed source '/root.bin'.*'project/src/app/root.bin'")
        self.assertNotIn("/avm2-", errors)
