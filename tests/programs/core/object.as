// Object's methods, on objects and on primitives.
function attempt(action:Function):void {
  try {
    trace(action());
  } catch (e:Error) {
    trace(e.name, e.errorID);
  }
}

class Sealed {
  public var field:int;
  public function method():void {}
}
class Secretive {
  override AS3 function hasOwnProperty(name:* = undefined):Boolean { return name == "anything"; }
}

var plain:Object = {a: 1, 7: 2, "null": 3};
trace(plain.hasOwnProperty("a"), plain.hasOwnProperty(7), plain.hasOwnProperty("7"), plain.hasOwnProperty("toString"));
trace(plain.hasOwnProperty(null), plain.hasOwnProperty(), plain.hasOwnProperty(-1));
var sealed:Object = new Sealed();
trace(sealed.hasOwnProperty("field"), sealed.hasOwnProperty("method"), sealed.hasOwnProperty(0));
trace("text".hasOwnProperty("length"), (5).hasOwnProperty("length"));
trace(Object.prototype["hasOwnProperty"].call(new Secretive(), "anything"));

trace(plain.propertyIsEnumerable("a"), sealed.propertyIsEnumerable("field"), new Namespace("u").propertyIsEnumerable("uri"));
var hidden:Object = {shown: 1, hidden: 2};
hidden.setPropertyIsEnumerable("hidden", false);
for (var key:String in hidden) trace(key, hidden.hidden);
attempt(function ():* { sealed.setPropertyIsEnumerable("field", true); });

trace(Object.prototype.isPrototypeOf(plain), Object.prototype.isPrototypeOf(1), plain.isPrototypeOf(plain));
trace(String.prototype.isPrototypeOf("s"), Object.prototype.isPrototypeOf(null), Class["prototype"].isPrototypeOf(Sealed));

for each (var value:* in [plain, sealed, Sealed, [], true, "s", 1.5, new Vector.<int>()]) {
  trace(Object.prototype.toString.call(value));
}
var maker:* = Object;
trace(maker(null), new maker(undefined), maker(5), new maker("s") === "s", plain.valueOf() === plain);
maker = Class;
attempt(function ():* { return new maker(); });
trace(Sealed.prototype.constructor, maker(Sealed));
