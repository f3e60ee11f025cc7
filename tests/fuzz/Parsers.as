package {
  import flash.net.registerClassAlias;
  import flash.utils.ByteArray;
  import flash.utils.Dictionary;
  import flash.xml.XMLDocument;
  import flash.xml.XMLNode;

  // Each parser may refuse its input with an Error. What it accepts is written out again.
  public class Parsers {
    public static function json(text:String):void {
      try {
        var written:String = JSON.stringify(JSON.parse(text, text.length % 2 ? null : keep), null, text.length % 3);
      } catch (refusal:Error) {
        return;
      }
      JSON.parse(written);
    }

    public static function xml(text:String):void {
      XML.ignoreComments = XML.ignoreProcessingInstructions = text.length % 2;
      XML.ignoreWhitespace = XML.prettyPrinting = text.length % 3;
      try {
        var list:XMLList = new XMLList(text);
      } catch (refusal:Error) {
        return;
      }
      if (list.copy().length() != list.length()) throw new Error("a copy has another length");
      list.toXMLString();
      for each (var node:XML in list.descendants()) node.inScopeNamespaces();
      list.normalize().toString();
    }

    public static function xmlDocument(text:String):void {
      var document:XMLDocument = new XMLDocument();
      document.ignoreWhite = text.length % 2 == 0;
      try {
        document.parseXML(text);
      } catch (refusal:Error) {
        return;
      }
      if (document.cloneNode(true).childNodes.length != document.childNodes.length) throw new Error("a copy differs");
      document.toString();
      for each (var node:XMLNode in document.childNodes) node.getNamespaceForPrefix(node.prefix);
    }

    // The first line is the pattern, and all of the text the subject. It is kept short, since backtracking is slow.
    public static function regExp(text:String):void {
      var pattern:RegExp = new RegExp(text.split("\n")[0], ["", "i", "gm", "sx"][text.length % 4]);
      try {
        for each (var subject:String in [text.substr(-12), "a\u0416" + text.substr(-6)]) {
          var found:Object = pattern.exec(subject);
          if (found && found.index > subject.length) throw "a match lies outside its subject";
          subject.replace(pattern, "$1$&").split(pattern);
        }
      } catch (limit:Error) {
        if (limit.message.indexOf("limit of avm2") < 0) throw limit;
      }
    }

    // The first byte chooses the version.
    public static function amf(bytes:ByteArray):void {
      registerAliases();
      var written:ByteArray = new ByteArray();
      try {
        written.objectEncoding = bytes.objectEncoding = bytes.readByte() & 1 ? 3 : 0;
        written.writeObject(bytes.readObject());
      } catch (refusal:Error) {
        return;
      }
    }

    // Null past the last.
    public static function amfSample(index:int):ByteArray {
      registerAliases();
      var keys:Dictionary = new Dictionary();
      var shared:Object = {text: "text", again: "text"};
      keys[shared] = shared;
      var mixed:Array = [1, 2];
      mixed.name = mixed;
      var content:ByteArray = new ByteArray();
      content.writeUTF("bytes");
      var samples:Array = [
        [undefined, null, true, -1, 300000000, 0.5, "\u20ac", new Date(0)], [shared, shared], keys, mixed,
        [content, content], <a b="c">d</a>, [new Plain(), new Plain()], new External(), new <int>[1, -2], new <uint>[3],
        new <Number>[0.5], new <Plain>[new Plain()], new <*>["a", shared]
      ];
      if (index >= 2 * samples.length) return null;
      var bytes:ByteArray = new ByteArray();
      bytes.writeByte(bytes.objectEncoding = index & 1 ? 3 : 0);
      bytes.writeObject(samples[index >> 1]);
      return bytes;
    }

    private static function registerAliases():void {
      registerClassAlias("P", Plain);
      registerClassAlias("E", External);
    }

    private static function keep(key:String, value:*):* {
      return value;
    }
  }
}

import flash.utils.IDataInput;
import flash.utils.IDataOutput;
import flash.utils.IExternalizable;

dynamic class Plain {
  public var count:int = 7;
  public var next:Plain;
  public var numbers:Vector.<Number>;
}

class External implements IExternalizable {
  private var content:* = [1, "two"];

  public function readExternal(input:IDataInput):void {
    content = input.readObject();
  }

  public function writeExternal(output:IDataOutput):void {
    output.writeObject(content);
  }
}
