// Boolean, and the global tests of numbers.
function attempt(action:Function):void {
  try {
    trace(action());
  } catch (e:Error) {
    trace(e.name, e.errorID);
  }
}

var maker:* = Boolean;
trace(maker(), new maker(), typeof new maker(1));
trace([0, -0, NaN, "", null, undefined, 0.1, "0", "false", [], {}].map(function (value:*, ...others):* { return maker(value); }));
trace(true.toString(), false.valueOf(), Boolean.prototype.toString(), Boolean.prototype.valueOf());
trace(Boolean.prototype.toString.call(true), Boolean.prototype.valueOf.call(true));
attempt(function ():* { return Boolean.prototype.toString.call(1); });
attempt(function ():* { return Boolean.prototype.valueOf.call({}); });

var values:Array = [undefined, null, "", "1x", " 2 ", Infinity, -Infinity, NaN];
for each (var value:* in values) trace(isNaN(value), isFinite(value));
trace(isNaN(), isFinite(), AS3);
trace();
trace("one\rtwo", null, undefined);
