"""Whatever ends a command, no process and no temporary file outlives it."""

import os
import signal
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

from harness import AVM2, ENDLESS_LOOP, ShellTest, printing

# Like mxmlc, a script whose child does the work. This one even ignores SIGTERM.
COMPILER = '#!/bin/sh\nsh -c \'trap "" TERM; touch "$MARK/started"; sleep 600\' &\nwait\n'


class EndingTest(ShellTest):
    def setUp(self) -> None:
        super().setUp()
        (self.folder / "tmp").mkdir()
        self.environment.update(TMPDIR=str(self.folder / "tmp"), MARK=str(self.folder))
        self.write("mxmlc", COMPILER).chmod(0o755)
        self.write("Slow.as", "trace(1);")
        self.write("Slow.out", "1")
        self.write("loop.abcs", printing("before") + ENDLESS_LOOP)
        self.write("loop.out", "")

    def tearDown(self) -> None:
        for process in self.processes():
            os.kill(process, signal.SIGKILL)

    def processes(self) -> list[int]:
        """Those that inherited this test's environment."""
        found = []
        for entry in Path("/proc").glob("[0-9]*"):
            try:
                if f"MARK={self.folder}\0".encode() in (entry / "environ").read_bytes():
                    found.append(int(entry.name))
            except OSError:
                pass
        return found

    def wait_for(self, condition: Callable[[], bool]) -> None:
        for _ in range(6000):
            if condition():
                return
            time.sleep(0.01)
        self.fail("it never happened")

    def start(self, *arguments: str, ignored: int | None = None) -> subprocess.Popen[bytes]:
        def set_signals() -> None:
            for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
                signal.signal(number, signal.SIG_IGN if number == ignored else signal.SIG_DFL)

        command = subprocess.Popen([AVM2, *arguments], cwd=self.folder, env=self.environment, stdout=subprocess.PIPE,
                                   preexec_fn=set_signals)
        self.addCleanup(command.__exit__, None, None, None)
        self.addCleanup(command.kill)
        return command

    def assert_nothing_is_left(self) -> None:
        self.wait_for(lambda: not self.processes())
        self.assertEqual(list((self.folder / "tmp").iterdir()), [])

    def test_a_signal_ends_the_programs_under_test(self) -> None:
        for number, arguments in [(signal.SIGINT, ["test", "--coverage=c.info"]), (signal.SIGTERM, ["bench"]),
                                  (signal.SIGHUP, ["test", "--unit"])]:
            with self.subTest(arguments):
                command = self.start(*arguments, "loop.abcs")
                self.wait_for(lambda: len(self.processes()) > 1)
                command.send_signal(number)
                self.assertEqual((command.communicate()[0], command.returncode), (b"", -number))
                self.assert_nothing_is_left()

    def test_a_signal_ends_the_compiler_and_what_that_started(self) -> None:
        for name in ("run", "test"):
            with self.subTest(name):
                command = self.start(name, "--compiler=./mxmlc", "Slow.as")
                self.wait_for((self.folder / "started").exists)
                (self.folder / "started").unlink()
                command.terminate()
                self.assertEqual(command.wait(), -signal.SIGTERM)
                self.assert_nothing_is_left()

    def test_a_signal_ends_what_a_child_left_running(self) -> None:
        self.write("a.abcs", printing("a"))
        command = self.start("bench", '--peer=p=sh -c "(sleep 600 &); touch started; sleep 600"', "a.abcs")
        self.wait_for((self.folder / "started").exists)
        command.terminate()
        self.assert_nothing_is_left()

    def test_the_time_limit_of_a_test_ends_the_compiler_too(self) -> None:
        done = self.avm2("test", "--timeout=1", "--compiler=./mxmlc", "Slow.as", code=1)
        self.assertIn("ran out of time", done.stdout)
        self.assert_nothing_is_left()

    def test_a_signal_keeps_what_was_printed_unless_it_is_ignored(self) -> None:
        self.write("a.abcs", printing("before") + """getlex avmplus::File; pushstring "started"; pushstring ""
                   callpropvoid write 2\n""" + ENDLESS_LOOP)
        command = self.start("run", "--allow-dir=.", "a.abcs", ignored=signal.SIGHUP)
        self.wait_for((self.folder / "started").exists)
        command.send_signal(signal.SIGHUP)
        command.terminate()
        self.assertEqual((command.communicate()[0], command.returncode), (b"before\n", -signal.SIGTERM))
