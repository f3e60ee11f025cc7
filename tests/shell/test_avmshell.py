"""avmshell's command line, and what avmplus's test harness expects of it."""

from harness import ShellTest, printing

THROWER = """function fail() {
  getlocal0; pushscope; findpropstrict RangeError; pushstring "boo"; constructprop RangeError 1; throw
}
getlocal0; pushscope
""" + printing("before") + "findpropstrict fail; callpropvoid fail 0"
THROWN = "RangeError: boo\n\tat global/fail()\n\tat global$init()\n"


def tracing_system(use: str) -> str:
    return f"findpropstrict trace; getlex avmplus::System; {use}; callpropvoid trace 1\n"


class InAvmshellsPlace(ShellTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("a.abc", printing("a"))
        self.write("uncalled.abc", "function bad() { pop; returnvoid }\n" + printing("ran"))

    def test_files_and_arguments(self) -> None:
        self.write("argv", "findpropstrict trace; getlex avmplus::System; getproperty argv; callpropvoid trace 1")
        self.assertEqual(self.avm2("argv", "a.abc", "--", "x", "-Dy", "--z").stdout, "x,-Dy,--z\na\n")

    def test_flags_that_run(self) -> None:
        self.assertEqual(self.avm2("-Dinterp", "-Ojit", "-Djitordie", "-swfversion", "10", "a.abc").stdout, "a\n")
        self.assertEqual(self.avm2("uncalled.abc").stdout, "ran\n")
        self.assertNotIn("ran", self.avm2("-Dverifyall", "uncalled.abc", code=1).stdout)
        traced = self.avm2("-Dverbose=verify", "a.abc")
        self.assertIn("pushstring", traced.stdout + traced.stderr)

    def test_verify_only(self) -> None:
        self.assertIn("#1024", self.avm2("-Dinterp", "-Dverifyall", "uncalled.abc", code=1).stderr)
        self.assertIn("#1024", self.avm2("-Dinterp", "-Dverifyonly", "uncalled.abc", code=1).stdout)

    def test_other_flags_are_named(self) -> None:
        self.assert_refuses(["-repl", "a.abc"], "avmshell's flag -repl is not supported")
        self.assert_refuses(["a.abc", "-swfversion"], "-swfversion needs a value")
        self.assert_refuses(["-memlimit", "1M", "a.abc"], "-memlimit: expected a number of pages, not 1M")

    def test_version(self) -> None:
        build, features = self.avm2("-Dversion", "a.abc").stdout.splitlines()
        self.assertRegex(build, r"^shell \S+ release-debugger build avm2$")
        self.write("features.abc", tracing_system("callproperty getFeatures 0"))
        self.assertEqual(features + "\n", "features " + self.avm2("features.abc").stdout)
        self.assertEqual(self.avm2("a.abc", "--", "-Dversion").stdout, "a\n")

    def test_api_hides_what_came_later_and_swfversion_does_not(self) -> None:
        self.write("json.abc", tracing_system("getproperty apiVersion") + "getlex JSON")
        self.assertEqual(self.avm2("-api", "SWF_13", "json.abc").stdout, "14\n")
        self.avm2("-api", "AIR_3_0", "-swfversion", "9", "json.abc")
        self.avm2("-swfversion", "9", "json.abc")
        for flags in (["-api", "SWF_12"], ["-api", "AIR_2_7", "-swfversion", "20"]):
            self.assertIn("12\nReferenceError: Error #1065", self.avm2(*flags, "json.abc", code=1).stdout)
        self.avm2("-Dverifyonly", "-api", "FP_10_0", "a.abc")
        self.assert_refuses(["-api", "12", "a.abc"], "-api: expected a name such as SWF_12")

    def test_an_uncaught_error_goes_to_standard_output(self) -> None:
        self.write("thrower.abc", THROWER)
        done = self.avm2("thrower.abc", "a.abc", code=1)
        self.assertEqual((done.stdout, done.stderr), ("before\n" + THROWN, ""))
        done = self.avm2("run", "thrower.abc", code=1)
        self.assertEqual((done.stdout, done.stderr), ("before\n", THROWN))

    def test_a_verify_error_has_no_explanation(self) -> None:
        self.write("bad.abc", "pop")
        self.write("cut.abc", b"\x10\x00\x2e\x00\x5a")
        for name, number in (("bad.abc", 1024), ("cut.abc", 1107)):
            done = self.avm2(name, code=1)
            self.assertRegex(done.stdout, rf"^VerifyError: Error #{number}: [^\n]+\n(\tat [^\n]+\n)*$")
            self.assertEqual(done.stderr, "")
        self.assertEqual(self.avm2("-Dverifyall", "bad.abc", code=1).stdout,
                         "VerifyError: Error #1024: Stack underflow occurred.\n")

    def test_memory(self) -> None:
        self.write("hog.abc", "pushnull; Again: label; newarray 1; jump Again")
        done = self.avm2("-memlimit", "2048", "hog.abc", code=128)
        self.assertEqual((done.stdout, done.stderr), ("error: out of memory\n", ""))
        self.assertRegex(self.avm2("-memstats", "a.abc").stdout, r"^a\n\[mem\] in use [1-9]\d*K, free \d+K")

    def test_system(self) -> None:
        self.write("system.abc", "".join(map(tracing_system, [
            "callproperty getAvmplusVersion 0",
            "callproperty isDebugger 0",
            "getproperty privateMemory; pushint 1000000; greaterthan",
            "pushdouble -2.5; callproperty canonicalizeNumber 1",
            "dup; pushbyte 30; callpropvoid sleep 1; callproperty getTimer 0; pushbyte 30; greaterequals",
            'pushstring "true"; callproperty exec 1',
        ])))
        self.assertEqual(self.avm2("system.abc", code=1).stdout.splitlines()[:6], [
            "2.1 avm2", "true", "true", "-2.5", "true",
            "SecurityError: Cannot run true: a program may not start another."])
