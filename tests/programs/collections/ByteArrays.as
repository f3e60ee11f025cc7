// ByteArray: numbers, text, copying, compression, and its use as domain memory.
package {
  import flash.system.ApplicationDomain;
  import flash.utils.ByteArray;
  import flash.utils.Endian;
  import flash.utils.IDataInput;

  public class ByteArrays {
    public function ByteArrays() {
      numbers();
      text();
      copying();
      compression();
      domainMemory();
    }

    private function numbers():void {
      for each (var endian:String in [Endian.BIG_ENDIAN, Endian.LITTLE_ENDIAN]) {
        var b:ByteArray = new ByteArray();
        b.endian = endian;
        b.writeBoolean(true);
        b.writeByte(-2);
        b.writeShort(0x18001);
        b.writeInt(-3);
        b.writeFloat(0.1);
        b.writeDouble(-2.5);
        b.position = 0;
        var input:IDataInput = b;
        trace(hex(b), input.readBoolean(), input.readByte(), input.readShort(), input.readUnsignedInt());
        trace(input.readFloat(), input.readDouble(), input.bytesAvailable);
      }
      trace(unhex("ffffffffffffffff").readDouble(), unhex("ffffffff").readFloat(), b[99], 3 in b, 99 in b);
      attempt("past the end", function():* { return unhex("010203").readInt(); });
      attempt("endian", function():* { return b.endian = "middle"; });
      attempt("too long", function():* { b.position = 0xffffffff; b.writeInt(0); });
      b = unhex("01000000");
      trace(b.atomicCompareAndSwapIntAt(0, 1, 2), b.atomicCompareAndSwapLength(4, 5), hex(b));
    }

    private function text():void {
      var b:ByteArray = new ByteArray();
      b.writeUTF("é€");
      b.position = 0;
      trace(hex(b), b.readUTF(), unhex("efbbbf410042").readUTFBytes(6), unhex("fffe4100ac20"), unhex("feff0041"));
      for each (var charset:String in ["iso-8859-1", "unicode", "unicodeFFFE", "shift-jis", "unknown"]) {
        b.clear();
        b.writeMultiByte("aéあ", charset);
        b.position = 0;
        trace(charset, hex(b), b.readMultiByte(b.length, charset));
      }
      attempt("null", function():* { b.writeUTF(null); });
      attempt("long text", function():* { b.writeUTF(new Array(65537).join("x")); });
    }

    private function copying():void {
      var b:ByteArray = unhex("010203");
      b.position = 2;
      b.writeBytes(b);
      b.position = 1;
      b.readBytes(b, 6, 2);
      trace(hex(b), b.position);
      b.length = 1;
      b.length = 3;
      trace(hex(b), b.position);
      attempt("offset", function():* { b.writeBytes(b, 4); });
      attempt("wrap", function():* { b.readBytes(b, 0xffffffff, 2); });
    }

    private function compression():void {
      var content:String = new Array(3000).join("abc");
      for each (var algorithm:String in ["zlib", "deflate", "lzma"]) {
        var b:ByteArray = new ByteArray();
        b.writeUTFBytes(content);
        b.compress(algorithm);
        var cut:ByteArray = new ByteArray();
        cut.writeBytes(b, 0, b.length - 9);
        trace(algorithm, b.length < 100, b.position == b.length);
        b.uncompress(algorithm);
        trace(b.position, b.toString() == content);
        attempt("cut short", function():* { cut.uncompress(algorithm); });
        trace(cut.position == cut.length);
      }
      attempt("unknown", function():* { b.compress("zip"); });
      attempt("vast", function():* { unhex("5d00001000ffffffffff00000000").uncompress("lzma"); });
    }

    private function domainMemory():void {
      var domain:ApplicationDomain = ApplicationDomain.currentDomain;
      var b:ByteArray = new ByteArray();
      attempt("small", function():* { domain.domainMemory = b; });
      b.length = ApplicationDomain.MIN_DOMAIN_MEMORY_LENGTH;
      domain.domainMemory = b;
      trace(ApplicationDomain.currentDomain.domainMemory == b);
      attempt("shrink", function():* { b.length = 1; });
      attempt("clear", function():* { b.clear(); });
      attempt("compress", function():* { b.compress(); });
      domain.domainMemory = null;
      b.clear();
      trace(domain.domainMemory, b.length);
      trace(domain.hasDefinition("flash.utils.Endian"), domain.hasDefinition("None"), domain.getDefinition("int"));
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
