// Uses a timeline before super(), goes to a label that looks like a number, and then recurses through gotos.
package {
import flash.display.MovieClip;
import flash.events.Event;

public class Gotos extends MovieClip {
  private static var hasRoot:Boolean;

  public function Gotos() {
    stop();
    addFrameScript(0, function ():void { trace(stage ? "on" : "off", "stage", totalFrames); });
    super();
    if (hasRoot) return;
    hasRoot = true;
    new Gotos();
    gotoAndStop(1);
    gotoAndStop("1.0");
    trace(currentFrame);
    addEventListener(Event.FRAME_CONSTRUCTED, recurse);
    try {
      recurse(null);
    } catch (error:Error) {
      trace(error.errorID);
    }
    removeEventListener(Event.FRAME_CONSTRUCTED, recurse);
  }

  private function recurse(event:Event):void {
    gotoAndStop(2);
    gotoAndStop(2);
  }
}
}
