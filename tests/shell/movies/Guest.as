// A root for a Loader to bring.
package {
import flash.display.MovieClip;
import flash.utils.setInterval;

public class Guest extends MovieClip {
  public function Guest() {
    trace("guest", parent, stage, root === this, JSON.stringify(loaderInfo.parameters));
    addEventListener("addedToStage", function ():void { trace("on stage in", parent); });
    addFrameScript(0, function ():void { trace("guest's script"); });
    // These would keep the program from ending.
    addEventListener("enterFrame", function ():void {});
    setInterval(function ():void {}, 10);
  }
}
}
