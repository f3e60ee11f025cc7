// describeType, as XML and as objects, under several flags. The package is the one that can see describeTypeJSON.
package avmplus {
  import flash.utils.describeType;

  public class describe_type {
    public function describe_type() {
      trace(flash.utils.describeType(Square));
      for each (var value:* in [null, undefined, 1, 1.5, <a/>]) {
        var type:XML = flash.utils.describeType(value);
        trace(type.@name, type.@isDynamic, type.@isFinal, type.@isStatic, type.extendsClass.@type);
      }

      var methods:uint = INCLUDE_TRAITS | INCLUDE_BASES | INCLUDE_METHODS;
      for each (var flags:uint in [methods, methods | HIDE_OBJECT, methods | HIDE_OBJECT | HIDE_NSURI_METHODS]) {
        var names:Array = [];
        for each (var name:XML in avmplus.describeType(new Square(1), flags).method.@name) names.push(String(name));
        trace(names.sort());
      }

      trace(describeTypeJSON(1, USE_ITRAITS), describeTypeJSON(Square, 0).traits);
      var traits:Object = describeTypeJSON(Square, FLASH10_FLAGS | USE_ITRAITS).traits;
      trace(traits.bases.length, traits.interfaces.length, traits.constructor[1].optional);
      trace(traits.accessors[0].name, traits.accessors[0].access, traits.accessors[0].uri);
    }
  }
}

interface Measurable {
  function area():Number;
}

class Figure implements Measurable {
  public const corners:int = 4;
  private var hidden:int;
  [Unit(name="metre", "exact")]
  public function area():Number { return 0; }
  public function get label():String { return ""; }
  AS3 function inherited():void {}
}

[Drawn]
final class Square extends Figure {
  public static var count:uint;
  [Saved]
  public var sides:Vector.<Number>;
  public function Square(side:Number, name:String = null) {}
  override public function area():Number { return 1; }
  public function set label(text:String):void {}
}
