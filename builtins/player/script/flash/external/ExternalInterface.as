package flash.external {
  import avm2.player.hasWebPage;

  // As in the standalone player, there is no page to talk to. A test runner may offer one that ignores every call.
  public final class ExternalInterface {
    public static var marshallExceptions:Boolean = false;

    public function ExternalInterface() { Error.throwError(ArgumentError, 2012, "ExternalInterface$"); }

    public static function get available():Boolean { return hasWebPage(); }
    public static function get objectID():String { return null; }

    public static function addCallback(functionName:String, closure:Function):void { requirePage(); }

    public static function call(functionName:String, ...args):* {
      requirePage();
      return null;
    }

    private static function requirePage():void {
      if (!available) Error.throwError(Error, 2067);
    }
  }
}
