// The form in which a Proxy gets a name, by each way of reaching a property.
import flash.utils.Proxy;
import flash.utils.flash_proxy;

dynamic class Spy extends Proxy {
  public static var heard:Array = [];
  private function note(trap:String, name:*):void { heard.push(trap + (name is QName ? " QName " : " text ") + name); }

  override flash_proxy function hasProperty(name:*):Boolean { note("has", name); return name == "inner"; }
  override flash_proxy function getProperty(name:*):* { note("get", name); return name == "length" ? 1 : undefined; }
  override flash_proxy function setProperty(name:*, value:*):void { note("set", name); }
  override flash_proxy function deleteProperty(name:*):Boolean { note("delete", name); return true; }
  override flash_proxy function nextNameIndex(index:int):int { return index == 0 ? 1 : 0; }
  override flash_proxy function nextName(index:int):String { return "key"; }
}

function show(way:String, action:Function):void {
  Spy.heard = [];
  var result:* = action(new Spy());
  trace(way + ":", Spy.heard.join(", "), "=>", result);
}

show("in", function (p:*):* { return ["a" in p, 1 in p, new QName("b") in p, p.hasOwnProperty("c")]; });
show("with", function (p:*):* { with (p) { inner = inner; } });
show("JSON", function (p:*):* { return JSON.stringify(p); });
show("JSON with a list", function (p:*):* { return JSON.stringify(p, ["key"]); });
show("pop", function (p:*):* { return Array.prototype[new QName("", "pop")].call(p); });
show("sortOn", function (p:*):* { new Array(p, new Spy()).sortOn("a"); });
show("numbers", function (p:*):* { p[-1] = p[1.5]; p[2] = p["2"]; return delete p[3]; });
