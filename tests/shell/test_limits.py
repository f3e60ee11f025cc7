"""Files past a limit, little memory, runaway programs, and bad files among good ones."""

import json
import os
import resource
import signal
import subprocess
import zlib

from harness import AVM2, ENDLESS_LOOP, EXAMPLES, ShellTest, printing

LONG_NAME = "x" * 100_000


class Sizes(ShellTest):
    def test_a_file_past_the_limit(self) -> None:
        os.truncate(self.write("big.abc", ""), 513 << 20)
        self.assert_refuses(["disasm", "big.abc"], "big.abc: larger than the limit of 512 MiB")

    def test_a_small_swf_that_stands_for_too_much(self) -> None:
        strings = b"\x10\x00\x2e\x00\0\0\0\x80\x80\x80\x02" + bytes(1 << 22)
        for tags, message in [
            (bytes(33 << 20), "it unpacks to more than the limit of 32 MiB"),
            (b"\x00\x12" * 70_000, "it holds more than the limit of 65536 blocks"),
            (b"\x3f\x12" + len(strings).to_bytes(4, "little") + strings, "its pools and tables pass the limit"),
        ]:
            self.write("a.swf", b"CWS\x09\0\0\0\0" + zlib.compress(bytes(5) + tags + bytes(2)))
            for command in ("run", "verify", "disasm"):
                self.assert_refuses([command, "a.swf"], f"a.swf: {message}")

    def test_a_long_name_in_many_findings(self) -> None:
        methods = "".join(f"function f{i}() {{ pop; returnvoid }}\n" for i in range(500))
        self.write("a.abcs", f'block; nop\nblock "{LONG_NAME}"\n{methods}')
        self.assert_refuses(["verify", "--all", "a.abcs"], "a.abcs: the report on it passes the limit of 32 MiB")
        self.assertIn("1 rejected", self.avm2("verify", "--method=f7", "a.abcs", code=1).stdout)

    def test_a_long_name_in_a_catalog(self) -> None:
        self.write("a.abcs", f"%p = {LONG_NAME}\n" + "".join(f"var %p::v{i}\n" for i in range(400)))
        self.assert_refuses(["asm", "a.abcs", "-o", "a.swc"], "a.abcs: the names in its catalog pass the limit")


class LittleMemory(ShellTest):
    def setUp(self) -> None:
        super().setUp()
        if subprocess.run([AVM2, "--version"], capture_output=True, preexec_fn=self.limit).returncode != 0:
            self.skipTest("a sanitizer cannot start under a limit on address space")

    @staticmethod
    def limit() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (512 << 20, 512 << 20))

    def test_running_out_is_a_message_that_names_the_file(self) -> None:
        os.truncate(self.write("big.abc", ""), 512 << 20)
        for command in ("run", "verify", "disasm"):
            done = self.avm2(command, "big.abc", code=2, preexec_fn=self.limit)
            self.assertEqual(done.stderr, "avm2: big.abc: out of memory\n")

    def test_ordinary_files_need_little_however_many_jobs_there_are(self) -> None:
        self.avm2("test", EXAMPLES / "hello.swf", preexec_fn=self.limit)
        done = self.avm2("verify", "--jobs=100", *[EXAMPLES / "hello.swf"] * 100, preexec_fn=self.limit)
        self.assertIn("100 passed", done.stdout)


class Runaways(ShellTest):
    STOPPED = "avm2: a.abcs: stopped at the time limit of 1 s\n"

    def test_the_time_limit_keeps_the_output_wherever_it_strikes(self) -> None:
        match = f'getlex RegExp; pushstring "(a+)+b"; construct 1; pushstring "{"a" * 40}cb"; callpropvoid test 1'
        sort = "pushbyte 1; pushbyte 2; newarray 2; newfunction compare; callpropvoid sort 1"
        for runaway in (f"Again: label; {match}; jump Again", f"method compare(*, *) {{ {ENDLESS_LOOP} }}\n{sort}"):
            self.write("a.abcs", printing("before") + runaway)
            done = self.avm2("run", "--timeout=1", "a.abcs", code=1)
            self.assertEqual(done.stdout, "before\n")
            self.assertRegex(done.stderr, f"^{self.STOPPED}(\tat .*\n)*\tat global.init..\n$")

    def test_the_time_limit_shows_the_stack_and_leaves_time_for_reports(self) -> None:
        call = "findpropstrict spin; getlocal1; decrement_i; callpropvoid spin 1\n"
        for name, body in {
            "loop": ENDLESS_LOOP,
            "switch": "Again: label; pushbyte 0; lookupswitch Again Again",
            "handler": "Again: label; pushnull; throw; Caught: pop; jump Again; catch Again Caught Caught",
            "recursion": f"getlocal0; pushscope; getlocal1; iffalse End; {call}{call} End: returnvoid",
            "sleep": "getlocal0; pushscope; getlex avmplus::System; pushshort 30000; callpropvoid sleep 1; returnvoid",
        }.items():
            self.write("a.abcs", f"function spin(n: int) {{ {body} }}\n" +
                       "findpropstrict spin; pushbyte 60; callpropvoid spin 1")
            for option in ("--profile", "--optimize-after=0", "--engine=checked"):
                with self.subTest(name, option=option):
                    errors = self.avm2("run", "--timeout=0.1", option, "a.abcs", code=1).stderr
                    self.assertIn("stopped at the time limit of 0.1 s\n", errors)
                    if "spin" not in errors:  # On a busy machine it may not have started by then.
                        errors = self.avm2("run", "--timeout=3", option, "a.abcs", code=1).stderr
                    self.assertIn("\tat global/spin()\n", errors)

    def test_a_profile_is_printed_at_the_time_limit(self) -> None:
        self.write("a.abcs", ENDLESS_LOOP)
        errors = self.avm2("run", "--timeout=1", "--stats", "--profile", "a.abcs", code=1).stderr
        self.assertRegex(errors, "(?s)time limit.*hottest methods.*methods verified: 1")

    def test_the_systems_limit_on_processor_time_holds(self) -> None:
        self.write("a.abcs", ENDLESS_LOOP)

        def limit() -> None:
            resource.setrlimit(resource.RLIMIT_CPU, (1, 20))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

        self.avm2("run", "a.abcs", code=-signal.SIGXCPU, preexec_fn=limit)

    def test_the_collectors_variables_change_nothing(self) -> None:
        self.environment.update(GC_ALL_INTERIOR_POINTERS="1", GC_DONT_GC="1", GC_PRINT_STATS="1", GC_FIND_LEAK="1")
        self.write("a.abcs", "pushint 500000; setlocal1\n"
                   "Again: label; pushnull; newarray 1; pop; declocal_i 1; getlocal1; iftrue Again")
        self.assertEqual(self.avm2("run", "--max-heap=16M", "--optimize-after=9999999", "a.abcs").stderr, "")

    def test_the_time_limit_does_not_wait_for_a_reader(self) -> None:
        self.write("a.abcs", "Again: label\n" + printing("y" * 1000) + "jump Again")
        reader, writer = os.pipe()
        self.addCleanup(os.close, reader)
        self.addCleanup(os.close, writer)
        self.assertIn(self.STOPPED, self.avm2("run", "--timeout=1", "a.abcs", code=1, stdout=writer).stderr)
        self.avm2("run", "--timeout=0.1", "a.abcs", code=1, stdout=writer, stderr=writer)

    def test_the_heap_limit_cannot_be_caught_even_in_a_sort(self) -> None:
        self.write("a.abcs", printing("before") + """
            method compare(*, *) { pushnull; coerce_a; Again: label; newarray 1; coerce_a; jump Again }
            Try: pushbyte 1; pushbyte 2; newarray 2; newfunction compare; callpropvoid sort 1
            returnvoid
            Caught: returnvoid
            catch Try Caught Caught""")
        done = self.avm2("run", "--max-heap=8M", "a.abcs", code=1)
        self.assertEqual(done.stdout, "before\n")
        self.assertRegex(done.stderr, "^avm2: a.abcs: stopped at the heap limit set by --max-heap\n"
                         "\tat Function/compare..\n(\tat .*\n)*\tat global.init..\n$")


class BadFilesInAFolder(ShellTest):
    BAD = ["dangling.swf", "empty.swf", "loop.swf", "pipe.swf"]

    def setUp(self) -> None:
        super().setUp()
        (self.folder / "dangling.swf").symlink_to("gone")
        self.write("empty.swf", "")
        (self.folder / "loop.swf").symlink_to("loop.swf")
        os.mkfifo(self.folder / "pipe.swf")
        (self.folder / "up").symlink_to(".")
        self.write("x.swf/good.abcs", printing("a"))
        for name in [*self.BAD, "x.swf/good.abcs"]:
            (self.folder / name).with_suffix(".out").write_text("a")

    def test_verify(self) -> None:
        reports = map(json.loads, self.avm2("verify", "--format=json", ".", code=2).stdout.splitlines())
        self.assertEqual([(report["file"], report["status"]) for report in reports],
                         [(f"./{name}", "unreadable") for name in self.BAD] + [("./x.swf/good.abcs", "ok")])

    def test_test(self) -> None:
        self.write("lost.abcs", printing("a"))
        (self.folder / "lost.out").symlink_to("gone")
        report = self.avm2("test", ".", code=1).stdout
        for part in ("./pipe.swf: not a regular file", "./lost.out: cannot read: No such file", "1 passed, 5 failed"):
            self.assertIn(part, report)

    def test_bench(self) -> None:
        done = self.avm2("bench", "--runs=1", "--format=json", *self.BAD, "x.swf", "x.swf/good.abcs", code=2)
        self.assertEqual([line.split(": ")[1] for line in done.stderr.splitlines()], [*self.BAD, "x.swf"])
        self.assertEqual([program["name"] for program in json.loads(done.stdout)["programs"]], ["x.swf/good.abcs"])

    def test_a_folder_that_cannot_be_listed(self) -> None:
        folder = os.open(self.folder, os.O_RDONLY)
        for _ in range(17):  # A path that is too long stops root too.
            os.mkdir("d" * 255, dir_fd=folder)
            folder, outer = os.open("d" * 255, os.O_RDONLY, dir_fd=folder), folder
            os.close(outer)
        os.close(folder)
        done = self.avm2("verify", ".", code=2)
        self.assertIn("cannot list this folder", done.stderr)
        self.assertIn("6 files: 1 passed", done.stdout)
        self.assertIn("1 passed, 5 failed", self.avm2("test", ".", code=1).stdout)
