// Namespace, QName and isXMLName.
function attempt(action:Function):String {
  try { return String(action()); } catch (error:Error) { return error.name + " " + error.errorID; }
  return null;
}
function parts(ns:*):String { return ns.prefix + " -> " + ns.uri; }

var shop:Namespace = new Namespace("s", "urn:shop");
trace(parts(new Namespace()), "|", parts(new Namespace("urn:a")), "|", parts(shop), "|", parts(new Namespace(shop)));
trace(parts(new Namespace("not a name", "urn:a")), "|", parts(new Namespace(new QName(shop, "item"))));
trace(attempt(function ():* { return new Namespace("p", ""); }));
trace(Namespace(shop) === shop, new Namespace(shop) === shop, shop == new Namespace("urn:shop"));
trace(shop.toString(), shop.valueOf(), typeof shop, "[" + Namespace.prototype.toString() + "]");
for (var key:String in shop) trace(key, shop[key]);

var item:QName = new QName(shop, "item");
trace(item, item.uri, item.localName, QName(item) === item, item == new QName("urn:shop", "item"));
trace(new QName("*"), new QName(null, "a"), new QName(shop, "*"), new QName("", item), "[" + new QName() + "]");
trace(attempt(function ():* { return QName.prototype.toString.call({}); }));

for each (var name:* in ["a", "_a.b-1", "1a", "a:b", "a b", "", null, undefined, true, item.localName,
                         "\u00e9t\u00e9", "\u4e2d\u6587", "a\u00b7", "\u00b7a", "\u00d7", "\u0132"]) {
  trace(escape(name), isXMLName(name));
}
