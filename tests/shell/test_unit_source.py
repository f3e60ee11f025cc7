"""avm2 test --unit, on source."""

import shutil
from pathlib import Path
from xml.etree import ElementTree

from harness import MXMLC, ShellTest, needs_royale, not_under_sanitizers

MINIATURES = str(Path(__file__).resolve().parent / "suites/miniatures")

PROJECT = {
    "src/shop/Cart": "package shop { public class Cart { public static const TOTAL:int = 4; } }",
    "test/shop/CartTest": """package shop {
      public class CartTest {
        [Test] public function adds():void {}
        [Test(description="}")]
        public function sums():void { if (Cart.TOTAL != 3) throw new Error("not 3"); }
        // [Test] public function commentedOut():void {}
      }
    }""",
    # The first base is left out for its name, and the second since a suite lists only its heir.
    "test/shop/AbstractTest": "package shop { public class AbstractTest { [Test] public function shared():void {} } }",
    "test/shop/Common": "package shop { public class Common extends AbstractTest {} }",
    "test/shop/deep/Heir": "package shop.deep { import shop.*; public class Heir extends Common {} }",
    "test/All": """package {
      import shop.CartTest;
      import shop.deep.Heir;
      [Suite] [RunWith("org.flexunit.runners.Suite")] public class All { public var a:CartTest, b:Heir; }
    }""",
    # No suite lists these, and each has something that could hide its test.
    "test/OldMac": "// A comment\rpackage { public class OldMac {\r[Test] public function a():void {} } }",
    "test/Including": 'package { public class Including { include "parts/tests.as" } }',
    "test/parts/tests": "[Test] public function a():void {} [Test] private function hidden():void {}",
    "test/Literals": """package { public class Literals {
      private var r:RegExp = /[/*]/, x:XML = <a b=">">text/* class C {"{"}<c/></a>;
      [Test] public function a():void {} } }""",
    "test/Helper": "package { public class Helper extends DoesNotCompile {} }",
}

ROYALE_UNIT_SUITE = """package {
  import flash.display.Sprite;
  import org.apache.royale.test.*;
  import org.apache.royale.test.listeners.*;

  public class Main extends Sprite {
    public function Main() {
      const core:RoyaleUnitCore = new RoyaleUnitCore();
      core.addListener(new CIListener(4711));
      core.addListener(new TraceListener());
      core.runClasses(SumTest);
    }
  }
}"""

ROYALE_UNIT_TEST = """package {
  import org.apache.royale.test.Assert;
  public class SumTest {
    [Test] public function good():void { Assert.assertEquals(2, 1 + 1); }
    [Test] public function bad():void { Assert.assertTrue(false, "wrong"); }
    [Ignore] [Test] public function later():void {}
  }
}"""


class UnitSource(ShellTest):
    def setUp(self) -> None:
        super().setUp()
        for name, text in PROJECT.items():
            self.write(f"{name}.as", text)
        self.call = ["test", "--unit", "--source-path", "src", "--source-path", MINIATURES]

    def test_says_how_to_name_the_framework(self) -> None:
        self.assert_refuses(["test", "--unit", "test"], "test: no test framework was found")

    def test_refuses_a_class_in_the_wrong_file(self) -> None:
        self.write("test/Misplaced.as", "package a { public class B { [Test] public function c():void {} } }")
        self.assert_refuses([*self.call, "test"], "test/Misplaced.as: the class a.B must be in a file a/B.as")

    def test_refuses_two_classes_of_one_name(self) -> None:
        self.write("more/OldMac.as", PROJECT["test/OldMac"])
        self.assert_refuses([*self.call, "--source-path=more", "test", "more"], "test/OldMac.as: the class OldMac must")

    def test_a_test_case_with_only_a_suite_method_is_found(self) -> None:
        self.write("src/flexunit/framework/TestCase.as", "package flexunit.framework { public class TestCase {} }")
        self.write("old/Listed.as", """package { import flexunit.framework.*;
          public class Listed extends TestCase { public static function suite():* {} } }""")
        self.assert_refuses(["test", "--unit", "--source-path=src", "old"], "old: no test framework was found")

    @needs_royale
    def test_finds_each_test_once(self) -> None:
        done = self.avm2(*self.call, "test", "--junit", "r.xml", code=1)
        self.assertEqual(done.stdout.splitlines(), ["FAIL shop.CartTest.sums: Error: not 3 (test/shop/CartTest.as:5)",
                                                    "6 tests: 5 passed, 1 failed, 0 ignored"])
        self.assertEqual(done.stderr.splitlines(), [
            "note: shop.AbstractTest runs only as the base of other test classes",
            "note: shop.Common runs only as the base of other test classes",
            "note: Including.hidden looks like a test, but the framework did not run it"])
        cases = ElementTree.parse(self.folder / "r.xml").iter("testcase")
        self.assertEqual([f"{case.get('classname')}.{case.get('name')}" for case in cases],
                         ["Including.a", "Literals.a", "OldMac.a",
                          "shop.CartTest.adds", "shop.CartTest.sums", "shop.deep.Heir.shared"])

    @needs_royale
    @not_under_sanitizers
    def test_coverage_leaves_out_the_framework_and_the_runner(self) -> None:
        done = self.avm2(*self.call, "test/shop/CartTest.as", "--coverage", "c.info", code=1)
        self.assertEqual(done.stdout.splitlines()[2:], [" 100.0%     1 of 1     test/shop/CartTest.as",
                                                        "coverage: 1 of 1 lines (100.0%), 1 of 1 methods"])
        self.assertIn("\nDA:5,1\n", (self.folder / "c.info").read_text())

    @needs_royale
    @not_under_sanitizers
    def test_filter_runs_only_what_it_picks(self) -> None:
        self.write("test/Broken.as", "package { public class Broken { [Test] public function a():Missing {} } }")
        self.write("test/Endless.as", """package { public class Endless {
          [Test] public function adds():void {}
          [Test] public function hangs():void { while (true) {} } } }""")
        self.assertEqual(self.avm2(*self.call, "test", "--filter", "adds").stdout,
                         "2 tests: 2 passed, 0 failed, 0 ignored\n")

    @needs_royale
    @not_under_sanitizers
    def test_a_class_that_cannot_compile_is_reported_and_can_be_excluded(self) -> None:
        self.write("test/shop/deep/Heir.as", """package shop.deep { import mx.core.UIComponent;
          public class Heir { [Test] public function a():UIComponent { return null; } } }""")
        self.write("out/r.xml", '<testsuites errors="0"/>')
        errors = self.avm2(*self.call, "test", "--junit", "out/r.xml", code=2).stderr
        for option in ["Flex SDK", "--source-path", "--exclude"]:
            self.assertIn(option, errors)
        self.assertEqual(ElementTree.parse(self.folder / "out/r.xml").getroot().get("errors"), "1")

        self.avm2(*self.call, "test", "--exclude=test/shop/deep/", "--exclude=./test/OldMac.as", "--junit=new/r.xml",
                  code=1)
        classes = {case.get("classname") for case in ElementTree.parse(self.folder / "new/r.xml").iter("testcase")}
        self.assertEqual(classes, {"Including", "Literals", "shop.CartTest", "shop.Common"})
        self.assert_refuses([*self.call, "test", "--exclude=gone"], "gone: no such file or folder")

    @needs_royale
    @not_under_sanitizers
    def test_what_royale_reads_otherwise_than_flex_is_mended_or_refused(self) -> None:
        self.write("Tags.as", """package { import flash.utils.describeType
          [RunWith(a.b.Runner)]
          public class Tags {
            [Test(async, order=-1, name="")] public function a():void {} [Test(true, b=c)]
            public function b(x:*):* {
              const list:Array = [String(x)]
              const pair:Array = [list, "not indexed"], index:int = 0, picked:* = pair
                [index]
              const last:* = picked;
              return last;
            }
            public function get arguments():String { return "own"; }
            public function c(...rest):* { return arguments; }
            protected var list:Array = [1, 2];
            private static const g:int = 3;
            public function early(n:int):String {
              const first:Object = {list: list[0] + "a".replace(/a/g, g)};
              var list:Array = list.concat(n)
              const g:int = g + 1;
              return [first.list, list, g, this.list].join("/");
            }
            public function Tags() {
              for each (var arg:XML in describeType(this)..arg) trace(arg.@key + "=" + arg.@value);
              trace(b(5), c(), arguments.length, early(9));
            } } }""")
        self.assertCountEqual(self.avm2("run", "Tags.as").stdout.split(),
                              ["=a.b.Runner", "=async", "order=-1", "name=", "=true", "b=c", "5", "own", "0",
                               "13/1,2,9/4/1,2"])
        self.write("Lost.as", "package { public class Lost { [Test]; public function a():void {} } }")
        self.assert_refuses([*self.call, "Lost.as"], "Lost.as: the compiler cannot read the tag on a")

    @needs_royale
    @not_under_sanitizers
    def test_answers_the_real_ci_listener_of_royaleunit(self) -> None:
        projects = Path(shutil.which(MXMLC) or MXMLC).resolve().parents[2] / "frameworks/projects"
        sources = [f"--source-path={projects / name}/src/main/royale" for name in ["RoyaleUnit", "Core", "Reflection"]]
        self.write("royale/Main.as", ROYALE_UNIT_SUITE)
        self.write("royale/SumTest.as", ROYALE_UNIT_TEST)
        done = self.avm2("test", "--unit", "royale/Main.as", *sources, "--define=COMPILE::SWF=true",
                         "--define=COMPILE::JS=false", code=1)
        self.assertEqual(done.stdout.splitlines(),
                         ["FAIL SumTest.bad: expected true but was false - wrong (royale/SumTest.as:5)",
                          "3 tests: 1 passed, 1 failed, 1 ignored"])
