package avm2.player {
  // What Flash makes of the values that a filter is given. It keeps most of them in a byte or two.
  public final class FilterLimits {
    // NaN becomes `low`.
    public static function clamp(value:Number, low:Number, high:Number):Number {
      return value > low ? Math.min(value, high) : low;
    }

    public static function alpha(value:Number):Number {
      return int(clamp(value, 0, 1) * 255) / 255;
    }

    public static function blur(value:Number):Number {
      return clamp(value, 0, 255);
    }

    public static function color(value:uint):uint {
      return value & 0xFFFFFF;
    }

    public static function quality(value:int):int {
      return clamp(value, 0, 15);
    }

    public static function strength(value:Number):Number {
      return int(clamp(value, 0, 255) * 256) / 256;
    }

    public static function type(value:String):String {
      return nonNull(value, "type") == "inner" || value == "outer" ? value : "full";
    }

    // A new array of `count` numbers of 32 bits, with 0 for those that are missing.
    public static function floats(values:Array, count:uint):Array {
      const result:Array = [];
      for (var i:uint = 0; i < count; ++i) result.push(i < values.length ? toFloat32(values[i]) : 0);
      return result;
    }
  }
}
