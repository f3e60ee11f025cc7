// Loops that get hot, and then meet what the optimiser had guessed would not happen.
import flash.utils.ByteArray;

class Point2 {
  public var x:int;

  public function Point2(x:int) { this.x = x; }
}

class Link {}
class Chain extends Link { public var point:Point2 = new Point2(1); }
class Weight extends Link { public var grams:Number = 0.123; }

const TURNS:int = 2000;

function thrower(i:int):int {
  if (i == TURNS - 1) throw new Error("late");
  return i;
}

function middle(i:int):int { return thrower(i) + 1; }

// Both calls are inlined by then.
function traces():void {
  var sum:int = 0;
  for (var i:int = 0; i < TURNS; i++) {
    try {
      sum += middle(i);
    } catch (error:Error) {
      trace(sum, i, error.getStackTrace().match(/at [^(]+/g).slice(0, 3));
    }
  }
}

function shrink(list:Vector.<int>, i:int):void {
  if (i == TURNS - 100) list.length = 10;
}

function shrinking():void {
  var list:Vector.<int> = new Vector.<int>(TURNS);
  try {
    for (var i:int = 0; i < list.length; i++) {
      shrink(list, i);
      list[i] = i;
    }
  } catch (error:RangeError) {
    trace(i, error.errorID);
  }
}

// The check of `point` is moved before the loop, where it must not throw.
function sumOf(point:Point2, turns:int):int {
  var sum:int = 0;
  for (var i:int = 0; i < turns; i++) sum += point.x;
  return sum;
}

function neverEntered():void {
  var sum:int = 0;
  for (var i:int = 0; i < TURNS; i++) sum += sumOf(new Point2(i), 3);
  trace(sum, sumOf(null, 0));
}

function untyped():void {
  var sum:* = 0;
  var step:* = 1;
  for (var i:* = 0; i < TURNS; i++) {
    if (i == 1000) step = 0x7fffffff;
    if (i == 1500) step = 0.5;
    if (i == TURNS - 2) step = "!";
    sum = sum + step;
  }
  trace(sum);
}

var kept:Array = [];

function keepLast(i:int, ...rest):int {
  if (i >= TURNS - 3) kept.push(rest);
  return rest.length + rest[0];
}

// Each level has arguments of its own, though none gets out.
function nested(depth:int, ...rest):int {
  return (depth > 0 ? nested(depth - 1, depth * 10, 0) : 0) + rest[0];
}

function arrays():void {
  var sum:int = 0;
  for (var i:int = 0; i < TURNS; i++) sum += keepLast(i, i, i + 1) + nested(4, 1);
  trace(sum, kept.join("|"));
}

function closures():void {
  var adder:Function = function(n:int):Function { return function(m:int):int { return n + m; }; };
  var sum:Number = 0;
  for (var i:int = 0; i < TURNS; i++) {
    var f:Function = i < TURNS - 5 ? adder(i) : Math.sqrt;
    sum += f(i < TURNS - 50 ? 4 : "9");
  }
  trace(sum);
}

function bytes():void {
  var data:ByteArray = new ByteArray();
  for (var i:int = 0; i < TURNS; i++) {
    if (i == 1500) data.endian = "littleEndian";
    data.writeShort(i);
  }
  data.position = 0;
  var sum:int = 0;
  try {
    for (;;) sum += data.readUnsignedShort();
  } catch (error:Error) {
    trace(sum, data.position, error.errorID, error.getStackTrace().match(/at [^(]+/)[0]);
  }
}

function zeros():void {
  var zero:Number;
  for (var i:int = -TURNS; i <= 0; i++) zero = Math.min(i * -3, 7) * -1;
  trace(1 / zero, 1 / Math.min(i - 1, -0));
}

// A guess that a value is a number must not turn into a conversion of it.
function lastOf(first:String, turns:int):* {
  var last:* = first;
  var sum:Number = 0;
  for (var i:int = 0; i < turns; i++) {
    if (i > 0) sum += last;
    last = i + 0.5;
  }
  return last;
}

function plus(a:*, b:*):* { return a + b; }

function numberGuesses():void {
  for (var i:int = 0; i < TURNS; i++) lastOf("none", 3);
  trace(lastOf("none", 0));
  var sum:*;
  for (i = 0; i < TURNS; i++) sum = plus(i + 0.5, 0.5);
  var text:String = String(-sum);
  for (i = 0; i < TURNS; i++) sum = Number(text) < 0 ? plus(text, text) : null;
  trace(sum);
}

// Neither load may be moved above the test that makes it safe.
function untilNull(o:Object, turns:int):int {
  var sum:int = 0;
  for (var i:int = 0; i < turns; i++) {
    if (o == null) break;
    sum += Point2(o).x;
  }
  return sum;
}

function whileSame(o:Link, turns:int):int {
  var own:Chain = new Chain();
  if (o == null) o = own;
  var sum:int = 0;
  for (var i:int = 0; i < turns; i++) {
    if (o != own) break;
    sum += Chain(o).point.x;
  }
  return sum;
}

function guardedLoads():void {
  var sum:int = 0;
  for (var i:int = 0; i < TURNS; i++) sum += untilNull(new Point2(2), 3) + whileSame(i % 2 ? null : new Weight(), 3);
  trace(sum, untilNull(null, 3));
}

function rotation():void {
  var a:int = 1, b:int = 2, c:int = 3, d:int = 4, e:int = 5;
  for (var i:int = 0; i <= TURNS; i++) {
    var t:int = a; a = b; b = c; c = t;
    t = d; d = e; e = t;
  }
  trace(a, b, c, d, e);
}

// From the second time on, these errors reach their handler by a shorter way.
function refusals():void {
  var point:* = new Point2(1);
  var attempts:Array = [function():* { return point.y; }, function():* { point.y = 1; }, function():* { point(); },
                        function():* { point.valueOf.call(null)(); }, function():* { (middle as Function)(); }];
  for each (var attempt:Function in attempts) {
    var messages:Array = [];
    for (var i:int = 0; i < 3; i++) {
      try { attempt(); } catch (error:Error) { messages.push(error.toString()); }
    }
    trace(messages[0] == messages[2], messages[2]);
  }
}

traces();
shrinking();
neverEntered();
untyped();
arrays();
closures();
bytes();
zeros();
numberGuesses();
guardedLoads();
rotation();
refusals();
