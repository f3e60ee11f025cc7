// A program that is laid out as Haxe's are gets its traces printed.
package {
import flash.Boot;
import haxe.Log;

public class HaxeTrace extends Boot {
  public function HaxeTrace() {
    Log.trace("first", {fileName: "Main.hx", lineNumber: 3, customParams: [2, null]});
    Log.trace("without a place", null);
  }
}
}
