// Very deep and very wide documents, and callbacks that change what is being worked on.
function attempt(what:String, action:Function):void {
  try { trace(what, action()); } catch (error:Error) { trace(what, "error", error.errorID); }
}
function repeat(text:String, count:int):String { return new Array(count + 1).join(text); }
function nested(depth:int):XML { return new XML(repeat("<a>", depth) + "end" + repeat("</a>", depth)); }
XML.prettyPrinting = false;

var tall:XML = nested(5000);
trace(tall..a.length(), tall.copy() == tall, tall.normalize().toXMLString().length);

// A node that is added as a list stays where it was too, so a tree can come to hold itself.
function endless():XML {
  var outer:XML = <a/>;
  var inner:XML = <a/>;
  outer.appendChild(inner);
  new XML("<other/>").prependChild(XMLList(inner));
  inner.appendChild(outer);
  return outer;
}
var deep:XML = endless();
attempt("print", function ():* { return deep.toXMLString().length; });
attempt("copy", function ():* { return deep.copy().length(); });
attempt("descend", function ():* { return deep..b.length(); });
attempt("compare", function ():* { return deep == deep.a[0]; });
attempt("normalize", function ():* { return deep.normalize().length(); });
attempt("undeclare", function ():* { return deep.removeNamespace("urn:none").length(); });

var attributes:Array = [];
for (var i:int = 0; i <= 10000; i++) attributes.push("a" + i + '=""');
attempt("attributes", function ():* { return new XML("<a " + attributes.join(" ") + "/>").attributes().length(); });
attempt("declarations", function ():* { return new XML(repeat('<a xmlns="u">', 1001) + repeat("</a>", 1001)).toXMLString().length; });
var many:String = attributes.slice(0, 40).join(" ");
attempt("many", function ():* { return XMLList(repeat("<a " + many + "/>", 2)).attributes().length(); });
attempt("repeated", function ():* { return XML("<a " + many + ' a3=""/>'); });
var prefixed:String = "<a " + many + ' xmlns:p="u" p:b="" q:b="" xmlns:q=';
attempt("other URI", function ():* { return XML(prefixed + '"v"/>').attributes().length(); });
attempt("same URI", function ():* { return XML(prefixed + '"u"/>'); });
var hiding:XML = XML('<a xmlns:p="u"><p:b xmlns:p="v"/><p:b/></a>');
trace(hiding.*[0].name(), hiding.*[1].name());
attempt("out of scope", function ():* { return XML('<a><b xmlns:p="v"/><p:b/></a>'); });

var root:XML = <root><a/><a/><a/></root>;
var items:XMLList = root.a;
var emptying:Object = {toString: function ():String {
  while (items.length() > 0) delete items[0];
  return "late";
}};
items[2] = emptying;
trace(root.toXMLString(), items.length());

root = <root><a/><b/><a/>x<![CDATA[y]]><a/></root>;
root.setNotification(function (...rest):void {
  root.setNotification(null);
  delete root.*;
});
root.a = "kept";
trace(root.toXMLString());
