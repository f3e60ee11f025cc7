package flash.net {
  import avm2.player.absoluteURL;
  import avm2.player.checkedURL;
  import avm2.player.defer;
  import avm2.player.dispatchOutcome;
  import avm2.player.readURL;
  import flash.errors.IOError;
  import flash.events.Event;
  import flash.events.EventDispatcher;
  import flash.events.HTTPStatusEvent;
  import flash.events.IOErrorEvent;
  import flash.events.ProgressEvent;
  import flash.utils.ByteArray;
  import flash.utils.IDataInput;

  // A file arrives whole, once the running script has ended.
  public class URLStream extends EventDispatcher implements IDataInput {
    private const received:ByteArray = new ByteArray();
    private var isOpen:Boolean;
    private var loadNumber:uint;  // A listener may close the stream or load again, which ends the load in hand.

    public function load(request:URLRequest):void {
      const url:String = checkedURL(request);
      const number:uint = ++loadNumber;
      received.clear();
      isOpen = true;
      defer(function ():void { deliver(url, number); });
    }

    public function close():void {
      opened.clear();
      isOpen = false;
      loadNumber++;
    }

    // Ends the load, but keeps what has arrived.
    public function stop():void { loadNumber++; }

    public function get connected():Boolean { return isOpen; }
    public function get diskCacheEnabled():Boolean { return false; }
    public function get bytesAvailable():uint { return received.bytesAvailable; }
    public function get length():Number { return received.length; }
    public function get position():Number { return received.position; }
    public function set position(value:Number):void { received.position = value; }
    public function get endian():String { return received.endian; }
    public function set endian(value:String):void { received.endian = value; }
    public function get objectEncoding():uint { return received.objectEncoding; }
    public function set objectEncoding(value:uint):void { received.objectEncoding = value; }

    public function readBoolean():Boolean { return opened.readBoolean(); }
    public function readByte():int { return opened.readByte(); }
    public function readDouble():Number { return opened.readDouble(); }
    public function readFloat():Number { return opened.readFloat(); }
    public function readInt():int { return opened.readInt(); }
    public function readMultiByte(length:uint, charSet:String):String { return opened.readMultiByte(length, charSet); }
    public function readObject():* { return opened.readObject(); }
    public function readShort():int { return opened.readShort(); }
    public function readUnsignedByte():uint { return opened.readUnsignedByte(); }
    public function readUnsignedInt():uint { return opened.readUnsignedInt(); }
    public function readUnsignedShort():uint { return opened.readUnsignedShort(); }
    public function readUTF():String { return opened.readUTF(); }
    public function readUTFBytes(length:uint):String { return opened.readUTFBytes(length); }

    public function readBytes(bytes:ByteArray, offset:uint = 0, length:uint = 0):void {
      opened.readBytes(bytes, offset, length);
    }

    private function get opened():ByteArray {
      if (!isOpen) Error.throwError(IOError, 2029);
      return received;
    }

    private function deliver(url:String, number:uint):void {
      if (number != loadNumber) return;
      const bytes:ByteArray = readURL(url);
      const status:Event = new HTTPStatusEvent(HTTPStatusEvent.HTTP_STATUS);
      if (bytes == null) {
        const text:String = Error.getErrorMessage(2032) + " URL: " + absoluteURL(url);
        send(number, status, new IOErrorEvent(IOErrorEvent.IO_ERROR, false, false, text, 2032));
        return;
      }
      send(number, new Event(Event.OPEN));
      if (number != loadNumber) return;
      bytes.readBytes(received);
      const progress:Event = new ProgressEvent(ProgressEvent.PROGRESS, false, false, bytes.length, bytes.length);
      send(number, progress, status, new Event(Event.COMPLETE));
    }

    private function send(number:uint, ...events):void {
      for each (var event:Event in events) {
        if (number == loadNumber) dispatchOutcome(this, event);
      }
    }
  }
}
