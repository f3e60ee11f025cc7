package flash.net {
  import flash.events.Event;
  import flash.events.EventDispatcher;
  import flash.events.HTTPStatusEvent;
  import flash.events.IOErrorEvent;
  import flash.events.ProgressEvent;
  import flash.utils.ByteArray;

  public class URLLoader extends EventDispatcher {
    public var bytesLoaded:uint;
    public var bytesTotal:uint;
    public var data:*;
    public var dataFormat:String = URLLoaderDataFormat.TEXT;

    private const source:URLStream = new URLStream();

    public function URLLoader(request:URLRequest = null) {
      for each (var type:String in [Event.OPEN, ProgressEvent.PROGRESS, HTTPStatusEvent.HTTP_STATUS, Event.COMPLETE,
                                    IOErrorEvent.IO_ERROR]) {
        source.addEventListener(type, relay);
      }
      if (request != null) load(request);
    }

    public function load(request:URLRequest):void { source.load(request); }
    public function close():void { source.close(); }

    // A failure too replaces the data, with what an empty file would give.
    private function relay(event:Event):void {
      const progress:ProgressEvent = event as ProgressEvent;
      if (progress != null) {
        bytesLoaded = progress.bytesLoaded;
        bytesTotal = progress.bytesTotal;
      } else if (event.type == Event.COMPLETE || event is IOErrorEvent) {
        data = takeData();
      }
      dispatchEvent(event);
    }

    private function takeData():* {
      const bytes:ByteArray = new ByteArray();
      source.readBytes(bytes);
      if (dataFormat == URLLoaderDataFormat.BINARY) return bytes;
      const hasVariables:Boolean = dataFormat == URLLoaderDataFormat.VARIABLES && bytes.length > 0;
      return hasVariables ? new URLVariables(bytes.toString()) : bytes.toString();
    }
  }
}
