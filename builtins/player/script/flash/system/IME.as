package flash.system {
  import flash.events.EventDispatcher;

  // No input method is installed.
  public final class IME extends EventDispatcher {
    public function IME() { Error.throwError(ArgumentError, 2012, "IME$"); }

    public static function get isSupported():Boolean { return false; }
    public static function get enabled():Boolean { return false; }
    public static function set enabled(value:Boolean):void { Error.throwError(Error, 2063); }
    public static function get conversionMode():String { return IMEConversionMode.UNKNOWN; }
    public static function set conversionMode(value:String):void { Error.throwError(Error, 2063); }

    public static function compositionAbandoned():void {}
    public static function compositionSelectionChanged(start:int, end:int):void {}
    public static function doConversion():void { Error.throwError(Error, 2063); }
    public static function setCompositionString(composition:String):void { Error.throwError(Error, 2063); }
  }
}
