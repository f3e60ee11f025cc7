// RegExp, Flash's dialect of patterns, and the String methods that take one.
package {
  public class RegExps {
    public function RegExps() {
      construction();
      lastIndex();
      dialect();
      widths();
      stringMethods();
      callbacks();
      manyPatterns();
    }

    private function construction():void {
      var all:RegExp = new RegExp("a/", "xsmig?");
      trace(all, all.source, all.global, all.ignoreCase, all.multiline, all.dotall, all.extended);
      trace(new RegExp(), new RegExp(null), new RegExp(all), RegExp(all) == all, RegExp.prototype, new RegExp("/a/gi"));
      attempt("flags twice", function():* { return new RegExp(all, "g"); });
      var callable:* = /b+/;
      trace(callable("abbc"), typeof callable, /null/.test(null));
      attempt("receiver", function():* { return RegExp.prototype.toString.call("a"); });
      var named:Object = /(?P<word>[a-z]+)(?P<mark>!)?/.exec("12 ab");
      trace(named.word, "[" + named.mark + "]", named[2], named.index, named.input, named.length);
    }

    private function lastIndex():void {
      var digit:RegExp = /\d/g;
      for (var i:int = 0; i < 4; i++) trace(digit.exec("1a2"), digit.lastIndex);
      for each (var start:int in [-1, 2, 9]) {
        digit.lastIndex = start;
        trace(start, digit.test("1a2"), digit.lastIndex);
      }
    }

    private function dialect():void {
      show("(z)((a+)?(b+)?(c))*", "zaacbbbcac");
      show("(?:(a)|(b))*", "ba");
      show("(a)?\\1b", "b");
      show("[^]+", "a\nb");
      show(".+", "\r\na\u2028b");
      show("^b$", "a\rb\rc", "m");
      show("a b # comment [\n c", "abc", "x");
      show("[\\w-.]+", "a-b.c");
      show("[+-\\d]+", ",-1");
      show("[[:upper:]\\s]+", "aB C");
      show("\\s+", "\u000b\u00a0\u3000");
      show("[\\S]+", " \u000b\u00a0");
      show("\\y\\Q(.\\E[\\B]a{,2}", "y(.Ba{,2}");
      show("(?<=a)b", "bab");
      show("(unclosed", "(unclosed");
    }

    private function widths():void {
      show("\u00e9+", "caf\u00e9");
      show("\u00e9+", "\u0416\u00e9");
      show("[\u0416a]+", "baa");
      show("\u00e9a", "\u00c9A\u00e9A", "i");
      show("\u00e9a", "\u00c9A\u00e9A");
      show("[\u0430-\u044f]+", "a\u0416\u0436", "i");
      show("\\xc9\\w", "\u00e9\u00e9\u00e9a", "i");
      var face:String = String.fromCharCode(0xd83d, 0xde00);
      trace(("a" + face + "b").match(/./g).length, (face + face).split(new RegExp("")).length);
      trace(escape((face + "a").replace(/x*/g, "-")));
    }

    private function stringMethods():void {
      trace("a1b22".match(/\d+/g), "ab".match(/\d/g).length, "ab".match(/\d/), "a.b".match("[.]").index);
      trace("abc".search(/c/g), "abc".search("b+"), "abc".search(/x/));
      trace("a1b2c".split(/\d/).join("|"), "a1b".split(/(\d)(x)?/).join("|"), "a1b2c".split(/\d/, 2).join("|"),
            "abc".split(/x*/).join("|"));
      trace("abc".replace(/(b)(x)?/, "[$$ $& $` $' $1 $2 $3 $0 $10 $]"), "abc".replace(/x*/g, "-"));
      trace("abcdefghijk".replace(/(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)/, "$11$10$12"), "aaa".replace(/a/, ""));
    }

    private function callbacks():void {
      trace("a1b2".replace(/(\d)(x)?/g, function(...args):String { return "<" + args.join(" ") + ">"; }));
      var letter:RegExp = /[a-z]/g;
      trace("a-b".replace(letter, function(found:String, ...rest):String {
        letter.lastIndex = 99;
        return "xyz".replace(letter, found) + /(1)(2)(3)(4)/.exec("1234").length;
      }));
      attempt("throws", function():* {
        return "a".replace(/a/, function():* { throw new Error("from the callback"); });
      });
      var endless:Function = function():String { return "a".replace(/a/, endless); };
      attempt("recurses", endless);
    }

    // More than the cache holds, while the first is still in use.
    private function manyPatterns():void {
      var first:RegExp = new RegExp("^first$");
      var matched:int = first.test("first") ? 1 : 0;
      for (var i:int = 0; i < 3000; i++) {
        if (new RegExp("^n" + i + "$").test("n" + i)) matched++;
      }
      trace(matched, first.test("first"));
    }

    private function show(pattern:String, subject:String, flags:String = ""):void {
      var found:Array = new RegExp(pattern, flags).exec(subject);
      trace(found ? found.map(function(group:*, ...rest):* { return group === undefined ? "-" : escape(group); }) : null);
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
