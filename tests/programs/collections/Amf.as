// writeObject and readObject: the bytes, round trips, classes, and input that is damaged, huge or deep.
package {
  import flash.net.ObjectEncoding;
  import flash.net.getClassByAlias;
  import flash.net.registerClassAlias;
  import flash.utils.ByteArray;
  import flash.utils.Dictionary;

  public class Amf {
    public function Amf() {
      values();
      references();
      classes();
      badInput();
      version0();
    }

    private function values():void {
      var named:Array = [1, 2];
      named.x = true;
      var samples:Array = [undefined, null, false, 127, 128, 16384, 2097152, -1, 268435456, 0.5, "é", named];
      samples.push(unhex("0102"), new <int>[-1], new <uint>[1], new <Number>[1], new <String>["a"], <a b="c"/>);
      for each (var value:* in samples) trace(hex(encode(value)), encode(value).readObject());
      trace(hex(encode(new Date(1000))), encode(new Date(1000)).readObject().time, hex(encode({f: values})));
    }

    private function references():void {
      var node:Object = {};
      node.self = node;
      var d:Dictionary = new Dictionary();
      d[node] = "self";
      var bytes:ByteArray = encode([node, d, "self"]);
      var copy:Array = bytes.readObject();
      trace(hex(bytes), copy[0].self == copy[0], copy[1][copy[0]], copy[2]);
    }

    private function classes():void {
      trace(hex(encode(new Plain())), encode(new Plain()).readObject() is Plain);
      registerClassAlias("plain", Plain);
      trace(hex(encode([new Plain(), new Plain()])), encode(new Plain()).readObject() is getClassByAlias("plain"));
      attempt("no alias", function():* { return encode(new External()); });
      registerClassAlias("external", External);
      var external:External = new External();
      external.content = ["external"];
      trace(hex(encode(external)), encode(external).readObject().content);

      ObjectEncoding.dynamicPropertyWriter = new Renamer();
      trace(encode({a: 1}).readObject().renamed);
      ObjectEncoding.dynamicPropertyWriter = null;
    }

    private function badInput():void {
      var inputs:Array = ["", "12", "0602", "0900", "0a05", "06ffffffff", "09ffffffff01", "0cffffffff", "0dffffffff00"];
      inputs.push("10ffffffff0001", "11ffffffff00", "0afffffff301", "0a070378", "11030004010401");
      for each (var input:String in inputs) attempt(input, function():* { return unhex(input).readObject(); });

      var deep:ByteArray = unhex("090301");
      while (deep.length < 3000000) {
        deep.position = deep.length;
        deep.writeBytes(deep);
      }
      deep.position = 0;
      attempt("deep input", function():* { return deep.readObject(); });
      var chain:Array = [];
      for (var i:int = 0; i < 200000; i++) chain = [chain];
      attempt("deep value", function():* { return encode(chain); });
    }

    private function version0():void {
      for each (var value:* in [1, true, "a", null, [7], {a: null}, new Plain(), new <int>[1]]) {
        var bytes:ByteArray = encode(value, ObjectEncoding.AMF0);
        trace(hex(bytes), bytes.readObject());
      }
      var node:Object = {};
      node.self = node;
      node = encode(node, ObjectEncoding.AMF0).readObject();
      trace(node.self == node);
      for each (var input:String in ["0a000000020505", "0affffffff", "0cffffffff", "070000", "04"]) {
        bytes = unhex(input);
        bytes.objectEncoding = ObjectEncoding.AMF0;
        attempt(input, function():* { return bytes.readObject(); });
      }
    }

    private function encode(value:*, encoding:uint = 3):ByteArray {
      var bytes:ByteArray = new ByteArray();
      bytes.objectEncoding = encoding;
      bytes.writeObject(value);
      bytes.position = 0;
      return bytes;
    }

    private function hex(bytes:ByteArray):String {
      var text:String = "";
      for (var i:uint = 0; i < bytes.length; i++) text += (256 + bytes[i]).toString(16).substr(1);
      return text;
    }

    private function unhex(text:String):ByteArray {
      var bytes:ByteArray = new ByteArray();
      for (var i:int = 0; i < text.length; i += 2) bytes[i / 2] = parseInt(text.substr(i, 2), 16);
      return bytes;
    }

    private function attempt(label:String, action:Function):void {
      try {
        trace(label, action());
      } catch (error:Error) {
        trace(label, error.errorID);
      }
    }
  }
}

import flash.net.IDynamicPropertyOutput;
import flash.net.IDynamicPropertyWriter;
import flash.utils.IDataInput;
import flash.utils.IDataOutput;
import flash.utils.IExternalizable;

class Plain {
  public var kept:int = 5;
  [Transient] public var passing:int = 6;
  public const constant:int = 7;
  public function get readOnly():int { return 8; }
}

class External implements IExternalizable {
  public var content:*;

  public function writeExternal(output:IDataOutput):void {
    output.writeShort(258);
    output.writeObject(content);
  }
  public function readExternal(input:IDataInput):void { content = input.readShort() + " " + input.readObject(); }
}

class Renamer implements IDynamicPropertyWriter {
  public function writeDynamicProperties(object:Object, output:IDynamicPropertyOutput):void {
    output.writeDynamicProperty("renamed", object.a);
  }
}
