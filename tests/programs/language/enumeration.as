// `for in`, `for each`, `in` and `delete`. Flash promises no order, so the keys are sorted.
dynamic class Partly {
  public var declared:int = 1;
}

function keys(object:*):String {
  var found:Array = [];
  for (var key:* in object) found.push(key + ":" + typeof key);
  return "[" + found.sort() + "]";
}

var partly:Partly = new Partly();
partly.added = 2;
Partly.prototype.inherited = 3;
trace(keys(partly), keys({b: 1, a: 2, 5: 3}), keys(["x", "y"]), keys(null), keys(undefined), keys(7), keys("text"));
trace("declared" in partly, "inherited" in partly, "missing" in partly, 1 in ["x", "y"], "length" in "text");
trace(delete partly.added, delete partly["declared"], delete partly.inherited, keys(partly));

var Heir:Function = function ():* {};
Heir.prototype = ["x", "y"];
trace(keys(new Heir()), new Heir().length, keys({268435455: 1, 268435456: 2}));

var sum:int = 0;
for each (var value:int in {a: 1.5, b: "2", c: null}) sum += value;
trace(sum);

var shrinking:Object = {a: 1, b: 2, c: 3};
var visits:int = 0;
for (var name:String in shrinking) {
  visits++;
  for (var other:String in shrinking) delete shrinking[other];
}
trace(visits, keys(shrinking));

function label(value:*):String {
  var path:String = "";
  switch (value) {
    case 1: path += "one ";
    case "1": path += "text "; break;
    default: path += "default ";
    case null: path += "null ";
  }
  return path + "end";
}
trace(label(1), "|", label("1"), "|", label(undefined), "|", label(null));
