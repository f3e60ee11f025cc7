// As much of Haxe's class as HaxeTrace.as needs.
package haxe {
public class Log {
  public static var trace:Function = function (value:*, position:*):void { throw new Error("needs a text field"); };
}
}
