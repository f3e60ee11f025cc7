// Number, int and uint: writing them, reading them, and their prototypes.
package {
  public class Numbers {
    public function Numbers() {
      writing();
      rounding();
      reading();
      integers();
      classes();
    }

    private function writing():void {
      var two:Number = 2;
      trace(0.1 + two / 10, -0 * two, two / 0, -two / 0, NaN, Math.pow(two, 53), Math.pow(two, 69), Math.pow(two, 70));
      trace(0.000001, 0.0000001, 123456789.125, Math.pow(two, 50) + 0.25, Number.MAX_VALUE, Number.MIN_VALUE);
      trace((255.9).toString(16), (-255).toString(2), (-0.5).toString(3), uint.MAX_VALUE.toString(36), NaN.toString(99));
      trace(Math.pow(two, 70).toString(16), int.MIN_VALUE.toString(10));
      attempt("radix", function():* { return two.toString(37); });
    }

    private function rounding():void {
      for each (var n:Number in [0, 0.06, 0.15, 0.5, 0.999, 1.005, 2.5, -1.45, 99.96, 999999, 1e21, 1.25e-7, NaN]) {
        trace(n, "|", n.toFixed(), n.toFixed(1), n.toFixed(2), "|", n.toPrecision(1), n.toPrecision(3), "|",
              n.toExponential(), n.toExponential(2));
      }
      trace((0.1).toFixed(20), (0.1).toPrecision(21), (0.1).toExponential(20), (12.5).toPrecision(undefined));
      attempt("toFixed", function():* { return (1).toFixed(21); });
      attempt("toPrecision", function():* { return (1).toPrecision(0); });
      attempt("toExponential", function():* { return NaN.toExponential(-1); });
    }

    private function reading():void {
      var texts:Array = ["", " \t", "12", " -1.5e2 ", "+.5", "5.", "1e", "1e-", "1e3x", "0x1F", "-0x1f", "0x", "010", "1 2",
                         "Infinity", "-Infinity", "Infinityx", "1.2.3", "1e400", "1e-400", "100e-100", "\u20037\u3000",
                         "123456789012345678901234567890", "0.1234567890123456789", "4.9e-324"];
      for each (var text:String in texts) trace(escape(text), Number(text), parseFloat(text), parseInt(text));
      trace(1 / Number("-0"), Number("7" + String.fromCharCode(0) + "x"), parseInt(null), parseFloat(null), parseInt());
    }

    private function integers():void {
      trace(parseInt("z", 36), parseInt("0x10", 16), parseInt("0x10", 10), parseInt("102", 2), parseInt("1", 1));
      // Ties go to the even neighbour, unless a later bit breaks them.
      var base:Number = Math.pow(2, 53);
      trace(parseInt("20000000000001", 16) - base, parseInt("20000000000003", 16) - base,
            parseInt("1000000000000081", 16) / 128 - base);
    }

    private function classes():void {
      for each (var type:* in [Number, int, uint]) {
        trace(type, type(), new type("-3.7"), type.length, type.MAX_VALUE, type.prototype.valueOf(),
              type.prototype.toString(), type.prototype.toFixed.call("2.55", 1), type.prototype.toString.call(10, 2));
        attempt("receiver", function():* { return type.prototype.toString.call("1"); });
        attempt("fraction", function():* { return type.prototype.valueOf.call(-1.5); });
      }
      var number:* = Number;
      trace(number.PI == Math.PI, number.max(1, 3, 2), number.sqrt(16));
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
