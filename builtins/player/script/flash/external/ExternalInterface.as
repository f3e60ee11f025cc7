package flash.external {
  // As in the standalone player, there is no page to talk to.
  public final class ExternalInterface {
    public static var marshallExceptions:Boolean = false;

    public function ExternalInterface() { Error.throwError(ArgumentError, 2012, "ExternalInterface$"); }

    public static function get available():Boolean { return false; }
    public static function get objectID():String { return null; }

    public static function addCallback(functionName:String, closure:Function):void { Error.throwError(Error, 2067); }
    public static function call(functionName:String, ...args):* { return Error.throwError(Error, 2067); }
  }
}
