// As much of Haxe's class as HaxeTrace.as needs.
package flash {
import flash.display.MovieClip;
import flash.text.TextField;

public class Boot extends MovieClip {
  public static var field:TextField;

  public static function __string_rec(value:*, indent:String):String { return "<" + value + ">"; }
}
}
