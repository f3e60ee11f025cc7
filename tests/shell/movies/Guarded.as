// Loads the bytes of Data or else guest.bin, and deals with all uncaught errors but one.
package {
import flash.display.Loader;
import flash.display.Sprite;
import flash.events.UncaughtErrorEvent;
import flash.net.URLRequest;
import flash.system.ApplicationDomain;
import flash.system.LoaderContext;

public class Guarded extends Sprite {
  public function Guarded() {
    var loader:Loader = new Loader();
    loader.uncaughtErrorEvents.addEventListener("uncaughtError", function (event:UncaughtErrorEvent):void {
      trace("loader", event.eventPhase, event.error);
    });
    loaderInfo.uncaughtErrorEvents.addEventListener("uncaughtError", function (event:UncaughtErrorEvent):void {
      trace("main", event.eventPhase, event.error);
      if (String(event.error) != "Error: last") event.preventDefault();
    });
    var context:LoaderContext = new LoaderContext(false, new ApplicationDomain());
    if (new Data().length == 0) {
      loader.load(new URLRequest("guest.bin"), context);
    } else {
      loader.loadBytes(new Data(), context);
    }
    throw new Error("constructor");
  }
}
}
