// Material for edits: classes, interfaces, namespaces, accessors, overrides and vectors.
package {
  public class Declarations {
    public function Declarations() {
      var shape:Shape = Cube.make(new Cube());
      shape.name = "cube";
      if (shape.area() != 54 || Solid(shape).volume() != 1 || Base.made != 1) throw new Error(shape.name);
    }
  }
}

namespace hidden = "urn:hidden";

interface Shape {
  function area():Number;
  function get name():String;
  function set name(value:String):void;
}

interface Solid extends Shape {
  function volume(scale:int = 1):Number;
}

class Base implements Shape {
  public static const SIDES:int = 6;
  public static var made:uint;
  protected var width:Number = 1.5;
  private var label:String = "base";
  hidden var flag:Boolean = true;

  public function Base(width:Number = 2, ...rest) {
    this.width = width + rest.length;
    made++;
  }

  public function area():Number { return width * width; }
  public function get name():String { return label; }
  public function set name(value:String):void { label = value; }
  public final function toggle():void { hidden::flag = !hidden::flag; }

  protected function describe(count:int, unit:String = null):Array {
    return [count, unit, {count: count, unit: unit}];
  }
}

final class Cube extends Base implements Solid {
  private var steps:Vector.<int> = new Vector.<int>();
  private var parts:Vector.<Shape> = new <Shape>[];

  public function Cube() {
    super(3);
    for (var i:int = 0; i < 5; i++) steps[i] = i >> 1;
  }

  public static function make(from:Object):Shape {
    return from is Shape ? from as Shape : Shape(new Base(int(from)));
  }

  override public function area():Number { return SIDES * super.area(); }
  override public function get name():String { return super.name + "!"; }

  override protected function describe(count:int, unit:String = null):Array {
    return super.describe(count + 1, unit);
  }

  public function volume(scale:int = 1):Number {
    var total:Number = 0;
    for each (var part:Shape in parts) total += part.area();
    switch (steps[scale]) {
      case 0: return 1;
      case 1: total--; break;
      default: total = -total;
    }
    return total * width;
  }
}
