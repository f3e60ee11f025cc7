// Callbacks that shrink, grow or clear what a native is working on.
import flash.display.Sprite;
import flash.events.Event;
import flash.net.registerClassAlias;
import flash.system.ApplicationDomain;
import flash.utils.ByteArray;
import flash.utils.Dictionary;
import flash.utils.IDataInput;
import flash.utils.IDataOutput;
import flash.utils.IExternalizable;

class Hook implements IExternalizable {
  public static var action:Function;
  public function writeExternal(output:IDataOutput):void { action(); }
  public function readExternal(input:IDataInput):void { action(); }
}

function attempt(what:String, action:Function):void {
  try { trace(what, action()); } catch (error:Error) { trace(what, "error", error.errorID); }
}
// It converts to 1, after giving the target that length.
function resizer(target:*, length:uint):* {
  var resize:Function = function ():int { target.length = length; return 1; };
  return {valueOf: resize, toString: resize};
}
function eachSequence(what:String, action:Function):void {
  for each (var sequence:* in [[5, 4, 3, 2, 1], new <int>[5, 4, 3, 2, 1], new <String>["5", "4", "3", "2", "1"]]) {
    attempt(what, function ():* { return action(sequence) + " / " + sequence; });
  }
}
function emptier(sequence:*, answer:*):Function {
  return function (...ignored):* { sequence.length = 0; return answer; };
}

eachSequence("sort", function (s:*):* { return s.sort(emptier(s, 1)); });
eachSequence("every", function (s:*):* { return s.every(emptier(s, true)); });
eachSequence("filter", function (s:*):* { return s.filter(emptier(s, true)); });
eachSequence("map", function (s:*):* { return s.map(emptier(s, 7)); });
eachSequence("splice", function (s:*):* { return s.splice(resizer(s, 2), 3); });
eachSequence("splice in", function (s:*):* { s.splice(4, 1, resizer(s, 1)); return s.length; });
eachSequence("slice", function (s:*):* { return s.slice(resizer(s, 2), 5); });
eachSequence("indexOf", function (s:*):* { return s.indexOf(s[4], resizer(s, 0)); });
eachSequence("join", function (s:*):* { return s.join(resizer(s, 2)); });
eachSequence("store", function (s:*):* { s[4] = resizer(s, 0); return s.length; });

attempt("concat", function ():* {
  var source:Vector.<Object> = new <Object>[0, "b", "c"];
  source[0] = resizer(source, 0);
  return new Vector.<String>().concat(source);
});
attempt("sort by text", function ():* {
  var array:Array = [3, 2];
  array.push(resizer(array, 0));
  return array.sort().length;
});
attempt("stringify", function ():* {
  var array:Array = [1, 2, 3];
  return JSON.stringify(array, function (key:String, value:*):* { if (key) array.length = 0; return value; });
});
attempt("byte", function ():* {
  var bytes:ByteArray = new ByteArray();
  bytes.length = 100;
  bytes[50] = resizer(bytes, 0);
  return bytes.length + " " + bytes[50];
});

registerClassAlias("hook", Hook);
var stream:ByteArray = new ByteArray();
function write(value:*, action:Function):ByteArray {
  Hook.action = action;
  stream.clear();
  stream.writeObject(value);
  stream.position = 0;
  return stream;
}
eachSequence("read", function (s:*):* {
  write([new Hook(), s], function ():void {});
  Hook.action = stream.clear;
  return stream.readObject();
});
attempt("write array", function ():* {
  var array:Array = [new Hook(), 1, 2];
  return write(array, emptier(array, 0)).readObject();
});
attempt("write vector", function ():* {
  var vector:Vector.<Object> = new <Object>[new Hook(), 1, 2];
  return write(vector, emptier(vector, 0)).readObject();
});
attempt("write dictionary", function ():* {
  var dictionary:Dictionary = new Dictionary();
  dictionary.a = new Hook();
  dictionary.b = 2;
  return write(dictionary, function ():void { delete dictionary.b; }).readObject().b;
});

var memory:ByteArray = new ByteArray();
memory.length = 2048;
ApplicationDomain.currentDomain.domainMemory = memory;
attempt("shrink memory", function ():* { memory.length = 1023; });
attempt("clear memory", memory.clear);
attempt("compress memory", memory.compress);

var tree:Sprite = new Sprite();
for (var i:int = 0; i < 3; i++) tree.addChild(new Sprite());
tree.getChildAt(2).addEventListener(Event.REMOVED, function clear(event:Event):void {
  event.target.removeEventListener(Event.REMOVED, clear);
  while (tree.numChildren > 0) tree.removeChildAt(0);
});
tree.removeChildAt(2);
trace(tree.numChildren);

// The name of a group can be an index.
var match:Array = new RegExp("(?P<90000000>)").exec("");
for (i = 1000; i < 1400; i++) match[i] = i;
trace(match.length, match[1399]);
