// JSON: the grammar, each kind of value, the callbacks, and deep input.
package {
  import flash.utils.Dictionary;

  public class Json {
    public function Json() {
      parsing();
      values();
      options();
      misbehaving();
      depth();
    }

    private function parsing():void {
      var data:Object = JSON.parse(' {"a": [1, -0, 007, 2.5e3, 12345678901], "\u0416": "\\u0041\\n\\/\u0416", "0": null, "a\\"": true}');
      trace(data.a, 1 / data.a[1], escape(data["\u0416"]), data[0], data['a"'], JSON.parse('{"k": 1, "k": 2}').k);
      var wrong:Array = ["", "[1,]", "{1: 2}", '{"a" 1}', "01.", ".5", "+1", "1e", "tru", "[] []", '"open', '"\\x"', '"\\u12"',
                         '"\n"', "'a'", "[1" + String.fromCharCode(0) + "]", null];
      trace(wrong.map(function(text:String, ...rest):* {
        try {
          return JSON.parse(text);
        } catch (error:SyntaxError) {
          return error.errorID;
        }
      }));
    }

    private function values():void {
      trace(JSON.stringify([1.5, NaN, "q\"\\\t\u0001/", true, null, undefined, values, [], {}, new Array(2)]));
      trace(JSON.stringify({lost: undefined, kept: 1, gone: values}), JSON.stringify(undefined), JSON.stringify(values));
      trace(JSON.stringify([new <int>[1, 2], new <Number>[0.5], new <String>["a", null], new Dictionary()]));
      var sample:Sample = new Sample();
      sample.extra = 3;
      trace(JSON.stringify(sample), JSON.stringify({key: new Custom()}), JSON.stringify([new Custom()]));
      var shared:Array = [1];
      trace(JSON.stringify([shared, shared]));
      shared.push({back: shared});
      attempt("cycle", function():* { return JSON.stringify(shared); });
      attempt("construct", function():* { var type:Class = JSON; return new type(); });
    }

    private function options():void {
      trace(JSON.stringify([{a: [1, []]}, {}], null, 2), JSON.stringify([1], null, "0123456789abc"));
      trace(JSON.stringify({a: 1, b: {a: 2, c: 3}, 5: 4}, ["b", 5, "a", "b", {}]), JSON.stringify([1], null, -1));
      trace(JSON.stringify({a: [1, 2]}, function(key:*, value:*):* {
        return value is Number ? typeof key + key + this.length : value;
      }));
      attempt("replacer", function():* { return JSON.stringify(1, "text"); });
      var keys:Array = [];
      var revived:Object = JSON.parse('{"a": [1, 2, {"b": 3}]}', function(key:String, value:*):* {
        keys.push(key);
        return value === 2 ? undefined : value is Number ? value * 10 : value;
      });
      trace(keys, JSON.stringify(revived), 1 in revived.a);
    }

    private function misbehaving():void {
      trace(JSON.stringify([1, 2, 3], function(key:String, value:*):* {
        if (key == "0") this.length = 1;
        return value;
      }));
      attempt("vector shrinks", function():* {
        return JSON.stringify(new <int>[1, 2], function(key:String, value:*):* {
          if (key == "0") this.length = 0;
          return value;
        });
      });
      trace(JSON.stringify(JSON.parse("[1, [2], 3]", function(key:String, value:*):* {
        if (value === 1) this.length = 1;
        return value;
      })));
      attempt("throws", function():* { return JSON.stringify([{toJSON: function():* { throw new Error("no"); }}]); });
    }

    private function depth():void {
      var fine:String = repeat('[{"a":', 250) + 1 + repeat("}]", 250);
      trace(JSON.stringify(JSON.parse(fine)) == fine);
    }

    private function repeat(text:String, count:int):String {
      var result:String = text;
      while (result.length < text.length * count) result += result;
      return result.substr(0, text.length * count);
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

class Base {
  public function get computed():int { return 2; }
  public function set writeOnly(value:int):void {}
}

dynamic class Sample extends Base {
  public var field:int = 1;
  [Transient] public var skipped:int;
  private var hidden:int;
  public function method():void {}
}

class Custom {
  public function toJSON(key:String):* { return "at " + key; }
}
