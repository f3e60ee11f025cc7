package flash.net {
  import avm2.player.defer;
  import avm2.player.dispatchOutcome;
  import avm2.player.socketFailure;
  import flash.errors.IOError;
  import flash.events.Event;
  import flash.events.EventDispatcher;
  import flash.utils.ByteArray;
  import flash.utils.IDataInput;
  import flash.utils.IDataOutput;

  // It never connects, so whatever needs a connection throws.
  public class Socket extends EventDispatcher implements IDataInput, IDataOutput {
    private const settings:ByteArray = new ByteArray();  // It checks and keeps the byte order and the encoding.
    private var patience:uint = 20000;
    private var attempt:uint;  // Closing, or connecting again, drops the event that is on its way.

    public function Socket(host:String = null, port:int = 0) {
      if (host != null) connect(host, port);
    }

    public function connect(host:String, port:int):void {
      const failure:Event = socketFailure(host, port);
      const socket:Socket = this;
      const number:uint = ++attempt;
      defer(function ():void {
        if (number == attempt) dispatchOutcome(socket, failure);
      });
    }

    public function close():void {
      attempt++;
      refuse();
    }

    public function get connected():Boolean { return false; }
    public function get bytesAvailable():uint { return 0; }
    public function get bytesPending():uint { return 0; }
    public function get timeout():uint { return patience; }
    public function set timeout(value:uint):void { patience = Math.max(value, 250); }
    public function get endian():String { return settings.endian; }
    public function set endian(type:String):void { settings.endian = type; }
    public function get objectEncoding():uint { return settings.objectEncoding; }
    public function set objectEncoding(version:uint):void { settings.objectEncoding = version; }

    public function readBoolean():Boolean { return refuse(); }
    public function readByte():int { return refuse(); }
    public function readBytes(bytes:ByteArray, offset:uint = 0, length:uint = 0):void { refuse(); }
    public function readDouble():Number { return refuse(); }
    public function readFloat():Number { return refuse(); }
    public function readInt():int { return refuse(); }
    public function readMultiByte(length:uint, charSet:String):String { return refuse(); }
    public function readObject():* { return refuse(); }
    public function readShort():int { return refuse(); }
    public function readUnsignedByte():uint { return refuse(); }
    public function readUnsignedInt():uint { return refuse(); }
    public function readUnsignedShort():uint { return refuse(); }
    public function readUTF():String { return refuse(); }
    public function readUTFBytes(length:uint):String { return refuse(); }

    public function flush():void { refuse(); }
    public function writeBoolean(value:Boolean):void { refuse(); }
    public function writeByte(value:int):void { refuse(); }
    public function writeBytes(bytes:ByteArray, offset:uint = 0, length:uint = 0):void { refuse(); }
    public function writeDouble(value:Number):void { refuse(); }
    public function writeFloat(value:Number):void { refuse(); }
    public function writeInt(value:int):void { refuse(); }
    public function writeMultiByte(value:String, charSet:String):void { refuse(); }
    public function writeObject(object:*):void { refuse(); }
    public function writeShort(value:int):void { refuse(); }
    public function writeUnsignedInt(value:uint):void { refuse(); }
    public function writeUTF(value:String):void { refuse(); }
    public function writeUTFBytes(value:String):void { refuse(); }

    private static function refuse():* { return Error.throwError(IOError, 2002); }
  }
}
