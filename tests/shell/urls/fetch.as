// Loads the URL that is its second argument in the way that its first names, and prints what happens.
import avmplus.System;
import flash.events.*;
import flash.net.*;

var way:String = System.argv[0];
var request:URLRequest = new URLRequest(System.argv[1]);

function report(source:EventDispatcher, finish:Function):void {
  for each (var type:String in ["open", "progress", "httpStatus"]) {
    source.addEventListener(type, function (e:Event):void { trace(e.type); });
  }
  source.addEventListener("ioError", function (e:IOErrorEvent):void { trace(e.text); });
  source.addEventListener("complete", function (e:Event):void { trace(finish()); });
}

var loader:URLLoader = new URLLoader();
var stream:URLStream = new URLStream();
if (way == "unheard") {
  loader.load(request);
} else if (way == "unheard stream") {
  stream.load(request);
} else if (way == "stream") {
  stream.endian = "littleEndian";
  report(stream, function ():* { return [stream.readShort(), stream.bytesAvailable, stream.connected]; });
  stream.load(request);
} else if (way == "close") {
  report(loader, function ():* { return "complete"; });
  loader.addEventListener("open", function (e:Event):void { loader.close(); });
  loader.load(request);
} else {
  loader.dataFormat = way;
  report(loader, function ():* { return [loader.bytesTotal, typeof loader.data, loader.data]; });
  loader.load(request);
}
