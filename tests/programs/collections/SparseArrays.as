// Holes, and lengths far beyond the elements that exist.
package {
  public class SparseArrays {
    public function SparseArrays() {
      holes();
      filling();
      vastLengths();
    }

    private function holes():void {
      var a:Array = [0, 1, 2, 3];
      delete a[1];
      trace(1 in a, a.length, a.indexOf(undefined), keys(a), keys(a.concat()), keys(a.slice()));
      Array.prototype[1] = "inherited";
      trace(a[1], a, a.indexOf("inherited"), a.hasOwnProperty(1));
      delete Array.prototype[1];
      a[4294967295] = "no index";
      a["01"] = "nor this";
      trace(a.length, keys(a));

      var reserved:Array = new Array(5);
      reserved[2] = "x";
      trace(reserved.pop(), reserved.length);
      reserved[1] = "y";
      trace(keys(reserved.splice(2, 1)), keys(reserved));
    }

    private function filling():void {
      var down:Array = [];
      for (var i:int = 4999; i >= 0; i--) down[i] = i;
      var scattered:Array = [];
      for (i = 0; i < 5000; i++) scattered[i * 1237 % 5000] = i * 1237 % 5000;
      trace(down.length, down.join() == scattered.join(), down.pop(), scattered.shift());
    }

    private function vastLengths():void {
      var a:Array = ["first"];
      a[2000000000] = "middle";
      a[4294967293] = "last";
      trace(a.length, a.indexOf("middle"), a.lastIndexOf("first"), a.indexOf("none"), a.join(""));
      trace(a.unshift("new"), keys(a));
      attempt("too long", function():* { return a.splice(0, 0, "more"); });
      trace(a.shift(), keys(a.reverse()), keys(a.slice(1)), keys(a.splice(1, 3000000000)), keys(a));
      a.length = 2;
      trace(a, keys(a));

      a = [];
      a[5000000] = "b";
      a[7] = "c";
      a[9000000] = "a";
      trace(keys(a.sort()), a.slice(0, 3), a.length);
    }

    private function keys(a:Array):String {
      var found:Array = [];
      for (var key:String in a) found.push(key);
      return "[" + found.sort() + "]";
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
