// Material for edits: loops, switches, handlers, closures, `with` and operators.
package {
  public class Statements {
    public function Statements() {
      var text:String = guarded(2) + counter(3)(4) + sieve(30) + keys({a: 1, b: 2}) + mix(5, 7, 0.5);
      if (text.length == 0) throw new Error("empty");
    }

    private function guarded(level:int):String {
      var log:String = "";
      try {
        try {
          if (level > 1) throw new RangeError("level " + level);
          log += level;
        } catch (wrong:TypeError) {
          return wrong.message;
        } finally {
          log += "inner";
        }
      } catch (other:*) {
        log += String(other);
      }
      return log;
    }

    private function counter(start:uint):Function {
      var count:int = start;
      function add(step:*):* { return count += step; }
      with ({bonus: 1}) count += bonus;
      return function(step:int):int { return add(step) >>> 1; };
    }

    private static function sieve(limit:int):int {
      var marks:Array = [];
      var found:int = 0;
      outer: for (var n:int = 2; n < limit; n++) {
        if (marks[n]) continue outer;
        found++;
        var multiple:uint = n;
        do {
          marks[multiple] = true;
        } while ((multiple += n) < limit);
      }
      return found;
    }

    private static function keys(table:Object):String {
      var names:Vector.<String> = new Vector.<String>();
      for (var key:String in table) {
        if (key in table && typeof table[key] != "undefined") names.push(key.toUpperCase());
        delete table[key];
      }
      return names.join(names.length > 1 ? ", " : null);
    }

    private static function mix(a:int, b:uint, c:Number):Number {
      switch (a % 3) {
        case 0: c = Math.max(a, b) / c;
        case 1: a = ~a & (b | 0xff00) ^ 70000; break;
        case "2": return a === b || !c ? NaN : -c;
      }
      while (a-- > 0 && b <= 4000000000) c *= a << 2;
      return c - arguments.length;
    }
  }
}
