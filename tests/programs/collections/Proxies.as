// Proxy: which trap each operation springs, and with what name.
package {
  public class Proxies {
    public function Proxies() {
      var p:* = new Recorder();
      var ns:Namespace = new Namespace("urn:test");
      trace(p.declared, p.a, p[3], p["b"], p.ns::c, p.@d, p..e);
      p.a = 1;
      p[2] = 3;
      trace(p.f(1, 2), "yes" in p, "no" in p, delete p.g);
      for (var name:String in p) trace(name);
      for each (var value:* in p) trace(value);

      var bare:* = new Bare();
      attempt("get", function():* { return bare.a; });
      attempt("set", function():* { return bare.a = 1; });
      attempt("call", function():* { return bare.a(); });
      attempt("in", function():* { return "a" in bare; });
      attempt("delete", function():* { return delete bare.a; });
      attempt("enumerate", function():* { for (var key:* in bare) return key; });
    }

    private function attempt(label:String, action:Function):void {
      try {
        trace(label, action());
      } catch (error:Error) {
        trace(label, error.errorID);
      }
    }
  }
}

import flash.utils.Proxy;
import flash.utils.flash_proxy;

dynamic class Bare extends Proxy {}

dynamic class Recorder extends Proxy {
  public var declared:String = "own";

  override flash_proxy function getProperty(name:*):* {
    return (name is QName ? "qname:" : "text:") + (flash_proxy::isAttribute(name) ? "@" : "") + name;
  }
  override flash_proxy function setProperty(name:*, value:*):void { trace("set", name, value); }
  override flash_proxy function callProperty(name:*, ...rest):* { return name + "(" + rest + ")"; }
  override flash_proxy function hasProperty(name:*):Boolean { return name == "yes"; }
  override flash_proxy function deleteProperty(name:*):Boolean { return false; }
  override flash_proxy function getDescendants(name:*):* { return ".." + name; }
  override flash_proxy function nextNameIndex(index:int):int { return index < 4 ? index + 2 : 0; }
  override flash_proxy function nextName(index:int):String { return "name" + index; }
  override flash_proxy function nextValue(index:int):* { return index * 10; }
}
