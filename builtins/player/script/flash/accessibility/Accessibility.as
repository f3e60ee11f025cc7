package flash.accessibility {
  import flash.display.DisplayObject;

  // No screen reader is listening.
  public final class Accessibility {
    public function Accessibility() { Error.throwError(ArgumentError, 2012, "Accessibility$"); }

    public static function get active():Boolean { return false; }

    public static function sendEvent(source:DisplayObject, childID:uint, eventType:uint,
                                     nonHTML:Boolean = false):void {}
    public static function updateProperties():void {}
  }
}
