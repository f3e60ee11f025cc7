// The four kinds of vector: their element types, their names, and callbacks that shrink them.
package {
  public class Vectors {
    public function Vectors() {
      elements();
      names();
      methods();
      fixedLength();
      shrinking();
    }

    private function elements():void {
      trace(new Vector.<int>(2), new Vector.<Number>(1), new Vector.<String>(1), new Vector.<Vectors>(1));
      trace(Vector.<int>([1.9, "2", -1]), Vector.<uint>([-1]), Vector.<String>({length: 1, 0: 5})[0] is String);
      var errors:* = new Vector.<Error>();
      attempt("push", function():* { return errors.push({}); });
      attempt("insertAt", function():* { return errors.insertAt(0, 1); });
      attempt("concat", function():* { return errors.concat(new <Object>[1]); });
      attempt("convert", function():* { return Vector.<int>(3); });
      trace(errors.concat(new <RangeError>[new RangeError()]), errors.slice() is Vector.<Error>);
      trace(new Vector.<int>().pop(), new Vector.<String>().shift());
    }

    private function names():void {
      var v:* = new <int>[10, 20];
      for each (var name:* in [1, "1", "1.0", 2, 4, -1, 0.5, "x"]) {
        attempt("get " + name, function():* { return v[name]; });
        attempt("set " + name, function():* { return v[name] = 7; });
      }
      trace(v, 2 in v, 3 in v, "x" in v);
      for (var index:* in v) trace(typeof index, index);
    }

    private function methods():void {
      var v:Vector.<Number> = new <Number>[3, 1.5, 2];
      trace(v.push(4, 5), v.unshift(0, 0, 0, 0, 1), v.splice(0, 4, 9), v.shift(), v.pop(), v);
      v.insertAt(-1, 8);
      trace(v.removeAt(1), v.indexOf(8), v.lastIndexOf(1, -2), v.slice(1, -1), v.concat(v).length, v.join("|"));
      trace(v.reverse().toString(), v.sort(Array.NUMERIC), new <uint>[1, 0xffffffff, 2].sort(Array.NUMERIC));
      trace(v.map(function(x:Number, ...rest):* { return x + "0"; }));
      trace(v.filter(function(x:Number, ...rest):* { return x > 2; }));
      trace(new <String>["b", "a"].sort(function(x:String, y:String):int { return x < y ? -1 : 1; }));
      attempt("removeAt", function():* { return v.removeAt(99); });
    }

    private function fixedLength():void {
      var v:Vector.<int> = new Vector.<int>(2, true);
      attempt("push", function():* { return v.push(1); });
      attempt("length", function():* { return v.length = 2; });
      attempt("append", function():* { return v[2] = 1; });
      trace(v.splice(0, 1), v.length, v.fixed, v.slice().fixed);
    }

    private function shrinking():void {
      var v:Vector.<int>;
      var empty:Function = function(...rest):* { v.length = 0; return true; };
      for each (var method:String in ["forEach", "map", "filter", "every", "sort"]) {
        v = new <int>[3, 2, 1];
        attempt(method, function():* { return v[method](empty); });
      }
      v = new <int>[3, 2, 1];
      attempt("store", function():* { var any:* = v; return any[2] = {valueOf: empty}; });
      v = new <int>[3, 2, 1];
      v.splice(2, 1, {valueOf: empty}, 5);
      trace(v);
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
