// sort and sortOn: their options, the order of comparisons, and comparators that misbehave.
package {
  public class Sorting {
    private var seed:uint = 1;

    public function Sorting() {
      options();
      comparators();
      fields();
    }

    private function options():void {
      trace([10, 9, 1].sort(), [10, 9, -1].sort(Array.NUMERIC), [1.5, "10", 2].sort(Array.NUMERIC | Array.DESCENDING));
      trace(["b", "A", "a", "B"].sort(), ["b", "A", "a", "B"].sort(Array.CASEINSENSITIVE));
      trace([2, 1, 2].sort(Array.UNIQUESORT), ["c", "a", "b"].sort(Array.RETURNINDEXEDARRAY));
      var gaps:Array = ["z", undefined, 0, null, "a"];
      delete gaps[2];
      trace(gaps.sort(), 3 in gaps, 4 in gaps, [NaN, 1, -Infinity].sort(Array.NUMERIC));
      attempt("not a number", function():* { return [1, "x"].sort(Array.NUMERIC); });
      attempt("not a function", function():* { return [1, 2].sort("x"); });
    }

    private function comparators():void {
      var calls:Array = [];
      var a:Array = [5, 3, 8, 1, 9, 2, 7, 3];
      trace(a.sort(function(x:int, y:int):Number { calls.push(x + ":" + y); return (x - y) / 10; }));
      trace(calls.join(" "));

      a = [];
      for (var i:int = 0; i < 40; i++) a.push(i);
      trace(a.sort(function(x:*, y:*):int { return next() % 3 - 1; }));
      trace(a.sort(function(x:int, y:int):int { a.length = 0; return x - y; }, Array.DESCENDING).slice(0, 4));
      attempt("throwing", function():* { return a.sort(function(x:*, y:*):int { throw new RangeError("", 7); }); });
      trace(a.length, a[0]);
    }

    private function fields():void {
      var rows:Array = [row("b", 10), row("a", 9), row("B", 9), row("a", 100)];
      trace(rows.concat().sortOn("size"), rows.concat().sortOn("size", Array.NUMERIC | Array.DESCENDING));
      trace(rows.concat().sortOn(["name", "size"], [Array.CASEINSENSITIVE, Array.NUMERIC]));
      trace(rows.sortOn(["size", "name"], Array.RETURNINDEXEDARRAY), rows.sortOn("name", Array.UNIQUESORT));
      trace([7, row("z", 1), null, row("y", undefined)].sortOn("name"));
      trace([row("n", undefined), row("n", 2), row("m", 3)].sortOn(["name", "size"]));
    }

    private function row(name:String, size:*):Object {
      return {name: name, size: size, toString: function():String { return name + size; }};
    }

    private function next():int {
      seed = (seed * 75 + 74) % 65537;
      return seed;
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
