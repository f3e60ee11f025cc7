package flash.text {
  import avm2.player.nonNull;
  import avm2.player.oneOf;

  // Settings for smoothing text, which are only kept.
  public final class TextRenderer {
    private static var _antiAliasType:String;
    private static var _displayMode:String = "default";
    private static var _maxLevel:int = 4;

    public static function get antiAliasType():String {
      return _antiAliasType;
    }

    public static function set antiAliasType(value:String):void {
      _antiAliasType = value;
    }

    public static function get displayMode():String {
      return _displayMode;
    }

    public static function set displayMode(value:String):void {
      _displayMode = oneOf(nonNull(value, "displayMode"), "displayMode", ["crt", "default", "lcd"]);
    }

    public static function get maxLevel():int {
      return _maxLevel;
    }

    public static function set maxLevel(value:int):void {
      _maxLevel = value;
    }

    public static function setAdvancedAntiAliasingTable(fontName:String, fontStyle:String, colorType:String,
                                                        advancedAntiAliasingTable:Array):void {}
  }
}
