// Deep JSON and AMF, and lengths that are far too large.
import flash.utils.ByteArray;

function attempt(what:String, action:Function):void {
  try { trace(what, action()); } catch (error:Error) { trace(what, "error", error.errorID); }
}
function repeat(text:String, count:int):String { return new Array(count + 1).join(text); }
function chain(depth:int):Array {
  var array:Array = [];
  while (--depth > 0) array = [array];
  return array;
}
function bytesOf(encoding:uint, content:Array):ByteArray {
  var bytes:ByteArray = new ByteArray();
  bytes.objectEncoding = encoding;
  for each (var byte:int in content) bytes.writeByte(byte);
  return bytes;
}
function roundTrip(value:*, encoding:uint):* {
  var bytes:ByteArray = bytesOf(encoding, []);
  bytes.writeObject(value);
  bytes.position = 0;
  return bytes.readObject();
}
function keep(key:String, value:*):* { return value; }

trace(JSON.stringify(JSON.parse(JSON.stringify(roundTrip(roundTrip(chain(5000), 0), 3)), keep)).length);

var vast:Array = new Array(4000000000);
vast[3999999999] = "b";
attempt("vast array", function ():* { return JSON.stringify(vast); });
trace(JSON.stringify({a: 1, b: 2}, vast));

// Long names take a path of their own, and a reference may stand for a second copy of one.
var name:String = repeat("n", 300);
var object:Object = {};
object[name] = name;
trace(roundTrip([object, object, name], 3)[0][name] == name, roundTrip(object, 0)[name] == name);
var twice:ByteArray = bytesOf(3, [9, 7, 1]);
twice.writeObject(name);
twice.writeObject(name);
twice.writeShort(0x0602);
twice.position = 0;
trace(twice.readObject().join("") == repeat(name, 3));
