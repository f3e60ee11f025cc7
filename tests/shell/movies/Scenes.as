// Moves about a timeline of two scenes.
package {
import flash.display.FrameLabel;
import flash.display.MovieClip;
import flash.display.Scene;
import flash.events.Event;

public class Scenes extends MovieClip {
  public function Scenes() {
    for each (var scene:Scene in scenes) {
      trace(scene.name, scene.numFrames, scene.labels.map(function (label:FrameLabel, ...rest):String {
        return label.name + "@" + label.frame;
      }));
    }
    scenes[1].labels[0].addEventListener("frameLabel", function (event:Event):void { trace("at", event.target.name); });
    addFrameScript(0, leaveFirstFrame, 4, function ():void { report("script 5"); });
    loaderInfo.addEventListener(Event.COMPLETE, wander);
  }

  private function leaveFirstFrame():void {
    addFrameScript(0, null);
    gotoAndStop("middle");
    report("waiting");
  }

  private function wander(event:Event):void {
    report("arrived");
    attempt(gotoAndPlay, "end");
    attempt(nextFrame);
    attempt(gotoAndStop, 99);
    attempt(gotoAndStop, "3", "one");
    attempt(prevFrame);
    attempt(nextScene);
    attempt(gotoAndStop, "nowhere");
    attempt(gotoAndStop, "end", "one");
    attempt(gotoAndStop, 1, "three");
    stop();
  }

  private function attempt(move:Function, ...args):void {
    try {
      move.apply(null, args);
      report("moved");
    } catch (error:ArgumentError) {
      trace(error.message);
    }
  }

  private function report(title:String):void {
    trace(title, currentScene.name, currentFrame, currentLabel, currentFrameLabel, isPlaying);
  }
}
}
