package {
import flash.display.BitmapData;

public class Pixels extends BitmapData {
  public function Pixels() { super(0, 0); }

  public static function describe(data:BitmapData):String {
    var colors:Array = [];
    for each (var color:uint in data.getVector(data.rect)) colors.push(color.toString(16));
    return data.width + "x" + data.height + (data.transparent ? " clear " : " opaque ") + colors.slice(0, 4).join(" ");
  }
}
}
