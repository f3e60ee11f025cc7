// Endless recursion through natives is an error that can be caught.
import flash.events.Event;
import flash.events.EventDispatcher;
import flash.net.registerClassAlias;
import flash.utils.ByteArray;
import flash.utils.IDataInput;
import flash.utils.IDataOutput;
import flash.utils.IExternalizable;
import flash.utils.Proxy;
import flash.utils.flash_proxy;

dynamic class Mirror extends Proxy {
  override flash_proxy function getProperty(name:*):* { return this[name]; }
}
class Nested implements IExternalizable {
  public function writeExternal(output:IDataOutput):void { output.writeObject(new Nested()); }
  public function readExternal(input:IDataInput):void {}
}
// AMF prints what a setter throws and goes on, which here would never end.
class Rereader {
  public static var source:ByteArray = new ByteArray();
  public function get field():int { return 0; }
  public function set field(value:int):void {
    for (var i:int = 0; i < 2; i++) {
      source.position = 0;
      source.readObject();
    }
  }
}

function overflow(what:String, action:Function):void {
  try { action(); trace(what, "ended"); } catch (error:Error) { trace(what, error.errorID); }
}

overflow("join", function ():void {
  var array:Array = [];
  var vector:Vector.<Object> = new <Object>[array];
  array.push(vector);
  array.join();
});
overflow("error", function ():void {
  var error:Error = new Error();
  error.message = error;
  String(error);
});
overflow("apply", function ():void {
  var apply:Function = Function.prototype[new QName("", "apply")];
  var args:Array = [apply];
  args.push(args);
  apply.apply(apply, args);
});
overflow("RegExp", function ():void {
  var pattern:* = /a/;
  pattern[new QName("", "exec")] = pattern;
  pattern("a");
});
overflow("sort", function compare(...ignored):void { new Array(1, 2).sort(compare); });
overflow("replace", function again(...ignored):void { "a".replace(/a/, again); });
overflow("Proxy", function ():* { return new Mirror().x; });
overflow("toJSON", function ():void {
  var object:Object = {toJSON: function (key:String):* { return [object]; }};
  JSON.stringify(object);
});
overflow("reviver", function ():void {
  JSON.parse("[0, 0]", function (key:String, value:*):* { this[1] = [0, 0]; });
});
overflow("writeExternal", function ():void {
  registerClassAlias("nested", Nested);
  new ByteArray().writeObject(new Nested());
});
overflow("setter", function ():void {
  registerClassAlias("rereader", Rereader);
  Rereader.source.writeObject(new Rereader());
  new Rereader().field = 0;
});
overflow("dispatchEvent", function ():void {
  var source:EventDispatcher = new EventDispatcher();
  source.addEventListener("a", function (event:Event):void { source.dispatchEvent(event); });
  source.addEventListener("a", function (event:Event):void { source.dispatchEvent(event); });
  source.dispatchEvent(new Event("a"));
});
