// Arithmetic at the edges of int, uint and Number, once with types and once without.
function signed(x:Number):String { return x == 0 && 1 / x < 0 ? "-0" : String(x); }

function ints(a:int, b:int):String {
  var sum:int = a + b;
  var product:int = a * b;
  return [a + b, sum, a - b, signed(a * b), product, signed(a / b), signed(a % b), a << b, a >> b, a >>> b, a < b].join(" ");
}
function uints(a:uint, b:int):String {
  var difference:uint = a - b;
  return [a + b, difference, a & b, ~a, a >> 1, a >>> 1, a > b, a == b, signed(-a)].join(" ");
}
function untyped(a:*, b:*):String {
  return [a + b, signed(a - b), signed(a * b), signed(a % b), a | b, a < b, a >= b, a == b, a === b].join(" ");
}

var pair:Array;
for each (pair in [[2147483647, 2147483647], [-2147483648, -1], [0, -5], [-7, 2], [1, 0], [1, 33]]) {
  trace(ints(pair[0], pair[1]));
}
for each (pair in [[4294967295, -1], [0, 1], [2147483648, -2147483648]]) trace(uints(pair[0], pair[1]));
for each (pair in [[2147483647, 1], [NaN, NaN], [0, -0], [Infinity, -Infinity], [5.5, -2], ["10", 9], ["10", "9"],
                   [null, 0], [undefined, null], [true, "1"], [[2], 2]]) {
  trace(untyped(pair[0], pair[1]));
}

trace(untyped(new Date(5), 5).split(" ").slice(-8), String({toString: function ():String { return null; }}));

for each (var x:Number in [2147483648, 4294967296.5, -1.9, 1e21, 9007199254740994, NaN, -Infinity]) {
  trace(int(x), uint(x), x is int, x is uint);
}

function wrap(i:int, u:uint):String {
  i++;
  u--;
  return i + " " + u;
}
var growing:* = int.MAX_VALUE;
growing++;
trace(wrap(int.MAX_VALUE, 0), growing, 3.0 is int, -1 is uint);
