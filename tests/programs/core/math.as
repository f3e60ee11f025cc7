// Math, at the edges where it differs from the C library.
function attempt(action:Function):void {
  try {
    trace(action());
  } catch (e:Error) {
    trace(e.name, e.errorID);
  }
}

function signed(x:Number):String { return x == 0 && 1 / x < 0 ? "-0" : String(x); }

trace(Math.E, Math.LN10, Math.LN2, Math.LOG10E, Math.LOG2E, Math.PI, Math.SQRT1_2, Math.SQRT2);
for each (var x:Number in [-2.5, -0.2, -0, 0.5, 2.5, NaN, -Infinity]) {
  trace(signed(Math.round(x)), signed(Math.floor(x)), signed(Math.ceil(x)), signed(Math.abs(x)));
}
trace(Math.max(), Math.min(), Math.max(1), Math.max(1, 3, 2), Math.min(4, 3, "2"), Math.max(1, NaN), Math.min(1, 2, NaN));
trace(signed(Math.max(-0, 0)), signed(Math.max(0, -0)), signed(Math.min(0, -0)), signed(Math.min(1, 0, -0)));
trace(Math.max(NaN, 1, {valueOf: function ():Number { trace("not converted"); return 0; }}));
trace(Math.pow(2, 10), Math.pow(2, -1074), Math.pow(1.1, 17), Math.pow(-8, 1 / 3), Math.pow(NaN, 0), Math.pow(4, 0.5));
trace(Math.pow(1, Infinity), Math.pow(1, NaN), Math.pow(0, -1), signed(Math.pow(-Infinity, -3)), Math.pow(-2, 3));
trace(Math.sqrt(16), Math.sqrt(-1), Math.exp(0), Math.log(1), Math.log(0), Math.sin(0), Math.cos(0), Math.tan(0));
trace(Math.acos(1), Math.asin(2), Math.atan(Infinity) == Math.PI / 2, Math.atan2(0, -1) == Math.PI);

var inRange:Boolean = true;
for (var i:int = 0; i < 1000; i++) {
  var random:Number = Math.random();
  inRange &&= random >= 0 && random < 1;
}
trace(inRange);

var math:* = Math;
trace(math.max.length, math.sin.length, math.random.length);
attempt(function ():* { return math(); });
attempt(function ():* { return new math(); });
attempt(function ():* { math.PI = 3; });
