// Selecting, filtering, comparing and converting.
var shop:XML =
  <shop open="yes">
    <item id="1"><name>Tea</name><price>4</price></item>
    <item id="2"><name>Jam</name><price>6.5</price><note>new <b>recipe</b></note></item>
    <length>3</length>
  </shop>;

trace(shop.item.length(), shop.length, shop.item[1].name, shop.item[2], shop.missing.length(), shop[0] === shop);
trace(shop.item.@id, shop["@open"], shop.attribute("open"), shop.item.attributes().length(), shop..@*.length());
trace(shop..name.text(), shop.descendants().length(), shop.*.length(), shop.elements("item").length());
trace(shop.item.(price > 5).name, shop.item.(@id == 1).price * 2, shop.item.(hasOwnProperty("note")).@id);
trace(shop.child(2), shop.item.child(0).length(), shop.item.parent() === shop, shop..name.parent(), shop.parent());
trace(shop..note.hasComplexContent(), shop..b.hasSimpleContent(), shop..b.childIndex(), shop.@open.nodeKind());
trace("item" in shop, "@open" in shop, "price" in shop, 1 in shop.item, 2 in shop.item);
trace(shop.item[0].name.toUpperCase(), shop.item.propertyIsEnumerable(1), typeof shop.item);
for (var index:* in shop.item) trace(typeof index, index, shop.item[index].name);

trace(XML('<a x="1" y="2"><b/></a>') == XML('<a y="2" x="1"><b/></a>'), XML("<a><b/></a>") == XML("<a><c/></a>"));
trace(XML("<a>1</a>") == 1, XML("<a>1</a>") == "1", XML("<a>1</a>") == XML("1"), XML("<a>1</a>") == {});
trace(shop.missing == undefined, shop.missing == "", shop.copy() == shop, shop.copy() === shop);
trace(shop.item.contains(shop.item[1].copy()), shop.contains(shop.item[0]), shop.item == shop.item.copy());
trace((shop.item[0].name + shop.length).toXMLString());

var raw:String = " a < \"b\"\n";
var made:XML = <made quote={raw}>{raw}{shop..b}</made>;
trace(made.toXMLString());
trace(JSON.stringify([shop, shop.item]));

for each (var misuse:Function in [function ():* { return shop.item.name(); },
                                  function ():* { return shop.nothing(); },
                                  function ():* { return shop.child(null); },
                                  function ():* { return XML(shop.item); },
                                  function ():* { return XML.prototype.copy.call(shop.item); }]) {
  try { misuse(); } catch (error:TypeError) { trace(error.errorID); }
}
