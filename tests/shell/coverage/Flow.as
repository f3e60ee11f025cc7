// Each line to which Royale gives a debug instruction ends in the number of times that it runs.
package {
  public class Flow {
    private static var table:Array = [1, 2];  // 1
    private var count:int = 5;

    public function Flow() {
      choose(true);  // 1
      loops(3);  // 1
      pick(1);  // 1
      pick(7);  // 1
      guard(false);  // 1
      guard(true);  // 1
      early(0);  // 1
      try {  // 1
        midBlock();  // 1
      } catch (e:Error) {
        count++;  // 1
      }
      var f:Function = function():void {  // 1
        count--;  // 1
      };
      var g:Function = function():void {  // 1
        count++;  // 0
      };
      f();  // 1
    }

    private function choose(flag:Boolean):int {
      var n:int = 0;  // 1
      if (flag) {  // 1
        n = 1;  // 1
      } else {
        n = 2;  // 0
      }
      if (!flag) {  // 1
        n = 3;  // 0
      }
      if (n == 5) {  // 1
        n = 4;  // 0
      } else if (n == 1) {  // 1
        n = flag  // 1
          ? 6  // 1
          : 7;  // 0
      }
      return n;  // 1
    }

    private function loops(limit:int):void {
      for (var i:int = 0; i < limit; i++) {  // 4
        if (i == 1) {  // 3
          continue;
        }
        count++;  // 2
      }
      while (i < 0) {  // 1
        i++;  // 0
      }
      do {  // 3
        i--;  // 3
      } while (i > 0);  // 3
      for each (var n:int in table) {
        count += n;  // 2
      }
      while (true) {  // 1
        break;
      }
    }

    private function pick(n:int):String {
      var s:String;
      switch (n) {  // 2
        case 0:
          s = "zero";  // 0
          break;
        case 1:
          s = "one";  // 1
        case 2:
          s += "two";  // 1
          break;
        default:
          s = "many";  // 1
      }
      return s;  // 2
    }

    private function guard(fails:Boolean):void {
      try {
        if (fails) {
          throw new Error("x");  // 1
        }
        count++;  // 1
      } catch (e:RangeError) {
        count = 0;  // 0
      } catch (e:Error) {
        count--;  // 1
      } finally {
        count += 2;  // 2
      }
      count += 3;  // 2
    }

    private function early(n:int):int {
      if (n == 0) {  // 1
        return 1;  // 1
      }
      count++;  // 0
      return 2;  // 0
    }

    private function midBlock():void {
      var o:Object = null;  // 1
      count++;  // 1
      o.x = 1;  // 1
      count++;  // 0
    }

    public function never():void {
      count = 1;  // 0
    }
  }
}
