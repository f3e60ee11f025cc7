// Function objects and method closures.
function attempt(action:Function):void {
  try {
    trace(action());
  } catch (e:Error) {
    trace(e.name, e.errorID);
  }
}

class Counter {
  public var count:int;
  public function add(step:int = 1, ...others):int { return count += step + others.length; }
}

var describe:Function = function (a:* = undefined, b:* = undefined):String {
  return this.tag + " " + a + " " + b + " " + arguments.length;
};
var tagged:Object = {tag: "t"};
trace(describe.call(tagged), describe.call(tagged, 1, 2, 3));
trace(describe.apply(tagged), describe.apply(tagged, null), describe.apply(null, [1]));
var holes:Array = [];
holes[11] = "last";
trace(describe.apply(tagged, holes));
attempt(function ():* { return describe.apply(tagged, {length: 1}); });
trace(describe.call.call(null, tagged, "x"), describe.apply.apply(null, [tagged, [4, 5]]));
trace(describe.length, describe, Function.prototype(1, 2), Function.length);

var counter:Counter = new Counter();
var add:Function = counter.add;
trace(add.call(tagged), add.apply(null, [2, 0, 0]), add.length, add.prototype, add === counter.add, add == new Counter().add);
attempt(function ():* { add.prototype = {}; });
attempt(function ():* { return new add(); });

trace(add.constructor.prototype, Function.prototype.toString.call(tagged));

var Point:Function = function (x:Number):* { this.x = x; };
trace(Point.prototype.constructor === Point);
Point.prototype = {twice: function ():Number { return this.x * 2; }};
trace(new Point(4).twice(), new Point(4) instanceof Point);
attempt(function ():* { Point.prototype = 3; });
Point.prototype = null;
trace(Point.prototype, new Point(1) instanceof Point, Point.prototype === Object.prototype);

var maker:* = Function;
var empty:Function = new maker();
trace(empty(1), maker().length, new maker() === new maker());
attempt(function ():* { return new maker("return 1"); });
