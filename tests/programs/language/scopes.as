// Closures, `with`, catch scopes and arguments.
function counter(step:int):Object {
  var count:int = 0;
  return {next: function ():int { return count += step; }, peek: function ():int { return count; }};
}
var twos:Object = counter(2);
var tens:Object = counter(10);
trace(twos.next(), twos.next(), tens.next(), twos.peek());

function captures():Array {
  var shared:Array = [];
  var separate:Array = [];
  for (var i:int = 0; i < 2; i++) {
    shared.push(function ():int { return i; });
    try {
      throw i;
    } catch (e:int) {
      separate.push(function ():int { return e; });
    }
  }
  return [shared[0](), shared[1](), separate[0](), separate[1]()];
}
trace(captures());

function shadowing(scope:Object):Function {
  var name:String = "local";
  with (scope) {
    name += "!";
    return function ():String { return name; };
  }
}
var holder:Object = {name: "held"};
var read:Function = shadowing(holder);
trace(read(), shadowing({})());
delete holder.name;
trace(read());

function optional(a:int, b:uint = 7, c:Number = 0.5, d:String = null, e:Boolean = true, ...rest):String {
  return [a, b, c, String(d), e, rest.length, rest.join("+")].join(" ");
}
var loose:Function = optional;
trace(loose(1), "|", loose("2", -1, "x", undefined, 0, 3, 4), "|", loose(2.9, undefined, null, 5));
try {
  loose();
} catch (e:ArgumentError) {
  trace(e.errorID);
}

var factorial:Function = function (n:int):Number { return n < 2 ? 1 : n * arguments.callee(n - 1); };
function unaliased(first:*):String {
  arguments[0] = "changed";
  return first + " " + arguments.length;
}
trace(factorial(20), unaliased("kept"));
