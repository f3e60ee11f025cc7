package avm2.player {
  import flash.text.TextFormat;

  // Inside a text field, a format is a plain object with TextFormat's properties. It never changes, so runs share it.
  public final class Formats {
    // The properties that HTML's <font> sets.
    public static const FONT:Array = ["font", "size", "color", "letterSpacing", "kerning"];
    public static const ALL:Array = FONT.concat("bold", "italic", "underline", "url", "target", "align", "bullet",
        "leftMargin", "rightMargin", "indent", "blockIndent", "leading", "tabStops", "display");

    public static const PLAIN:Object = {
      font: "Times New Roman", size: 12, color: 0, letterSpacing: 0, kerning: false,
      bold: false, italic: false, underline: false, url: "", target: "", align: "left", bullet: false,
      leftMargin: 0, rightMargin: 0, indent: 0, blockIndent: 0, leading: 0, tabStops: [], display: "block"
    };

    // `changes` is a format or a TextFormat. What it leaves null stays as it is in `base`.
    public static function overlay(base:Object, changes:Object):Object {
      var result:Object = {};
      for each (var name:String in ALL) {
        var value:* = changes[name];
        result[name] = value == null || (name == "font" && value === "") ? base[name] : value;
      }
      return result;
    }

    public static function pick(format:Object, names:Array):Object {
      var result:Object = {};
      for each (var name:String in names) result[name] = format[name];
      return result;
    }

    // The properties on which the two agree.
    public static function common(a:Object, b:Object):Object {
      var result:Object = {};
      for each (var name:String in ALL) {
        if (agreeOn(name, a, b)) result[name] = a[name];
      }
      return result;
    }

    public static function agree(a:Object, b:Object, names:Array):Boolean {
      if (a === b) return true;
      for each (var name:String in names) {
        if (!agreeOn(name, a, b)) return false;
      }
      return true;
    }

    public static function toTextFormat(format:Object):TextFormat {
      var result:TextFormat = new TextFormat();
      for each (var name:String in ALL) {
        if (format[name] != null) result[name] = format[name];
      }
      return result;
    }

    private static function agreeOn(name:String, a:Object, b:Object):Boolean {
      return name == "tabStops" ? String(a[name]) == String(b[name]) : a[name] === b[name];
    }
  }
}
