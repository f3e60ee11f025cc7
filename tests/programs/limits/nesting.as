// The limit on the depth of XML, JSON and AMF, and lengths that are far too large.
import flash.utils.ByteArray;

const LIMIT:int = 4096;

function attempt(what:String, action:Function):void {
  try { trace(what, action()); } catch (error:Error) { trace(what, "error", error.errorID); }
}
function repeat(text:String, count:int):String { return new Array(count + 1).join(text); }
function chain(depth:int):Array {
  var array:Array = [];
  while (--depth > 0) array = [array];
  return array;
}
function bytesOf(encoding:uint, unit:Array, count:int):ByteArray {
  var bytes:ByteArray = new ByteArray();
  bytes.objectEncoding = encoding;
  while (count-- > 0) for each (var byte:int in unit) bytes.writeByte(byte);
  bytes.position = 0;
  return bytes;
}
function roundTrip(value:*, encoding:uint):* {
  var bytes:ByteArray = bytesOf(encoding, [], 0);
  bytes.writeObject(value);
  bytes.position = 0;
  return bytes.readObject();
}
function keep(key:String, value:*):* { return value; }

var tooDeep:Array = chain(LIMIT + 1);
attempt("JSON in", function ():* { return JSON.parse(repeat("[", LIMIT + 1)); });
attempt("JSON out", function ():* { return JSON.stringify(tooDeep).length; });
attempt("AMF3 in", function ():* { return bytesOf(3, [9, 3, 1], LIMIT + 2).readObject(); });
attempt("AMF0 in", function ():* { return bytesOf(0, [10, 0, 0, 0, 1], LIMIT + 2).readObject(); });
attempt("AMF3 out", function ():* { bytesOf(3, [], 0).writeObject(tooDeep); });
attempt("AMF0 out", function ():* { bytesOf(0, [], 0).writeObject(tooDeep); });
attempt("XML at the limit", function ():* { return XML(repeat("<a>", LIMIT) + repeat("</a>", LIMIT)).length(); });
attempt("XML past it", function ():* { return XML(repeat("<a>", LIMIT + 1)); });

// The refusals have left no depth counted.
trace(JSON.stringify(JSON.parse(JSON.stringify(roundTrip(roundTrip(chain(1000), 0), 3)), keep)).length);

var vast:Array = new Array(4000000000);
vast[3999999999] = "b";
attempt("vast array", function ():* { return JSON.stringify(vast); });
trace(JSON.stringify({a: 1, b: 2}, vast));

// Long names take a path of their own, and a reference may stand for a second copy of one.
var name:String = repeat("n", 300);
var object:Object = {};
object[name] = name;
trace(roundTrip([object, object, name], 3)[0][name] == name, roundTrip(object, 0)[name] == name);
var twice:ByteArray = bytesOf(3, [9, 7, 1], 1);
twice.position = twice.length;
twice.writeObject(name);
twice.writeObject(name);
twice.writeShort(0x0602);
twice.position = 0;
trace(twice.readObject().join("") == repeat(name, 3));
