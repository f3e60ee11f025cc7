// Assignment, deletion and the methods that change a tree, with the notifications that they send.
XML.prettyPrinting = false;
var root:XML = <root/>;
function show(step:String):void { trace(step + ":", root.toXMLString()); }

root.a.b.c = 1;                           show("a path is made");
root.item = "x"; root.item[1] = "y";      show("a list grows");
root.item += <item>z</item>;              show("+=");
root.@ids = root.item;                    show("a list as an attribute");
root.item[1] = new XMLList("<p/><q/>");   show("an item becomes two");
root.item = "only";                       show("many become one");
delete root.a; delete root.@ids;          show("delete");
root.insertChildAfter(root.p, <after/>);
root.insertChildBefore(null, <last/>);
root.prependChild("<text>");              show("insert");
root.appendChild("tail");                 show("text after an element");
root.appendChild(root.p[0]);              show("a child moves");
root.replace("last", <end/>);
root.replace(0, "head");                  show("replace");
delete root.*[1];                         show("delete by index");
root.setChildren(new XMLList("a<![CDATA[b]]><c/>"));
root.c.appendChild(" ");
root.normalize();                         show("normalize, " + root.*.length() + " children");
root.c.setName("d");
root.setLocalName("top");                 show("rename");

root = <root><a/><a/></root>;
for each (var misuse:Function in [function ():void { root[0] = 1; },
                                  function ():void { root.a.b = 1; },
                                  function ():void { root.a[0].appendChild(root); },
                                  function ():void { root.prependChild(root); },
                                  function ():void { root.setName("not a name"); }]) {
  try { misuse(); } catch (error:TypeError) { trace(error.errorID); }
}

root = <root><a>1</a></root>;
root.setNotification(function (current:XML, change:String, target:XML, value:*, detail:*):void {
  trace(change, target.nodeKind(), value is XML ? value.toXMLString() : value, detail);
});
root.@k = 1; root.@k = 2; delete root.@k;
root.a = 2; root.b = <b/>; delete root.a;
root.b.setLocalName("c");
