package flash.ui {
  // There is no pointer, so only the name of the cursor is kept.
  public final class Mouse {
    private static var _cursor:String = MouseCursor.AUTO;
    private static const registered:Object = {};

    public function Mouse() { Error.throwError(ArgumentError, 2012, "Mouse$"); }

    public static function get supportsCursor():Boolean { return true; }
    public static function get supportsNativeCursor():Boolean { return true; }
    public static function get cursor():String { return _cursor; }

    public static function set cursor(value:String):void {
      if (value == null) Error.throwError(TypeError, 2007, "cursor");
      if (!/^(arrow|auto|button|hand|ibeam)$/.test(value) && registered[value] !== true) {
        Error.throwError(ArgumentError, 2008, "cursor");
      }
      _cursor = value;
    }

    public static function hide():void {}
    public static function show():void {}

    public static function registerCursor(name:String, cursor:MouseCursorData):void {
      if (name == null) Error.throwError(TypeError, 2007, "name");
      if (cursor == null) Error.throwError(TypeError, 2007, "cursor");
      registered[name] = true;
    }

    public static function unregisterCursor(name:String):void {
      if (name == null) Error.throwError(TypeError, 2007, "name");
      if (registered[name] === true && _cursor == name) _cursor = MouseCursor.AUTO;
      delete registered[name];
    }
  }
}
