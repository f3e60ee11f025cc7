// Very deep and very wide documents, and callbacks that change what is being worked on.
function attempt(what:String, action:Function):void {
  try { trace(what, action()); } catch (error:Error) { trace(what, "error", error.errorID); }
}
function repeat(text:String, count:int):String { return new Array(count + 1).join(text); }
function nested(depth:int):XML { return new XML(repeat("<a>", depth) + "end" + repeat("</a>", depth)); }
XML.prettyPrinting = false;

var modest:XML = nested(1000);
trace(modest..a.length(), modest.copy() == modest, modest.normalize().toXMLString().length);

// Reading has no limit of depth. What has to descend runs out of stack, as an error that can be caught.
var deep:XML = nested(300000);
trace(deep.a.a.a.length());
attempt("print", function ():* { return deep.toXMLString().length; });
attempt("copy", function ():* { return deep.copy().length(); });
attempt("descend", function ():* { return deep..b.length(); });
attempt("compare", function ():* { return deep == deep.a[0]; });
attempt("normalize", function ():* { return deep.normalize().length(); });
attempt("undeclare", function ():* { return deep.removeNamespace("urn:none").length(); });

var attributes:Array = [];
for (var i:int = 0; i <= 10000; i++) attributes.push("a" + i + '=""');
attempt("attributes", function ():* { return new XML("<a " + attributes.join(" ") + "/>").length(); });
attempt("declarations", function ():* { return new XML(repeat('<a xmlns="u">', 10001)).length(); });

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
