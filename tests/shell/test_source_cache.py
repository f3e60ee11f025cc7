"""A program is compiled again when, and only when, something that went into it has changed."""

import os
import shlex
import shutil

from harness import MXMLC, ShellTest, needs_royale, not_under_sanitizers

HELPER = 'package lib {{ public class Helper {{ public static const WORD:String = "{}"; include "part.txt" }} }}'
OPTIONS = ["--source-path=first", "--source-path=src", "--library-path=libs", "--define=CONFIG::n=1"]


@needs_royale
@not_under_sanitizers
class Cache(ShellTest):
    def setUp(self) -> None:
        super().setUp()
        # The real compiler, behind a switch: to see that avm2 asks for it need not cost the time of running it.
        self.compiler = self.write("mxmlc", f'#!/bin/sh\n[ -z "$SWITCHED_OFF" ] && exec {shlex.quote(MXMLC)} "$@"')
        self.compiler.chmod(0o755)
        self.environment["AVM2_MXMLC"] = str(self.compiler)
        self.write("M.as", "import lib.*; trace(Helper.WORD, CONFIG::n);")
        self.write("src/lib/Helper.as", HELPER.format("old"))
        self.write("src/lib/part.txt", '[Embed(source="data.bin", mimeType="application/octet-stream")] var D:Class;')
        self.write("src/lib/data.bin", "1")
        self.write("first/notes.txt", "")
        self.write("libs/notes.txt", "")
        self.make_library("libs/a.swc", "a")
        self.assertEqual(self.printed(), "old 1\n")

    def make_library(self, path: str, name: str) -> bytes:
        self.write("library.abcs", f"script {{ var {name}: *\n init () {{ returnvoid }} }}")
        self.avm2("asm", "library.abcs", "-o", path)
        return (self.folder / path).read_bytes()

    def printed(self) -> str:
        return self.avm2("run", *OPTIONS, "M.as").stdout

    def assert_cached(self, is_cached: bool, *options: str) -> None:
        self.environment["SWITCHED_OFF"] = "1"
        done = self.avm2("run", *OPTIONS, *options, "M.as", code=0 if is_cached else 2)
        del self.environment["SWITCHED_OFF"]
        self.assertEqual("wrote nothing" in done.stderr, not is_cached)

    def test_every_input_counts_and_nothing_else(self) -> None:
        other_library = self.make_library("other.swc", "b")
        for name, contents in {"M.as": b"trace(1)", "src/lib/part.txt": b"", "src/lib/data.bin": b"2",
                               "libs/a.swc": other_library, "libs/new.swc": other_library,
                               "first/lib/Helper.as": b"package lib {}", "lib/trace.as": b"package lib {}"}.items():
            with self.subTest(name):
                path = self.folder / name
                before = path.read_bytes() if path.exists() else None
                self.write(name, contents)
                self.assert_cached(False)
                if before is None:
                    path.unlink()
                else:
                    self.write(name, before)
                self.assert_cached(True)
        for option in ("--define=CONFIG::n=2", "--compiler-option=-strict=false", "--library-path=other.swc"):
            self.assert_cached(False, option)
        self.write("src/lib/Unrelated.as", "package lib {}")
        self.assert_cached(True)
        os.utime(self.compiler, (0, 0))
        self.assert_cached(False)

    def test_an_edited_class_runs_anew_even_at_the_same_size_and_time(self) -> None:
        helper = self.folder / "src/lib/Helper.as"
        shutil.copystat(helper, self.write("stamp", ""))
        shutil.copystat(self.folder / "stamp", self.write("src/lib/Helper.as", HELPER.format("new")))
        self.assertEqual(self.printed(), "new 1\n")

    def test_a_broken_cache_only_costs_time(self) -> None:
        entry, = self.folder.glob(".cache/**/*.swf")
        entry.write_bytes(entry.read_bytes()[:-200])
        self.assert_cached(False)
        self.environment["XDG_CACHE_HOME"] = str(self.write("a file", ""))
        self.assertEqual(self.printed(), "old 1\n")
