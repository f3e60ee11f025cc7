// AMF3's bytes for builtins that are no plain data. They are those that avmshell writes.
import flash.net.registerClassAlias;
import flash.utils.ByteArray;

class Numbered extends Error {
  public var z:int = 1;
}

function show(what:String, value:*):void {
  var bytes:ByteArray = new ByteArray();
  bytes.writeObject(value);
  var text:String = "";
  for (var i:int = 0; i < bytes.length; i++) text += (256 + bytes[i]).toString(16).substr(1);
  trace(what, text);
}

show("Error", new TypeError("m"));
show("its subclass", new Numbered());
show("RegExp", /a/g);
show("XMLList", new XMLList("<a/><b/>"));
show("QName", new QName("u", "l"));
show("NaN", [NaN, new <Number>[NaN], new Date(NaN)]);
show("classes again", [new Numbered(), /a/, {}, /b/, new Numbered(), {}]);
registerClassAlias("O", Object);
show("Vector.<*>", new <*>[1]);
