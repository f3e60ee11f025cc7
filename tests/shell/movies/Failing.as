// Throws from each kind of place that nothing else calls.
package {
import flash.display.MovieClip;
import flash.events.Event;
import flash.utils.setTimeout;

public class Failing extends MovieClip {
  public function Failing() {
    addEventListener("ping", function ():void { throw new Error("listener"); });
    dispatchEvent(new Event("ping"));
    addFrameScript(0, function ():void { throw "script"; });
    setTimeout(function ():void { throw new Error("last"); }, 500);
  }
}
}
