// Lists share their storage, and a wide element has an index. Neither may show.
function fill(parent:XML, names:String):XML {
  for (var i:int = 0; i < 40; i++) {
    parent.appendChild(new XML("<" + names.charAt(i % names.length) + " n='" + i + "'/>"));
    parent.@["k" + i] = i;
  }
  return parent;
}
var tree:XML = fill(new XML("<tree/>"), "ab");
var other:Namespace = new Namespace("p", "urn:other");

// It searches often enough that the next change meets an index.
function show(what:String):void {
  for (var i:int = 0; i < 20; i++) var counts:Array = [tree.a.length(), tree.b.length(), tree.*.length(), tree.@k1];
  trace(what, counts, tree.a[0].@n, tree.a[tree.a.length() - 1].@n, tree.hasOwnProperty("c"));
}

show("at first");
var before:XMLList = tree.a;
tree.a[tree.a.length()] = new XML("<a n='new'/>");
show("appended");
delete tree.a[0];
show("first gone");
delete tree.*[tree.*.length() - 1];
show("last gone");
tree.prependChild(new XML("<a n='front'/>"));
show("prepended");
tree.a[0].setLocalName("c");
show("renamed");
tree.a[0].setNamespace(other);
show("moved to a namespace");
tree.b = "only";
show("assigned");
delete tree.@k1;
show("attribute gone");
tree.@k1 = "back";
show("attribute back");
trace(before.length(), before[0].@n, before[19].@n);

var stem:XMLList = new XMLList("<a>1</a>") + new XML("<a>2</a>");
var left:XMLList = stem + new XML("<a>3</a>");
var right:XMLList = stem + new XML("<a>4</a>");
var longer:XMLList = left + new XML("<a>5</a>");
longer[0] = new XML("<a>6</a>");
delete left[2];
left += new XML("<a>7</a>");
trace(stem.text(), left.text(), right.text(), longer.text());

var declaring:XML = new XML("<a/>");
for (var i:int = 0; i < 50; i++) declaring.addNamespace(new Namespace("p" + i % 40, "urn:" + i));
trace(declaring.inScopeNamespaces().length, declaring.namespace("p0"), XML(declaring.toXMLString()).namespace("p9"));
