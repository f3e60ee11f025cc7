package flash.ui {
  // There is nothing to touch.
  public final class Multitouch {
    private static var _mapTouchToMouse:Boolean = true;

    public function Multitouch() { Error.throwError(ArgumentError, 2012, "Multitouch$"); }

    public static function get maxTouchPoints():int { return 0; }
    public static function get supportedGestures():Vector.<String> { return null; }
    public static function get supportsGestureEvents():Boolean { return false; }
    public static function get supportsTouchEvents():Boolean { return false; }
    public static function get mapTouchToMouse():Boolean { return _mapTouchToMouse; }
    public static function set mapTouchToMouse(value:Boolean):void { _mapTouchToMouse = value; }
    public static function get inputMode():String { return MultitouchInputMode.NONE; }

    // A mode that the device lacks is ignored.
    public static function set inputMode(value:String):void {
      if (value == null) Error.throwError(TypeError, 2007, "inputMode");
      if (!/^(gesture|none|touchPoint)$/.test(value)) Error.throwError(ArgumentError, 2008, "inputMode");
    }
  }
}
