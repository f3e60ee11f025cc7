// Loads the bytes of Data, or else the file guest.bin, and prints all that happens.
package {
import flash.display.Bitmap;
import flash.display.Loader;
import flash.display.LoaderInfo;
import flash.display.Sprite;
import flash.events.ErrorEvent;
import flash.events.Event;
import flash.events.ProgressEvent;
import flash.net.URLRequest;
import flash.system.ApplicationDomain;
import flash.system.LoaderContext;

public class Host extends Sprite {
  private const loader:Loader = new Loader();
  private const info:LoaderInfo = loader.contentLoaderInfo;

  public function Host() {
    addChild(loader);
    for each (var type:String in ["open", "progress", "init", "httpStatus", "complete", "ioError", "unload"]) {
      info.addEventListener(type, report);
    }
    info.addEventListener(Event.COMPLETE, inspect);
    trace(info.url, info.bytes, info.applicationDomain, errorOf(function ():* { return info.width; }),
          errorOf(loader.addChild, new Sprite()), errorOf(info.dispatchEvent, new Event("x")), errorOf(loader.close));

    loader.load(new URLRequest("cancelled.swf"));
    loader.close();
    var context:LoaderContext = new LoaderContext(false, new ApplicationDomain());
    if (new Data().length == 0) {
      loader.load(new URLRequest("guest.bin?name=a+b%21"), context);
    } else {
      context.parameters = {given: "yes"};
      loader.loadBytes(new Data(), context);
    }
    trace("asked");
  }

  private static function errorOf(action:Function, ...args):int {
    try {
      action.apply(null, args);
    } catch (error:Error) {
      return error.errorID;
    }
    return 0;
  }

  private function relative(text:String):String { return text.replace(loaderInfo.url.replace(/[^\/]*$/, ""), ""); }

  private function report(event:Event):void {
    if (event is ProgressEvent) {
      trace("progress", ProgressEvent(event).bytesLoaded / info.bytesTotal);
    } else {
      trace(event is ErrorEvent ? relative(ErrorEvent(event).text) : event.type);
    }
  }

  private function inspect(event:Event):void {
    trace(relative(info.url), relative(info.loaderURL), info.contentType, info.width, info.height, loader.content);
    if (loader.content is Bitmap) {
      trace(Pixels.describe(Bitmap(loader.content).bitmapData));
    } else {
      trace(info.swfVersion, info.bytes.readUTFBytes(3), loader.content is Guest,
            LoaderInfo.getLoaderInfoByDefinition(loader.content) === info);
    }
    loader.unloadAndStop();
    trace(loader.content, loader.numChildren, info.bytesTotal);
  }
}
}
