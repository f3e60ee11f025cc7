// String's methods, other than those that take a RegExp, on narrow and wide text.
package {
  public class Strings {
    public function Strings() {
      positions("abcabc");
      positions("a\u0431ca\u0431c");
      letterCase();
      pieces();
      prototypes();
    }

    private function positions(text:String):void {
      var part:String = text.substr(1, 2);
      for each (var at:Number in [NaN, -Infinity, -7, -2, -0.5, 0, 2.9, 5, 6, Infinity]) {
        trace(at, [text.charAt(at), text.charCodeAt(at), text.indexOf(part, at), text.lastIndexOf(part, at),
                   text.indexOf("", at), text.lastIndexOf("", at), text.slice(at), text.slice(1, at),
                   text.substring(4, at), text.substr(at, 2), text.substr(1, at)].join("|"));
      }
      trace(text.indexOf(null), text.indexOf("\u0432"), text.indexOf("ca"), text.lastIndexOf(text + "!"));
    }

    private function letterCase():void {
      trace("Hello, World 1".toUpperCase(), "Hello, World 1".toLocaleLowerCase());
      for each (var letter:String in "\u00e9 \u00ff \u00df \u00b5 \u0130 \u01c5 \u03c2 \u0416 \u10a0 \u2c00".split(" ")) {
        trace(escape(letter), escape(letter.toUpperCase()), escape(letter.toLowerCase()));
      }
    }

    private function pieces():void {
      trace("a,b,,c,".split(",").join("|"), "a--b--c".split("--", 2).join("|"), "abc".split("").join("|"));
      trace("".split(",").length, "abc".split("b", 0).length, "1undefined2".split().join("|"));
      trace("a.b.c".replace(".", "$&"), "abc".replace("", "-"), "abc".replace("x", "-"), "abc".replace("b", null));
      trace("abc".replace("b", function(...args):String { return "[" + args + "]"; }));
      trace("a".concat(1, null, [2, 3]), escape(String.fromCharCode(72, 65536 + 105, 0x416, -1)), String.fromCharCode());
      trace("a".localeCompare("d"), "abc".localeCompare("a"), "".localeCompare("a"), "null".localeCompare(null));
    }

    private function prototypes():void {
      var methods:Object = String.prototype;
      trace(methods.charAt.call(12345, 2), methods.toUpperCase.call([true, null]), methods.toString().length);
      trace(methods.slice.length, methods.concat.length, String.length, String["fromCharCode"](65, 66));
      trace(new String(1.5) is String, new String().length, String(undefined));
      attempt("receiver", function():* { return methods.valueOf.call(1); });
    }

    private function attempt(label:String, action:Function):void {
      try {
        trace(label + ":", action());
      } catch (error:Error) {
        trace(label + ":", error);
      }
    }
  }
}
