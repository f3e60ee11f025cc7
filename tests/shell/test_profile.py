"""avm2 run --profile, on compiled code, and the way from its names to the register code."""

from harness import ShellTest, needs_royale, not_under_sanitizers

SOURCE = """
var twice:Function = function (value:*):* { return value + value; };
function main():void {
  var last:*;
  for (var i:int = 0; i < 2000; i++) last = twice(i == 1500 ? "text" : i);
  trace(last);
}
main();
"""


@needs_royale
@not_under_sanitizers
class ProfileTest(ShellTest):
    def test_tells_what_the_optimiser_did_and_names_functions_as_disasm_does(self) -> None:
        self.write("Main.as", SOURCE)
        profile = self.avm2("run", "--profile", "Main.as").stderr
        self.assertRegex(profile, r"calls inlined, the hottest first:\n  Main.as:5 in .*: inlined Function/twice\(\)\n")
        self.assertRegex(profile, r"wrong guesses, by times made:\n +1  Main.as:5 ")
        self.assertRegex(profile, r"Main.as:2 in Function/twice\(\): untyped operand of add\n")
        self.assertRegex(self.avm2("run", "--profile", "--profile-rows=1", "Main.as").stderr,
                         r"run:\n.*\n  and \d+ more; see --profile-rows\n")
        listing = self.avm2("disasm", "--registers", "--method", "Function/twice()", "Main.as").stdout
        self.assertIn("// Function/twice()\n", listing)
