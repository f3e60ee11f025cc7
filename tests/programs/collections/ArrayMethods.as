// Array's methods, on arrays, subclasses and other objects, and with callbacks that change the array.
package {
  public class ArrayMethods {
    public function ArrayMethods() {
      constructing();
      editing();
      searching();
      callbacks();
      borrowing();
      subclassing();
    }

    private function constructing():void {
      trace(new Array(3).length, new Array("3").length, new Array(1, 2), Array(2).length, Array.length);
      for each (var length:* in [-1, 1.5, 4294967296]) {
        attempt("length " + length, function():* { return new Array(length); });
      }
      trace([1, null, [2, [3]], undefined].join("-"), [1, 2].join(null), [1, "a"].toLocaleString());
    }

    private function editing():void {
      var a:Array = [1, 2, 3];
      trace(a.push(4, 5), a.unshift(-1, 0), a.shift(), a.pop(), a);
      trace(a.splice(1, 2, "x", "y", "z"), a, a.splice(-2), a, a.splice(0, -1), a.splice());
      a.insertAt(-1, "in");
      trace(a, a.removeAt(0), a.removeAt(9), a.reverse());
      trace(a.concat(1, [2, [3]], []).length, a.slice(-2), a.slice(2, 1).length, a.slice(NaN, Infinity));

      var deque:Array = [];
      for (var i:int = 0; i < 3000; i++) {
        deque.unshift(i);
        deque.push(i, i);
        deque.shift();
      }
      trace(deque.length, deque[0], deque[5999]);
    }

    private function searching():void {
      var o:Object = {};
      var a:Array = [1, "1", o, NaN, null, undefined, 1.5, 1, "ab", searching];
      trace(a.indexOf(1), a.indexOf(1, 1), a.indexOf(1, -3), a.lastIndexOf(1), a.lastIndexOf(1, -4));
      trace(a.indexOf(o), a.indexOf(NaN), a.indexOf(undefined), a.indexOf(3 / 2), a.indexOf(searching));
      trace(a.indexOf("a".concat("b")), a.indexOf(true), [].lastIndexOf(1));
    }

    private function callbacks():void {
      var a:Array = [1, 2, 3, 4];
      trace(a.map(function(x:int, i:int, all:Array):* { return x * i + all.length; }));
      trace(a.filter(function(x:int, ...rest):* { return x > 2 ? true : 1; }));
      trace(a.some(function(x:int, ...rest):* { return x == this.wanted; }, {wanted: 3}), a.every(null));
      attempt("method with a receiver", function():* { return a.every(attempt, {}); });
      trace(a.map(function(x:*, ...rest):* { a.length = 1; return String(x); }));

      a = [1, 2, 3, 4];
      var shrinking:Object = {valueOf: function():* { a.length = 1; return 1; }};
      trace(a.slice(shrinking, 4).length, a);
      a = [1, {toString: function():* { a.length = 0; return "gone"; }}, 3];
      trace(a.join());
      a = [];
      a[0] = a;
      attempt("cycle", function():* { return a.join(); });
    }

    private function borrowing():void {
      var o:Object = {length: 2, 0: "a", 1: "b"};
      var methods:Object = Array.prototype;
      trace(methods.push.call(o, "c"), methods.unshift.call(o, "z"), methods.join.call(o));
      trace(methods.pop.call(o), methods.shift.call(o), methods.splice.call(o, 1, 1, "x", "y"), o.length, o[3]);
      trace(methods.slice.call(methods.reverse.call(o)), methods.indexOf.call(o, "a"));
      attempt("toString", function():* { return methods.toString.call(o); });
      trace(methods.join.length, methods.slice.length, methods.sortOn.length, methods.forEach.length);
    }

    private function subclassing():void {
      var open:OpenArray = new OpenArray(1, 2);
      trace(open.push(3), open[2], open.concat(open), open.slice() is OpenArray);
      var sealed:SealedArray = new SealedArray();
      attempt("sealed write", function():* { return sealed[0] = 1; });
      attempt("sealed push", function():* { return sealed.push(1); });
      sealed.length = 5;
      trace(sealed.length);
    }

    private function attempt(label:String, action:Function):void {
      try {
        trace(label, action());
      } catch (error:Error) {
        trace(label, error.name, error.errorID);
      }
    }
  }
}

dynamic class OpenArray extends Array {
  public function OpenArray(a:*, b:*) { super(a, b); }
}

class SealedArray extends Array {}
