// Dictionary: keys by identity, growth and removal, and weak keys.
package {
  import flash.system.System;
  import flash.utils.Dictionary;

  public class Dictionaries {
    public function Dictionaries() {
      identity();
      growing();
      weakKeys();
    }

    private function identity():void {
      var d:Dictionary = new Dictionary();
      var a:Array = [1];
      d[a] = "array";
      d[1] = "number";
      d[null] = "null";
      d[identity] = "method";
      trace(d[a], d[[1]], d["1"], d["null"], d[identity], d[growing], a in d, count(d));
      trace(delete d[a], a in d, d[a], count(d));
    }

    private function growing():void {
      var d:Dictionary = new Dictionary();
      var keys:Array = [];
      for (var i:int = 0; i < 2000; i++) {
        d[keys[i] = {}] = i;
        if (i % 2 == 1) delete d[keys[i - 1]];
      }
      var sum:int = 0;
      for each (var value:int in d) sum += value;
      trace(count(d), sum, d[keys[0]], d[keys[1999]]);
      for (var key:* in d) delete d[key];
      trace(count(d));
    }

    // The collector is conservative, so a few dead keys may stay.
    private function weakKeys():void {
      var weak:Dictionary = new Dictionary(true);
      var strong:Dictionary = new Dictionary();
      var kept:Object = {};
      weak[kept] = "kept";
      weak[weakKeys] = "method";
      for (var i:int = 0; i < 1000; i++) {
        weak[{}] = i;
        strong[{}] = i;
      }
      System.gc();
      trace(count(weak) < 500, count(strong), weak[kept], weak[weakKeys]);
    }

    private function count(d:Dictionary):int {
      var n:int = 0;
      for (var key:* in d) n++;
      return n;
    }
  }
}
