"""Methods with more values than a register instruction can name, and deep stacks that pass through many blocks."""

from harness import ShellTest

ENGINES = ["--engine=typed", "--engine=untyped", "--engine=checked", "--optimize-after=0"]
PRINT = "findpropstrict trace; swap; callpropvoid trace 1\n"


def numbers(count: int) -> str:
    return "".join(f"pushbyte {i % 100}\n" for i in range(count))


def conditionals(count: int) -> str:
    """Each gives an int if local 1 is true, and otherwise a Number."""
    return "".join(f"getlocal1; iffalse F{i}; pushbyte {i % 100}; jump E{i}\nF{i}: pushdouble 0.5\nE{i}:\n"
                   for i in range(count))


class LargeMethodTest(ShellTest):
    def assert_prints(self, source: str, *lines: object, options: list[str] = ENGINES) -> None:
        self.write("a.abcs", source)
        for option in options:
            with self.subTest(option):
                self.assertEqual(self.avm2("run", option, "a.abcs").stdout.splitlines(), [str(line) for line in lines])

    def test_literals_and_calls_of_any_length(self) -> None:
        keys = "".join(f'pushstring "k{i}"; pushbyte {i % 100}\n' for i in range(33_000))
        self.assert_prints(f"""
            function table(at: int = 65599): int {{
              {numbers(65_600)} newarray 65600; getlocal1; getproperty ?; returnvalue
            }}
            function record(): Number {{ {keys} newobject 33000; getproperty k32998; returnvalue }}
            function count(...): uint {{ getlocal1; getproperty length; returnvalue }}
            function many() {{ getlocal0; {numbers(32_767)} callproperty count 32767; returnvalue }}
            getlocal0; callproperty table 0; {PRINT} getlocal0; pushbyte 7; callproperty table 1; {PRINT}
            getlocal0; callproperty record 0; {PRINT} getlocal0; callproperty many 0; {PRINT}
            """, 99, 7, 98, 32767, options=["--engine=typed", "--engine=checked"])

    def test_such_a_method_is_verified_catches_throws_and_constructs_like_any_other(self) -> None:
        self.assert_prints(f"""
            class Wide {{
              var kept: int
              constructor(n: int) {{
                getlocal1; setlocal 70000; getlocal0; getlocal 70000; setproperty kept; returnvoid
              }}
            }}
            function fail() {{ getlocal0; pushscope; getlex Error; construct 0; throw }}
            function relay(catches: Boolean): Number {{
              pushdouble 1.5; setlocal 70000; getlocal1; iffalse Bare
            From: getlocal0; callpropvoid fail 0
            Bare: getlocal0; callproperty fail 0; returnvalue
            Caught: pop; getlocal 70000; returnvalue
              catch From Bare Caught
            }}
            getlex Wide; pushbyte 4; construct 1; getproperty kept; {PRINT}
            getlocal0; pushtrue; callproperty relay 1; {PRINT}
            Try: getlocal0; pushfalse; callpropvoid relay 1; returnvoid
            Catch: getlocal0; pushscope; callproperty getStackTrace 0; {PRINT}
            catch Try Catch Catch
            """, 4, 1.5, "Error", "\tat global/fail()", "\tat global/relay()", "\tat global$init()")
        self.write("a.abcs", "pushnull; setlocal 70000; returnvoid; Bad: pop; returnvoid")
        self.avm2("run", "a.abcs")
        self.write("a.abcs", "pushnull; setlocal 70000; pushtrue; iftrue End; pop; End: returnvoid")
        self.assertIn("#1024", self.avm2("run", "a.abcs", code=1).stderr)

    def test_a_closure_gets_no_scope_that_the_verifier_did_not_foresee(self) -> None:
        self.write("a.abcs", """
            class Listed { var list: Array }
            class Real { var real: Number }
            class Base { var namespace("a")::x: Listed }
            class Derived extends Base { var namespace("b")::x: Real }
            method inner() { getlex list; getproperty length; returnvalue }
            function wide(holder: Base) {
              pushnull; setlocal 70000; getlocal0; pushscope
              getlocal1; getproperty [namespace("a"), namespace("b")]::x; pushscope
              newfunction inner; pushnull; call 0; returnvalue
            }
            getlocal0; getlex Derived; construct 0
            dup; getlex Real; construct 0; setproperty namespace("b")::x; callpropvoid wide 1""")
        self.assertIn("#1058: Illegal operand type: Real must be Listed", self.avm2("run", "a.abcs", code=1).stderr)

    def test_such_a_method_can_push_each_kind_of_scope(self) -> None:
        self.assert_prints(f"""
            class A {{ static init {{ pushnull; setlocal 70000; getlocal0; pushscope; returnvoid }} }}
            function f(n: int) need_activation {{
              var kept
              pushnull; setlocal 70000; getlocal0; pushscope; newactivation; pushscope; getlex A; pushscope
              getlocal1; pushwith; pushdouble 2; pushscope; pushstring "ab"; pushwith; newarray 0; pushscope
            Try: pushnull; throw
            Caught: newcatch 0; pushscope; pushbyte 5; returnvalue
              catch Try Caught Caught * error
            }}
            getlocal0; pushbyte 1; callproperty f 1; {PRINT}""", 5)

    def test_the_limit_that_is_left_names_itself_and_the_method(self) -> None:
        self.write("a.abcs", "function vast() { getlocal 20000000; returnvalue }\ngetlocal0; callpropvoid vast 0")
        for option in ENGINES:
            self.assertRegex(self.avm2("run", option, "a.abcs", code=1).stderr,
                             r"#1023.* limit of avm2: 16777216 locals.* global/vast\(\)")

    def test_a_long_literal_of_conditions(self) -> None:
        source = f"""
            function table(test: *) {{ {conditionals(5000)} newarray 5000; pushshort 4999; getproperty ?; returnvalue }}
            getlocal0; pushtrue; callproperty table 1; {PRINT} getlocal0; pushfalse; callproperty table 1; {PRINT}"""
        self.assert_prints(source, 99, 0.5, options=["--engine=typed"])
        self.assertIn("2 methods verified", self.avm2("verify", "a.abcs").stdout)

    def test_an_edge_converts_an_entry_at_the_bottom_of_a_deep_stack(self) -> None:
        self.assert_prints(f"""
            function sum(test: *): Number {{
              getlocal1; iffalse Real
              pushbyte 3; {numbers(150)} jump Met
            Real: pushdouble 0.25; {numbers(150)}
            Met: {conditionals(60)} {"add; " * 210} returnvalue
            }}
            getlocal0; pushtrue; callproperty sum 1; {PRINT} getlocal0; pushfalse; callproperty sum 1; {PRINT}
            """, 7948, 6205.25, options=[*ENGINES, "--audit"])

    def test_a_fault_at_the_end_of_such_a_literal_is_explained(self) -> None:
        self.write("a.abcs", f"""
            function f(test: *) {{ {conditionals(3000)} getlocal1; iftrue End; pushnull; End: returnvoid }}""")
        report = self.avm2("verify", "a.abcs", code=1).stdout
        self.assertIn("3001 != 3000", report)
        self.assertIn("fix:", report)
