// Waits on its first frame, as Flex's does, and then goes to the one that defines `late`.
package {
import flash.display.MovieClip;
import flash.events.Event;

public class Preloader extends MovieClip {
  public function Preloader() {
    stop();
    loaderInfo.addEventListener(Event.COMPLETE, function (event:Event):void {
      trace(framesLoaded, totalFrames, loaderInfo.applicationDomain.hasDefinition("late"));
      nextFrame();
      trace(currentFrame, loaderInfo.applicationDomain.hasDefinition("late"));
    });
  }
}
}
