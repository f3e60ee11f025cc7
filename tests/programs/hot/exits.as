// Code that must run often enough for the optimiser to leave branches out.
var steps:int;

// Only the exit needs `boxed`, which is two conversions away from `n`. The early tests fall in different passes.
function twoConversions(n:int, mask:int):* {
  var real:Number = 0.5, boxed:* = "s", first:Boolean = false, second:Boolean = false;
  if ((n & mask) < 10) first = true;
  steps++;
  if (first) second = true;
  steps++;
  if (second) real = n;
  steps++;
  if (n >= 0) boxed = real;
  steps++;
  if (n == 5000) return boxed;
  return 0;
}

function withSmallMask(n:int):* { return twoConversions(n, 3); }

function putOffConversions():void {
  for (var i:int = 0; i < 700; i++) { twoConversions(i, i * 7); twoConversions(i, 31); withSmallMask(i); }
  trace(withSmallMask(5000));
}

function character(code:*):String { return String.fromCharCode(code); }

function nativeInTrace():void {
  var spy:Object = {valueOf: function():int { return new Error().getStackTrace().indexOf("fromCharCode") < 0 ? 78 : 89; }};
  for (var i:int = 0; i < 600; i++) character(65);
  trace(character(spy), character(66.5), character("67"));
}

function truthsAsNumbers():void {
  var sum:int = 0;
  for (var i:int = 0; i < 600; i++) sum += int(i < 100) | int(i > 589);
  trace(sum);
}

putOffConversions();
nativeInTrace();
truthsAsNumbers();
