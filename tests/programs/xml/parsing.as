// What the parser reads, what it forgives, and the number of each error.
function read(text:String):void {
  try {
    trace(new XML(text).toXMLString());
  } catch (error:TypeError) {
    trace(text, "=>", error.errorID);
  }
}
XML.prettyPrinting = false;

read('<?xml version="1.0"?><!DOCTYPE a [<!ELEMENT a ANY>]><!-- c --><a b = \'1\'> x <b/><![CDATA[ <&> ]]></a>');
read('<a t="&lt;&#65;&#x42;&#10;">&amp;&quot;&apos; & &unknown; &#; &#x10000; &&amp;</a>');
read('<1:2 xmlns:1="urn:no-name"/>');
read('<a$ 9="x"></a$ stray="1">');
read('<p:a xmlns:p="urn:p" xmlns="urn:d" p:x="1" x="2"><b xmlns:p="urn:q"><p:c/></b><p:d/></p:a>');
read("just text");
read("");

for each (var bad:String in ["<p:a/>", "<:a/>", '<a xmlns:="u"/>', "<a><b></a>", "<a>", "<a/><b/>", "<a/>text", "</a>",
                             "<", "<>", "<a b>", "<a b=1/>", "<a", "<![CDATA[", "<?xml ", "<!DOCTYPE <>", "<!-- ",
                             '<a b="', '<a b="<"/>', "<?pi", '<a b="1" b="2"/>',
                             '<a xmlns:p="u" xmlns:q="u" p:b="1" q:b="2"/>', '<p:a xmlns:p="u"></a>']) {
  read(bad);
}

var mixed:String = "<a> <!--note--> <?go fast?> b </a>";
read(mixed);
XML.setSettings({ignoreComments: false, ignoreProcessingInstructions: false, ignoreWhitespace: false, prettyIndent: "9"});
read(mixed);
for each (var child:XML in new XML(mixed).children()) trace(child.nodeKind(), child.name(), child.childIndex());
trace(XML.settings().prettyIndent, XML.settings().ignoreComments, XML.defaultSettings().ignoreComments);

XML.setSettings();
trace(new XML("<a><b>1</b>text<c><d/></c></a>"));
XML.prettyIndent = 5;
trace(new XMLList("<a><b/></a>between<c/>"));
