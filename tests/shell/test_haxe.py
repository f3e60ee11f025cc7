"""Programs that the real Haxe compiles."""

import subprocess

from harness import ShellTest, needs_haxe

PROGRAM = """
enum Shape { Circle(radius:Int); Square; }

class Main {
  static function main() {
    trace(haxe.Resource.getString("greeting"));
    trace(haxe.Resource.getBytes("bytes").toHex());
    trace([for (key => shape in ["a" => Circle(2)]) '$key $shape'].join(","));
    trace(haxe.Unserializer.run(haxe.Serializer.run(Square)) == Square);
    try throw "thrown" catch (error) trace(error.message);
    haxe.Timer.delay(() -> trace("later"), 1);
  }
}
"""


@needs_haxe
class Haxe(ShellTest):
    def test_a_program_with_resources_runs_on_every_engine(self) -> None:
        self.write("Main.hx", PROGRAM)
        self.write("greeting.txt", "héllo")
        self.write("bytes.bin", b"\0\xff")
        for mode in (["--dce", "full"], ["--debug"]):
            subprocess.run(["haxe", "--main", "Main", "--swf", "main.swf", "--resource", "greeting.txt@greeting",
                            "--resource", "bytes.bin@bytes", *mode], cwd=self.folder, check=True)
            for engine in ("typed", "untyped", "checked"):
                lines = self.avm2("run", "--engine", engine, "main.swf").stdout.splitlines()
                self.assertEqual([line.partition(": ")[2] for line in lines],
                                 ["héllo", "00ff", "a Circle(2)", "true", "thrown", "later"])
