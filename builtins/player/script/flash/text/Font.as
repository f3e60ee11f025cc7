package flash.text {
  // There are no fonts, on the device or embedded.
  public class Font {
    public static function enumerateFonts(enumerateDeviceFonts:Boolean = false):Array {
      return [];
    }

    public static function registerFont(font:Class):void {
      if (!font || !Font.prototype.isPrototypeOf(font.prototype)) Error.throwError(ArgumentError, 1508, "font");
    }

    public function get fontName():String {
      return null;
    }

    public function get fontStyle():String {
      return null;
    }

    public function get fontType():String {
      return null;
    }

    public function hasGlyphs(str:String):Boolean {
      return false;
    }
  }
}
