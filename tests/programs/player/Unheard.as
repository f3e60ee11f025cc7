// An ErrorEvent that no listener hears goes to uncaughtErrorEvents. Also where a mouse event lies on the stage.
package {
  import flash.display.Sprite;
  import flash.events.*;
  import flash.net.*;

  public class Unheard extends Sprite {
    public function Unheard() {
      loaderInfo.uncaughtErrorEvents.addEventListener("uncaughtError", function (e:UncaughtErrorEvent):void {
        trace("uncaught:", e.error);
        e.preventDefault();
      });
      const child:Sprite = new Sprite();
      addChild(child);
      addEventListener("error", function (e:ErrorEvent):void { trace("heard:", e.text); });
      child.dispatchEvent(new ErrorEvent("error", true, false, "bubbles"));
      child.dispatchEvent(new ErrorEvent("error", false, false, "stays"));
      new URLLoader(new URLRequest("https://server.invalid/"));

      child.x = 10;
      child.scaleY = 2;
      addEventListener("click", function (e:MouseEvent):void { trace(e.stageX, e.stageY); });
      child.dispatchEvent(new MouseEvent("click", true, false, 1, 2));
    }
  }
}
