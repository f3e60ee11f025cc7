// Namespaces in trees: selection, declarations, printing and the default namespace.
XML.prettyPrinting = false;
function list(namespaces:Array):String {
  return namespaces.map(function (ns:*, ...rest):String { return ns.prefix + "=" + ns.uri; }).join(" ");
}

var feed:XML = <feed xmlns="urn:feed" xmlns:m="urn:media"><entry m:kind="song" kind="plain"><m:title>One</m:title></entry></feed>;
var atom:Namespace = new Namespace("urn:feed");
var media:Namespace = feed.namespace("m");
var entry:XML = feed.atom::entry[0];
trace(feed.entry.length(), entry.media::title, entry.@media::kind, entry.@kind, entry.@*::kind.length());
trace(feed..media::*.length(), feed..*::title, entry[new QName(media, "title")].name(), feed.namespace("none"));
trace(list(entry.inScopeNamespaces()), "|", list(feed.namespaceDeclarations()), "|", list(entry.namespaceDeclarations()));
trace(entry.toXMLString());

var extra:Namespace = new Namespace("x", "urn:extra");
var unnamed:Namespace = new Namespace("urn:unnamed");
entry.extra::rating = 5;
entry.@unnamed::seen = true;
trace(feed.toXMLString());

var note:XML = <note><line/></note>;
note.addNamespace(media);
trace(note.toXMLString());
note.removeNamespace(media);
note.setNamespace(extra);
note.line.setName(new QName(unnamed, "row"));
trace(note.toXMLString(), note.name(), note.namespace().prefix);

function inDefaultNamespace():void {
  default xml namespace = "urn:made";
  var made:XML = <made><part/></made>;
  made.added = 1;
  trace(made.toXMLString(), made.added.name(), made.part.length(), new QName("q"));
}
inDefaultNamespace();
trace(<after/>.name(), new QName("q"));
