// Loads the bytes of Data, and deals with all uncaught errors but one.
package {
import flash.display.Loader;
import flash.display.Sprite;
import flash.events.UncaughtErrorEvent;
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
    loader.loadBytes(new Data(), new LoaderContext(false, new ApplicationDomain()));
    throw new Error("constructor");
  }
}
}
